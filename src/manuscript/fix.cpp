#include "manuscript/fix.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/atomic_file.hpp"
#include "base/parallel.hpp"
#include "base/utf8.hpp"
#include "typed/retype.hpp"

namespace fractile::internal {
namespace {

bool is_in_folder(const SourceTree& tree, const std::string& path) {
    const std::filesystem::path folder = real_path(tree.folder() / ".");
    const std::filesystem::path inner = real_path(path).lexically_relative(folder);
    return !folder.empty() && !inner.empty() && *inner.begin() != "..";
}

/// As in a column whose heading has the percent sign. A share in its place would mislead.
bool looks_like_percentage(const Claim& claim, const Judgement& judgement) {
    const auto* value = std::get_if<Interval>(&judgement.value);
    if (value == nullptr || !claim.number || claim.number->is_percentage) return false;
    const Rational& printed = claim.number->value;
    return certainly(less(*value * 50, printed)) && certainly(less(printed, *value * 200));
}

/// Computed anew, since a judgement keeps only as many digits as its verdict took.
Real true_value(const Claim& claim) {
    const Computed computed = claim.computation.run();
    const auto* count = std::get_if<std::int64_t>(&computed);
    return count != nullptr ? Real(Rational(*count)) : std::get<Real>(computed);
}

MarkRemedy number_remedy(const Manuscript& manuscript, std::size_t index,
                         const Judgement& judgement) {
    const Mark& mark = manuscript.tree.marks()[index];
    const Claim& claim = manuscript.claims[index];
    if (!relation_sign(claim.relation).empty()) {
        return {index, "", "a bound is the author's to choose"};
    }
    if (looks_like_percentage(claim, judgement)) {
        return {index, "",
                "it looks like a percentage; add the sign, or start the formula with 100 *"};
    }
    const auto number = unless_undecided(
        [&] { return retyped(mark.typed, claim.kind, claim.relation, true_value(claim)); });
    if (!number || !*number) return {index, "", "the right value cannot be written in this form"};
    MarkRemedy remedy{index, **number};
    const TextEdit edit = edit_for(mark, remedy.number);
    const std::size_t length = edit.end - edit.begin;
    const std::string_view old = std::string_view(mark.file->text()).substr(edit.begin, length);
    if (old != mark.typed.substr(edit.begin - mark.typed_offset, length) ||
        old.find('\n') != old.npos || edit.text.find('\n') != std::string::npos) {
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
    if (!is_in_folder(manuscript.tree, path)) {
        remedy.obstacle = path + " lies outside the manuscript's folder";
    } else if (is_table && manuscript.tables.at(index).state() == TableState::foreign) {
        remedy.obstacle = "it overwrites only tables of its own";
    }
    return remedy;
}

struct FileChange {
    std::string path;
    /// Nothing for a file that is new.
    std::optional<std::string> before;
    std::string after;
};

FileChange table_change(const TableFile& table) {
    const std::string path = real_path(table.path());
    const FileStore disk = files_on_disk();
    if (!disk.identity(path)) return {path, std::nullopt, table.content()};
    const std::string before = disk.read(path);
    const bool has_returns = before.find("\r\n") != std::string::npos;
    std::string after = before.starts_with("\uFEFF") ? "\uFEFF" : "";
    for (const char c : table.content()) after.append(c == '\n' && has_returns ? "\r" : "") += c;
    return {path, before, after};
}

std::vector<FileChange> file_changes(const Manuscript& manuscript,
                                     const std::vector<MarkRemedy>& remedies) {
    std::vector<FileChange> changes;
    std::set<std::filesystem::path> tables;
    std::map<const SourceFile*, std::vector<TextEdit>> edits;
    for (const MarkRemedy& remedy : remedies) {
        if (!remedy.obstacle.empty()) continue;
        const Mark& mark = manuscript.tree.marks()[remedy.mark];
        if (mark.kind == MarkKind::number) {
            edits[mark.file].push_back(edit_for(mark, remedy.number));
        } else if (tables.insert(real_path(mark.table_path)).second) {
            changes.push_back(table_change(manuscript.tables.at(remedy.mark)));
        }
    }
    for (const SourceFile& file : manuscript.tree.files()) {
        if (!edits.contains(&file)) continue;
        if (manuscript.tree.bytes_of(file.path()) != file.bytes()) {
            throw InputError(file.path() + " has changed since it was read; nothing was fixed");
        }
        std::ranges::sort(edits[&file], {}, &TextEdit::begin);
        changes.push_back({file.path(), file.bytes(), file.edited(edits[&file])});
    }
    return changes;
}

void undo(const FileChange& change) {
    if (change.before) {
        write_file_atomically(change.path, *change.before);
    } else {
        std::error_code ignored;
        std::filesystem::remove(change.path, ignored);
    }
}

}  // namespace

std::vector<MarkRemedy> plan_remedies(const Manuscript& manuscript,
                                      const std::vector<Judgement>& judgements) {
    std::vector<std::size_t> refuted;
    for (std::size_t i = 0; i < judgements.size(); ++i) {
        if (judgements[i].verdict == Verdict::refuted) refuted.push_back(i);
    }
    return parallel_map(refuted.size(), [&](std::size_t i) -> MarkRemedy {
        try {
            return remedy_for(manuscript, refuted[i], judgements[refuted[i]]);
        } catch (const Undecided& reason) {
            return {refuted[i], "", reason.what()};
        }
    });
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

void apply_remedies(const Manuscript& manuscript, const std::vector<MarkRemedy>& remedies) {
    const std::vector<FileChange> changes = file_changes(manuscript, remedies);
    for (std::size_t done = 0; done < changes.size(); ++done) {
        try {
            write_file_atomically(changes[done].path, changes[done].after);
        } catch (const InputError& error) {
            while (done > 0) undo(changes[--done]);
            throw InputError(fmt::format("{}; nothing was fixed", error.what()));
        }
    }
}

}  // namespace fractile::internal
