// Poisson demand. As for any demand on whole numbers, the gap from j to j + 1 adds |F_j - q| to the
// cost whenever the order is on its wrong side. The gaps are summed outward from the best order.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "base/errors.hpp"
#include "model/poisson.hpp"
#include "solve/fixed/knots.hpp"

namespace fractile::internal {
namespace {

/// The work and the memory grow with the square root of the mean.
constexpr long max_poisson_mean = 100'000'000;

/// About how many standard deviations above its mean normal demand has the quantile p.
double normal_score(const Rational& p) {
    const double smaller = std::max(truncated_double(std::min(p, Rational(1 - p))), 1e-300);
    const double size = std::sqrt(-1.6 * std::log(4 * smaller * (1 - smaller)));
    return 2 * p < 1 ? -size : size;
}

/// A value j of demand, with P(D = j) and F_j = P(D <= j).
struct PoissonPoint {
    std::int64_t value;
    Interval mass;
    Interval below;

    void step_up(const Interval& mean) {
        mass *= mean / ++value;
        below += mass;
    }
    void step_down(const Interval& mean) {
        below -= mass;
        mass *= value-- / mean;
    }
};

/// The masses rise up to the mode, so those below a value j add up to at most j times its own.
PoissonPoint poisson_mode(const Rational& exact_mean, const Interval& mean) {
    const std::int64_t mode = to_int64(floor_of(exact_mean));
    const Interval peak = poisson_term(mean, mode);
    const Interval negligible = ldexp(peak, -mean.bits().value);
    Interval mass = peak;
    Interval below = peak;
    std::int64_t j = mode;
    for (; j > 0 && !certainly(less(mass, negligible)); --j) {
        mass *= j / mean;
        below += mass;
    }
    return {mode, peak, below + hull(Interval(0, mean.bits()), j * mass)};
}

/// The least j with F_j >= q, or nothing if the precision does not show which that is.
std::optional<PoissonPoint> poisson_quantile(PoissonPoint point, const Interval& mean,
                                             const Interval& q) {
    while (certainly(less(point.below, q))) point.step_up(mean);
    while (point.value > 0 && certainly(less(q, point.below - point.mass))) point.step_down(mean);
    const bool is_least = point.value == 0 || certainly(less(point.below - point.mass, q));
    if (!is_least || !certainly(less(q, point.below))) return std::nullopt;
    return point;
}

/// Sums over all the gaps on one side of the best order. T_j is the chance that one rank is on the
/// wrong side of gap j.
struct GapSums {
    /// Contain the sums of |F_j - q| T_j and of T_j.
    Interval cost;
    Interval distance;
    /// How many gaps were added one by one, and an enclosure of the sum of T_j over the others.
    std::int64_t count;
    Interval rest;
};

/// The sums at one precision.
class PoissonSums {
public:
    PoissonSums(Interval mean, Interval q, PoissonPoint best, Bits goal)
        : mean_(std::move(mean)),
          q_(std::move(q)),
          best_(std::move(best)),
          least_(mean_ * best_.mass + (best_.value - mean_) * (best_.below - q_)),
          goal_(goal) {}

    [[nodiscard]] OrderOutcome rank(OrderStatistic order) const {
        const GapSums under = gaps(order, Side::under);
        const GapSums over = gaps(order, Side::over);
        return {(under.cost + over.cost) / least_, (over.distance - under.distance) / least_,
                under.cost / least_};
    }

    /// Move each sample to the nearest value in the window of gaps that were added. On average that
    /// moves either rank by at most the two rests, and the cost's slope is at most 1 in size. So
    /// the blend and the mixture each change by at most that, and the saving by twice as much.
    [[nodiscard]] Interval blend(OrderStatistic upper, const Interval& gamma) const {
        const GapSums lowest = gaps(upper.next_lower(), Side::under);
        const GapSums highest = gaps(upper, Side::over);
        const Interval mixed =
            (1 - gamma) * (lowest.cost + gaps(upper.next_lower(), Side::over).cost) +
            gamma * (gaps(upper, Side::under).cost + highest.cost);
        const Interval moved = plus_or_minus(2 * (lowest.rest + highest.rest));
        return (mixed + moved) / least_ - blend_saving(EnclosedSums{q_.bits()},
                                                       window(lowest.count, highest.count), upper,
                                                       gamma);
    }

private:
    /// From gap j outward, the T add up to at most (j + 1) T_j / (1 - T_j). Below the best order
    /// there are j + 1 of them, and they fall. Above it T_j = P(D(r) > j) is log-concave in j, as a
    /// rising log-concave function of the concave log P(D > j), and T_(-1) = 1. So each further
    /// ratio is at most T_j^(1 / (j + 1)) <= 1 - (1 - T_j) / (j + 1).
    [[nodiscard]] GapSums gaps(OrderStatistic order, Side side) const {
        const Interval zero(0, q_.bits());
        GapSums sums{zero, zero, 0, zero};
        for (PoissonPoint point = best_; side == Side::over || point.value > 0; ++sums.count) {
            if (side == Side::under) point.step_down(mean_);
            const Interval wrong =
                side == Side::under
                    ? binomial_tail(order.n, order.rank, point.below)
                    : binomial_tail(order.n, Rank{order.from_top()}, 1 - point.below);
            const Interval rest = (point.value + 1) * wrong / (1 - wrong);
            if (!certainly(positive(wrong)) ||
                certainly(less(rest, ldexp(sums.cost, -goal_.value)))) {
                sums.rest = hull(zero, rest);
                break;
            }
            sums.cost += abs(point.below - q_) * wrong;
            sums.distance += wrong;
            if (side == Side::over) point.step_up(mean_);
        }
        sums.cost += sums.rest;
        sums.distance += sums.rest;
        return sums;
    }

