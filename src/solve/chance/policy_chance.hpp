// The worst-case chance that a policy's order has a regret above epsilon, and its inverse.
//
// A blend of two ranks is not their mixture here. Its order lies between the two, so the lower rank
// on the under side and the higher on the over side bound its chance, and that is all that is
// known.
#pragma once

#include "model/distribution.hpp"
#include "model/policy.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {

/// Each throws InputError: unless epsilon is above 0, or the confidence strictly between 0 and 1.
void require_epsilon(const Rational& epsilon);
void require_confidence(const Rational& confidence);

/// True for a blend or a sample quantile. The two functions below then give an upper bound, which
/// must never be shown as the value. The minimax policy is the one that draws a rank at random.
bool has_only_a_chance_bound(const Policy& policy);

Real worst_chance(const Problem& problem, const Policy& policy, const Rational& epsilon);

/// The least epsilon whose worst chance is at most 1 - confidence.
Real regret_quantile(const Problem& problem, const Policy& policy, const Rational& confidence);

/// A demand with at most three values, whose chance is the worst to about the digits. It is not for
/// a policy that has only a bound.
Discrete worst_chance_demand(const Problem& problem, const Policy& policy, const Rational& epsilon,
                             Digits digits);

}  // namespace fractile::internal
