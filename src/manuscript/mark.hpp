// A place where a manuscript asks for a check, in the same form for LaTeX and Markdown.
#pragma once

#include <string>

#include "formula/syntax/tree.hpp"
#include "manuscript/files/source_file.hpp"

namespace fractile::internal {

/// In bytes. It leaves room for the longest formula, with escapes.
constexpr std::size_t longest_mark = 2 * max_formula_length;

enum class MarkKind { number, statement, table, definition };

struct Mark {
    MarkKind kind;
    const SourceFile* file;
    /// Where it starts in the file's text.
    std::size_t offset;
    /// Without the escapes of the markup.
    std::string formula = {};
    /// A number's relation, or a table's digits. Empty for the default.
    std::string option = {};
    /// A number byte for byte as it stands at `typed_offset`, but with blanks for a comment or the
    /// like within it.
    std::string typed = {};
    std::size_t typed_offset = 0;
    /// Where it ends.
    std::size_t end = 0;
    std::string table_path = {};

    [[nodiscard]] std::string place() const { return file->place(offset); }
};

}  // namespace fractile::internal
