// Sums and least sizes, spelt with the operators that the index has.
#pragma once

#include "certificate/index/term.hpp"

namespace fractile::internal {

/// The sum of the number over the members of a `list` or a `range`.
Term sum_term(const Term& variable, const Term& scope, const Term& number);

/// The least member of a `range` at which the truth holds. It is undefined if there is none, so it
/// is right wherever the range is cut off.
Term first_term(const Term& variable, const Term& range, const Term& truth);

/// What a referee needs to read first_term.
constexpr std::string_view reading_of_first =
    "The least n at which a statement holds is found from the maximum of its indicator, which is 1 "
    "or 0, over the place of n in its range.";

}  // namespace fractile::internal
