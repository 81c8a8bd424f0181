#include "demand/history.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "demand/collect/collect.hpp"
#include "demand/collect/lookalikes.hpp"
#include "demand/question.hpp"
#include "demand/table/frames.hpp"

namespace fractile::internal {
namespace {

/// A file that was taken for one column may be several, if its numbers have commas or spaces.
void check_single_column(const Sighting& cell, const Layout& layout, Notes& notes) {
    if (!cell || layout.options.delimiter) return;
    const bool has_comma = cell.text.find(',') != std::string_view::npos;
    if (has_comma && layout.options.decimal) return;
    const std::string place = cell_place(cell.line, 0);
    if (has_comma && layout.header && !layout.header->fields.front().quoted &&
        layout.name(0).find(',') != std::string::npos) {
        throw Question(
            fmt::format("{}: {} may be one number or several columns", place, in_quotes(cell.text)),
            {{"if it is one number", {{"delimiter", "none"}}},
             {"if it is several columns", {{"delimiter", "comma"}}}});
    }
    notes.push_back(fmt::format("{}: read {} as one number; --delimiter {} reads it as several",
                                place, in_quotes(cell.text), has_comma ? "comma" : "space"));
}

/// Where most rows lack a date, skipping them would throw most of the table away.
void check_outline(const Layout& layout) {
    const ReadOptions& options = layout.options;
    if (!layout.dates || !layout.dates->heads_names || layout.is_outline || options.keep_totals ||
        options.per) {
        return;
    }
    const std::size_t index = layout.dates->index;
    throw Question(layout.column_text(index) + " has as many names as dates, as in a pivot table",
                   {{"for an order for each name", {{"by", columns_wish({index}, layout)}}},
                    {"if only the rows with a date are demand", {{"per", "day"}}},
                    {"if each row is a period", {{"keep-totals"}}}});
}

void leave_out_empty(History& history) {
    std::vector<std::string> names;
    std::erase_if(history.series, [&](const DemandSeries& series) {
        if (series.values.size() == 0) names.push_back(in_quotes(series.name));
        return series.values.size() == 0;
    });
    if (history.series.empty()) throw InputError("no row holds demand");
    if (names.empty()) return;
    history.notes.push_back("left out, for lack of any value: " +
                            short_list(names, names.size(), ", "));
}

void read_columns(History& history, const Layout& layout, const Survey& survey) {
    const ReadOptions& options = layout.options;
    const Columns demand = choose_columns(survey, layout, history.notes);
    if (!options.pool && !options.per) check_orientation(survey, demand, layout, history.notes);
    history.series = collect_columns(layout, survey, demand, history.notes);
    if (options.by) check_spellings(history);
    if (options.by || options.per || history.series.empty()) return leave_out_empty(history);
    for (std::size_t i = 0; i < demand.size(); ++i) {
        if (history.series[i].values.size() > 0) continue;
        throw InputError(layout.column_text(demand[i]) + " is empty");
    }
    if (options.header != false) check_first_row(history, demand, layout);
    if (!options.keep_totals) check_for_totals(history, demand, layout);
}

void read_rows(History& history, const Layout& layout, const Survey& survey) {
    const ReadOptions& options = layout.options;
    const RowColumns columns = choose_row_columns(survey, layout, history.notes);
    history.series = collect_rows(layout, survey, columns, history.notes);
    leave_out_empty(history);
    if (!options.keep_totals && !options.per) {
        check_for_row_totals(history, columns.periods, layout);
    }
}

}  // namespace

History parse_history(std::string_view text, const ReadOptions& options) {
    History history;
    const std::optional<std::string> unframed = without_frame(text, options);
    const Layout layout =
        find_layout(unframed ? std::string_view(*unframed) : text, options, history.notes);
    check_outline(layout);
    const Survey survey = survey_table(layout, history.notes);
    check_single_column(survey.splittable, layout, history.notes);
    (options.rows ? read_rows : read_columns)(history, layout, survey);
    return history;
}

}  // namespace fractile::internal
