// The statements of the paper as formulas of the index, so that the checker can decide them.
#pragma once

#include "certificate/index/term.hpp"
#include "model/verdict.hpp"
#include "quantity/scope.hpp"

namespace fractile::internal {

/// For a statement that holds, a formula over its cases. For a form as printed, an instance of it
/// at its witness. Throws Uncertifiable, saying why there is none.
ClaimFormula statement_formula(std::string_view name, const Scope& asked,
                               const Counterexample& witness);

}  // namespace fractile::internal
