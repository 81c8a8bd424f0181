// Proves or refutes a formula over its whole scope.
#pragma once

#include "formula/value/evaluator.hpp"
#include "model/verdict.hpp"

namespace fractile::internal {

/// The forecast for prove_formula. Throws InputError for much of what that would refuse.
Seconds proof_cost(const Evaluator& evaluator);

/// Certified only if the formula's statement is defined and true at every point of its scope. A
/// witness is a point where it is defined and false; in a finite scope it has the least n of all.
/// Throws InputError if the formula is no statement, or is found to be undefined somewhere.
StatementResult prove_formula(const Evaluator& evaluator);

/// A formula or a part of one, with each run of white space as one blank.
std::string formula_on_one_line(std::string_view text);

/// The scope as it is written: "q in {0.7, 0.9}, n in 2..50".
std::string written_scope(const Formula& formula);

}  // namespace fractile::internal
