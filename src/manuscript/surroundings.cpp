#include "manuscript/surroundings.hpp"

#include "base/letter_case.hpp"
#include "base/utf8.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/cursor.hpp"
#include "manuscript/latex/math.hpp"
#include "manuscript/markdown/spans.hpp"

namespace fractile::internal {
namespace {

/// How much source is read on each side, and how much of what it prints is kept.
constexpr std::size_t source_reach = 400;
constexpr std::size_t kept_length = 64;

/// From the start of a line, so that comments are seen whole. LaTeX can join a line to the next.
std::size_t start_of_surroundings(const SourceFile& file, std::size_t offset, bool is_latex) {
    std::size_t begin = file.line_at(offset).begin;
    if (is_latex && begin > 0 && offset - begin < kept_length) {
        begin = file.line_at(begin - 1).begin;
    }
    if (offset - begin > source_reach) return offset - kept_length;
    if (is_latex) return begin;
    // In Markdown, a > in the margin starts a quotation.
    const std::string_view line = file.text_of({begin, offset});
    return begin + (line.substr(0, line.find_first_not_of("> \t-+*")).rfind('>') + 1);
}

std::string last_part(const std::string& text) {
    return valid_utf8(text.substr(text.size() - std::min(text.size(), kept_length)));
}

/// Whether the end of some mathematics is inside \text{...} or the like.
bool ends_in_text(std::string_view math) {
    std::vector<bool> is_text{false};
    std::string_view last;
    for (TexCursor cursor{math}; !cursor.is_done();) {
        const std::string_view token = cursor.step();
        if (token == "{") {
            is_text.push_back(is_text.back() || last == "\\mbox" ||
                              (last.starts_with("\\text") && last != "\\textstyle"));
        } else if (token == "}" && is_text.size() > 1) {
            is_text.pop_back();
        }
        last = token;
    }
    return is_text.back();
}

}  // namespace

std::optional<TextRange> SurroundingsFinder::math_around(const SourceFile& file,
                                                         std::size_t offset) {
    const auto [entry, is_new] = math_.try_emplace(&file);
    if (is_new) entry->second = math_ranges(file.text(), is_markdown(file.path()));
    return entry->second.around(offset);
}

Surroundings SurroundingsFinder::around(const SourceFile& file, TextRange number) {
    const bool is_latex = !is_markdown(file.path());
    const Mode text_mode = is_latex ? Mode::latex : Mode::markdown;
    const std::size_t begin = start_of_surroundings(file, number.begin, is_latex);
    const std::size_t end = std::min(number.end + source_reach, file.text().size());
    TextRange math = number;
    std::optional<std::string> math_before;
    if (const std::optional<TextRange> whole = math_around(file, number.begin)) {
        const TextRange near{std::max(whole->begin, begin),
                             std::clamp(whole->end, number.end, end)};
        const std::string_view source = file.text_of({near.begin, number.begin});
        if (!ends_in_text(source)) {
            math = near;
            math_before = last_part(as_printed(source, Mode::math));
        }
    }
    const std::string_view later = file.text_of({math.end, end});
    const std::string after = as_printed(file.text_of({number.end, math.end}), Mode::math) +
                              as_printed(later.substr(0, later.find("\n\n")), text_mode);
    return {last_part(as_printed(file.text_of({begin, math.begin}), text_mode)), math_before,
            valid_utf8(after.substr(0, kept_length))};
}

/// Mathematics prints no blanks, and its commas are punctuation unless they stand in braces.
std::string SurroundingsFinder::as_printed(std::string_view source, Mode mode) const {
    std::string text;
    for (TexCursor cursor{.text = source, .has_comments = mode != Mode::markdown};
         !cursor.is_done();) {
        const std::string_view token = cursor.step();
        const bool is_word = token.size() > 1 && is_ascii_letter(token.back());
        if (token == "%" && cursor.has_comments) {
            // A comment that runs to the end of the source may hold the number itself.
            if (source[cursor.at - 1] != '\n') text += ';';
            while (cursor.take(' ') || cursor.take('\t')) {
            }
        } else if (is_word) {
            const auto macro = macros_.find(token);
            const bool is_short = macro != macros_.end() && macro->second.size() <= kept_length;
            text += is_short ? std::string_view(macro->second) : token;
            cursor.skip_blanks();
            if (is_ascii_letter(cursor.peek())) text += "{}";
        } else if (mode == Mode::math && token == ",") {
            text += text.ends_with('{') && cursor.peek() == '}' ? ',' : ';';
        } else if (mode == Mode::math && is_among(token, R"(| \| !)")) {
            text += ')';  // Like a bracket, it ends an operand.
        } else if (mode == Mode::markdown && token.size() == 2 && is_escaped_sign(token.back())) {
            text += token.back();
        } else if (mode != Mode::math || !trimmed(token).empty()) {
            text += token;
        }
    }
    return text;
}

}  // namespace fractile::internal
