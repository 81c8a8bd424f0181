#include "manuscript/lookup.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

/// The file's own folder, and each one above it that its path names.
std::vector<fs::path> folders_above(const std::string& path) {
    std::vector<fs::path> folders;
    for (fs::path folder = path; folder.has_relative_path();) {
        folders.push_back(folder = folder.parent_path());
    }
    return folders;
}

std::vector<std::string> all_under(SourceTree& tree, const fs::path& folder,
                                   const std::vector<std::string>& names) {
    std::vector<std::string> paths;
    for (const std::string& name : names) {
        const std::string ending = '/' + fs::path(name).lexically_normal().string();
        for (const ListedFile& file : tree.listing(folder).files) {
            if (file.path.ends_with(ending)) paths.push_back(file.path);
        }
        if (!paths.empty()) break;
    }
    return paths;
}

}  // namespace

std::optional<std::string> first_file_in(const SourceTree& tree,
                                         const std::vector<fs::path>& folders,
                                         const std::vector<std::string>& names) {
    std::vector<fs::path> paths;
    for (const fs::path& folder : folders) {
        for (const std::string& name : names) paths.push_back(folder / name);
    }
    return tree.first_file(paths);
}

std::vector<std::string> in_tex_inputs(SourceTree& tree, const StartingFile& start,
                                       const std::vector<std::string>& names) {
    for (const std::string_view entry : split(tree.store().tex_inputs, ':')) {
        if (entry.empty()) continue;
        const std::vector<fs::path> folders{start.folder / entry, entry};
        if (const auto path = first_file_in(tree, folders, names)) return {*path};
        if (!entry.ends_with("//")) continue;
        for (const fs::path& folder : folders) {
            std::vector<std::string> paths = all_under(tree, folder.lexically_normal(), names);
            if (!paths.empty()) return paths;
        }
    }
    return {};
}

std::vector<std::string> inputs_elsewhere(SourceTree& tree, const StartingFile& start,
                                          const std::vector<std::string>& names) {
    std::vector<std::string> paths = in_tex_inputs(tree, start, names);
    if (!paths.empty()) return paths;
    // TeX takes only one of these, but which one is not known.
    paths = all_under(tree, start.folder, names);
    if (const auto above = first_file_in(tree, folders_above(start.path), names)) {
        paths.push_back(*above);
    }
    return paths;
}

std::string missing_input_text(std::string_view name, const fs::path& expected) {
    return fmt::format("the input {} is missing: there is no file {}", in_quotes(name),
                       expected.lexically_normal().string());
}

void search_instead_of_input(SourceTree& tree, const StartingFile& start, Spot input,
                             std::string_view typed) {
    if (is_later_on_line(*input.file, input.offset, no_marks_comment)) return;
    const fs::path known = fs::path(typed.substr(0, typed.find_first_of("\\#"))).parent_path();
    std::vector<fs::path> folders{start.folder};
    if (known.is_absolute() || known.string().starts_with("..")) {
        folders.push_back((start.folder / known).lexically_normal());
    }
    for (const fs::path& folder : folders) {
        if (!tree.folders_to_search.insert(folder).second) continue;
        tree.remarks.note(fmt::format(
            "{}: note: cannot tell which file {} is, so every marked file under {} is checked",
            input.file->place(input.offset), in_quotes(typed), folder_text(folder)));
    }
}

std::string table_file_path(const SourceTree& tree, const StartingFile& start,
                            const fs::path& folder, std::string name) {
    if (!name.ends_with(".tex")) name += ".tex";
    if (!start.may_be_chapter || tree.first_file({folder / name})) return folder / name;
    return first_file_in(tree, folders_above(start.path), {name}).value_or(folder / name);
}

}  // namespace fractile::internal
