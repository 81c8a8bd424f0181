#include "manuscript/latex/siunitx.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/letter_case.hpp"
#include "manuscript/latex/cursor.hpp"
#include "numeric/numeral.hpp"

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

bool is_argument_of_number_command(const Mark& mark) {
    return TexCursor{mark.file->text(), mark.end}.token() == "}" &&
           ends_in_number_command(line_before(*mark.file, mark.offset));
}

bool ends_cell(const Mark& mark) {
    return is_among(TexCursor{mark.file->text(), mark.end}.token(), R"(& \\ \end \tabularnewline)");
}

/// Any cell may be of an S column.
bool may_be_typeset_by_siunitx(const Mark* mark) {
    if (mark->kind != MarkKind::number) return false;
    for (TexCursor typed{mark->typed}; !typed.is_done();) {
        if (is_among(typed.step(), number_commands)) return true;
    }
    return ends_cell(*mark) || is_argument_of_number_command(*mark);
}

/// Whether the last environment that begins before the mark has an S among its arguments.
bool is_in_table_with_s_column(const Mark& mark) {
    const std::string_view before =
        mark.file->text_of({mark.offset - std::min(mark.offset, longest_mark), mark.offset});
    TexCursor cursor{before, before.rfind("\\begin")};
    cursor.step();
    cursor.group();
    const std::size_t start = std::min(cursor.at, before.size());
    while (cursor.option() || cursor.group()) {
    }
    return before.substr(start, cursor.at - start).find('S') != before.npos;
}

void warn_of_comma(SourceTree& tree, const Mark& mark) {
    const std::string_view number = trimmed(mark.typed);
    if (!is_grouped(number.substr(0, number.find_first_not_of("0123456789,")), ',')) return;
    if (is_argument_of_number_command(mark) ||
        (ends_cell(mark) && is_in_table_with_s_column(mark))) {
        tree.remarks.warn(
            *mark.file, mark.offset,
            "siunitx takes the comma in this number for a decimal mark; leave it out");
    }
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

void warn_of_siunitx(SourceTree& tree, const std::vector<const Mark*>& marks) {
    for (const Mark* mark : marks) warn_of_comma(tree, *mark);
    const auto exposed = std::ranges::find_if(marks, may_be_typeset_by_siunitx);
    if (exposed == marks.end()) return;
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
                            key, (*exposed)->place()));
        }
    }
}

}  // namespace fractile::internal
