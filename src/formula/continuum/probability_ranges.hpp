// The functions of probability over ranges of their arguments. Each range contains the value at
// every point, and is absent unless the function is defined there. Counts must be whole.
#pragma once

#include "numeric/jet.hpp"

namespace fractile::internal {

std::optional<Range> binomial_tail_range(const Range& n, const Range& r, const Range& a, Bits bits);
std::optional<Range> poisson_tail_range(const Range& mean, const Range& r, Bits bits);
std::optional<Range> choose_range(const Range& n, const Range& j, Bits bits);

/// Contains B_r(a) for whole n and r, from the ranges of a, of r / n, and of the deviations (r - n
/// a) / sqrt(n) and (r - 1 - n a) / sqrt(n). Throughout, 1 <= r <= n and 0 < a < 1.
struct TailPlace {
    Range chance;
    /// Contains both r / n and (r - 1) / n.
    Range share;
    Range deviation;
    Range deviation_before;
};
Range binomial_tail_by_normal(const TailPlace& place, Bits bits);

/// A number c > 0 with B_r(a) <= exp(-n c), if every share r / n is above every chance a.
std::optional<Rational> chernoff_rate(const Range& share, const Range& chance, Bits bits);

// Each of these takes the function's range, which must be present, as `value`.

Jet normal_cdf_jet(Range value, const Jet& x, Bits bits);
Jet normal_quantile_jet(Range value, const Jet& p, Bits bits);
/// Nothing unless the counts are single numbers within the limit on n.
std::optional<Jet> binomial_tail_jet(Range value, const Range& n, const Range& r, const Jet& a,
                                     Bits bits);
std::optional<Jet> poisson_tail_jet(Range value, const Jet& mean, const Range& r, Bits bits);

}  // namespace fractile::internal
