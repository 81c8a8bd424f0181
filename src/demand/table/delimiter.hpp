// Works out what separates the cells of a file.
#pragma once

#include <string_view>

#include "demand/options.hpp"

namespace fractile::internal {

/// The delimiter that the options or a first line such as "sep=;" name, or else the one that makes
/// the most sense of the first rows. Throws InputError when lines such as "1,5" may as well be one
/// number as two.
Delimiter find_delimiter(std::string_view text, const ReadOptions& options);

}  // namespace fractile::internal
