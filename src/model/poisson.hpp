// Poisson probabilities, enclosed. Throughout, X is Poisson with a mean of at least 0.
#pragma once

#include "numeric/interval.hpp"

namespace fractile::internal {

/// The work grows with the square root of the mean.
constexpr long max_poisson_tail_mean = 1'000'000'000;

/// Contains P(X = j) for every point of `mean`, which is above 0, and for j >= 0.
Interval poisson_term(const Interval& mean, std::int64_t j);

/// Contains P(X >= r) for every point of `mean` that is at least 0, for r >= 1. It rises with the
/// mean, so it is evaluated at the two ends.
Interval poisson_tail(const Interval& mean, std::int64_t r);

}  // namespace fractile::internal
