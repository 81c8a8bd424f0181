// A claim and its judgement in words, for the summary, a manuscript's messages and the appendix.
#pragma once

#include <string>

#include "claims/judge.hpp"

namespace fractile::internal {

/// As typed, after the sign of its relation if it has none of its own. "holds" for a statement.
std::string printed_text(const Claim& claim);

/// The same without markup: "<= 2.6e-3".
std::string plain_printed_text(const Claim& claim);

/// The true value in the unit of the printed number, or how a statement fared.
std::string computed_text(const Claim& claim, const Judgement& judgement);

/// Why a claim is refuted: "regret(0.9, 20) is 26.810%, not 27.8%".
std::string refutation_text(const Claim& claim, const Judgement& judgement);

/// "4 claims: 3 certified, 1 refuted, 0 undecided; 1 not as expected."
std::string tally_text(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements);

}  // namespace fractile::internal
