// Sizes, policies and demands as the index spells them, in both directions.
#pragma once

#include "certificate/certify.hpp"
#include "certificate/index/term.hpp"

namespace fractile::internal {

/// A sample quantile becomes a blend, at a position that is a formula in q and n.
Term policy_term(const Policy& policy, const Term& q, const Term& n);

/// Throws Uncertifiable for a family that has no rule.
Term demand_term(const Distribution& demand);

/// A Bernoulli demand becomes a discrete one, which `samples` takes. Any other stays.
Term as_fixed_demand(const Term& demand);

/// The quantity with the demand as its last operand. Against a fixed distribution, the regret of a
/// mixture becomes the weighted sum of those of its ranks.
Term against_demand(const Term& quantity, const Term& demand);

/// The sizes as a `range` if they are one, and otherwise as a `list`.
Term sizes_scope(const SizeList& sizes);
Term fractiles_scope(const std::vector<Fractile>& fractiles);

// These read terms whose operands are numbers, and throw InputError for one that is not valid.

SampleSize size_in(const Term& number);
Policy policy_in(const Term& policy, SampleSize n);
/// Throws Uncertifiable for a mixture.
BlendPolicy blend_in(const Term& policy, SampleSize n);
/// Throws Uncertifiable for a family that has no rule.
Distribution demand_in(const Term& demand);

}  // namespace fractile::internal
