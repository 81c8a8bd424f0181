// A formula as the subject of a claim.
#pragma once

#include "claims/subject.hpp"
#include "formula/syntax/tree.hpp"

namespace fractile::internal {

/// For a claim with the key `formula`: one number if something is `printed`, and otherwise a
/// statement. Throws InputError.
Subject formula_subject(const Settings& keys);

/// For a formula that is one number, whether it was typed or made from keys.
Computation number_computation(Formula number);

}  // namespace fractile::internal