    /// Demand moved into the values from `lower` below the best order to `higher` above it.
    [[nodiscard]] std::vector<Knot<Interval>> window(std::int64_t lower,
                                                     std::int64_t higher) const {
        std::vector<Knot<Interval>> knots;
        knots.reserve(static_cast<std::size_t>(lower + higher + 1));
        const auto add = [&](const PoissonPoint& point, const Interval& excess) {
            knots.push_back({(point.value - best_.value) / least_, point.below, 1 - point.below,
                             excess / least_, point.below - q_});
        };
        const Interval zero(0, q_.bits());
        Interval excess = zero;
        for (PoissonPoint point = best_; point.value > best_.value - lower;) {
            point.step_down(mean_);
            excess += q_ - point.below;
            add(point, excess);
        }
        std::ranges::reverse(knots);
        excess = zero;
        for (PoissonPoint point = best_; point.value <= best_.value + higher;
             point.step_up(mean_)) {
            add(point, excess);
            excess += point.below - q_;
        }
        knots.back().below = 1 - zero;
        knots.back().above = zero;
        return knots;
    }

    Interval mean_;
    Interval q_;
    PoissonPoint best_;
    Interval least_;
    Bits goal_;
};

class PoissonModel final : public DemandModel {
public:
    PoissonModel(const Fractile& q, const Poisson& demand) : q_(q.value()), mean_(demand.mean) {
        if (mean_ > max_poisson_mean) {
            throw InputError(fmt::format(
                "the mean of Poisson demand is past the limit of {}; normal demand is close to it",
                max_poisson_mean));
        }
    }

    [[nodiscard]] OrderOutcome rank_outcome(OrderStatistic order, Bits goal) const override {
        return sums(order.n, goal).rank(order);
    }

    [[nodiscard]] Interval blend_regret(OrderStatistic upper, const Interval& gamma,
                                        Bits goal) const override {
        return sums(upper.n, goal).blend(upper, gamma.with_bits(working_bits(upper.n, goal)));
    }

    [[nodiscard]] double forecast(OrderStatistic order, OrderKind kind, Bits goal) const override {
        const Bits bits = working_bits(order.n, goal);
        const auto precision = static_cast<double>(bits.value);
        const auto beyond = static_cast<double>(std::min(order.rank.value, order.from_top()));
        const double mean = truncated_double(mean_);
        const double depth = static_cast<double>(goal.value + 10) + std::log2(1 + mean);
        // The gaps run from the best order to the rank's usual value, and then through its spread.
        const double score = normal_score(fraction(2 * order.rank.value - 1, 2 * order.n.value));
        const double distance = std::abs(score - normal_score(q_)) * std::sqrt(mean);
        const double spread =
            2 + 2.35 * std::sqrt(mean * depth / beyond) / (1 + 0.7 * std::abs(score)) +
            depth / (4 * beyond);
        const double gaps = distance + spread;
        const double tails =
            spread * std::min(beyond, std::sqrt(beyond * precision) / 8) + gaps * precision;
        const double sums = kind == OrderKind::rank ? tails : 2 * tails + 3 * gaps * gaps;
        return (6 * std::sqrt(mean * precision) + sums) * product_seconds(bits) +
               4 * elementary_seconds(bits);
    }

private:
    /// The mass at the mode comes from logarithms near a large mean, and P(D > 0) is near a small
    /// one.
    [[nodiscard]] Bits working_bits(SampleSize n, Bits goal) const {
        return guarded_bits(goal, q_, n, 3 * bits_from_one(mean_));
    }

    /// No F_j is rational, so some precision finds the best order.
    [[nodiscard]] PoissonSums sums(SampleSize n, Bits goal) const {
        for (Bits bits = working_bits(n, goal);; bits.value *= 2) {
            const Interval mean(mean_, bits);
            const Interval q(q_, bits);
            if (auto best = poisson_quantile(poisson_mode(mean_, mean), mean, q)) {
                return {mean, q, std::move(*best), Bits{goal.value + 3}};
            }
        }
    }

    Rational q_;
    Rational mean_;
};

}  // namespace

SharedModel family_model(const Fractile& q, const Poisson& demand) {
    return std::make_shared<PoissonModel>(q, demand);
}

}  // namespace fractile::internal
