// Decides which files make up a manuscript, and has the readers go through them.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

struct GatheredFiles {
    /// The folders that were named, and those of the files that were named.
    std::vector<std::filesystem::path> folders = {};
    /// Documents of their own that were read only in case an unknown input is one of them.
    std::set<const SourceFile*> strangers = {};
};

/// A file is read with its inputs, and a warning names each marked file under its folder that this
/// leaves out. Of a folder, each marked file is read on its own. Throws InputError if a file cannot
/// be read; the tree keeps any other mistake.
GatheredFiles gather_files(SourceTree& tree, const std::vector<std::string>& paths);

}  // namespace fractile::internal
