// The parts of a formula that have a scope of their own, while the variables around them run
// through a box. A result is absent unless the part is proved to be defined on all of it.
#pragma once

#include "formula/continuum/box_values.hpp"
#include "numeric/jet.hpp"

namespace fractile::internal {

/// False for the parts that have a range only where their variables are single numbers.
bool has_method_on_boxes(const Expression& part);

/// Contains the value at every point.
std::optional<Range> scoped_range(const BoxValues& values, const Expression& part);

/// As Expansion::of, for a part that has a range.
std::optional<Jet> scoped_jet(const BoxValues& values, const Expression& part, std::size_t variable,
                              std::size_t terms);

/// yes or no only if `all` or `exists` is that at every point.
std::optional<Truth> scoped_truth_on(const BoxValues& values, const Expression& part);

}  // namespace fractile::internal
