#include "solve/scaled_range.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "solve/large_samples.hpp"
#include "solve/limit.hpp"
#include "solve/minimax.hpp"
#include "solve/policy_regret.hpp"
#include "solve/saa_bounds.hpp"

namespace fractile::internal {
namespace {

constexpr Bits range_bits{128};
constexpr Digits range_digits{8};

/// The bounds for large n need N q (1 - q) of at least the first, and are fairly tight from the
/// second.
constexpr long least_count_variance = 100;
constexpr long ample_count_variance = 2500;

TwoTermSides large_saa_sides(const Fractile& q, const Rational& from) {
    const Range one_q = Range::point(q.value());
    return two_term_sides(one_q, from, saa_rank_offsets(one_q), Scale::relative).value();
}

/// The n from which the bounds for large n are used. Throws InputError if it is past the limit.
std::int64_t tail_start_for(const Fractile& q, SampleSize from) {
    const Rational variance = q.value() * (1 - q.value());
    if (variance * max_sample_size.value < least_count_variance) {
        throw InputError(fmt::format(
            "q is too near 0 or 1: the bound for all large n would start past the limit of n = {}",
            max_sample_size.value));
    }
    const std::int64_t ample = to_int64(ceil_of(ample_count_variance / variance));
    return std::max(from.value, std::min(ample, max_sample_size.value));
}

ScaledRange range_by_normal_bounds(const Fractile& q, const Rational& from) {
    const TwoTermSides sides = large_saa_sides(q, from);
    const auto scaled = [&](const TwoTerms& terms) {
        const Range range = terms.scaled({closed_end(from), {}});
        return Interval(range.low(), range.high(), range_bits);
    };
    return {scaled(sides.worse()), scaled(sides.minimax())};
}

/// For n in [first, last], using that the minimax regret never rises.
ScaledRange range_on_block(const Fractile& q, SampleSize first, SampleSize last) {
    const Interval roots = sqrt(Interval(Rational(first.value), Rational(last.value), range_bits));
    const Interval saa = saa_block_bound(q, first, last).value().enclose(range_digits);
    const Interval least = minimax_regret({q, last}).enclose(range_digits);
    if (first == last) return {roots * saa, roots * least};
    const Interval most = minimax_regret({q, first}).enclose(range_digits);
    return {roots * hull(least, saa), roots * hull(least, most)};
}

/// The first n of each block from `from` on, and then `end`. Blocks start as single sizes.
std::vector<std::int64_t> block_starts(std::int64_t from, std::int64_t end) {
    constexpr std::int64_t blocks_per_e_fold = 1024;
    std::vector<std::int64_t> starts;
    for (std::int64_t n = from; n < end; n += 1 + n / blocks_per_e_fold) starts.push_back(n);
    starts.push_back(end);
    return starts;
}

}  // namespace

Interval scaled_regret_limit(const Fractile& q) {
    const Integer from = ceil_of(power(10, 24) / (q.value() * (1 - q.value())));
    const ScaledRange range = range_by_normal_bounds(q, from);
    return hull(range.saa, range.optimal);
}

Seconds scaled_range_cost(const Problem& problem) {
    const Rational variance = problem.q.value() * (1 - problem.q.value());
    return {variance * problem.n.value < ample_count_variance ? 0.5 : 1e-3};
}

ScaledRange scaled_regret_from(const Fractile& q, SampleSize from) {
    const std::int64_t tail_start = tail_start_for(q, from);
    const std::vector<std::int64_t> starts = block_starts(from.value, tail_start);
    const std::vector<ScaledRange> blocks = parallel_map(starts.size() - 1, [&](std::size_t i) {
        return range_on_block(q, SampleSize{starts[i]}, SampleSize{starts[i + 1] - 1});
    });
    ScaledRange range = range_by_normal_bounds(q, tail_start);
    for (const ScaledRange& block : blocks) {
        range = {hull(range.saa, block.saa), hull(range.optimal, block.optimal)};
    }
    return range;
}

Seconds excess_cost(const Problem& problem) {
    const SampleSize end{tail_start_for(problem.q, problem.n)};
    return static_cast<double>(end.value - problem.n.value + 1) *
           regret_cost({problem.q, end}, Saa{}, range_digits);
}

ExcessRange saa_excess_from(const Fractile& q, SampleSize from) {
    const std::int64_t end = tail_start_for(q, from);
    const Interval limit = c_star(q).enclose(many_digits);
    const auto excess_at = [&](std::size_t step) {
        const SampleSize n{from.value + static_cast<std::int64_t>(step)};
        const Interval regret = policy_worst_regret({q, n}, Saa{}).enclose(range_digits);
        return regret * n.value - limit * sqrt(Interval(n.value, range_bits));
    };
    Interval seen = excess_at(0);
    map_in_order(static_cast<std::size_t>(end - from.value), excess_at,
                 [&](std::size_t /*step*/, const Interval& next) {
                     seen = hull(seen, next);
                     return true;
                 });
    const Range later = large_saa_sides(q, end).worse().excess;
    return {hull(seen, Interval(later.low(), later.high(), range_bits)), seen};
}

}  // namespace fractile::internal
