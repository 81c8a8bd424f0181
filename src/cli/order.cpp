// fractile order: a certified order quantity for each history in a demand file.
#include <algorithm>
#include <cerrno>

#include "base/strings.hpp"
#include "cli/common/sweep.hpp"
#include "cli/order_table.hpp"
#include "demand/demand_file.hpp"

namespace fractile::internal {
namespace {

Policy parse_order_policy(std::string_view text) {
    if (names_minimax(text) || text == "saa" || text.starts_with("quantile")) {
        return parse_policy(text);
    }
    throw InputError("write optimal or saa, minimax, or a rule such as quantile:linear, not " +
                     in_quotes(text));
}

/// As a POSIX shell needs it to pass it on unchanged.
std::string shell_word(std::string_view text) {
    const auto is_safe = [](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
               std::string_view("_-./,:+%").find(c) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, is_safe)) return std::string(text);
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + "'";
}

/// The command that has these settings, starting as the program was called.
std::string command_line(const Settings& settings) {
    const std::string& file = settings.get("file").text;
    std::string line = shell_word(program_invocation_name) + " order " +
                       shell_word(file.starts_with('-') && file != "-" ? "./" + file : file);
    const std::vector<Flag> flags = order_command().flags;
    for (const Setting& setting : settings.all()) {
        if (setting.name == "file") continue;
        line += " --" + setting.name;
        const auto flag = std::ranges::find(flags, setting.name, &Flag::name);
        if (flag != flags.end() && flag->value.empty()) continue;
        const bool looks_like_flag = setting.text.starts_with('-') && setting.text != "-";
        line += (looks_like_flag ? "=" : " ") + shell_word(setting.text);
    }
    return line;
}

History read_or_offer_commands(const Settings& settings) {
    try {
        return read_history(settings);
    } catch (const Question& question) {
        std::string message = question.what();
        for (const auto& [condition, flags] : question.remedies()) {
            const char capital = static_cast<char>(condition.front() - 'a' + 'A');
            message += '\n' + (capital + condition.substr(1)) + ":\n  " +
                       command_line(with_flags(settings, flags));
        }
        throw InputError(message);
    }
}

ExitCode run_order(const Invocation& call) {
    const Settings& settings = call.settings;
    if (!settings.has("file")) throw InputError("order needs a FILE, or - for standard input");
    std::vector<Fractile> fractiles = settings.fractiles();
    const Policy policy = settings.read_or("policy", parse_order_policy, Policy(Optimal{}));
    const Digits digits = settings.digits();

    History history = read_or_offer_commands(settings);
    for (const std::string& note : history.notes) call.console.note(note);
    const bool is_brief = call.format == Format::text && !settings.has("digits");
    PlannerTable planner(history.series, policy, digits);
    OrderBook book(std::move(history.series), std::move(fractiles), policy, digits);
    const auto row = [&](std::size_t i) {
        return is_brief ? planner.row(book.order(i)) : full_order_row(book.order(i), digits);
    };
    stream_rows(call,
                {is_brief ? planner.head() : full_order_head(), book.size(), row, book.cost()});
    return ExitCode::done;
}

}  // namespace

Command order_command() {
    return {"order",
            "Say how much to order from past demand, with a guarantee",
            "fractile order examples/demand.csv --q 0.9",
            Flag{"file", "FILE", "a table of past demand; - is standard input"},
            with_fractile_flags(
                {{"policy", "P",
                  "optimal or minimax (default), saa, or a spreadsheet's rule: quantile:linear"},
                 {"column", "NAME", "read only this column, by name or position, or a list"},
                 {"by", "COLUMNS", "one history for each combination of values in these columns"},
                 {"rows", "", "one history a row, named by its leading text cells"},
                 {"per", "PERIOD", "add up the values of each day, week or month"},
                 {"zero-gaps", "", "with --per, count a period that has no row as 0"},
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
