// Reads the keys of a claim as an author types them: names in any letter case, and LaTeX's \%.
#pragma once

#include "claims/claim.hpp"
#include "formula/syntax/shared_definitions.hpp"

namespace fractile::internal {

/// make_claim for such keys. A message quotes a value as it was typed.
Claim make_typed_claim(const Settings& typed, const std::string& origin,
                       const SharedDefinitions& definitions = {});

/// With % for each \%.
std::string with_plain_percent_signs(std::string_view typed);

}  // namespace fractile::internal
