// Finds the marks of a LaTeX manuscript.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

/// Passes over the text in which LaTeX seems to run no command, and what is struck out. Throws
/// InputError if the file cannot be read; the tree keeps any other mistake.
void read_latex(SourceTree& tree, const StartingFile& start);

}  // namespace fractile::internal
