// Reads a Pandoc span that is a mark: [26.8%]{fractile="regret(0.9, 20)" relation=at-most .wide}.
#pragma once

#include "manuscript/mark.hpp"

namespace fractile::internal {

/// `text` starts with the span's opening bracket, which is at `offset` in the file, and has the
/// opening brace at `brace`. Nothing if the span is no mark. Throws InputError if it seems meant
/// for one and cannot be read.
std::optional<Mark> read_span_mark(const SourceFile& file, std::size_t offset,
                                   std::string_view text, std::size_t brace);

/// Whether the text starts with fractile=" or a like slip of the hand.
bool starts_with_mark_key(std::string_view text);

/// Whether it has that anywhere, or the key with a value that has no quotes.
bool mentions_mark_key(std::string_view text);

/// Whether a backslash before this sign is Markdown's escape, though LaTeX has such a command.
constexpr bool is_escaped_sign(char sign) {
    return std::string_view("<>~+-.*").find(sign) != std::string_view::npos;
}

}  // namespace fractile::internal
