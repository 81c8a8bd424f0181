#include "manuscript/latex/math.hpp"

#include "manuscript/latex/cursor.hpp"

namespace fractile::internal {
namespace {

enum class MathFence { none, opening, closing, either };

bool is_math_environment_next(TexCursor& cursor) {
    constexpr std::size_t longest_name = 20;
    const std::string_view next = cursor.rest().substr(0, longest_name);
    if (!next.starts_with('{') || next.find('}') == std::string_view::npos) return false;
    cursor.at += next.find('}') + 1;
    return is_among(next.substr(1, next.find_first_of("*}") - 1),
                    "equation align alignat flalign gather multline eqnarray displaymath math");
}

/// In Markdown a single dollar touches its formula, since it may also be money.
MathFence dollar_fence(TexCursor& cursor, bool is_markdown) {
    if (cursor.take('$') || !is_markdown) return MathFence::either;
    const auto is_blank = [](char c) { return c == ' ' || c == '\n' || c == '\0'; };
    const bool may_close = cursor.at > 1 && !is_blank(cursor.text[cursor.at - 2]);
    if (is_blank(cursor.peek())) return may_close ? MathFence::closing : MathFence::none;
    return may_close ? MathFence::either : MathFence::opening;
}

MathFence next_fence(TexCursor& cursor, bool is_markdown) {
    const std::string_view token = cursor.step();
    if (token == "$") return dollar_fence(cursor, is_markdown);
    if (token.size() == 1) return MathFence::none;
    if (!is_markdown && is_among(token, R"(\( \[)")) return MathFence::opening;
    if (!is_markdown && is_among(token, R"(\) \])")) return MathFence::closing;
    if (!is_among(token, R"(\begin \end)") || !is_math_environment_next(cursor)) {
        return MathFence::none;
    }
    return token == "\\begin" ? MathFence::opening : MathFence::closing;
}

}  // namespace

TextRanges math_ranges(std::string_view text, bool is_markdown) {
    TextRanges ranges;
    std::optional<std::size_t> begin;
    for (TexCursor cursor{.text = text, .has_comments = !is_markdown}; !cursor.is_done();) {
        const std::size_t at = cursor.at;
        if (cursor.rest().starts_with("\n\n")) begin.reset();
        const MathFence fence = next_fence(cursor, is_markdown);
        if (begin && (fence == MathFence::closing || fence == MathFence::either)) {
            ranges.add({*begin, at});
            begin.reset();
        } else if (fence == MathFence::opening || fence == MathFence::either) {
            begin = cursor.at;
        }
    }
    return ranges;
}

}  // namespace fractile::internal
