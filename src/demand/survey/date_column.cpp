#include "demand/survey/date_column.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/errors.hpp"
#include "demand/cell/words.hpp"
#include "demand/table/layout.hpp"

namespace fractile::internal {
namespace {

/// Dates and periods are looked for in this many columns.
constexpr std::size_t most_searched = 1000;

std::set<int> false_months_in(const Layout& layout, std::size_t index) {
    std::set<int> found;
    std::array<int, 3> months{};
    for (const Record& row : layout.first_rows) {
        const std::optional<WrittenDate> date = read_date(row.cell(index));
        if (!date || date->grain != Grain::day || !date->has_month_name) continue;
        months = {months[1], months[2], date->parts[1]};
        if (months[0] == months[2] && months[1] != months[2] && months[1] > 12) {
            found.insert(months[1]);
        }
    }
    return found;
}

/// The commonest form among the dates written out in a column.
std::optional<DateColumn> written_form(const Layout& layout, std::size_t index) {
    std::map<std::pair<Grain, bool>, std::size_t> forms;
    std::size_t remarks = 0;
    std::size_t foreign = 0;
    std::size_t sure = 0;
    DateColumn column{index};
    for (const Record& row : layout.first_rows) {
        const std::optional<WrittenDate> date = read_date(row.cell(index));
        if (!date || has_summary_word(row.cell(index))) continue;
        foreign += date->is_foreign ? 1U : 0U;
        if (date->is_doubtful) continue;
        ++sure;
        ++forms[{date->grain, date->has_year}];
        remarks += date->has_remark ? 1U : 0U;
        if (date->has_month_name && column.named_example.empty()) {
            column.named_example = row.cell(index);
        }
    }
    if (forms.empty()) return std::nullopt;
    const auto fewer = [](const auto& a, const auto& b) { return a.second < b.second; };
    std::tie(column.grain, column.has_year) = std::ranges::max_element(forms, fewer)->first;
    column.has_remarks = 2 * remarks >= sure;
    column.has_foreign_months = foreign > 1;
    if (foreign > 0) column.false_months = false_months_in(layout, index);
    return column;
}

/// Numbers are dates only if nearly all fit, and the name or their order speaks for it.
std::optional<DateColumn> numbered_form(const Layout& layout, std::size_t index, bool is_wanted) {
    const std::vector<Record>& rows = layout.first_rows;
    for (const DateNumber kind : {DateNumber::compact, DateNumber::serial, DateNumber::unix_time}) {
        const auto middle = read_date_number(rows[rows.size() / 2].cell(index), kind);
        if (!middle) continue;
        std::size_t fitting = 0;
        std::size_t numbers = 0;
        bool rises = true;
        bool repeats = false;
        std::string_view before;
        for (const Record& row : rows) {
            numbers += is_numeral(row.cell(index)) ? 1U : 0U;
            if (!read_date_number(row.cell(index), kind)) continue;
            ++fitting;
            repeats = repeats || before.substr(0, 5) == row.cell(index).substr(0, 5);
            rises = rises && std::exchange(before, row.cell(index)) <= row.cell(index);
        }
        const std::string name = layout.name(index);
        const auto named = period_in_name(name);
        const bool is_days = kind == DateNumber::compact && middle->grain == Grain::day;
        const bool is_evident =
            fitting >= 3 && index + 1 < layout.used_width &&
            (is_days ||
             (rises && index == 0 &&
              (name.empty() || (repeats && kind == DateNumber::serial && !is_label_name(name)))));
        // 202405 under "Week" is not May.
        const bool is_named = named && (middle->grain == Grain::day || named != Grain::week);
        if (10 * fitting >= 9 * numbers && (is_wanted || is_named || is_evident)) {
            return DateColumn{.index = index, .number_kind = kind, .grain = middle->grain};
        }
    }
    return std::nullopt;
}

/// How the dates of a column lie among the first rows.
struct DateSpread {
    std::size_t dates = 0;
    /// Dates that are written just as the one before.
    std::size_t repeats = 0;
    /// Rows of several cells between the first and last date, with nothing or text in its place.
    std::size_t blanks_between = 0;
    std::size_t names_between = 0;
};

DateSpread spread_of(const DateColumn& column, const Layout& layout) {
    DateSpread spread;
    DateSpread so_far;
    std::string_view before;
    for (const Record& row : layout.first_rows) {
        const std::string_view cell = row.cell(column.index);
        if (column.date_in(cell)) {
            ++so_far.dates;
            so_far.repeats += std::exchange(before, cell) == cell ? 1U : 0U;
            spread = so_far;
        } else if (so_far.dates > 0 && cell.empty()) {
            ++so_far.blanks_between;
        } else if (so_far.dates > 0 && row.filled > 1 && !has_summary_word(cell)) {
            ++so_far.names_between;
        }
    }
    return spread;
}

/// Whether an unknown word stands where `example` has its month: "Mai 2025" beside "Apr 2025", but
/// not "YTD 2025", "Year 2025" or, as the only such word, "Forecast 2025".
bool has_month_like(std::string_view cell, std::string_view example, bool has_others) {
    const auto word_of = [](std::string_view text) {
        const auto first = std::ranges::find_if(text, is_letter);
        return std::string_view(first, std::find_if_not(first, text.end(), is_letter));
    };
    const auto is_capitals = [](std::string_view word) {
        return word.size() > 1 && small_letter(word.back()) != word.back();
    };
    const std::string_view word = word_of(cell);
    return !example.empty() && is_digit(cell[0]) == is_digit(example[0]) && !period_in_name(word) &&
           (!is_capitals(word) || is_capitals(word_of(example))) &&
           (has_others || word.size() <= 4);
}

std::string stem_of(std::string_view cell) {
    std::string stem(cell);
    std::erase_if(stem, is_digit);
    return stem;
}

}  // namespace

std::optional<WrittenDate> DateColumn::date_in(std::string_view cell) const {
    if (number_kind) return read_date_number(cell, *number_kind);
    const std::optional<WrittenDate> date = read_date(cell);
    if (!date || date->grain != grain || date->has_year != has_year) return std::nullopt;
    if ((date->has_remark || date->is_foreign) && has_summary_word(cell)) return std::nullopt;
    if (date->is_foreign && (false_months.contains(date->parts[1]) ||
                             !has_month_like(cell, named_example, has_foreign_months))) {
        return std::nullopt;
    }
    return date;
}

std::optional<DateColumn> find_date_column(const Layout& layout,
                                           std::optional<std::size_t> wanted) {
    const std::size_t rows = layout.first_rows.size();
    std::optional<DateColumn> best;
    std::tuple<bool, bool, bool, std::size_t, bool> best_merit;
    for (std::size_t i = wanted.value_or(0); i < (wanted ? *wanted + 1 : most_searched); ++i) {
        if (i >= layout.width) break;
        std::optional<DateColumn> column = numbered_form(layout, i, wanted.has_value());
        if (!column) column = written_form(layout, i);
        if (!column) continue;
        const DateSpread spread = spread_of(*column, layout);
        const bool is_expected = wanted || i == 0 || period_in_name(layout.name(i));
        const bool is_full = (is_expected ? 2 * spread.dates : 5 * spread.dates / 4) >= rows;
        if (!is_full && !(is_expected && spread.dates > 1)) continue;
        if (!is_expected && !column->has_year && column->named_example.empty()) continue;
        column->is_carried_down = spread.repeats == 0 && 2 * spread.blanks_between >= spread.dates;
        column->heads_names = spread.names_between + 1 >= std::max<std::size_t>(spread.dates, 3);
        // A bare number may be a receipt's. One date on every row is that of the export, and a
        // month says less than a day.
        const std::tuple merit(
            column->number_kind != DateNumber::serial || period_in_name(layout.name(i)),
            spread.repeats + 1 < spread.dates, column->grain == Grain::day, spread.dates,
            spread.repeats == 0);
        if (!best || merit > best_merit) std::tie(best, best_merit) = std::tuple(column, merit);
    }
    if (wanted && !best) throw InputError(layout.column_text(*wanted) + " holds no dates");
    return best;
}

bool NumberedColumn::has_period(std::string_view cell) const {
    if (stem.empty()) return !cell.empty() && is_digit(cell[0]);
    return cell.size() > stem.size() && stem_of(cell) == stem;
}

std::optional<NumberedColumn> find_numbered_column(const Layout& layout) {
    const std::vector<Record>& rows = layout.first_rows;
    std::vector<std::size_t> candidates = period_columns(layout);
    const std::string first_stem = stem_of(rows[rows.size() / 2].cell(0));
    if (period_in_name(first_stem)) candidates.push_back(0);
    for (const std::size_t index : candidates) {
        const NumberedColumn column{index, stem_of(rows[rows.size() / 2].cell(index))};
        const auto has = [&](const Record& row) { return column.has_period(row.cell(index)); };
        if (layout.used_width > 1 && 3 * std::ranges::count_if(rows, has) >= 2 * std::ssize(rows)) {
            return column;
        }
    }
    return std::nullopt;
}

bool is_single_word(std::string_view cell) {
    return !cell.empty() &&
           std::ranges::all_of(cell, [](char c) { return is_letter(c) || c == '.' || c == '-'; });
}

bool first_column_words_periods(const Layout& layout) {
    const std::vector<Record>& rows = layout.first_rows;
    const auto has_word = [](const Record& row) { return is_single_word(row.cell(0)); };
    return layout.used_width > 1 && period_in_name(layout.name(0)) &&
           4 * std::ranges::count_if(rows, has_word) >= 3 * std::ssize(rows);
}

std::vector<std::size_t> period_columns(const Layout& layout) {
    constexpr std::size_t most_columns = 8;
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; layout.header && i < std::min(layout.used_width, most_searched); ++i) {
        if (columns.size() < most_columns && period_in_name(layout.header->cell(i))) {
            columns.push_back(i);
        }
    }
    return columns;
}

}  // namespace fractile::internal
