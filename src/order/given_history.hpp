// A history that a program hands over as values, without a file.
#pragma once

#include <span>

#include "demand/history.hpp"

namespace fractile::internal {

/// One series from numbers as text. `moments` is empty, or has the start of each value's period in
/// seconds from 1970, by which the values are then sorted. Throws InputError, naming the place, for
/// a value that is negative or no decimal number, and for a repeated moment or no values at all.
History given_history(std::span<const std::string> values, std::span<const std::int64_t> moments);

}  // namespace fractile::internal
