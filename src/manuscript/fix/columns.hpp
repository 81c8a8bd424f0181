// Pandoc's simple, multiline and grid tables tell their cells by position. A number that changes
// its length there must not move the cells after it.
#pragma once

#include <map>

#include "manuscript/files/source_file.hpp"

namespace fractile::internal {

/// One line of one cell.
struct TableCell {
    /// From where its column starts up to the next column, a grid's bar or the end of the line.
    TextRange range;
    /// Whether other cells, or a bar, come after it.
    bool is_followed;
    /// For a row whose place over or under the dashes gives its columns their alignment: how many
    /// dashes this column has.
    std::optional<std::size_t> aligning_width;
    bool is_in_grid;
};

class PositionalTables {
public:
    explicit PositionalTables(const SourceFile& file);

    /// Nothing outside such tables.
    [[nodiscard]] std::optional<TableCell> cell_at(std::size_t offset) const;

    /// The changes of blanks that make up for a cell's text growing by `growth` columns, which may
    /// be negative. Nothing if there is no room, or if the column's alignment would change.
    [[nodiscard]] std::optional<std::vector<TextEdit>> padding_for(const TableCell& cell,
                                                                   std::ptrdiff_t growth) const;

private:
    struct Row {
        /// The line of dashes, or the grid's border, that shows the columns.
        std::string_view rule;
        bool is_aligning;
    };

    void add_block(const std::vector<TextRange>& lines);

    const SourceFile& file_;
    /// By the start of their lines.
    std::map<std::size_t, Row> rows_;
    /// Of a multiline table that goes on after an empty line.
    std::string_view open_rule_;
};

}  // namespace fractile::internal
