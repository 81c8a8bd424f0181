#include "manuscript/latex/siunitx.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/letter_case.hpp"
#include "manuscript/latex/cursor.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view rounding_keys =
    "round-mode table-auto-round minimum-decimal-digits add-decimal-zero drop-exponent "
    "table-omit-exponent";
constexpr std::string_view number_commands =
    R"(\num \numlist \numrange \tablenum \SI \SIlist \SIrange \qty \qtylist \qtyrange)";
constexpr std::size_t siunitx_reach = 200;

/// The key, and the value after its "=" if it has one.
std::pair<std::string_view, std::string_view> option_at(std::string_view text) {
    const auto word_at = [](std::string_view rest) {
        const auto is_end = [](char c) { return !is_ascii_letter(c) && c != '-' && c != '0'; };
        return std::string_view(rest.begin(), std::ranges::find_if(rest, is_end));
    };
    const std::string_view key = word_at(text);
    const std::string_view after = trimmed(text.substr(key.size(), siunitx_reach));
    return {key, after.starts_with('=') ? word_at(trimmed(after.substr(1))) : ""};
}

/// The last command in the text is one of siunitx for a number.
bool ends_in_number_command(std::string_view text) {
    const std::size_t last = text.rfind('\\');
    return last != text.npos && is_among(TexCursor{text, last}.step(), number_commands);
}

std::string_view line_before(const SourceFile& file, std::size_t offset) {
    const std::size_t begin = offset - std::min(offset, siunitx_reach);
    return file.text_of({std::max(begin, file.line_at(offset).begin), offset});
}

/// It holds such a command, is in the argument of one, or ends a cell, which may be of an S column.
bool may_be_typeset_by_siunitx(const Mark& mark) {
    if (mark.kind != MarkKind::number) return false;
    for (TexCursor typed{mark.typed}; !typed.is_done();) {
        if (is_among(typed.step(), number_commands)) return true;
    }
    TexCursor after{mark.file->text(), mark.end};
    const std::string_view next = after.token();
    return is_among(next, R"(& \\ \end \tabularnewline)") ||
           (next == "}" && ends_in_number_command(line_before(*mark.file, mark.offset)));
}

/// An option of a single number matters only if that number is a mark.
bool may_concern_a_mark(const SourceFile& file, std::size_t offset) {
    const std::string_view before = line_before(file, offset);
    if (trimmed(before).starts_with('%')) return false;
    if (!ends_in_number_command(before)) return true;
    const std::string_view after = std::string_view(file.text()).substr(offset, siunitx_reach);
    return after.substr(0, after.find('}')).find("\\certified") != after.npos;
}

}  // namespace

std::size_t first_rounding_key(std::string_view text) {
    for (std::size_t dash = 0; (dash = text.find('-', dash)) != text.npos; ++dash) {
        std::size_t start = dash;
        while (start > 0 && is_ascii_letter(text[start - 1])) --start;
        if (start == dash) continue;
        const auto [key, value] = option_at(text.substr(start, siunitx_reach));
        if (is_among(key, rounding_keys) && !is_among(value, "none off false 0")) return start;
    }
    return text.npos;
}

void warn_of_rounding(SourceTree& tree) {
    const auto exposed = std::ranges::find_if(tree.marks(), may_be_typeset_by_siunitx);
    if (exposed == tree.marks().end()) return;
    for (const SourceFile& file : tree.files()) {
        std::string_view rest = file.text();
        for (std::size_t found = 0; (found = first_rounding_key(rest)) != rest.npos;) {
            const std::size_t offset = file.text().size() - rest.size() + found;
            const std::string_view key = option_at(rest.substr(found)).first;
            rest.remove_prefix(found + key.size());
            if (!may_concern_a_mark(file, offset)) continue;
            tree.remarks.warn(
                file, offset,
                fmt::format("with {}, siunitx may print other digits than those that are checked, "
                            "as at {}; type the digits that it prints",
                            key, exposed->place()));
        }
    }
}

}  // namespace fractile::internal
