// Lists the files under a folder.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace fractile::internal {

/// A folder that holds a file of this name is left out of its parent's listing.
constexpr std::string_view skip_marker = ".fractile-skip";

struct ListedFile {
    std::string path;
    std::uintmax_t size;
};

struct FolderListing {
    /// Each folder's own files come first, in the order of their names.
    std::vector<ListedFile> files = {};
    /// The build folders, and those that are marked to be skipped or cannot be opened.
    std::vector<std::string> left_out = {};
    /// False if there were too many files to list.
    bool is_whole = true;
};

/// An empty path is the current folder. Hidden files and folders are left out without a word. Links
/// are followed, and each folder is listed once.
FolderListing list_folder(const std::filesystem::path& folder);

/// For messages: "./" or "paper/".
std::string folder_text(const std::filesystem::path& folder);

}  // namespace fractile::internal
