#include "demand/survey/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "demand/cell/measure.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"
#include "demand/survey/identifiers.hpp"
#include "demand/survey/overview.hpp"

namespace fractile::internal {
namespace {

Columns requested_columns(std::string_view wish, const Layout& layout, Notes& notes) {
    Columns chosen = columns_called(wish, layout);
    for (const std::size_t index : chosen) {
        if (layout.is_key(index)) {
            throw InputError(layout.column_text(index) + " cannot be both --column and --by");
        }
    }
    const Columns others = other_columns(layout, {&chosen, &layout.key_columns});
    if (!others.empty() && !layout.options.rows) {
        notes.push_back("left out, as asked: " + columns_text(others, layout));
    }
    return chosen;
}

/// A return now and then is a fault in demand. Frost is common, or comes in spells.
bool goes_below_zero(const ColumnSurvey& column, const ReadOptions& options) {
    if (options.missing.negative || options.zero.negative || options.net) return false;
    if (column.negatives > 1 && 5 * column.negatives >= column.numbers) return true;
    return !options.per && column.has_negatives_in_a_row;
}

/// Why a column is not demand, or nothing if it may be.
std::optional<std::string> reason_to_leave_out(const ColumnSurvey& column, const Layout& layout,
                                               std::size_t index) {
    if (column.numbers == 0 && !column.text) return "it is empty";
    if (!column.is_mostly_numbers() && !column.is_mostly_measures()) {
        const bool holds_dates = layout.dates && layout.dates->index == index;
        return fmt::format("it {} {}, such as {} in line {}",
                           column.numbers == 0 ? "holds" : "mostly holds",
                           holds_dates || is_date(column.text.text) ? "dates" : "text",
                           in_quotes(column.text.text), column.text.line);
    }
    if (layout.used_width == 1) return std::nullopt;
    if (layout.header && is_label_name(layout.header->cell(index))) {
        return "its name is that of a date or an identifier; --column reads it";
    }
    if (layout.dates && layout.dates->index == index) {
        return "it looks like dates; --column reads it";
    }
    return std::nullopt;
}

/// Leaves out the columns with a reason, if that leaves any.
void prefer_others(Columns& columns, const Layout& layout, Notes& notes, const auto& reason_of) {
    Columns kept;
    Notes left_out;
    for (const std::size_t index : columns) {
        if (const std::optional<std::string> reason = reason_of(index)) {
            left_out.push_back(fmt::format("left out {}: {}; --column reads it",
                                           layout.column_text(index), *reason));
        } else {
            kept.push_back(index);
        }
    }
    if (kept.empty()) return;
    columns = std::move(kept);
    add_some(notes, left_out, "columns");
}

[[noreturn]] void refuse_for_lack_of_demand(const Survey& survey, const Layout& layout,
                                            const Notes& left_out) {
    std::vector<Remedy> remedies;
    const auto has_numbers = [](const ColumnSurvey& column) { return column.numbers > 0; };
    if (std::ranges::any_of(survey.columns, has_numbers)) {
        remedies.push_back(form("if a column is demand all the same", {{"column", "DEMAND"}}));
    }
    if (layout.dates) remedies.push_back(counting(layout));
    for (const char* name : {"semicolon", "tab", "comma", "bar", "space"}) {
        if (layout.options.delimiter || !remedies.empty() || layout.width > 1) break;
        remedies.push_back(
            {fmt::format("if a {} separates the cells", name), {{"delimiter", name}}});
    }
    throw Overview(layout, survey)
        .asking("no column holds demand\n  " + short_list(left_out, left_out.size(), "\n  "),
                remedies);
}

Columns likely_columns(const Survey& survey, const Layout& layout, Notes& notes) {
    Columns chosen;
    Notes left_out;
    for (std::size_t i = 0; i < survey.columns.size(); ++i) {
        if (layout.is_key(i)) continue;
        const auto reason = reason_to_leave_out(survey.columns[i], layout, i);
        if (!reason) {
            chosen.push_back(i);
        } else if (i < layout.used_width || survey.columns[i].text) {
            left_out.push_back(fmt::format("left out {}: {}", layout.column_text(i), *reason));
        }
    }
    if (chosen.empty()) refuse_for_lack_of_demand(survey, layout, left_out);
    add_some(notes, left_out, "columns");
    leave_out_identifiers(chosen, survey, layout, notes);
    using Reason = std::optional<std::string>;
    prefer_others(chosen, layout, notes, [&](std::size_t index) -> Reason {
        if (!goes_below_zero(survey.columns[index], layout.options)) return std::nullopt;
        return fmt::format("it has {}, which demand cannot have",
                           count_text(survey.columns[index].negatives, "negative value"));
    });
    // Beside plain numbers, "$2.50" is a price more often than demand, and "500 g" in a log a size.
    prefer_others(chosen, layout, notes, [&](std::size_t index) -> Reason {
        const std::optional<Measure> measure = read_measure(survey.columns[index].measure.text);
        const bool is_wide = !layout.options.by && !layout.options.per;
        if (!measure || !survey.columns[index].is_mostly_measures() ||
            (is_wide && is_unit(measure->unit))) {
            return std::nullopt;
        }
        return "it has units or currency signs, as in " +
               in_quotes(survey.columns[index].measure.text);
    });
    return chosen;
}

/// Numbers to the right of the last name mean that the names may not be above their values.
void require_names(const Survey& survey, const Layout& layout) {
    if (!layout.header) return;
    for (std::size_t i = layout.used_width; i < survey.columns.size(); ++i) {
        if (!survey.columns[i].is_mostly_numbers()) continue;
        throw Question(
            fmt::format(
                "{}: this number is beyond the last column name in line {}; name the column{}",
                cell_place(survey.columns[i].first_number_line, i), layout.header->line,
                layout.delimiter == Delimiter::comma
                    ? ", or put quotes around a number with a comma"
                    : ""),
            {{"if each cell is a column of its own, to read them without names",
              {{"skip-lines", fmt::format("1..{}", layout.first_line - 1)}, {"no-header"}}}});
    }
}

/// Without a header of periods, all numbers to the right of the leading text.
Columns likely_periods(const Survey& survey, const Layout& layout) {
    if (std::optional<PeriodHeader> header = find_period_header(layout)) {
        return std::move(header->columns);
    }
    Columns periods;
    for (std::size_t i = 0; i < layout.width; ++i) {
        const ColumnSurvey& column = survey.columns[i];
        const std::string name = layout.name(i);
        const bool is_index = i == 0 && layout.header && name.empty();
        const bool is_text = column.words > column.numbers + column.measures;
        if (!is_text && !is_index && (column.numbers + column.measures > 0 || !periods.empty()) &&
            !layout.is_key(i) && !is_label_name(name) && !has_summary_word(name)) {
            periods.push_back(i);
        }
    }
    return periods;
}

}  // namespace

Columns choose_columns(const Survey& survey, const Layout& layout, Notes& notes) {
    require_names(survey, layout);
    if (layout.options.count) return {};
    const std::optional<std::string>& wish = layout.options.columns;
    return wish ? requested_columns(*wish, layout, notes) : likely_columns(survey, layout, notes);
}

RowColumns choose_row_columns(const Survey& survey, const Layout& layout, Notes& notes) {
    require_names(survey, layout);
    const std::optional<std::string>& wish = layout.options.columns;
    RowColumns chosen{layout.key_columns, wish ? requested_columns(*wish, layout, notes)
                                               : likely_periods(survey, layout)};
    if (chosen.periods.empty()) throw InputError("no row holds demand");
    std::ranges::sort(chosen.periods);
    for (std::size_t i = 0; i < chosen.periods.front() && !layout.options.by; ++i) {
        const ColumnSurvey& column = survey.columns[i];
        const bool is_text = column.words > 0 || (column.measures > 0 && i == 0);
        if (is_text || is_label_name(layout.name(i))) chosen.names.push_back(i);
    }
    if (chosen.names.empty() && chosen.periods.front() > 0) chosen.names.push_back(0);
    for (std::size_t i = chosen.periods.back() + 1; chosen.names.empty() && i < layout.used_width;
         ++i) {
        if (survey.columns[i].words > 0) chosen.names.push_back(i);
    }
    const Columns others = other_columns(layout, {&chosen.names, &chosen.periods});
    if (!others.empty()) {
        notes.push_back("left out, as neither names nor periods: " + columns_text(others, layout));
    }
    return chosen;
}

}  // namespace fractile::internal
