#include "model/poisson.hpp"

namespace fractile::internal {
namespace {

/// The logarithm of a term has up to 35 bits before the point.
constexpr long poisson_guard_bits = 40;

/// The terms from j on, going away from the mean by `step`, 1 or -1. Their ratios are below 1 and
/// fall, so a geometric series bounds those that are left out.
Interval sum_away_from_mean(const Interval& mean, std::int64_t j, int step, Bits goal) {
    Interval term = poisson_term(mean, j);
    Interval sum = term;
    const Interval negligible = ldexp(term.upper_end(), -goal.value - poisson_guard_bits / 2);
    for (;; j += step) {
        const Interval ratio = step > 0 ? mean / (j + 1) : j / mean;
        term *= ratio;
        if (!certainly(less(negligible, term))) {
            return sum + hull(Interval(0, goal), term / (1 - ratio));
        }
        sum += term;
    }
}

Interval poisson_tail_at(const Interval& point, std::int64_t r) {
    const Bits bits = point.bits();
    if (!point.is_finite()) return {0, 1, bits};
    if (!certainly(positive(point))) return {0, bits};
    const Interval mean = point.with_bits(Bits{bits.value + poisson_guard_bits});
    const Interval tail = certainly(less(mean, r)) ? sum_away_from_mean(mean, r, 1, bits)
                                                   : 1 - sum_away_from_mean(mean, r - 1, -1, bits);
    return tail.with_bits(bits);
}

}  // namespace

Interval poisson_term(const Interval& mean, std::int64_t j) {
    const Interval guarded = mean.with_bits(Bits{mean.bits().value + poisson_guard_bits});
    return exp(j * log(guarded) - guarded - log_factorial(j, guarded.bits()))
        .with_bits(mean.bits());
}

Interval poisson_tail(const Interval& mean, std::int64_t r) {
    if (mean.is_point()) return poisson_tail_at(mean, r);
    return hull(poisson_tail_at(mean.lower_end(), r), poisson_tail_at(mean.upper_end(), r));
}

}  // namespace fractile::internal
