#include "base/strings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/utf8.hpp"

namespace fractile::internal {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\f\v";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (;;) {
        const std::size_t end = text.find(separator);
        pieces.push_back(trimmed(text.substr(0, end)));
        if (end == std::string_view::npos) return pieces;
        text.remove_prefix(end + 1);
    }
}

bool is_among(std::string_view word, std::string_view words) {
    for (std::size_t start = 0, end = 0; start < words.size(); start = end + 1) {
        end = std::min(words.find(' ', start), words.size());
        if (words.substr(start, end - start) == word) return true;
    }
    return false;
}

std::string one_of_text(std::vector<std::string> choices) {
    if (choices.size() < 2) return joined(choices, "");
    const std::string last = std::move(choices.back());
    choices.pop_back();
    return joined(choices, ", ") + " or " + last;
}

std::string count_text(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    const std::size_t length = whole_characters_within(text, longest);

    std::string shown = "'";
    for (std::size_t i = 0; i < length; ++i) {
        shown += byte(i) < 0x20U || byte(i) == 0x7FU ? '?' : text[i];
    }
    return shown + (length < text.size() ? "...'" : "'");
}

}  // namespace fractile::internal
