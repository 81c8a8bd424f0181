// Theorem 5 with a rate: sqrt(n) times the regret, enclosed for all large n at once.
#pragma once

#include "solve/cost.hpp"

namespace fractile::internal {

struct ScaledRange {
    Interval saa;
    Interval optimal;
};

/// Each interval contains sqrt(n) times the policy's worst-case regret for every n >= from, and so
/// contains C* too. Their width is O(1 / sqrt(from)); it does not depend on any digits.
ScaledRange scaled_regret_from(const Fractile& q, SampleSize from);

/// Contains every limit point of sqrt(n) times the regret of either policy, to about 10 digits. It
/// is the range from an n far past any that could be computed.
Interval scaled_regret_limit(const Fractile& q);

/// The running time of scaled_regret_from, with problem.n as `from`.
Seconds scaled_range_cost(const Problem& problem);

/// Ranges of n (regret - C* / sqrt(n)), for SAA.
struct ExcessRange {
    /// Contains it at every n >= from.
    Interval proved;
    /// The least interval around its values at the first sizes, which are solved one by one. No
    /// proof could give a narrower range, but for rounding.
    Interval seen;
};

ExcessRange saa_excess_from(const Fractile& q, SampleSize from);
Seconds excess_cost(const Problem& problem);

}  // namespace fractile::internal
