// A number that a paper repeats is often marked once, in a macro.
#pragma once

#include "manuscript/source_tree.hpp"

namespace fractile::internal {

struct MacroUse {
    /// The index of the mark that is the macro's whole text.
    std::size_t original;
    /// That mark, as if it stood in the place of the macro.
    Mark mark;
};

/// In all the tree's files.
std::vector<MacroUse> uses_of_marked_macros(const SourceTree& tree);

/// Whether a file without marks is worth loading for its macros or its options for siunitx. A large
/// one is rather a picture.
bool may_hold_settings(std::string_view bytes);

/// Adds the plain macros of a file that no reader goes through.
void collect_plain_macros(const SourceFile& file, PlainMacros& macros);

}  // namespace fractile::internal
