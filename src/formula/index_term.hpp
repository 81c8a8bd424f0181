// A user's formula as a formula of the index, so that the checker can decide it.
#pragma once

#include <optional>

#include "certificate/index/term.hpp"
#include "formula/value/evaluator.hpp"

namespace fractile::internal {

/// One cell of a table: a column with the values in the place of the variables.
Term index_term_at(const Evaluator& evaluator, const Expression& column, const Assignment& values);

/// A number, a statement over its whole scope or, if there is a witness, the statement at
/// those values. Throws Uncertifiable, saying why there is none.
ClaimFormula index_formula(const Evaluator& evaluator, const std::optional<Assignment>& witness);

}  // namespace fractile::internal
