// The chance of a bad order over many problems: in a box, on SAA's tail, and its sample size.
#pragma once

#include "solve/regret_range.hpp"

namespace fractile::internal {

/// Contains exp(-n g(q)) + exp(-n g(1 - q)), with g(p) = log(1 + epsilon p) - p log(1 + epsilon).
/// By Chernoff's bound SAA's worst chance is at most that, at n and at every larger size.
Interval chernoff_chance(const Fractile& q, const Rational& epsilon, const Rational& n, Bits bits);

/// The least size, but for rounding, from which that bound is proved to be at most the risk. Throws
/// InputError if it is past the limit on n.
SampleSize chernoff_horizon(const Fractile& q, const Rational& epsilon, const Rational& risk);

/// Contains the worst chance at every problem, policy and epsilon > 0 of a box. A position between
/// two ranks stands for their mixture.
Range chance_range(const RegretBox& box, const Range& epsilon, Digits digits);

/// A rate c > 0 such that SAA's worst chance is at most 2 exp(-c n), at every n and at each of
/// these q and epsilon. Nothing if epsilon comes arbitrarily close to 0.
std::optional<Rational> saa_chance_decay(const Range& q, const Range& epsilon, Digits digits);

/// Contains SAA's worst chance in a box, by Chernoff's bound alone. It need not have a last n.

Range saa_chance_range(const ProblemBox& box, const Range& epsilon, Digits digits);

/// The least m such that SAA's worst chance is at most 1 - confidence for every n >= m. Throws as
/// chernoff_horizon does, and Undecided for a tie that cannot be settled.
SampleSize confident_samples(const Fractile& q, const Rational& epsilon,
                             const Rational& confidence);

}  // namespace fractile::internal
