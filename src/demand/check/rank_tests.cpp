#include "demand/check/rank_tests.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace fractile::internal {
namespace {

/// log(sinh(x) / x), for x > 0, without overflow.
double log_sinh_ratio(double x) {
    return x + std::log(-std::expm1(-2 * x) / (2 * x));
}

/// The chance of `least` successes or more, for `least` above the mean.
double upper_binomial_chance(std::size_t trials, std::size_t least, double p) {
    const auto n = static_cast<double>(trials);
    double log_term = n * std::log(p);
    double sum = 0;
    for (std::size_t j = trials; j >= least; --j) {
        sum += std::exp(log_term);
        const auto k = static_cast<double>(j);
        log_term += std::log(k / (n - k + 1) * (1 - p) / p);
    }
    return sum;
}

}  // namespace

RankedValues::RankedValues(std::span<const double> values)
    : levels_(values.size()), scores_(values.size()) {
    std::vector<std::pair<double, std::uint32_t>> sorted(values.size());
    for (std::uint32_t i = 0; i < values.size(); ++i) sorted[i] = {values[i], i};
    std::sort(sorted.begin(), sorted.end(), [](auto& a, auto& b) { return a.first < b.first; });
    const auto size = static_cast<double>(values.size());
    counts_.reserve(values.size());
    for (std::size_t first = 0, end = 0; first < sorted.size(); first = end) {
        while (end < sorted.size() && sorted[end].first == sorted[first].first) ++end;
        const double score = (static_cast<double>(first + end) - size) / 2;
        for (std::size_t i = first; i < end; ++i) {
            levels_[sorted[i].second] = static_cast<std::uint32_t>(counts_.size());
            scores_[sorted[i].second] = score;
            score_variance_ += score * score / size;
        }
        counts_.push_back(static_cast<std::uint32_t>(end - first));
    }
}

/// A Fenwick tree counts the earlier values below each one.
double RankedValues::rising_pairs() const {
    std::vector<std::uint32_t> tree(counts_.size() + 1);
    std::int64_t rising = 0;
    for (const std::uint32_t level : levels_) {
        for (std::size_t i = level; i > 0; i &= i - 1) rising += tree[i];
        for (std::size_t i = level + 1; i < tree.size(); i += i & -i) ++tree[i];
    }
    const auto pairs = [](std::int64_t count) { return count * (count - 1) / 2; };
    std::int64_t unequal = pairs(std::ssize(levels_));
    for (const std::uint32_t count : counts_) unequal -= pairs(count);
    return static_cast<double>(2 * rising - unequal);
}

/// With g(x) = log(sinh(x) / x), MacMahon's count of inversions gives log E exp(tS) as the sum of
/// g(it) for i up to n, less the same sum up to each value's count. Each term that is taken away
/// pairs with one of an i at least as large, and g(x) - x^2 / 6 falls. So log E exp(tS) is at most
/// t^2 Var(S) / 2, and Chernoff's bound is 2 exp(-S^2 / (2 Var(S))).
bool RankedValues::is_rare_trend(double pairs, double chance) const {
    const auto spread = [](double n) { return n * (n - 1) * (2 * n + 5) / 18; };
    double variance = spread(static_cast<double>(levels_.size()));
    for (const std::uint32_t count : counts_) variance -= spread(count);
    return pairs != 0 && pairs * pairs >= 2 * variance * std::log(2 / chance);
}

/// At least log E exp(t sum) for a group of `count`. Both bounds are Jensen's inequality: the sum
/// is the mean of the rank sum over all ways to break ties, and by Theorem 4 of Hoeffding (1963)
/// draws with replacement spread more than draws without.
double RankedValues::log_moment_bound(std::size_t count, double t) const {
    const auto size = static_cast<double>(levels_.size());
    const auto others = static_cast<double>(levels_.size() - count);
    double without_ties = 0;
    for (std::size_t i = 1; i <= count; ++i) {
        const auto place = static_cast<double>(i);
        without_ties += log_sinh_ratio((others + place) * std::abs(t) / 2) -
                        log_sinh_ratio(place * std::abs(t) / 2);
    }
    double moment = 0;
    double below = 0;
    for (const std::uint32_t tied : counts_) {
        moment += tied / size * std::exp(t * (below + (tied - size) / 2));
        below += tied;
    }
    return std::min(without_ties, static_cast<double>(count) * std::log(moment));
}

bool RankedValues::is_rare_group(RankGroup group, double chance) const {
    // The other periods have the opposite sum.
    if (2 * group.count > levels_.size()) group = {levels_.size() - group.count, -group.sum};
    const auto size = static_cast<double>(levels_.size());
    const auto count = static_cast<double>(group.count);
    const double variance = count * (size - count) / (size - 1) * score_variance_;
    const double square = group.sum * group.sum;
    // Within 3 standard deviations it is not worth the work. Giving up only ever warns less.
    if (group.sum == 0 || square < 9 * variance) return false;
    const double needed = std::log(2 / chance);
    // As for Kendall's S, the variance without ties bounds the moments.
    if (square >= needed * count * (size - count) * (size + 1) / 6) return true;
    return std::ranges::any_of(
        std::array{1.0, 0.7, 0.5, 0.3, 1.5, 2.5, 5.0, 20.0}, [&](double step) {
            const double t = step * group.sum / variance;
            return t * group.sum - log_moment_bound(group.count, t) >= needed;
        });
}

/// Given their total, the count of the largest of k + 1 values is binomial.
bool has_pile_at_top(const std::vector<std::uint32_t>& counts, double chance) {
    constexpr std::array<std::size_t, 4> widths{1, 3, 10, 30};
    const std::size_t pile = counts.back();
    if (pile < 3) return false;
    return std::ranges::any_of(widths, [&](std::size_t width) {
        const auto first =
            counts.end() - static_cast<std::ptrdiff_t>(std::min(width + 1, counts.size()));
        const auto values = static_cast<std::size_t>(counts.end() - first);
        const std::size_t total = std::accumulate(first, counts.end(), std::size_t{0});
        return pile * values > total &&
               upper_binomial_chance(total, pile, 1 / static_cast<double>(values)) <=
                   chance / widths.size();
    });
}

}  // namespace fractile::internal
