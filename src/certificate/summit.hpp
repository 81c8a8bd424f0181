// The group SUMMIT: a witness that the function h of solve/chance is at most a bound on [0, 1].
#pragma once

#include "certificate/draft.hpp"

namespace fractile::internal {

/// The bound must be above the maximum, or equal to it if h is convex by the rule. Throws
/// Uncertifiable if no witness is found.
void add_summit(Draft& draft, const CurvePair& curves, const Rational& epsilon,
                const Rational& bound);

/// Counts the checker's work for h(t).
void charge_chance(Draft& draft, const CurvePair& curves, const Rational& epsilon,
                   const Rational& t);

}  // namespace fractile::internal
