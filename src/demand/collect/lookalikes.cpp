#include "demand/collect/lookalikes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "demand/cell/cells.hpp"
#include "demand/cell/words.hpp"
#include "demand/survey/labels.hpp"
#include "demand/survey/rows.hpp"

namespace fractile::internal {
namespace {

bool is_year(std::int64_t value) {
    return value >= 1900 && value <= 2100;
}

/// Whether the first value is at least `least` and over three times each of two or more others.
bool first_towers(const Amounts& values, double least) {
    const double first = values.approximate(0);
    if (values.size() < 3 || first < least) return false;
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (3 * values.approximate(i) >= first) return false;
    }
    return true;
}

/// Whether the first value is a year, and no other is within a fifth of it.
bool first_is_lone_year(const Amounts& values) {
    if (values.size() < 3 || !is_year(values.whole(0).value_or(0))) return false;
    const double year = values.approximate(0);
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (std::abs(values.approximate(i) - year) < year / 5) return false;
    }
    return true;
}

/// Whether the first values are years in a row, or the 0, 1, 2 that pandas writes for names.
bool first_values_count_up(const std::vector<DemandSeries>& columns, const Record& row) {
    const std::int64_t start = columns.front().values.whole(0).value_or(-1);
    const bool falls = columns.size() > 1 && columns[1].values.whole(0) == start - 1;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto step = static_cast<std::int64_t>(i);
        if (columns[i].values.whole(0) != (falls ? start - step : start + step)) return false;
    }
    if (is_year(start)) return columns.size() > 1;
    return start == 0 && (columns.size() > 2 || row.cell(0).empty());
}

bool first_row_looks_like_names(const std::vector<DemandSeries>& series, const Columns& columns,
                                const Record& row) {
    const auto is_whole = [&](std::size_t index) { return is_digits(row.cell(index)); };
    if (!std::ranges::all_of(columns, is_whole)) return false;
    // One large value is more easily chance than a row of them.
    const double least = columns.size() == 1 ? 1000 : 100;
    return first_values_count_up(series, row) ||
           std::ranges::all_of(series, [&](const DemandSeries& one) {
               return first_towers(one.values, least) || first_is_lone_year(one.values);
           });
}

/// Whether the first value is the 0 with which pandas heads a series that has no name.
bool first_is_lone_zero(const Amounts& values) {
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (values.whole(i) == 0) return false;
    }
    return values.size() > 1 && values.whole(0) == 0;
}

/// The lines of some values of a column, given by their rising places among its values.
std::vector<std::size_t> lines_of_values(const Layout& layout, std::size_t index,
                                         const std::vector<std::size_t>& places) {
    std::vector<std::size_t> lines;
    std::size_t place = 0;
    const Columns columns{index};
    CellReader cells(layout, columns);
    DataRows rows(layout);
    for (const Record* row = rows.next(); row && lines.size() < places.size(); row = rows.next()) {
        const std::optional<Measure> measure = read_measure(row->cell(index));
        const bool is_value = cells.read(*row, index, {DecimalMark::point, measure}) ||
                              cells.read(*row, index, {DecimalMark::comma, measure});
        if (is_value && place++ == places[lines.size()]) lines.push_back(row->line);
    }
    return lines;
}

enum class SumMatch { no, perhaps_by_chance, yes };

/// Whether the value at `index` is the sum of the others, up to their rounding for display.
SumMatch matches_sum(const Amounts& values, std::size_t index) {
    const double total = values.approximate(index);
    const double slack = total / 1000;
    double sum = 0;
    double largest = 0;
    for (std::size_t i = 0; i < values.size() && sum <= total + slack; ++i) {
        if (i == index) continue;
        const double value = values.approximate(i);
        sum += value;
        largest = std::max(largest, value);
    }
    if (!(std::abs(sum - total) <= slack) || largest + slack >= total) return SumMatch::no;
    // Small counts such as 1, 2, 3 add up by chance, and so does a value twice another.
    return total > 10 && total > 2 * largest ? SumMatch::yes : SumMatch::perhaps_by_chance;
}

[[noreturn]] void ask_about_totals(const Layout& layout, std::size_t index,
                                   const std::vector<std::size_t>& places,
                                   std::string_view summed) {
    const std::vector<std::size_t> lines = lines_of_values(layout, index, places);
    throw Question(
        fmt::format("{}: this value is the sum of {}",
                    layout.named_place(lines.empty() ? 0 : lines.front(), index), summed),
        {skipping(lines.size() == 1 ? "if the row is a total" : "if such rows are not demand",
                  lines),
         {"if it is demand", {{"keep-totals"}}}});
}

