// The root of an equation in one real variable, proved to be the only one.
#pragma once

#include "formula/scoped/scoped.hpp"

namespace fractile::internal {

/// Throws InputError if there is no root or more than one, and Undecided if a place stays open.
Scalar only_root(const ScopedPart& part);

}  // namespace fractile::internal
