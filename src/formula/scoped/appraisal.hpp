// How high a formula's body gets on one box. The height is the body times a sign, so that a
// minimum is sought as a maximum.
#pragma once

#include "formula/continuum/box.hpp"

namespace fractile::internal {

/// All of it holds for every value of the given variables.
struct Appraisal {
    /// Contains the height at every point. Absent unless the body is proved to be defined there.
    std::optional<Range> heights = {};
    /// Contains the height at one point of the scope, or a limit of such heights.
    std::optional<Range> reached = {};
    /// A part of the closed box on which the height has the same supremum.
    Cells summit = {};
    /// A point at which the body has the value that gives that supremum, if one is known.
    std::optional<Assignment> peak = {};

    /// A cell for the only wide variable that keeps the supremum, and is at most half as wide.
    std::optional<Range> narrower = {};
    /// The variable that adds most to the upper end of `heights`, if slopes tell.
    std::optional<std::size_t> blamed = {};
    /// A call or a part that no method bounds closely, or null.
    const Expression* loose_call = nullptr;
};

/// For a fitted box with ends. Throws InputError if it is one point, where the body is undefined.
Appraisal appraise(const BoxScope& scope, const Box& box, int sign, Digits digits);

}  // namespace fractile::internal
