// Cuts, joins and quotes text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fractile::internal {

/// `text` without leading and trailing ASCII white space.
std::string_view trimmed(std::string_view text);

/// The trimmed pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Whether `word` is one of `words`, which have a blank between them.
bool is_among(std::string_view word, std::string_view words);

/// The pieces with `separator` between them.
template <class Text>
std::string joined(const std::vector<Text>& pieces, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        text.append(i > 0 ? separator : "").append(pieces[i]);
    }
    return text;
}

/// "a, b or c".
std::string one_of_text(std::vector<std::string> choices);

/// "1 row", "2 rows".
std::string count_text(std::size_t count, std::string_view noun);

/// `text` in quotes for a message: cut short when long, and with control characters replaced.
std::string in_quotes(std::string_view text);

}  // namespace fractile::internal
