// Where the files of a manuscript come from: the disk, or memory in tests.
#pragma once

#include <functional>
#include <optional>

#include "manuscript/files/folder.hpp"

namespace fractile::internal {

struct FileStore {
    /// The same text for all paths of one regular file, and nothing where there is none.
    std::function<std::optional<std::string>(const std::string& path)> identity;
    /// Throws InputError.
    std::function<std::string(const std::string& path)> read;
    std::function<bool(const std::string& path)> is_folder;
    std::function<FolderListing(const std::filesystem::path& folder)> list;
    /// The value of TEXINPUTS: where else TeX looks for an input.
    std::string tex_inputs = {};
};

FileStore files_on_disk();

/// A file that need not exist yet, as it is about to be written.
FileStore with_empty_file(FileStore store, const std::string& path);

/// The path with all links followed, whether or not the file exists.
std::filesystem::path real_path(const std::filesystem::path& path);

}  // namespace fractile::internal
