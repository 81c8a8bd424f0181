// The file claims.index, which ties the certificates of a folder to the claims that they settle.
#pragma once

#include <string>
#include <vector>

#include "certificate/index/settle.hpp"

namespace fractile::internal {

struct IndexEntry {
    std::string id;
    std::string where;
    /// A FIGURE and a RELATION of the specification. Both are empty for a statement.
    std::string figure = {};
    std::string relation = {};
    ClaimFormula claim = {};
    Settlement settlement = {};
};

/// Writes the certificates of the entries, and then their index, which also names the other files
/// of the folder. An entry that would take the index past a limit of the checker is given a gap
/// instead. Throws InputError if a file cannot be written.
void write_indexed_folder(std::vector<IndexEntry>& entries, const std::string& folder);

/// The same for one entry, which joins the claims of an index that is there.
void add_to_indexed_folder(IndexEntry& entry, const std::string& folder);

/// If the folder has an index, names in it the files that it lacks, so that it still holds.
void name_other_files(const std::string& folder);

}  // namespace fractile::internal
