#include "demand/collect/timeline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "demand/question.hpp"

namespace fractile::internal {
namespace {

using Indices = std::vector<std::uint32_t>;

Indices indices_from(std::size_t first, std::size_t end) {
    Indices indices(end - first);
    std::iota(indices.begin(), indices.end(), static_cast<std::uint32_t>(first));
    return indices;
}

DemandSeries part_of(const DemandSeries& series, const Indices& indices) {
    DemandSeries part{series.name, series.values.picked(indices)};
    if (series.moments.empty()) return part;
    part.moments.reserve(indices.size());
    for (const std::uint32_t index : indices) part.moments.push_back(series.moments[index]);
    return part;
}

void sort_by_time(DemandSeries& series, bool is_newest_first) {
    const bool is_dated = !series.moments.empty();
    if (is_dated ? std::ranges::is_sorted(series.moments) : !is_newest_first) return;
    Indices indices = indices_from(0, series.values.size());
    if (is_newest_first) std::ranges::reverse(indices);
    if (is_dated) {
        std::stable_sort(indices.begin(), indices.end(), [&](std::uint32_t a, std::uint32_t b) {
            return series.moments[a] < series.moments[b];
        });
    }
    series = part_of(series, indices);
}

/// As in a column "Week" with 52, 51, 50.
bool counts_down(const Layout& layout, const Survey& survey) {
    if (!layout.numbered_periods || layout.options.per) return false;
    const WholeNumbers& run = survey.columns[layout.numbered_periods->index].wholes;
    return 2 * (run.falls + run.stays) > run.count && run.falls > 3 * run.steps;
}

void require_known_days(const DateTrack& track, const Layout& layout) {
    const ReadOptions& options = layout.options;
    if (options.date_order || !track.is_on_calendar()) return;
    const bool needs_days = layout.is_by_weekday || (options.last && !track.is_in_order());
    if (track.orders().size() > 1 && needs_days) throw date_order_question(track.orders());
    if (track.seem_partly_swapped() &&
        (needs_days || options.zero_gaps || options.per.value_or(Grain::day) != Grain::day)) {
        throw Question(
            "the dates jump back and forth, as if some had their day and month swapped; correct "
            "them, or if all are right, name their order with --date-order",
            {});
    }
}

/// Rows that are a month apart are months, and the days between them are not days without demand.
void require_fitting_gaps(const DateTrack& track, Grain grain) {
    constexpr std::size_t fewest_days = 4;
    const std::optional<PeriodSpacing> spacing = track.spacing();
    if (!spacing || track.days().size() < fewest_days || spacing->grain() <= grain) return;
    throw Question(
        fmt::format(
            "the rows are {} apart, so --zero-gaps would make up a 0 for each {} between them",
            spacing->text(), grain_name(grain)),
        {{fmt::format("for an order for a {}", grain_name(spacing->grain())),
          {{"per", std::string(grain_name(spacing->grain()))}}}});
}

std::string period_sentence(const History& history, const Layout& layout) {
    const ReadOptions& options = layout.options;
    const std::string_view line = options.rows ? "column" : "row";
    if (options.per) {
        return fmt::format(
            "A period is a {}, whose {}s were {}.", grain_name(*options.per), line,
            options.count ? "counted" : (options.net ? "added up, less returns" : "added up"));
    }
    const auto repeats_days = [](const DemandSeries& one) {
        return !one.moments.empty() && days_with_a_value(one) < std::ssize(one.moments);
    };
    if (!history.spacing || std::ranges::any_of(history.series, repeats_days)) {
        return fmt::format("Each {} is a period.", line);
    }
    return fmt::format("Each {} is a period of {}.", line, history.spacing->text());
}

std::string dates_sentence(const History& history, const DateTrack& track,
                           const ReadOptions& options) {
    const std::int64_t first = *track.days().begin();
    const std::int64_t last = *track.days().rbegin();
    std::string text = fmt::format("The dates run from {} to {}", day_text(first), day_text(last));
    if (track.orders().size() > 1) {
        text += fmt::format(" if they are {}", order_text(track.orders().front()));
    }
    if (!history.spacing) return text + '.';
    const Grain grain = options.per.value_or(Grain::day);
    const std::int64_t all =
        history.spacing->periods_between(first_day_of(first, grain), first_day_of(last, grain));
    CountRange missing = history.filled_gaps;
    for (const DemandSeries& one : history.series) {
        if (!options.zero_gaps && !one.moments.empty()) {
            missing.add(static_cast<std::size_t>(all - days_with_a_value(one)));
        }
    }
    const std::string_view noun = history.spacing->is_daily() ? "days" : "periods";
    if (missing.most == 0) {
        return fmt::format("{}, and none of these {} {} is without a row.", text, all, noun);
    }
    return fmt::format("{}. Without a row or a value{}: {} of these {} {}, {}.", text,
                       history.series.size() > 1 ? ", in each history" : "", missing.text(), all,
                       noun, options.zero_gaps ? "read as 0" : "left out");
}

void warn_of_odd_dates(History& history, const DateTrack& track, const ReadOptions& options) {
    if (track.seem_partly_swapped() && !options.date_order) {
        history.reading.emplace_back(
            "Warning: the dates jump back and forth, as if some had their day and month swapped.");
    }
    if (const std::optional<std::int64_t> day = track.lone_day()) {
        history.reading.push_back(fmt::format(
            "Warning: {} lies far from all other dates. If it is mistyped, correct it first.",
            day_text(*day)));
    }
}

}  // namespace

void arrange_in_time(History& history, const DateTrack& track, const Layout& layout,
                     const Survey& survey) {
    const ReadOptions& options = layout.options;
    require_known_days(track, layout);
    const auto has_moments = [](const DemandSeries& one) { return !one.moments.empty(); };
    const bool is_dated =
        track.is_on_calendar() && std::ranges::any_of(history.series, has_moments);
    if (is_dated && options.zero_gaps) {
        require_fitting_gaps(track, options.per.value_or(Grain::day));
    }
    if (is_dated) {
        history.spacing = options.per ? spacing_of(*options.per) : track.spacing();
    }
    const bool is_newest_first =
        (track.is_newest_first() && (is_dated || !options.per)) || counts_down(layout, survey);
    for (DemandSeries& series : history.series) {
        if (!is_dated) series.moments = {};
        sort_by_time(series, is_newest_first);
        if (!series.moments.empty()) {
            history.last_day = std::max(history.last_day, day_of(series.moments.back()));
        }
    }
    std::string sentence = period_sentence(history, layout) + ' ';
    sentence += is_dated
                    ? dates_sentence(history, track, options)
                    : fmt::format("There are no full dates, so the {} one is taken for the latest.",
                                  is_newest_first ? "first" : "last");
    history.reading.insert(history.reading.begin(), sentence);
    if (is_dated) warn_of_odd_dates(history, track, options);
}

void split_by_weekday(History& history) {
    constexpr std::array names{"Monday", "Tuesday",  "Wednesday", "Thursday",
                               "Friday", "Saturday", "Sunday"};
    if (history.series.front().moments.empty() ||
        history.spacing.value_or(PeriodSpacing()).grain() != Grain::day) {
        throw InputError(
            "--by weekday needs a column of that name, or periods of a day with full dates");
    }
    std::vector<DemandSeries> parts;
    for (DemandSeries& series : history.series) {
        std::array<Indices, names.size()> weekdays;
        for (std::uint32_t i = 0; i < series.moments.size(); ++i) {
            weekdays.at(weekday_of(day_of(series.moments[i]))).push_back(i);
        }
        for (std::size_t day = 0; day < names.size(); ++day) {
            if (weekdays.at(day).empty()) continue;
            std::string& name = parts.emplace_back(part_of(series, weekdays.at(day))).name;
            name = history.series.size() > 1 ? fmt::format("{} / {}", name, names.at(day))
                                             : names.at(day);
        }
        series = {};
    }
    history.series = std::move(parts);
}

void keep_latest(History& history, std::size_t count) {
    std::optional<std::int64_t> earliest;
    for (DemandSeries& series : history.series) {
        const std::size_t size = series.values.size();
        if (size > count) series = part_of(series, indices_from(size - count, size));
        if (series.moments.empty()) continue;
        earliest = std::min(earliest.value_or(INT64_MAX), day_of(series.moments.front()));
    }
    history.reading.push_back(fmt::format("Of each history, at most the latest {} are used{}.",
                                          count,
                                          earliest ? ", from " + day_text(*earliest) + " on" : ""));
}

}  // namespace fractile::internal
