#include "demand/collect/repeats.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demand/cell/calendar.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"
#include "demand/survey/identifiers.hpp"
#include "demand/survey/labels.hpp"
#include "demand/survey/overview.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_candidates = 24;

/// The step of rising moments that lie on a grid of minutes or hours and leave few holes in it.
std::optional<std::int64_t> clock_step(const std::vector<std::int64_t>& moments) {
    std::int64_t step = seconds_in_day;
    for (std::size_t i = 1; i < moments.size(); ++i) {
        step = std::min(step, moments[i] - moments[i - 1]);
    }
    if (step < 60 || moments.size() < 4) return std::nullopt;
    std::size_t regular = 0;
    for (std::size_t i = 0; i < moments.size(); ++i) {
        if (moments[i] % step != 0) return std::nullopt;
        regular += i > 0 && moments[i] - moments[i - 1] == step ? 1U : 0U;
    }
    return 5 * regular >= 4 * (moments.size() - 1) ? std::optional(step) : std::nullopt;
}

/// The columns by which the rows may belong to several histories.
struct Candidates {
    /// Those that were left out, without dates and times.
    Columns labels;
    /// The whole numbers that were taken for demand, which may be a shop's number.
    Columns numbers;

    [[nodiscard]] Columns all() const {
        Columns both = labels;
        both.insert(both.end(), numbers.begin(), numbers.end());
        return both;
    }
};

Candidates candidates_of(const Layout& layout, const Survey& survey, const Columns& demand,
                         const Columns& periods) {
    Candidates found;
    for (std::size_t i = 0; i < std::min(layout.used_width, 10 * most_candidates); ++i) {
        const ColumnSurvey& column = survey.columns[i];
        const ColumnContent content = content_of(layout, survey, i);
        if (layout.is_key(i) || content == ColumnContent::dates ||
            content == ColumnContent::times || period_in_name(layout.name(i)) ||
            std::ranges::count(periods, i) > 0) {
            continue;
        }
        const bool is_whole = column.numbers > 0 && column.wholes.count == column.numbers;
        if (std::ranges::find(demand, i) == demand.end()) {
            if (column.text || is_whole) found.labels.push_back(i);
        } else if (is_whole && demand.size() > 1) {
            found.numbers.push_back(i);
        }
    }
    found.labels.resize(std::min(found.labels.size(), most_candidates));
    found.numbers.resize(std::min(found.numbers.size(), most_candidates - found.labels.size()));
    return found;
}

Remedy grouping(std::size_t index, const Layout& layout) {
    return {.condition = "for an order for each value of " + layout.column_text(index),
            .flags = {{"by", columns_wish({index}, layout)}},
            .needs_periods = true};
}

/// A whole command is offered only where the table leaves nothing to choose: it has one column of
/// names, or it has only dates and one column of numbers. The rest are forms to fill in.
Question question_of_shape(const std::string& cause, const Layout& layout, const Survey& survey,
                           std::vector<Remedy> remedies = {}) {
    const Overview overview(layout, survey);
    std::optional<Columns> labels = overview.changing_labels();
    if (labels) {
        std::erase_if(*labels,
                      [&](std::size_t i) { return period_in_name(layout.name(i)).has_value(); });
    }
    if (labels && labels->size() == 1) remedies.push_back(grouping(labels->front(), layout));
    const FlagValue by{"by", "NAMES"};
    const FlagValue demand{"column", "DEMAND"};
    remedies.push_back(form("if each row is one period of one item", {by, demand}));
    if (layout.dates) {
        const Grain unit = std::clamp(layout.dates->grain, Grain::day, Grain::month);
        const FlagValue per{"per", std::string(grain_name(unit))};
        std::size_t numbers = 0;
        for (std::size_t i = 0; i < layout.used_width; ++i) {
            numbers += content_of(layout, survey, i) == ColumnContent::numbers ? 1U : 0U;
        }
        if (labels && labels->empty() && numbers == 1 && !layout.options.by &&
            remedies.size() == 1) {
            remedies.insert(remedies.begin(),
                            {fmt::format("to add up all rows of each {}", per.value), {per}});
        }
        remedies.push_back(form("if each row is a sale, with its quantity", {by, per, demand}));
        remedies.push_back(form("if each row is the sale of one unit", {by, per, {"count"}}));
    } else if (!layout.numbered_periods && period_columns(layout).empty()) {
        remedies.push_back(form("if each row is an item, with its periods in several columns",
                                {{"rows"}, {"column", "FIRST..LAST"}}));
    }
    remedies.push_back(form("if each row is a period of its own", {by, {"pool"}, demand}));
    return overview.asking(cause, std::move(remedies));
}

/// Whether names stand between the dates, as in a pivot table or in one table below another.
bool has_headings(const Layout& layout, const DateColumn& dates) {
    const auto repeats_header = [&](const Record& row) {
        return layout.header && row.cell(dates.index) == layout.header->cell(dates.index);
    };
    const std::string_view first = layout.first_rows.front().cell(dates.index);
    return !layout.is_key(dates.index) && !first.empty() &&
           (!dates.date_in(first) || std::ranges::any_of(layout.first_rows, repeats_header));
}

