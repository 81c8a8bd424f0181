// Reads the arguments of the commands of fractile.sty.
#pragma once

#include "manuscript/latex/cursor.hpp"
#include "manuscript/mark.hpp"

namespace fractile::internal {

/// For \certified, \certifiedclaim, \certifiedtable and \certifieddefine.
std::optional<MarkKind> latex_mark_kind(std::string_view command);

/// The cursor stands just after `command`, which is a part of the file's text, and moves past the
/// mark. A table's path is as it was typed. Throws InputError.
Mark read_latex_mark(const SourceFile& file, std::string_view command, TexCursor& cursor);

/// The cursor stands just after `command`. Throws InputError if that is meant as a mark, but would
/// not be read as one: it is built with \csname, or misspelt and followed by a formula.
void require_no_disguised_mark(std::string_view command, TexCursor cursor);

}  // namespace fractile::internal
