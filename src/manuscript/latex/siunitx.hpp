// The package siunitx can be set to print other digits than those that were typed.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

/// The offset of the first option in the text that switches such a change on, or npos.
std::size_t first_rounding_key(std::string_view text);

/// Warns of each such option in the tree's files, if siunitx may typeset any of the marks. Warns
/// also of a mark whose thousands comma it would take for a decimal mark.
void warn_of_siunitx(SourceTree& tree, const std::vector<const Mark*>& marks);

}  // namespace fractile::internal
