// Proofs over scopes with infinitely many points: real intervals, and all n from some N on.
#pragma once

#include "formula/value/evaluator.hpp"
#include "model/verdict.hpp"

namespace fractile::internal {

/// As proof_cost and prove_formula, for a scope with an interval or a tail. Where no method covers
/// a part of the scope, the verdict is undecided and a finding names that part.
Seconds continuum_cost(const Evaluator& evaluator);
StatementResult prove_on_continuum(const Evaluator& evaluator);

}  // namespace fractile::internal
