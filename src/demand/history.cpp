#include "demand/history.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "demand/cell/words.hpp"
#include "demand/collect/collect.hpp"
#include "demand/collect/lookalikes.hpp"
#include "demand/collect/timeline.hpp"
#include "demand/question.hpp"
#include "demand/survey/overview.hpp"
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
    throw Question(
        layout.column_text(index) + " has as many names as dates, as in a pivot table",
        {{"for an order for each name", {{"by", columns_wish({index}, layout)}}},
         form("if only the rows with a date are demand", {{"per", "day"}, {"column", "DEMAND"}}),
         form("if each row is a period", {{"keep-totals"}, {"column", "DEMAND"}})});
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

/// What was left out may be the demand itself, so the result must name it.
void name_numbers_left_out(History& history, const Layout& layout, const Survey& survey,
                           std::initializer_list<const Columns*> used) {
    Columns left_out = other_columns(layout, used);
    std::erase_if(left_out, [&](std::size_t index) {
        return content_of(layout, survey, index) != ColumnContent::numbers;
    });
    if (left_out.empty()) return;
    history.reading.push_back(
        fmt::format("Numbers that were left out: {}.", columns_text(left_out, layout)));
}

/// Without dates, nothing shows whether names that come again are items, or only the weather.
void name_unused_labels(History& history, const Layout& layout, const Survey& survey) {
    const auto is_label = [&](std::size_t index) {
        return !layout.is_key(index) && survey.columns[index].words > 0 &&
               !period_in_name(layout.name(index));
    };
    const Columns all = other_columns(layout, {});
    if (layout.dates || layout.options.pool || layout.options.per ||
        std::ranges::none_of(all, is_label)) {
        return;
    }
    const Overview overview(layout, survey);
    for (const std::size_t index : overview.changing_labels().value_or(Columns())) {
        if (!is_label(index) || 2 * overview.distinct(index) > survey.rows) continue;
        history.reading.push_back(fmt::format(
            "Warning: {} has {} different names, and their rows were read as one history. If they "
            "are different items, add --by {}.",
            layout.column_text(index), overview.distinct(index), columns_wish({index}, layout)));
    }
}

void check_plain_columns(History& history, const Layout& layout, const Columns& demand) {
    for (std::size_t i = 0; i < demand.size(); ++i) {
        if (history.series[i].values.size() > 0) continue;
        throw InputError(layout.column_text(demand[i]) + " is empty");
    }
    if (layout.options.header != false) check_first_row(history, demand, layout);
    if (!layout.options.keep_totals) check_for_totals(history, demand, layout);
}

DateTrack read_columns(History& history, const Layout& layout, const Survey& survey) {
    const ReadOptions& options = layout.options;
    const Columns demand = choose_columns(survey, layout, history.notes);
    if (!options.pool && !options.per) check_orientation(survey, demand, layout, history.notes);
    DateTrack track = collect_columns(history, layout, survey, demand);
    if (options.by) check_spellings(history);
    if (options.by || options.per || history.series.empty()) {
        leave_out_empty(history);
    } else {
        check_plain_columns(history, layout, demand);
    }
    history.source = options.count ? "the number of rows" : columns_text(demand, layout);
    name_numbers_left_out(history, layout, survey, {&demand, &layout.key_columns});
    name_unused_labels(history, layout, survey);
    return track;
}

DateTrack read_rows(History& history, const Layout& layout, const Survey& survey) {
    const ReadOptions& options = layout.options;
    const RowColumns columns = choose_row_columns(survey, layout, history.notes);
    DateTrack track = collect_rows(history, layout, survey, columns);
    leave_out_empty(history);
    if (!options.keep_totals && !options.per) {
        check_for_row_totals(history, columns.periods, layout);
    }
    history.source = fmt::format("{} to {}", layout.column_text(columns.periods.front()),
                                 layout.column_text(columns.periods.back()));
    name_numbers_left_out(history, layout, survey, {&columns.names, &columns.periods});
    return track;
}

}  // namespace

std::string History::summary() const {
    CountRange periods;
    for (const DemandSeries& one : series) periods.add(one.values.size());
    return fmt::format("{} {} of {} period{}, from {}", series.size(),
                       series.size() == 1 ? "history" : "histories", periods.text(),
                       periods.most == 1 ? "" : "s", source);
}

History parse_history(std::string_view text, const ReadOptions& options) {
    History history;
    const std::optional<std::string> unframed = without_frame(text, options);
    const Layout layout =
        find_layout(unframed ? std::string_view(*unframed) : text, options, history.notes);
    check_outline(layout);
    const Survey survey = survey_table(layout, history.notes);
    check_single_column(survey.splittable, layout, history.notes);
    const DateTrack track = (options.rows ? read_rows : read_columns)(history, layout, survey);
    arrange_in_time(history, track, layout, survey);
    if (layout.is_by_weekday) split_by_weekday(history);
    return history;
}

}  // namespace fractile::internal
