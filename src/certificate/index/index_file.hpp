// The file claims.index, which ties the certificates of a folder to the claims that they settle.
#pragma once

#include <string>
#include <vector>

#include "certificate/index/settle.hpp"

namespace fractile::internal {

struct IndexEntry {
    std::string id;
    std::string where;
    /// The words around a mark of a manuscript.
    std::string quote = {};
    /// The claim in the notation of its author, which is shown if it has no certificate.
    std::string subject = {};
    /// A FIGURE and a RELATION of the specification. Both are empty for a statement.
    std::string figure = {};
    std::string relation = {};
    ClaimFormula claim = {};
    Settlement settlement = {};
};

struct SourceDigest {
    std::string path;
    /// The SHA-256 of the file, in hexadecimal digits.
    std::string hash;
};

/// Writes the certificates of the entries, and then their index, which also names the sources and
/// the other files of the folder. An entry that would take the index past a limit of the checker is
/// given a gap instead. Throws InputError if a file cannot be written.
void write_indexed_folder(std::vector<IndexEntry>& entries,
                          const std::vector<SourceDigest>& sources, const std::string& folder);

/// The same for one entry, which joins the claims of an index that is there.
void add_to_indexed_folder(IndexEntry& entry, const std::string& folder);

/// If the folder has an index, names in it the files that it lacks, so that it still holds.
void name_other_files(const std::string& folder);

}  // namespace fractile::internal
