// What is checked once the marks are judged, in case a reader of the source has guessed wrongly.
#pragma once

#include "claims/judge.hpp"
#include "manuscript/manuscript.hpp"

namespace fractile::internal {

/// Warns of each certified number that the text around it may make false. Throws InputError for
/// those that it surely does.
void check_side_readings(Manuscript& manuscript, const std::vector<Judgement>& judgements);

/// Judges each mark that was passed over and is not commented out, and warns unless it holds. Gives
/// the places of all that were passed over.
std::vector<std::string> check_passed_over(SourceTree& tree);

}  // namespace fractile::internal
