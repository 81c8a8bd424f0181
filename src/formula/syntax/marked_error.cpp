#include "formula/syntax/marked_error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

namespace fractile::internal {
namespace {

bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// The nearest place at or before `place` that does not cut a UTF-8 sequence.
std::size_t character_start(std::string_view text, std::size_t place) {
    if (place >= text.size()) return text.size();
    while (place > 0 && continues_character(text[place])) --place;
    return place;
}

std::size_t characters_in(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

std::string marked_lines(std::string_view text, TextSpan span) {
    constexpr std::size_t reach = 80;
    const std::size_t begin = character_start(text, span.begin);
    const std::size_t first = character_start(text, begin - std::min(begin, reach));
    const std::size_t last = character_start(text, begin + reach);
    const std::string_view cut_before = first > 0 ? "..." : "";

    std::string shown(text.substr(first, last - first));
    std::ranges::replace_if(
        shown, [](unsigned char c) { return c < 0x20U || c == 0x7FU; }, ' ');
    const std::size_t indent = cut_before.size() + characters_in(text.substr(first, begin - first));
    const std::size_t width =
        characters_in(text.substr(begin, std::clamp(span.end, begin, last) - begin));
    return fmt::format("  {}{}{}\n  {}{}", cut_before, shown, last < text.size() ? "..." : "",
                       std::string(indent, ' '), std::string(std::max<std::size_t>(width, 1), '^'));
}

}  // namespace

MarkedError::MarkedError(std::string_view text, TextSpan span, std::string_view cause)
    : InputError(fmt::format("{}\n{}", cause, marked_lines(text, span))) {}

MarkedError::MarkedError(const std::string& cause) : InputError(cause) {}

}  // namespace fractile::internal