void check_end_for_total(History& history, const Columns& columns, const Layout& layout,
                         bool last) {
    const auto place_in = [&](std::size_t i) {
        return last ? history.series[i].values.size() - 1 : 0;
    };
    std::optional<std::size_t> witness;
    std::size_t matches = 0;
    std::size_t clear_matches = 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const SumMatch match = matches_sum(history.series[i].values, place_in(i));
        if (match == SumMatch::no) continue;
        ++matches;
        if (match == SumMatch::yes) ++clear_matches;
        if (!witness || (match == SumMatch::yes && clear_matches == 1)) witness = i;
    }
    if (!witness) return;
    const std::size_t index = columns[*witness];
    // Among many short columns a few match by chance.
    if (clear_matches > 0 && 3 * matches >= columns.size()) {
        ask_about_totals(layout, index, {place_in(*witness)}, "the others");
    }
    if (clear_matches == 0 && !(last && matches == columns.size())) return;
    for (const std::size_t line : lines_of_values(layout, index, {place_in(*witness)})) {
        history.notes.push_back(fmt::format(
            "{}: this value is the sum of the others; --skip-lines {} leaves the row out",
            layout.named_place(line, index), line));
    }
}

/// The places of subtotals that cut a column into runs, and of the footer that may follow them.
std::vector<std::size_t> subtotals_in(const Amounts& values) {
    constexpr std::size_t most_footer_rows = 6;
    constexpr std::size_t most_summed_rows = 100'000;
    std::vector<std::size_t> places;
    std::size_t start = 0;
    std::size_t longest_run = 0;
    double sum = 0;
    double largest = 0;
    double grand_total = 0;
    for (std::size_t i = 0; i < values.size() && i - start <= most_summed_rows; ++i) {
        const double value = values.approximate(i);
        const auto equals = [&](double total) { return std::abs(value - total) <= total * 1e-9; };
        const bool is_clear = i >= start + 3 && value > 10 && value > 2 * largest;
        const bool is_last = !places.empty() && i > start && i + 2 >= values.size();
        const bool is_grand = places.size() > 1 && i == start && equals(grand_total);
        if (is_grand || ((is_clear || is_last) && equals(sum))) {
            places.push_back(i);
            longest_run = std::max(longest_run, i - start);
            grand_total += sum;
            start = i + 1;
            sum = largest = 0;
        } else {
            sum += value;
            largest = std::max(largest, value);
        }
    }
    const std::size_t rest = values.size() - start;
    if (places.size() > 1) return rest <= longest_run ? places : std::vector<std::size_t>();
    if (places.empty() || longest_run < 5 || rest > most_footer_rows) return {};
    for (std::size_t i = start; i < values.size(); ++i) places.push_back(i);
    return places;
}

/// Whether the text to the left of the demand gives each of the first rows a name of its own.
bool rows_have_names(const Survey& survey, const Columns& demand, const Layout& layout) {
    Columns names;
    for (std::size_t i = 0; i < std::ranges::min(demand); ++i) {
        const std::string name = layout.name(i);
        const bool is_text = survey.columns[i].words > survey.columns[i].numbers;
        if ((is_text || is_item_name(name) || layout.is_key(i)) && !period_in_name(name)) {
            names.push_back(i);
        }
    }
    std::set<std::uint64_t> distinct;
    for (const Record& row : layout.first_rows) distinct.insert(hash_of_cells(row, names));
    return !names.empty() && 10 * distinct.size() >= 9 * layout.first_rows.size();
}

}  // namespace

void check_first_row(History& history, const Columns& columns, const Layout& layout) {
    const Record& row = layout.first_rows.front();
    const Amounts& first = history.series.front().values;
    const bool like_names = first_row_looks_like_names(history.series, columns, row);
    if (like_names && !layout.header) {
        throw Question(
            fmt::format("{}: {} may be a column name, such as a year or an article number",
                        cell_place(row.line, columns.front()),
                        in_quotes(row.cell(columns.front()))),
            {{"if this line names the columns", {{"header"}}},
             {"if it is demand", {{"no-header"}}}});
    }
    if (like_names && !layout.dates) {
        history.notes.push_back(fmt::format(
            "line {0} is unlike the rows below it; --skip-lines {0} leaves it out", row.line));
    } else if (!layout.header &&
               (layout.used_width > 1 || first_towers(first, 0) || first_is_lone_zero(first))) {
        history.notes.push_back(
            fmt::format("read line {} as demand; --header reads it as column names", row.line));
    }
}

void check_for_totals(History& history, const Columns& columns, const Layout& layout) {
    // With dates, the subtotals have none and are gone.
    if (!layout.dates) {
        const std::vector<std::size_t> places = subtotals_in(history.series.front().values);
        const auto agrees = [&](const DemandSeries& one) {
            return !subtotals_in(one.values).empty();
        };
        if (places.size() > 1 &&
            2 * std::ranges::count_if(history.series, agrees) >= std::ssize(columns)) {
            ask_about_totals(layout, columns.front(), places, "those above it");
        }
    }
    check_end_for_total(history, columns, layout, true);
    check_end_for_total(history, columns, layout, false);
}

