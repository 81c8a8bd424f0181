// The zero of a falling function that is costly to evaluate.
#pragma once

#include <functional>

#include "numeric/interval.hpp"

namespace fractile::internal {

/// Encloses a function at one point, given as an interval of zero width.
using PointEncloser = std::function<Interval(const Interval&)>;

/// Contains the one zero of a function on (0, infinity) that is positive before it and negative
/// after it: each end is a point at which the sign was proved. It has the digits, unless the
/// function's enclosures are too wide for that. The guess is a point above 0, and sets the
/// precision.
Interval falling_root(const PointEncloser& f, const Interval& guess, Digits digits);

}  // namespace fractile::internal
