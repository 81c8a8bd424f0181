// Decides a statement on a whole box at once.
#pragma once

#include "formula/continuum/box_values.hpp"

namespace fractile::internal {

constexpr Digits first_box_digits{9};
constexpr Digits most_box_digits{144};

struct BoxTruth {
    /// yes or no only if the statement is defined, and is that, at every point of the box that
    /// is in the scope.
    Truth truth = Truth::unknown;
    bool is_defined = false;
    /// How wide the ranges are beside their size, or infinity. It only guides the search.
    double looseness = 0;
    /// A call whose range need not shrink with the box, or null.
    const Expression* loose_call = nullptr;
    /// The last precision, and whether the sides were still too close for it.
    Digits digits = first_box_digits;
    bool is_near_tie = false;
};

/// Raises the precision while the sides of a comparison are too close for it.
BoxTruth truth_on(const Evaluator& evaluator, const Cells& cells, Variables whole,
                  Digits most = most_box_digits);

}  // namespace fractile::internal
