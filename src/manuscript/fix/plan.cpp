#include "manuscript/fix/plan.hpp"

#include <algorithm>

#include "base/parallel.hpp"
#include "base/utf8.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/fix/columns.hpp"
#include "manuscript/misreading.hpp"
#include "report/terminal_text.hpp"
#include "typed/blank.hpp"
#include "typed/retype.hpp"

namespace fractile::internal {
namespace {

bool is_in_folder(const Manuscript& manuscript, const std::string& path) {
    const std::filesystem::path real = real_path(path);
    return std::ranges::any_of(manuscript.gathered.folders, [&](const std::filesystem::path& name) {
        const std::filesystem::path folder = real_path(name / ".");
        const std::filesystem::path inner = real.lexically_relative(folder);
        return !folder.empty() && !inner.empty() && *inner.begin() != "..";
    });
}

bool is_on_one_line(const Mark& mark, const std::string& number) {
    const TextEdit edit = edit_for(mark, number);
    const std::string_view old = mark.file->text_of({edit.begin, edit.end});
    return old == mark.typed.substr(edit.begin - mark.typed_offset, old.size()) &&
           old.find('\n') == old.npos && edit.text.find('\n') == std::string::npos;
}

bool would_be_misread(Claim claim, const std::string& number, const SideReading& side,
                      const Judgement& judgement) {
    claim.number = parse_printed(number, claim.kind);
    return misreading_of(claim, side, judgement).has_value();
}

MarkRemedy number_remedy(const Manuscript& manuscript, std::size_t index,
                         const Judgement& judgement) {
    const Mark& mark = manuscript.tree.marks()[index];
    const Claim& claim = manuscript.claims[index];
    const bool is_blank = is_blank_number(mark.typed);
    if (!is_blank && !relation_sign(claim.relation).empty()) {
        return {index, "", "a bound is the author's to choose"};
    }
    // A share in its place would mislead.
    if (!is_blank && looks_like_percentage(claim, judgement)) {
        return {index, "",
                "it looks like a percentage; add the sign, or start the formula with 100 *"};
    }
    const auto write = is_blank ? with_blank_filled : retyped;
    const auto number = unless_undecided(
        [&] { return write(mark.typed, claim.kind, claim.relation, true_value(claim)); });
    if (!number || !*number) return {index, "", "the right value cannot be written in this form"};
    MarkRemedy remedy{index, **number};
    if (would_be_misread(claim, remedy.number, manuscript.appearances[index].side, judgement)) {
        return {index, "", "the text around it would make the right number read wrongly"};
    }
    if (!is_on_one_line(mark, remedy.number)) {
        remedy.obstacle = "a comment or a line break stands within the number";
    }
    return remedy;
}

MarkRemedy remedy_for(const Manuscript& manuscript, std::size_t index, const Judgement& judgement) {
    const Mark& mark = manuscript.tree.marks()[index];
    if (mark.kind == MarkKind::statement) return {index, "", "a statement is the author's to mend"};
    const bool is_table = mark.kind == MarkKind::table;
    MarkRemedy remedy = is_table ? MarkRemedy{index} : number_remedy(manuscript, index, judgement);
    if (!remedy.obstacle.empty()) return remedy;
    const std::string& path = is_table ? mark.table_path : mark.file->path();
    if (!is_in_folder(manuscript, path)) {
        remedy.obstacle = path + " lies outside the manuscript's folder";
    } else if (manuscript.gathered.strangers.contains(mark.file)) {
        remedy.obstacle = "this may be another document; name it to have it fixed";
    } else if (is_table && manuscript.tables.at(index).state() == TableState::foreign) {
        remedy.obstacle = "it overwrites only tables of its own";
    }
    return remedy;
}

/// The marks of one cell are corrected together, or not at all.
void pad_cell(const Manuscript& manuscript, const PositionalTables& tables, const TableCell& cell,
              const std::vector<MarkRemedy*>& remedies) {
    std::ptrdiff_t growth = 0;
    bool is_within = true;
    for (const MarkRemedy* remedy : remedies) {
        const Mark& mark = manuscript.tree.marks()[remedy->mark];
        growth += static_cast<std::ptrdiff_t>(display_width(remedy->number)) -
                  static_cast<std::ptrdiff_t>(display_width(mark.typed));
        is_within = is_within && mark.end <= cell.range.end;
    }
    const auto padding = is_within || growth == 0 ? tables.padding_for(cell, growth) : std::nullopt;
    if (padding) {
        remedies.front()->padding = *padding;
        return;
    }
    for (MarkRemedy* remedy : remedies) {
        remedy->obstacle =
            "it would disturb the columns of this table; widen its column with blanks";
    }
}

void keep_columns(const Manuscript& manuscript, std::vector<MarkRemedy>& remedies) {
    std::map<const SourceFile*, PositionalTables> tables;
    std::map<Spot, std::pair<TableCell, std::vector<MarkRemedy*>>> cells;
    for (MarkRemedy& remedy : remedies) {
        const Mark& mark = manuscript.tree.marks()[remedy.mark];
        if (!remedy.obstacle.empty() || remedy.number.empty()) continue;
        if (!is_markdown(mark.file->path())) continue;
        const PositionalTables& in_file = tables.try_emplace(mark.file, *mark.file).first->second;
        if (const std::optional<TableCell> cell = in_file.cell_at(mark.offset)) {
            auto& [place, members] = cells[{mark.file, cell->range.begin}];
            place = *cell;
            members.push_back(&remedy);
        }
    }
    for (const auto& [spot, entry] : cells) {
        pad_cell(manuscript, tables.at(spot.file), entry.first, entry.second);
    }
}

}  // namespace

std::vector<MarkRemedy> plan_remedies(const Manuscript& manuscript,
                                      const std::vector<Judgement>& judgements) {
    std::vector<std::size_t> wrong;
    for (std::size_t i = 0; i < judgements.size(); ++i) {
        const bool is_blank = is_blank_number(manuscript.tree.marks()[i].typed);
        if (is_blank || judgements[i].verdict == Verdict::refuted) wrong.push_back(i);
    }
    std::vector<MarkRemedy> remedies = parallel_map(wrong.size(), [&](std::size_t i) -> MarkRemedy {
        try {
            return remedy_for(manuscript, wrong[i], judgements[wrong[i]]);
        } catch (const Undecided& reason) {
            return {wrong[i], "", reason.what()};
        }
    });
    keep_columns(manuscript, remedies);
    return remedies;
}

TextEdit edit_for(const Mark& mark, const std::string& number) {
    std::string_view old = mark.typed;
    std::string_view fresh = number;
    std::size_t begin = mark.typed_offset;
    while (!old.empty() && fresh.starts_with(first_character(old).bytes)) {
        const std::size_t length = first_character(old).bytes.size();
        old.remove_prefix(length);
        fresh.remove_prefix(length);
        begin += length;
    }
    auto tail = static_cast<std::size_t>(
        std::mismatch(old.rbegin(), old.rend(), fresh.rbegin(), fresh.rend()).first - old.rbegin());
    while (tail > 0 && continues_character(old[old.size() - tail])) --tail;
    return {begin, begin + old.size() - tail, std::string(fresh.substr(0, fresh.size() - tail))};
}

}  // namespace fractile::internal
