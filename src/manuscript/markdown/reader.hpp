// Finds the marks of a manuscript in Markdown, Quarto or R Markdown.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

/// The inputs of a file are Quarto's includes and knitr's children. Throws InputError if the file
/// cannot be read; the tree keeps any other mistake.
void read_markdown(SourceTree& tree, const StartingFile& start);

}  // namespace fractile::internal
