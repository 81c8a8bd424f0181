// Finds a number that is right as it is marked, but wrong as a reader takes it.
#pragma once

#include "claims/judge.hpp"
#include "manuscript/mark_claim.hpp"

namespace fractile::internal {

struct Misreading {
    /// What a reader sees, and how to mend it.
    std::string text;
    /// False where the text may well be meant in another way.
    bool is_sure;
};

/// For a claim whose number holds, and the judgement that has its value. Throws Undecided.
std::optional<Misreading> misreading_of(const Claim& claim, const SideReading& side,
                                        const Judgement& judgement);

/// Whether the number is about 100 times the value, as in a column whose heading has the percent
/// sign.
bool looks_like_percentage(const Claim& claim, const Judgement& judgement);

}  // namespace fractile::internal
