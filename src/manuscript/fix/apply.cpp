#include "manuscript/fix/apply.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/atomic_file.hpp"

namespace fractile::internal {
namespace {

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
            std::vector<TextEdit>& in_file = edits[mark.file];
            in_file.push_back(edit_for(mark, remedy.number));
            in_file.insert(in_file.end(), remedy.padding.begin(), remedy.padding.end());
        } else if (tables.insert(real_path(mark.table_path)).second) {
            changes.push_back(table_change(manuscript.tables.at(remedy.mark)));
        }
    }
    for (const SourceFile& file : manuscript.tree.files()) {
        if (!edits.contains(&file)) continue;
        if (manuscript.tree.store().read(file.path()) != file.bytes()) {
            throw InputError(file.path() + " has changed since it was read; nothing was fixed");
        }
        std::ranges::sort(edits[&file], {},
                          [](const TextEdit& edit) { return std::pair(edit.begin, edit.end); });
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
