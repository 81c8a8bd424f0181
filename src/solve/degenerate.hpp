// Condition (12) of Assumption 1 in closed form. Condition (13) is the same at 1 - q.
#pragma once

#include "model/problem.hpp"

namespace fractile::internal {

/// Whether the under side of rank 1 is at least as bad as its over side. Throws Undecided.
bool condition_12_holds(const Fractile& q, const Integer& n);

/// The n such that it holds from n on, and fails before.
Integer first_size_of_condition_12(const Fractile& q);

}  // namespace fractile::internal
