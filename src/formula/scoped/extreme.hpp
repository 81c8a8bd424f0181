// The supremum or infimum over a scope with intervals or tails, by branch and bound.
#pragma once

#include "formula/scoped/scoped.hpp"

namespace fractile::internal {

/// It is defined only if the body is proved to be defined on the whole scope, and bounded on the
/// side that matters.
Scalar extreme_value(const ScopedPart& part);

struct Extreme {
    /// Contains it, for every value of the given variables. It is bounded.
    Range value;
    /// Whether the search gave up before the digits, or the precision, ran out.
    bool has_stalled;
    /// For each value of the given variables, the body has that extreme on one of these.
    std::vector<Cells> summits;
    /// Points at one of which the body has that value, or none if that is not known.
    std::vector<Assignment> peaks;
};

/// Looks at no more than about `most_boxes`. Throws Undecided unless it finds bounds.
Extreme search_extreme(const ScopedPart& part, Digits digits, std::size_t most_boxes);

}  // namespace fractile::internal
