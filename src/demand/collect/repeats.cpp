#include "demand/collect/repeats.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demand/cell/words.hpp"
#include "demand/question.hpp"
#include "demand/survey/identifiers.hpp"
#include "demand/survey/labels.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_candidates = 24;

std::int64_t day_of(std::int64_t moment) {
    return moment / seconds_in_day - (moment % seconds_in_day < 0 ? 1 : 0);
}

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

/// The columns that may name a history.
struct Candidates {
    /// Those that were left out, without dates and times.
    Columns labels;
    /// Those and the whole numbers that were taken for demand, which may be a shop's number.
    Columns all;
};

Candidates candidates_of(const Layout& layout, const Survey& survey, const Columns& demand,
                         const Columns& periods) {
    Candidates found;
    Columns numbers;
    for (std::size_t i = 0; i < std::min(layout.used_width, 10 * most_candidates); ++i) {
        const ColumnSurvey& column = survey.columns[i];
        const std::string_view sample = column.text.text;
        const bool is_time = sample.size() >= 4 && is_digit(sample[0]) && sample.find(':') <= 2;
        if (layout.is_key(i) || (layout.dates && layout.dates->index == i) || is_time ||
            is_date(sample) || period_in_name(layout.name(i)) ||
            std::ranges::count(periods, i) > 0) {
            continue;
        }
        const bool is_whole = column.numbers > 0 && column.wholes.count == column.numbers;
        if (std::ranges::find(demand, i) == demand.end()) {
            if (column.text || is_whole) found.labels.push_back(i);
        } else if (is_whole && demand.size() > 1) {
            numbers.push_back(i);
        }
    }
    const auto is_item = [&](std::size_t index) { return is_item_name(layout.name(index)); };
    std::stable_partition(found.labels.begin(), found.labels.end(), is_item);
    found.labels.resize(std::min(found.labels.size(), most_candidates));
    found.all = found.labels;
    numbers.resize(std::min(numbers.size(), most_candidates - found.labels.size()));
    found.all.insert(found.all.end(), numbers.begin(), numbers.end());
    return found;
}

Columns separating_columns(const LabelSample& sample, const Candidates& candidates) {
    Columns found = sample.separating(candidates.labels);
    if (!found.empty() || candidates.all == candidates.labels) return found;
    found = sample.separating(candidates.all);
    return sample.is_grid(found) ? found : Columns();
}

Remedy grouping(const Columns& columns, const Layout& layout) {
    return {"for an order for each value of " + columns_text(columns, layout),
            {{"by", columns_wish(columns, layout)}}};
}

Remedy pooling() {
    return {"if each row is a period of its own", {{"pool"}}};
}

/// The columns of a log that seem to say what was sold: by their names, else the first with few
/// values.
Columns item_columns(const LabelSample& sample, const Columns& labels, const Layout& layout) {
    Columns items;
    for (const std::size_t index : labels) {
        const std::size_t count = sample.histories({index});
        const bool is_named = is_item_name(layout.name(index));
        if (count == sample.histories({}) || (is_named ? 2 : 4) * count > sample.size()) continue;
        Columns more = items;
        more.push_back(index);
        const bool adds = is_named && sample.histories(more) > sample.histories(items);
        if (items.empty() || adds) items = more;
    }
    return items;
}

