#include "demand/check/doubts.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "demand/check/rank_tests.hpp"

namespace fractile::internal {
namespace {

// The chance of a false alarm that each test may take.
constexpr double trend_chance = 0.002;
constexpr double shift_chance = 0.0015;
constexpr double weekday_chance = 0.0025;
constexpr double season_chance = 0.002;
constexpr double pile_chance = 0.002;

/// No test can find anything in fewer periods.
constexpr std::size_t fewest_tested = 9;
constexpr std::size_t most_tested = 100'000;

/// The periods that are tested: all, or of a long history a part that is spread evenly.
struct TestedPeriods {
    std::vector<double> values;
    /// Empty without dates.
    std::vector<std::int64_t> moments;
    /// How many periods of the history lie from one of these to the next.
    std::size_t stride = 1;
};

TestedPeriods tested_periods(const DemandSeries& series) {
    constexpr std::size_t all_cycles = 840;  // 5, 7 and 24 divide it.
    TestedPeriods tested;
    tested.stride = 1 + series.values.size() / most_tested;
    while (std::gcd(tested.stride, all_cycles) > 1) ++tested.stride;
    tested.values.reserve(series.values.size() / tested.stride + 1);
    for (std::size_t i = 0; i < series.values.size(); i += tested.stride) {
        tested.values.push_back(series.values.approximate(i));
        if (!series.moments.empty()) tested.moments.push_back(series.moments[i]);
    }
    return tested;
}

/// Sorts the periods into `Count` phases, and tests each run of neighbouring phases with one of the
/// lengths. The runs of a cycle go round its end. Each length takes half of the chance that is
/// left.
template <std::size_t Count>
bool has_rare_run(const RankedValues& ranked, const auto& phase_of,
                  std::initializer_list<std::size_t> lengths, double chance) {
    std::array<RankGroup, Count> phases{};
    for (std::size_t i = 0; i < ranked.scores().size(); ++i) {
        phases[phase_of(i)] += {1, ranked.scores()[i]};
    }
    for (const std::size_t length : lengths) {
        if (length != *std::rbegin(lengths)) chance /= 2;
        for (std::size_t first = 0; first < Count; ++first) {
            RankGroup run;
            for (std::size_t i = 0; i < length; ++i) run += phases[(first + i) % Count];
            if (ranked.is_rare_group(run, chance / Count)) return true;
        }
    }
    return false;
}

/// Whether the latest periods stand apart from the earlier ones. `chance` is for all the cuts.
bool has_rare_cut(const RankedValues& ranked, double chance) {
    constexpr std::array late_shares{0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3,
                                     0.4,  0.5,  0.6,  0.7, 0.8,  0.9};
    const std::vector<double>& scores = ranked.scores();
    RankGroup late;
    return std::ranges::any_of(late_shares, [&](double share) {
        while (static_cast<double>(late.count) < share * static_cast<double>(scores.size())) {
            late += {1, scores[scores.size() - 1 - late.count]};
        }
        return ranked.is_rare_group(late, chance / late_shares.size());
    });
}

/// Whether a stretch of time between the two ends does.
bool has_rare_spell(const RankedValues& ranked, double chance) {
    constexpr std::size_t parts = 12;
    const std::size_t size = ranked.scores().size();
    return has_rare_run<parts>(
        ranked, [&](std::size_t i) { return i * parts / size; }, {6, 3, 1}, chance);
}

Drift drift_of(const RankedValues& ranked) {
    const double pairs = ranked.rising_pairs();
    if (ranked.is_rare_trend(pairs, trend_chance)) return pairs > 0 ? Drift::rises : Drift::falls;
    return has_rare_cut(ranked, shift_chance * 2 / 3) ? Drift::shifts : Drift::none;
}

/// The scores less their line of least squares, so that a trend hides no pattern and mimics none.
RankedValues without_trend(const RankedValues& ranked) {
    std::vector<double> scores = ranked.scores();
    const auto size = static_cast<double>(scores.size());
    const auto time = [&](std::size_t i) { return static_cast<double>(i) - (size - 1) / 2; };
    double slope = 0;
    for (std::size_t i = 0; i < scores.size(); ++i) slope += scores[i] * time(i);
    slope /= size * (size * size - 1) / 12;
    for (std::size_t i = 0; i < scores.size(); ++i) scores[i] -= slope * time(i);
    return RankedValues(scores);
}

/// Without dates, a week may have five, six or seven rows.
bool has_weekday_pattern(const RankedValues& ranked, const TestedPeriods& tested) {
    if (!tested.moments.empty()) {
        const auto weekday = [&](std::size_t i) { return weekday_of(day_of(tested.moments[i])); };
        return has_rare_run<7>(ranked, weekday, {1, 2, 3}, weekday_chance);
    }
    const auto every = [](std::size_t rows) { return [rows](std::size_t i) { return i % rows; }; };
    return has_rare_run<7>(ranked, every(7), {1, 2, 3}, weekday_chance * 0.7) ||
           has_rare_run<6>(ranked, every(6), {1}, weekday_chance * 0.15) ||
           has_rare_run<5>(ranked, every(5), {1}, weekday_chance * 0.15);
}

/// Less than a year shows no season, and beside a drift it takes two. Without dates, every twelfth
/// row may be one month.
bool has_season(const RankedValues& ranked, const TestedPeriods& tested, Drift drift) {
    const std::vector<std::int64_t>& moments = tested.moments;
    const auto month = [&](std::size_t i) {
        return moments.empty() ? i * tested.stride % 12
                               : static_cast<std::size_t>(month_of(day_of(moments[i])) % 12);
    };
    const auto hour = [&](std::size_t i) {
        return static_cast<std::size_t>(moments[i] - day_of(moments[i]) * seconds_in_day) / 3600 %
               24;
    };
    const bool has_hours = std::ranges::adjacent_find(moments, {}, day_of) != moments.end();
    const double chance = has_hours ? season_chance / 2 : season_chance;
    if (has_hours && has_rare_run<24>(ranked, hour, {1, 4, 12}, chance)) return true;
    const std::int64_t least_days = drift == Drift::none ? 330 : 690;
    if (!moments.empty() && day_of(moments.back()) - day_of(moments.front()) < least_days) {
        return false;
    }
    return has_rare_run<12>(ranked, month, {1, 3, 6}, chance);
}

/// From its first period to the file's last. A weekday on which it never has a value is one on
/// which the shop is closed.
bool has_many_gaps(const DemandSeries& series, PeriodSpacing spacing, std::int64_t last) {
    std::array<bool, 7> is_open{};
    for (const std::int64_t moment : series.moments) is_open[weekday_of(day_of(moment))] = true;
    const std::int64_t first = day_of(series.moments.front());
    std::int64_t expected = spacing.periods_between(first, last);
    for (std::int64_t day = first; spacing.is_daily() && day < first + 7 && day <= last; ++day) {
        if (!is_open[weekday_of(day)]) expected -= (last - day) / 7 + 1;
    }
    const std::int64_t gaps = expected - days_with_a_value(series);
    return gaps >= 3 && 5 * gaps > expected;
}

/// A history of one value above 0 is all pile.
std::size_t striking_pile(const RankedValues& ranked, const TestedPeriods& tested) {
    const std::vector<std::uint32_t>& counts = ranked.counts();
    const bool is_pile =
        counts.size() == 1 ? tested.values.front() > 0 : has_pile_at_top(counts, pile_chance);
    return is_pile ? counts.back() * tested.stride : 0;
}

}  // namespace

std::string Doubts::words() const {
    std::string text;
    for (const auto& [applies, word] :
         {std::pair{drift != Drift::none, "trend"}, std::pair{has_weekday_pattern, "weekday"},
          std::pair{has_season, "season"}, std::pair{capped_periods > 0, "capped"},
          std::pair{has_gaps, "gaps"}}) {
        if (applies) text.append(text.empty() ? "" : " ").append(word);
    }
    return text;
}

Doubts doubts_about(const DemandSeries& series, const History& file) {
    const std::optional<PeriodSpacing>& spacing = file.spacing;
    Doubts doubts;
    doubts.has_gaps =
        spacing && !series.moments.empty() && has_many_gaps(series, *spacing, file.last_day);
    if (series.values.size() < fewest_tested) return doubts;
    const TestedPeriods tested = tested_periods(series);
    RankedValues ranked(tested.values);
    doubts.capped_periods =
        static_cast<std::uint32_t>(std::min(striking_pile(ranked, tested), series.values.size()));
    doubts.drift = drift_of(ranked);
    // The history is flagged by now, so what follows on the changed ranks adds no false alarm.
    if (doubts.drift != Drift::none) ranked = without_trend(ranked);
    const bool may_have_weekdays = tested.moments.empty() || (spacing && spacing->is_daily());
    doubts.has_weekday_pattern = may_have_weekdays && has_weekday_pattern(ranked, tested);
    doubts.has_season = has_season(ranked, tested, doubts.drift);
    // Rows that repeat every six also repeat every twelve.
    if (tested.moments.empty() && doubts.has_weekday_pattern) doubts.has_season = false;
    if (doubts.drift == Drift::none && !doubts.has_season &&
        has_rare_spell(ranked, shift_chance / 3)) {
        doubts.drift = Drift::shifts;
    }
    return doubts;
}

}  // namespace fractile::internal