[[noreturn]] void ask_about_dates(const Layout& layout, const Survey& survey,
                                  const DateColumn& dates, const LabelSample& sample) {
    std::vector<Remedy> remedies;
    if (has_headings(layout, dates)) {
        remedies.push_back({"for an order for each name that stands among the dates",
                            {{"by", columns_wish({dates.index}, layout)}}});
    }
    const auto repeats = sample.repeats();
    const std::string where =
        repeats.empty()
            ? "two rows"
            : fmt::format("lines {} and {}", repeats.front().first, repeats.front().second);
    throw question_of_shape(
        fmt::format("dates repeat in {}: {} have the same date, so a row is not one period of one "
                    "history",
                    layout.column_text(dates.index), where),
        layout, survey, remedies);
}

/// Whether the labels, alone or with one column of numbers, lay the rows out as items by periods.
bool has_several_items(const LabelSample& sample, const Candidates& candidates) {
    const auto is_grid_with = [&](std::size_t index) {
        Columns columns = candidates.labels;
        columns.push_back(index);
        return sample.is_grid({index}) || sample.is_grid(columns);
    };
    return std::ranges::any_of(candidates.all(), is_grid_with);
}

void check_named_periods(const LabelSample& sample, const Candidates& candidates,
                         const Columns& periods, const Layout& layout, const Survey& survey,
                         Notes& notes) {
    const auto repeats = sample.repeats();
    if (repeats.empty() || sample.periods() < 2) return;
    const std::string cause =
        fmt::format("periods repeat in {}: lines {} and {} have the same one",
                    columns_text(periods, layout), repeats.front().first, repeats.front().second);
    if (has_several_items(sample, candidates)) throw question_of_shape(cause, layout, survey);
    std::optional<Grain> finest;
    for (const std::size_t index : periods) {
        const std::optional<Grain> grain = period_in_name(layout.name(index));
        if (!finest || (grain && grain < finest)) finest = grain;
    }
    // Weekdays come round again, and the days of a week may all bear its number.
    if (!finest || !sample.repeats_at_once()) return;
    if (*finest <= Grain::day) throw question_of_shape(cause, layout, survey);
    notes.push_back(cause + "; each row was read as a period, and --per adds them up");
}

void check_items(const LabelSample& sample, const Columns& items, const Layout& layout,
                 const Survey& survey) {
    const std::size_t count = sample.histories(items);
    if (count == sample.histories({})) return;
    const bool repeat = 2 * count <= sample.size() || (count < sample.size() && !layout.dates);
    if (!repeat && sample.periods() > 1) return;
    throw question_of_shape(
        fmt::format("{} changes from row to row, so the rows are not one history",
                    columns_text(items, layout)),
        layout, survey);
}

}  // namespace

std::int64_t moment_of(const WrittenDate& date, DateOrder order) {
    return period_of(date, order).number * seconds_in_day + date.seconds;
}

std::optional<std::int64_t> require_one_row_a_period(std::vector<std::int64_t> moments,
                                                     const Layout& layout, DateOrder order,
                                                     const Survey& survey) {
    if (!std::ranges::is_sorted(moments)) std::ranges::sort(moments);
    const auto same_day = std::ranges::adjacent_find(moments, {}, day_of);
    if (same_day == moments.end() || !layout.dates) return std::nullopt;
    if (const auto step = clock_step(moments)) return step;

    const auto same_moment = std::ranges::adjacent_find(moments);
    const bool is_exact = same_moment != moments.end();
    const auto period = [&](std::int64_t moment) {
        return static_cast<std::uint64_t>(is_exact ? moment : day_of(moment));
    };
    const LabelSample sample(
        layout, {},
        [&](const Record&, const DataRows& rows) {
            return period(moment_of(rows.date().value_or(WrittenDate{}), order));
        },
        period(is_exact ? *same_moment : *same_day));
    ask_about_dates(layout, survey, *layout.dates, sample);
}

void require_one_history(const Layout& layout, const Survey& survey, const Columns& demand,
                         Notes& notes) {
    Columns periods = layout.dates ? Columns{layout.dates->index} : period_columns(layout);
    std::erase_if(periods,
                  [&](std::size_t index) { return std::ranges::count(demand, index) > 0; });
    if (periods.empty() && first_column_counts(layout, survey)) periods = {0};
    const Candidates candidates = candidates_of(layout, survey, demand, periods);
    Columns items = candidates.labels;
    std::erase_if(items, [&](std::size_t index) {
        return !is_item_name(layout.name(index)) || counts_rows(survey.columns[index]);
    });
    const bool has_named_periods = !layout.dates && !periods.empty();
    const bool has_only_labels =
        periods.empty() && !layout.options.by && !candidates.labels.empty();
    if (items.empty() && !has_named_periods && !has_only_labels) return;

    const auto period_of_row = [&](const Record& row, const DataRows&) {
        return hash_of_cells(row, periods);
    };
    const LabelSample sample(layout, candidates.all(), period_of_row, std::nullopt);
    if (has_named_periods) check_named_periods(sample, candidates, periods, layout, survey, notes);
    if (items.empty() && has_only_labels) {
        items = candidates.labels;
        std::erase_if(items, [&](std::size_t index) { return !sample.takes_turns(index); });
    }
    if (!items.empty()) check_items(sample, items, layout, survey);
}

}  // namespace fractile::internal
