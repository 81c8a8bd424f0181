// Tells mathematics from text.
#pragma once

#include <string_view>

#include "manuscript/files/text_ranges.hpp"

namespace fractile::internal {

/// Each formula, without its delimiters. One that is not closed within its paragraph is text.
TextRanges math_ranges(std::string_view text, bool is_markdown);

}  // namespace fractile::internal
