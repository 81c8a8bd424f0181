// The regrets of a policy over a box of problems. Each result contains the regret at every q and n
// in the box, and closes in on it as the box shrinks to one problem within the limit on n.
#pragma once

#include <array>
#include <variant>

#include "solve/large_samples.hpp"
#include "solve/problem_box.hpp"

namespace fractile::internal {

/// One policy that fits every n, or a rank or blend whose position varies.
using PolicyBox = std::variant<Policy, Positions>;

struct RegretBox {
    ProblemBox problems;
    PolicyBox policy;
    Scale scale = Scale::relative;
};

/// Curves below and above all those of one side in a box, each of which may be missing. The same
/// holds of their q, and of their G at every a.
struct CurveBounds {
    std::optional<Curve> lowest;
    std::optional<Curve> highest;
};

/// For the under side, and for the over side.
std::array<CurveBounds, 2> bounding_curves(const RegretBox& box, Digits digits);

Range side_range(const RegretBox& box, Side side, Digits digits);
Range worst_regret_range(const RegretBox& box, Digits digits);

/// Against Bernoulli demand with any of the means, which lie in [0, 1].
Range bernoulli_regret_range(const RegretBox& box, const Range& means, Digits digits);

/// For the worst case or one side, so that something is known of a box without a last n. Only at
/// large n, and for a policy whose ranks stay within a constant of q n.
std::optional<TwoTerms> two_terms_of(const RegretBox& box, std::optional<Side> side);

}  // namespace fractile::internal
