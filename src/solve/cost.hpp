// Rough running times, so that work of hours is refused at once. No result depends on them.
#pragma once

#include "base/deadline.hpp"
#include "model/policy.hpp"
#include "solve/samples.hpp"

namespace fractile::internal {

/// For one worst case, or one regret at a given mu.
Seconds regret_cost(const Problem& problem, const Policy& policy, Digits digits);

/// For one least sample size.
Seconds samples_cost(const Fractile& q, const Rational& target, SampleRule rule, Digits digits);

/// For one worst chance of a bad order, and for its least sample size.
Seconds chance_cost(const Problem& problem, const Policy& policy, Digits digits);
Seconds confident_samples_cost(const Fractile& q, const Rational& epsilon);

/// For one value of Levi's bound U(n).
Seconds levi_cost(const Fractile& q, Digits digits);

/// For the constant of Theorem 5.
Seconds limit_cost(Digits digits);

}  // namespace fractile::internal
