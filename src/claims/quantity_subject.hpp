// A quantity as the subject of a claim. Its keys are read, and become a formula.
#pragma once

#include "claims/subject.hpp"

namespace fractile::internal {

Subject subject_of(const Quantity& quantity);

}  // namespace fractile::internal
