// What a reader sees of the text around a number, as far as it could bear on that number.
#pragma once

#include "typed/glyphs.hpp"

namespace fractile::internal {

// In running text a blank glyph is a thin space, which may set off groups of digits. These are the
// further glyphs.

/// Any wider space.
constexpr char gap_glyph = '_';
/// What a minus could be subtracted from: a word, a letter or a closing bracket.
constexpr char word_glyph = 'w';
/// Another marked number.
constexpr char marked_glyph = 'N';
/// A command whose output is not known, with its arguments.
constexpr char command_glyph = 'C';
/// A closing brace whose group started before the text.
constexpr char group_end_glyph = '}';
/// Punctuation, the start of an unknown command's argument, or any other sign.
constexpr char other_glyph = '?';
/// The "}{" between two arguments.
constexpr char next_argument_glyph = '|';

/// For any text without comments.
std::vector<Glyph> glyphs_of_running_text(std::string_view text);

}  // namespace fractile::internal
