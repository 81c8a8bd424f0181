// Writes the corrections of a manuscript to its files.
#pragma once

#include "manuscript/fix/plan.hpp"

namespace fractile::internal {

/// Carries out those that have no obstacle. Each file is replaced atomically, and if one cannot be,
/// those before it get their old bytes back. Throws InputError, also if a file has changed since it
/// was read.
void apply_remedies(const Manuscript& manuscript, const std::vector<MarkRemedy>& remedies);

}  // namespace fractile::internal
