// Bounds a difference of elementary expressions by the mean value theorem.
//
// Plain ranges never settle a claim that holds with equality somewhere, such as x (1 - x) <= 1/4.
// Where the difference only rises or only falls, this finds its extreme exactly, at an end.
#pragma once

#include "formula/continuum/box_values.hpp"

namespace fractile::internal {

/// Contains every difference quotient along a variable whose cell is closed. Nothing if the number
/// may jump or be undefined.
std::optional<Range> slope_along(BoxValues& closed, const Expression& number, std::size_t variable);

/// Where a function with these slopes is greatest, if they tell, and otherwise a point of the cell.
Rational centre_for_greatest(const Range& cell, const Range& slope);

/// Contains left - right at every point. It is the whole line unless both are continuous on the
/// closed box, with whole variables taken as real, and no quantity in them varies.
Range difference_by_slopes(const BoxValues& values, const Expression& left,
                           const Expression& right);

/// The same where the sides are exactly equal at an end of a real variable's cell, by as many
/// Taylor coefficients as it takes to reach one in which they differ there.
Range difference_near_a_touch(const BoxValues& values, const Expression& left,
                              const Expression& right);

}  // namespace fractile::internal