/// `unit` is the period to add up for.
std::vector<Remedy> log_remedies(const LabelSample& sample, const Columns& labels,
                                 const Layout& layout, Grain unit) {
    const FlagValue per{"per", std::string(grain_name(unit))};
    std::vector<Remedy> remedies;
    const Columns items = layout.options.by ? Columns() : item_columns(sample, labels, layout);
    if (!items.empty()) {
        remedies.push_back(grouping(items, layout));
        remedies.back().condition += fmt::format(", from its sum for each {}", per.value);
        remedies.back().flags.push_back(per);
    }
    const Remedy sums{fmt::format("to add up all rows of each {}", per.value), {per}};
    const bool is_named = !items.empty() && is_item_name(layout.name(items.front()));
    remedies.insert(is_named ? remedies.end() : remedies.begin(), sums);
    return remedies;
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

[[noreturn]] void ask_about_dates(const Layout& layout, const DateColumn& dates,
                                  const LabelSample& sample, const Candidates& candidates,
                                  bool may_be_long) {
    const auto repeats = sample.repeats();
    const Grain unit = std::clamp(dates.grain, Grain::day, Grain::month);
    std::vector<Remedy> remedies;
    const Columns keys = may_be_long ? separating_columns(sample, candidates) : Columns();
    if (!keys.empty()) {
        remedies = {grouping(keys, layout), log_remedies(sample, {}, layout, unit).front()};
    } else {
        remedies = log_remedies(sample, candidates.labels, layout, unit);
        std::vector<std::size_t> lines;
        lines.reserve(repeats.size());
        for (const auto& repeat : repeats) lines.push_back(repeat.second);
        if (!lines.empty() && lines.size() <= most_listed && 5 * lines.size() <= sample.size()) {
            remedies.push_back(skipping("if the later rows are copies or totals", lines));
        }
        if (has_headings(layout, dates)) {
            remedies.insert(remedies.begin(),
                            {"for an order for each name that stands among the dates",
                             {{"by", columns_wish({dates.index}, layout)}}});
        }
    }
    remedies.push_back(pooling());
    const std::string where =
        repeats.empty()
            ? "two rows"
            : fmt::format("lines {} and {}", repeats.front().first, repeats.front().second);
    throw Question(fmt::format("dates repeat in {}: {} have the same date, so a row is not one "
                               "period of one history",
                               layout.column_text(dates.index), where),
                   remedies);
}

void check_named_periods(const LabelSample& sample, const Candidates& candidates,
                         const Columns& periods, const Layout& layout, Notes& notes) {
    const auto repeats = sample.repeats();
    if (repeats.empty() || sample.periods() < 2) return;
    const std::string cause =
        fmt::format("periods repeat in {}: lines {} and {} have the same one",
                    columns_text(periods, layout), repeats.front().first, repeats.front().second);
    const Columns keys = separating_columns(sample, candidates);
    if (!keys.empty() && sample.is_grid(keys)) {
        throw Question(cause, {grouping(keys, layout), pooling()});
    }
    std::optional<Grain> finest;
    for (const std::size_t index : periods) {
        const std::optional<Grain> grain = period_in_name(layout.name(index));
        if (!finest || (grain && grain < finest)) finest = grain;
    }
    // Weekdays come round again, and the days of a week may all bear its number.
    if (!finest || !sample.repeats_at_once()) return;
    if (*finest > Grain::day) {
        return notes.push_back(cause + "; each row was read as a period, and --per adds them up");
    }
    std::vector<Remedy> remedies = log_remedies(sample, candidates.labels, layout, Grain::day);
    remedies.push_back(pooling());
    throw Question(cause, remedies);
}

void check_items(const LabelSample& sample, const Columns& items, const Layout& layout,
                 const Columns& demand) {
    const std::size_t count = sample.histories(items);
    if (count == sample.histories({})) return;
    const std::string cause = fmt::format(
        "{} changes from row to row, so the rows are not one history", columns_text(items, layout));
    if (2 * count <= sample.size() || (count < sample.size() && !layout.dates)) {
        throw Question(cause, {grouping(items, layout), pooling()});
    }
    if (sample.periods() > 1) return;
    std::vector<Remedy> remedies{pooling()};
    if (demand.size() > 1) {
        remedies.insert(remedies.begin(), {"for an order for each row", {{"rows"}}});
    }
    throw Question(cause, remedies);
}

}  // namespace

std::int64_t moment_of(const WrittenDate& date, DateOrder order) {
    return period_of(date, order).number * seconds_in_day + date.seconds;
}

std::optional<std::int64_t> require_one_row_a_period(std::vector<std::int64_t> moments,
                                                     const Layout& layout, DateOrder order,
                                                     const Survey& survey, const Columns& demand) {
    if (!std::ranges::is_sorted(moments)) std::ranges::sort(moments);
    const auto same_day = std::ranges::adjacent_find(moments, {}, day_of);
    if (same_day == moments.end() || !layout.dates) return std::nullopt;
    if (const auto step = clock_step(moments)) return step;

    const auto same_moment = std::ranges::adjacent_find(moments);
    const bool is_exact = same_moment != moments.end();
    const auto period = [&](std::int64_t moment) {
        return static_cast<std::uint64_t>(is_exact ? moment : day_of(moment));
    };
    const Candidates candidates = candidates_of(layout, survey, demand, {});
    const LabelSample sample(
        layout, candidates.all,
        [&](const Record&, const DataRows& rows) {
            return period(moment_of(rows.date().value_or(WrittenDate{}), order));
        },
        period(is_exact ? *same_moment : *same_day));
    ask_about_dates(layout, *layout.dates, sample, candidates, is_exact);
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
    const LabelSample sample(layout, candidates.all, period_of_row, std::nullopt);
    if (has_named_periods) check_named_periods(sample, candidates, periods, layout, notes);
    if (items.empty() && has_only_labels) {
        items = candidates.labels;
        std::erase_if(items, [&](std::size_t index) { return !sample.takes_turns(index); });
    }
    if (!items.empty()) check_items(sample, items, layout, demand);
}

}  // namespace fractile::internal
