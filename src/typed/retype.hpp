// Writes the right number in the place of a wrong one, as its author would have typed it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "numeric/real.hpp"
#include "typed/printed.hpp"

namespace fractile::internal {

/// `typed` with other digits, such that it is proved to stand in the relation to `value`. It keeps
/// its markup, its separators and its decimal places, or before a power of ten its significant
/// digits. Nothing for a bound, and where that style cannot say the value. Throws Undecided.
std::optional<std::string> retyped(std::string_view typed, NumberKind kind, Relation relation,
                                   const Real& value);

/// The digits of the number without its sign, after as many zeros as make them `width` long.
std::string padded_digits(const Integer& number, std::size_t width);

/// False for a value so large or so small that no typed number comes near it.
bool is_of_printable_size(const Real& value);

/// Whether `typed` is a number that certainly stands in the relation to `value`.
bool is_proved_right(std::string_view typed, NumberKind kind, Relation relation, const Real& value);

}  // namespace fractile::internal
