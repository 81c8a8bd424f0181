// Slips of the keyboard, and habits of other notations, that the grammar would read as something
// else. A verdict on that other reading would mislead, so the author is told.
#pragma once

#include "formula/syntax/grammar.hpp"

namespace fractile::internal {

/// Whether the text starts as 05 does.
bool has_leading_zero(std::string_view text);

/// Throws MarkedError, saying how to write each reading, for text that has a second common reading
/// with another value.
void refuse_slips(const Phrase& formula);

}  // namespace fractile::internal
