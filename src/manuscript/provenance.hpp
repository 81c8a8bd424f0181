// What ties the index of certificates to the text of a manuscript.
#pragma once

#include "claims/certificates.hpp"
#include "manuscript/manuscript.hpp"

namespace fractile::internal {

/// The hash of each file that was read and of each table, and the words around each mark. Paths
/// start from the deepest folder that holds all that the user named.
Provenance provenance_of(const Manuscript& manuscript);

}  // namespace fractile::internal
