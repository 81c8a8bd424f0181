// fractile order: a certified order quantity for each history in a demand file.
#include "base/strings.hpp"
#include "cli/common/chance_sheets.hpp"
#include "cli/common/sweep.hpp"
#include "cli/order/commands.hpp"
#include "cli/order/confidence.hpp"
#include "cli/order/review.hpp"
#include "cli/order/tables.hpp"
#include "demand/demand_file.hpp"
#include "report/terminal_text.hpp"

namespace fractile::internal {
namespace {

History read_or_offer_commands(const Settings& settings) {
    try {
        return read_history(settings);
    } catch (const Question& question) {
        throw InputError(question_text(question, settings));
    }
}

std::vector<std::string> reading_lines(const History& history) {
    std::vector<std::string> lines = history.reading;
    lines.insert(lines.begin(), "Read " + history.summary() + '.');
    return lines;
}

/// It stands above a table of text, under one for a document, and beside one for a program.
void show_reading(const Invocation& call, const std::vector<std::string>& lines, bool is_dated,
                  TableHead& head) {
    if (call.format == Format::text) {
        call.console.print(wrapped_lines(joined(lines, "\n") + "\n\n", 2));
    } else if (call.format == Format::markdown || call.format == Format::latex) {
        head.notes.insert(head.notes.begin(), lines.begin(), lines.end());
    } else if (is_dated || lines.size() > 2) {  // The first two alone hold no surprise.
        for (const std::string& line : lines) call.console.note(line);
    }
}

ExitCode run_order(const Invocation& call) {
    const Settings& settings = call.settings;
    if (!settings.has("file")) throw InputError("order needs a FILE, or - for standard input");
    std::vector<Fractile> fractiles = settings.fractiles();
    const Policy policy = settings.read_or("policy", parse_order_policy, Policy(Optimal{}));
    const Digits digits = settings.digits();
    ConfidenceColumn confidence(settings, digits);

    History history = read_or_offer_commands(settings);
    for (const std::string& note : history.notes) call.console.note(note);
    const bool is_brief = call.format == Format::text && !settings.has("digits");
    const OrderReview review(history, settings, fractiles, policy);
    PlannerTable planner(history.series, policy, digits);
    TableHead head = is_brief ? planner.head() : full_order_head();
    confidence.add_to(head, is_brief);
    review.add_columns(head, is_brief);
    const std::vector<std::string> reading = reading_lines(history);
    OrderBook book(std::move(history.series), std::move(fractiles), policy, digits);
    require_affordable(book.cost());
    show_reading(call, reading, history.spacing.has_value(), head);
    const auto row = [&](std::size_t i) {
        Order order = book.order(i);
        const Row sure = confidence.cells(order);
        Row cells =
            is_brief ? planner.row(std::move(order)) : full_order_row(std::move(order), digits);
        cells.insert(cells.end(), sure.begin(), sure.end());

        review.add_cells(cells, i, is_brief);
        return cells;
    };
    stream_rows(call, {head, book.size(), row, book.cost()});
    if (call.format == Format::text) {
        call.console.print(review.advice());
    } else if (const std::string tally = review.tally(); !tally.empty()) {
        call.console.note("warning: " + tally);
    }
    return ExitCode::done;
}

}  // namespace

Command order_command() {
    return {
        "order",
        "Say how much to order from past demand, with a guarantee",
        "fractile order examples/demand.csv --q 0.9",
        Flag{"file", "FILE", "a table of past demand; - is standard input"},
        with_fractile_flags(
            {{"policy", "P",
              "optimal or minimax (default), saa, or a spreadsheet's rule: quantile:linear"},
             confidence_flag(
                 "also bound the regret of this one order, with this chance, such as 95%"),
             {"column", "NAME", "read only this column, by name or position, or a list"},
             {"by", "COLUMNS",
              "one history for each combination of values in these columns; weekday may come from "
              "the dates"},
             {"rows", "", "one history a row, named by its leading text cells"},
             {"per", "PERIOD", "add up the values of each day, week or month"},
             {"zero-gaps", "", "with --per, count a period that has no row as 0"},
             {"count", "", "with --per, demand is the number of rows"},
             {"net", "", "with --per, subtract negative values within their period"},
             {"last", "N", "keep the N latest periods of each history"},
             {"backtest", "", "estimate what the rule would have cost, and how often it covered"},
             {"pool", "", "read every row as a period, even where dates repeat"},
             {"missing", "MARKS", "skip these cells, such as closed,? or text or negative"},
             {"zero", "MARKS", "read these cells as 0, such as - or empty"},
             {"date", "NAME", "the column of dates (default: detect)"},
             {"date-order", "O", "dmy, mdy or ymd, for a date like 04/03/24 (default: detect)"},
             {"encoding", "E", "of a file that is not Unicode (default: windows-1252)"},
             {"delimiter", "C", "comma, semicolon, tab, bar, space or none (default: detect)"},
             {"decimal", "C", "the decimal mark, point or comma (default: detect)"},
             {"header", "", "a row names the columns, even if with numbers"},
             {"no-header", "", "no row names the columns"},
             {"skip-lines", "L", "lines of the file to pass over, such as 1..3,40"},
             {"keep-totals", "", "read a row even if it looks like a total or has no date"}}),
        run_order};
}

}  // namespace fractile::internal