void check_for_row_totals(const History& history, const Columns& periods, const Layout& layout) {
    for (const bool last : {true, false}) {
        std::size_t matches = 0;
        bool is_clear = false;
        for (const DemandSeries& one : history.series) {
            const SumMatch match = matches_sum(one.values, last ? one.values.size() - 1 : 0);
            matches += match == SumMatch::no ? 0U : 1U;
            is_clear = is_clear || match == SumMatch::yes;
        }
        if (!is_clear || 2 * matches <= history.series.size()) continue;
        const Columns others(periods.begin() + (last ? 0 : 1), periods.end() - (last ? 1 : 0));
        throw Question(layout.column_text(last ? periods.back() : periods.front()) +
                           " is the sum of the others",
                       {{"if it is a total", {{"column", columns_wish(others, layout)}}},
                        {"if it is demand", {{"keep-totals"}}}});
    }
}

void check_orientation(const Survey& survey, const Columns& demand, const Layout& layout,
                       Notes& notes) {
    const auto ask = [](const std::string& cause) {
        throw Question(cause + ", so each history seems to run along a row",
                       {{"for an order for each row", {{"rows"}}},
                        form("if each row is a period", {{"pool"}, {"column", "DEMAND"}})});
    };
    const bool has_periods =
        layout.dates || layout.numbered_periods || !period_columns(layout).empty();
    const bool has_names = rows_have_names(survey, demand, layout);
    if (const std::optional<PeriodHeader> header = find_period_header(layout)) {
        const auto is_period = [&](std::size_t i) {
            return std::ranges::binary_search(header->columns, i);
        };
        if (std::ranges::none_of(demand, is_period)) return;
        const std::string cause = fmt::format("the header has periods, from {} to {}",
                                              layout.column_text(header->columns.front()),
                                              layout.column_text(header->columns.back()));
        const bool is_evident = header->kind != PeriodHeader::Kind::numbered;
        if (header->kind == PeriodHeader::Kind::dates || (is_evident && has_names) ||
            (!has_periods && (is_evident || has_names))) {
            ask(cause);
        }
        if (is_evident && !layout.dates) {
            notes.push_back(cause + "; each column was read as a history");
        }
    } else if (!layout.header && !has_periods && demand.size() > 2 * survey.rows &&
               (has_names || demand.size() > 3 * survey.rows)) {
        ask(fmt::format("the table has {} of numbers and only {}",
                        count_text(demand.size(), "column"), count_text(survey.rows, "row")));
    }
}

void check_spellings(History& history) {
    std::unordered_map<std::wstring, std::string_view> spellings;
    Notes remarks;
    for (const DemandSeries& one : history.series) {
        const std::string_view name = one.name;
        const auto [first, is_new] = spellings.try_emplace(
            caseless_key(name.substr(0, name.find_last_not_of('.') + 1)), name);
        if (is_new) continue;
        remarks.push_back(
            fmt::format("read {} and {} as two histories; if they are one, spell them alike",
                        in_quotes(first->second), in_quotes(name)));
    }
    add_some(history.notes, remarks, "names");
}

void DailySubtotals::add(std::size_t group, const WrittenDate& date, std::size_t line,
                         const Amounts& values) {
    if (first_.is_cleared && last_.is_cleared) return;
    if (group != group_ || date.parts != day_) end_day();
    group_ = group;
    day_ = date.parts;
    const double value = values.approximate(values.size() - 1);
    if (rows_++ == 0) {
        first_.value = value;
        first_.line = line;
    }
    last_.value = value;
    last_.line = line;
    sum_ += value;
}

void DailySubtotals::end_day() {
    long_days_ += rows_ >= 3 && sum_ > 0 ? 1U : 0U;
    for (Suspect* suspect : {&first_, &last_}) {
        if (rows_ < 2 || suspect->is_cleared) continue;
        const double others = sum_ - suspect->value;
        suspect->is_cleared = !(std::abs(suspect->value - others) <= sum_ * 1e-9);
        suspect->lines.push_back(suspect->line);
    }
    rows_ = 0;
    sum_ = 0;
}

void DailySubtotals::require_none() {
    end_day();
    for (const Suspect* suspect : {&first_, &last_}) {
        if (suspect->is_cleared || long_days_ < 3) continue;
        throw Question(
            fmt::format(
                "line {} is the sum of the other rows of its day, and each day has such a row",
                suspect->lines.front()),
            {skipping("if these rows are totals", suspect->lines),
             {"if they are demand", {{"keep-totals"}}}});
    }
}

}  // namespace fractile::internal
