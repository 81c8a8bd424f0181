#include "manuscript/manuscript.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "claims/reader.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/macro_uses.hpp"
#include "manuscript/latex/siunitx.hpp"
#include "manuscript/lookalikes.hpp"
#include "typed/blank.hpp"

namespace fractile::internal {
namespace {

/// Makes the claims, and holds them to the limits of a claims file.
class ClaimMaker {
public:
    explicit ClaimMaker(Manuscript& manuscript)
        : manuscript_(manuscript), finder_(manuscript.tree.macros) {}

    void add(const Mark& mark, std::size_t index) {
        const std::string place = mark.place();
        const std::size_t count = ++marks_at_[place];
        const std::string id = count == 1 ? place : fmt::format("{}#{}", place, count);
        MarkClaim made = mark.kind == MarkKind::table
                             ? MarkClaim{table_claim(add_table(mark, index), id, place)}
                             : claim_of_mark(mark, id, finder_);
        pass_on_warnings(mark, made.claim);
        manuscript_.claims.push_back(std::move(made.claim));
        manuscript_.appearances.push_back({index, {mark.file, mark.offset}, std::move(made.side)});
        combinations_ += manuscript_.claims.back().computation.combinations;
        if (is_past_limit()) {
            throw InputError(
                fmt::format("the manuscript is past the limit of {} marks and rows of tables",
                            most_combinations_in_a_file));
        }
    }

    void add(const MacroUse& use) {
        const Mark& mark = use.mark;
        manuscript_.appearances.push_back({use.original,
                                           {mark.file, mark.offset},
                                           claim_of_mark(mark, mark.place(), finder_).side});
    }

    [[nodiscard]] bool is_past_limit() const { return combinations_ > most_combinations_in_a_file; }

private:
    /// As remarks, they can be silenced like any other.
    void pass_on_warnings(const Mark& mark, Claim& claim) {
        for (const std::string& warning : std::exchange(claim.warnings, {})) {
            manuscript_.tree.remarks.warn(*mark.file, mark.offset,
                                          without_place(warning, claim.origin));
        }
    }

    const TableFile& add_table(const Mark& mark, std::size_t index) {
        const TableFile& table = manuscript_.tables.emplace(index, TableFile(mark)).first->second;
        const std::size_t first = table_at_.emplace(real_path(table.path()), index).first->second;
        if (manuscript_.tables.at(first).subject() != table.subject()) {
            throw InputError(fmt::format("{} already holds another table, that of {}", table.path(),
                                         manuscript_.tree.marks()[first].place()));
        }
        return table;
    }

    Manuscript& manuscript_;
    SurroundingsFinder finder_;
    std::map<std::string, std::size_t> marks_at_;
    std::map<std::filesystem::path, std::size_t> table_at_;
    std::size_t combinations_ = 0;
};

[[noreturn]] void refuse_unmarked(const SourceTree& tree, const std::vector<std::string>& paths) {
    const bool has_lookalike = std::ranges::any_of(
        tree.files(), [](const SourceFile& file) { return !lookalikes_in(file).empty(); });
    std::vector<std::string> lines = tree.remarks.warnings();
    lines.insert(lines.begin(), fmt::format("{} {} no marks{}; write one as {}",
                                            joined(paths, ", "), paths.size() == 1 ? "has" : "have",
                                            has_lookalike ? " in the text that is typeset" : "",
                                            is_markdown(paths.front())
                                                ? R"x([26.8%]{fractile="regret(0.9, 20)"})x"
                                                : R"(\certified{regret(0.9, 20)}{26.8\%})"));
    throw InputError(joined(lines, "\n"));
}

/// Pandoc passes a LaTeX command on to LaTeX. In any other format it expands a defined one in
/// mathematics, and drops one in text. A manuscript that loads the package is meant for LaTeX.
void note_vanishing_mark(SourceTree& tree) {
    const auto mentions = [&](std::string_view words) {
        return std::ranges::any_of(tree.files(), [&](const SourceFile& file) {
            return file.text().find(words) != std::string::npos;
        });
    };
    if (mentions("{fractile}")) return;
    const bool is_defined = mentions("{\\certified}");
    SurroundingsFinder finder(tree.macros);
    for (const Mark& mark : tree.marks()) {
        const bool is_command = mark.file->text()[mark.offset] == '\\';
        if (mark.kind != MarkKind::number || !is_command || !is_markdown(mark.file->path())) {
            continue;
        }
        const bool is_in_math = finder.math_around(*mark.file, mark.offset).has_value();
        if (is_in_math && is_defined) continue;
        tree.remarks.note(
            fmt::format("{}: note: for HTML and Word to show this mark, {}", mark.place(),
                        is_in_math ? R"(put the line \newcommand{\certified}[3][]{#3} before it)"
                                   : R"(write it as [NUMBER]{fractile="FORMULA"})"));
        return;
    }
}

}  // namespace

bool is_manuscript(const std::string& path) {
    return role_of(path) == FileRole::document || files_on_disk().is_folder(path);
}

Manuscript read_manuscript(const std::vector<std::string>& paths, ReadingOptions options,
                           FileStore store) {
    Manuscript manuscript{SourceTree(std::move(store))};
    SourceTree& tree = manuscript.tree;
    if (options.collects_digits) tree.digit_runs.emplace();
    manuscript.gathered = gather_files(tree, paths);
    tree.apply_definitions();
    ClaimMaker maker(manuscript);
    for (std::size_t i = 0; i < tree.marks().size() && !maker.is_past_limit(); ++i) {
        const Mark& mark = tree.marks()[i];
        tree.attempt(*mark.file, mark.offset, [&] {
            maker.add(mark, i);
            if (is_blank_number(mark.typed) && !options.allows_blanks) {
                throw InputError("this mark holds no number yet; --fix fills it in");
            }
        });
    }
    tree.require_no_mistakes();
    std::vector<const Mark*> printed;
    for (const Mark& mark : tree.marks()) printed.push_back(&mark);
    const std::vector<MacroUse> uses = uses_of_marked_macros(tree);
    for (const MacroUse& use : uses) {
        tree.attempt(*use.mark.file, use.mark.offset, [&] { maker.add(use); });
        printed.push_back(&use.mark);
    }
    tree.require_no_mistakes();
    if (manuscript.claims.empty() && !options.allows_no_marks) refuse_unmarked(tree, paths);
    warn_of_siunitx(tree, printed);
    note_vanishing_mark(tree);
    return manuscript;
}

}  // namespace fractile::internal
