// The formula that a claim with `quantity` and keys stands for.
#pragma once

#include "formula/syntax/tree.hpp"

namespace fractile::internal {

/// The quantity at the one case of the scope or, with `aggregate`, their `mean`, `infimum` or
/// `supremum`. It has no text, since a list may be longer than any formula that is typed.
Formula key_formula(const Quantity& quantity, const Scope& scope,
                    std::optional<Operation> aggregate);

}  // namespace fractile::internal
