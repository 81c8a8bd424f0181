// For each erratum, a formula of the index that is an instance of what the paper prints.
#pragma once

#include "certificate/index/term.hpp"
#include "model/verdict.hpp"

namespace fractile::internal {

/// The instance of NAME-as-printed at its witness, which has a problem. Throws Uncertifiable if it
/// has none.
ClaimFormula printed_instance(std::string_view name, const Counterexample& witness);

}  // namespace fractile::internal
