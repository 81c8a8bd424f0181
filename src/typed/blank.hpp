// A number that is yet to be filled in: "??", "??\%", or "?.???" for three decimal places.
#pragma once

#include <optional>

#include "typed/printed.hpp"

namespace fractile::internal {

bool is_blank_number(std::string_view typed);

/// The text with 1 for its blank, which shows the rest of its form. Any other stays as it is.
std::string with_one_for_blank(std::string_view typed);

/// The text with digits for its blank, such that it is proved to stand in the relation to `value`.
/// Unless the blank shows its places, these are three significant digits and all before the point.
/// Nothing if no such digits are found. Throws Undecided.
std::optional<std::string> with_blank_filled(std::string_view typed, NumberKind kind,
                                             Relation relation, const Real& value);

}  // namespace fractile::internal
