// The maximum of h over [0, 1]. It may be at an end or inside, and h may have several peaks.
#pragma once

#include "numeric/real.hpp"
#include "solve/chance/side_chance.hpp"

namespace fractile::internal {

struct ChanceSummit {
    /// Contains the maximum, or 1 if that is less, and has the digits. It also contains h(t), or 1.
    Interval chance;
    Rational t;
    /// Whether the maximum is proved to be h(0) or h(1).
    bool is_at_an_end;
};

/// For epsilon > 0. Throws Undecided.
ChanceSummit find_summit(const CurvePair& curves, const Rational& epsilon, Digits digits);

/// The same chance. It is known to be rational if it is at an end, and the fraction is not too
/// long.
Real summit_chance(const CurvePair& curves, const Rational& epsilon);

}  // namespace fractile::internal
