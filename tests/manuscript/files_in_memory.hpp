// A store of files that exist only in memory.
#pragma once

#include <map>

#include "manuscript/files/store.hpp"

namespace fractile::internal::test {

using FileTexts = std::map<std::string, std::string>;

inline FileStore files_in_memory(const FileTexts& files) {
    const auto normal = [](const std::filesystem::path& path) {
        return path.lexically_normal().string();
    };
    const auto list = [=](const std::filesystem::path& folder) {
        FolderListing listing;
        for (const auto& [path, text] : files) {
            if (path.starts_with(normal(folder / ""))) listing.files.push_back({path, text.size()});
        }
        return listing;
    };
    return {[=](const std::string& path) {
                return files.contains(normal(path)) ? std::optional(normal(path)) : std::nullopt;
            },
            [=](const std::string& path) { return files.at(normal(path)); },
            [](const std::string& path) { return path.ends_with('/'); }, list};
}

}  // namespace fractile::internal::test
