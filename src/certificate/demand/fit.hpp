// The group FIT: what the checker needs to bound the regret against a fixed demand at one size.
#pragma once

#include <cstdint>

#include "certificate/certify.hpp"
#include "certificate/draft.hpp"

namespace fractile::internal {

/// The order at one size: the blend at a position within these bounds. They differ only for the
/// minimax blend, where they are T1 and T2.
struct BlendAtSize {
    Problem problem;
    ValueBounds position;

    [[nodiscard]] std::int64_t k() const { return to_int64(ceil_of(position.upper)); }
    [[nodiscard]] std::int64_t m() const { return problem.n.value + 1 - k(); }
    /// The weight on rank k.
    [[nodiscard]] Rational g() const { return position.upper - (k() - 1); }
    /// The rule's e, per unit of the demand's mean.
    [[nodiscard]] Rational drift() const;
};

/// `digits` are those of the minimax position.
BlendAtSize blend_at_size(const Problem& problem, const BlendPolicy& policy, Digits digits);

/// The strides of the subtables for ranks and for pairs. The second may be 0.
struct Strides {
    std::int64_t ranks;
    std::int64_t pairs;
};

/// Whether the family's regret comes from a table rather than a closed form.
bool needs_table(const Distribution& demand);

/// Bounds that hold the checker's, for a family that needs no table. The digits are for discrete
/// demand, where the exact value can be too long to work out.
ValueBounds closed_form_bounds(const BlendAtSize& blend, const Distribution& demand, Digits digits);

/// Adds the lines DEMAND and POLICY. Throws Uncertifiable for a family that has no rule.
void add_demand_and_policy(Draft& draft, const Distribution& demand, const BlendPolicy& policy);

/// Adds POSITION if the policy needs it, and counts the work of a closed form.
void add_blend(Draft& draft, const BlendAtSize& blend, const Distribution& demand);

/// Throws Uncertifiable for a number that is too long for the rules of fixed demand.
void require_short_for_demand(const Rational& number);

}  // namespace fractile::internal
