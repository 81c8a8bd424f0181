#include "manuscript/latex/cursor.hpp"

#include "base/errors.hpp"
#include "base/letter_case.hpp"

namespace fractile::internal {

bool TexCursor::take(char wanted) {
    if (peek() != wanted) return false;
    ++at;
    return true;
}

std::string_view TexCursor::step() {
    if (is_done()) return {};
    const std::size_t start = at++;
    if (text[start] == '%' && has_comments) {
        at = std::min(line_end() + 1, text.size());
        return "%";
    }
    if (text[start] == '\\') {
        while (is_ascii_letter(peek()) || (peek() == '@' && is_at_sign_letter)) ++at;
        if (at == start + 1 && !is_done()) ++at;
    }
    return text.substr(start, at - start);
}

void TexCursor::skip_blanks() {
    bool is_line_start = false;
    for (;;) {
        const char next = peek();
        const bool ends_line = (next == '%' && has_comments) || (next == '\n' && !is_line_start);
        if (!ends_line && next != ' ' && next != '\t') return;
        is_line_start = is_line_start || ends_line;
        step();
    }
}

std::string_view TexCursor::token() {
    skip_blanks();
    const std::string_view first = step();
    if (first != "\\csname") return first;
    constexpr std::size_t longest_name = 200;
    constexpr std::string_view closing = "\\endcsname";
    const std::size_t length = rest().substr(0, longest_name).find(closing);
    if (length != std::string_view::npos) at += length + closing.size();
    return text.substr(offset_of(first), at - offset_of(first));
}

std::optional<std::string_view> TexCursor::enclosed(char opening, char closing) {
    constexpr std::size_t most_passes = 50;
    const std::size_t start = at;
    skip_blanks();
    if (take(opening)) {
        if (searched > most_passes * text.size()) {
            throw InputError("too many braces of this file are not closed");
        }
        const std::size_t first = at;
        for (int depth = 0; !is_done() && depth >= 0 && (depth > 0 || peek() != closing);) {
            depth += peek() == '{' ? 1 : (peek() == '}' ? -1 : 0);
            step();
            if (depth < 0) at = text.size();
        }
        searched += is_done() ? text.size() - first : at - first;
        if (take(closing)) return text.substr(first, at - 1 - first);
    }
    at = start;
    return std::nullopt;
}

std::string with_blank_comments(std::string_view latex) {
    std::string plain;
    for (TexCursor cursor{latex}; !cursor.is_done();) {
        const std::string_view token = cursor.step();
        if (token == "%") {
            plain.resize(cursor.at, ' ');
        } else {
            plain += token;
        }
    }
    return plain;
}

}  // namespace fractile::internal
