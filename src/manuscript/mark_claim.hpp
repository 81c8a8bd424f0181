// Makes the claim of a mark on a number or a statement.
#pragma once

#include "claims/claim.hpp"
#include "manuscript/surroundings.hpp"

namespace fractile::internal {

/// What the text around a number says, beyond what its mark claims.
struct SideReading {
    std::optional<TouchingRelation> relation = {};
    /// A word such as "percent" that the formula has no factor for.
    std::optional<TrailingScale> scale = {};
    /// Whether the formula has a factor of 100, as for a column of percentages.
    bool is_in_percent = false;
};

struct MarkClaim {
    Claim claim;
    SideReading side = {};
};

/// A blank is read as 1. Throws InputError, also if the text that touches the mark makes another
/// number of it.
MarkClaim claim_of_mark(const Mark& mark, const std::string& id, SurroundingsFinder& finder);

}  // namespace fractile::internal
