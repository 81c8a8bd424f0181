// What a formula says, but its author may not have meant. Unlike a slip it has sound uses, so the
// formula is still read.
#pragma once

#include <string>
#include <vector>

#include "formula/syntax/tree.hpp"

namespace fractile::internal {

/// Each is one sentence, which says how the formula was read and what to write instead.
std::vector<std::string> formula_warnings(const Formula& formula);

}  // namespace fractile::internal
