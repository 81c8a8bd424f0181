// Finds the numbers of a manuscript that its author may have forgotten to mark.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

/// A line "FILE:LINE: unmarked: NUMBER" for each decimal and each percentage among the tree's runs
/// of digits. Lengths, labels, options and the like are no numbers of the text.
std::vector<std::string> unmarked_numbers(SourceTree& tree);

}  // namespace fractile::internal
