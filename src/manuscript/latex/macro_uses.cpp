#include "manuscript/latex/macro_uses.hpp"

#include "base/errors.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/definitions.hpp"
#include "manuscript/latex/siunitx.hpp"

namespace fractile::internal {
namespace {

/// The macro NAME of \newcommand{NAME}{MARK} or \def NAME{MARK}, or nothing.
std::string_view macro_holding(const Mark& mark, const PlainMacros& macros) {
    constexpr std::size_t longest_name = 100;
    const std::string_view before =
        mark.file->text_of({mark.offset - std::min(mark.offset, longest_name), mark.offset});
    if (mark.kind != MarkKind::number || !before.ends_with('{')) return {};
    const std::string_view name = TexCursor{before, before.rfind('\\')}.step();
    const auto macro = macros.find(name);
    const std::string_view text = mark.file->text_of({mark.offset, mark.end});
    if (macro == macros.end() || !macro->second.starts_with(text)) return {};
    const std::string_view rest = std::string_view(macro->second).substr(text.size());
    return rest.empty() || rest == "\\xspace" ? name : std::string_view();
}

}  // namespace

std::vector<MacroUse> uses_of_marked_macros(const SourceTree& tree) {
    std::map<std::string_view, std::size_t> mark_of_macro;
    for (std::size_t i = 0; i < tree.marks().size(); ++i) {
        const std::string_view name = macro_holding(tree.marks()[i], tree.macros);
        if (!name.empty()) mark_of_macro.emplace(name, i);
    }
    std::vector<MacroUse> uses;
    for (const SourceFile& file : tree.files()) {
        TexCursor cursor{.text = file.text(), .has_comments = !is_markdown(file.path())};
        while (!cursor.is_done() && !mark_of_macro.empty()) {
            const std::size_t start = cursor.at;
            const auto macro = mark_of_macro.find(cursor.step());
            if (macro == mark_of_macro.end()) continue;
            // TeX drops the blanks after a macro, and \xspace puts them back.
            if (!tree.macros.find(macro->first)->second.ends_with("xspace")) cursor.skip_blanks();
            Mark mark = tree.marks()[macro->second];
            std::tie(mark.file, mark.offset, mark.end) = std::tuple(&file, start, cursor.at);
            uses.push_back({macro->second, std::move(mark)});
        }
    }
    return uses;
}

bool may_hold_settings(std::string_view bytes) {
    constexpr std::size_t largest = std::size_t{256} << 10U;
    return bytes.size() <= largest &&
           (bytes.find("\\newcommand") != bytes.npos || bytes.find("\\def\\") != bytes.npos ||
            first_rounding_key(bytes) != bytes.npos);
}

void collect_plain_macros(const SourceFile& file, PlainMacros& macros) {
    TexDefinitions definitions;
    try {
        for (TexCursor cursor{.text = file.text(), .is_at_sign_letter = true}; !cursor.is_done();) {
            const std::string_view token = cursor.step();
            if (token.size() > 1) definitions.follow(token, cursor);
        }
    } catch (const InputError&) {
        // The file holds no mark, so its faults are not ours to report.
    }
    definitions.add_plain_macros_to(macros);
}

}  // namespace fractile::internal
