// The checker's rule for discrete demand.
#pragma once

#include "certificate/demand/fit.hpp"

namespace fractile::internal {

/// Bounds that hold the checker's. They have the digits, but for the drift of the minimax blend.
ValueBounds discrete_fit_bounds(const BlendAtSize& blend, const Discrete& demand, Digits digits);

/// Adds the lines `atom`. Throws Uncertifiable for one value, and for long fractions.
void add_atoms(Draft& draft, const Discrete& demand);

/// Counts the work of one FIT.
void charge_discrete_fit(WorkMeter& meter, const BlendAtSize& blend, const Discrete& demand);

}  // namespace fractile::internal
