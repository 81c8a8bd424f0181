// Finds the file that a name in a manuscript stands for, where it is not at the expected place.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

/// The file in the first of the folders that has one of the names.
std::optional<std::string> first_file_in(const SourceTree& tree,
                                         const std::vector<std::filesystem::path>& folders,
                                         const std::vector<std::string>& names);

/// The file with one of the names that TEXINPUTS leads to, whether TeX is started in the current
/// folder or in the manuscript's. An entry that ends in // takes in the folders under it, and there
/// several files may fit.
std::vector<std::string> in_tex_inputs(SourceTree& tree, const StartingFile& start,
                                       const std::vector<std::string>& names);

/// The files that a missing input may be, if it has one of the `names`: the first that TEXINPUTS
/// has, or else all of that name under the manuscript's folder and the nearest one above it.
std::vector<std::string> inputs_elsewhere(SourceTree& tree, const StartingFile& start,
                                          const std::vector<std::string>& names);

/// The message for an input that is nowhere, and was first looked for at `expected`.
std::string missing_input_text(std::string_view name, const std::filesystem::path& expected);

/// For an input whose name cannot be worked out from `typed`: has the manuscript's folder searched
/// instead, and any other in which the name starts, and says so.
void search_instead_of_input(SourceTree& tree, const StartingFile& start, Spot input,
                             std::string_view typed);

/// The path of a table's file, whose name starts in `folder`. A chapter that is read without its
/// main file does not show that folder, so its table may also be found beside it or above.
std::string table_file_path(const SourceTree& tree, const StartingFile& start,
                            const std::filesystem::path& folder, std::string name);

}  // namespace fractile::internal
