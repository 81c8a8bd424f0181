// What to write instead of the spellings of other notations. It only improves a refusal.
#pragma once

#include <string_view>

namespace fractile::internal {

/// For text that the grammar cannot read where `rest` starts. Empty if there is none.
std::string_view advice_on_syntax(std::string_view before, std::string_view rest);

/// For a name that means nothing, in small letters. Empty if there is none.
std::string_view advice_on_name(std::string_view name);

}  // namespace fractile::internal
