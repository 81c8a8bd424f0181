// Finds the table in a file: where its rows start, and what its columns are called.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "demand/notes.hpp"
#include "demand/survey/date_column.hpp"
#include "demand/table/records.hpp"

namespace fractile::internal {

struct Layout {
    std::string_view text;
    ReadOptions options;
    Delimiter delimiter = Delimiter::none;
    /// The first cell of the last title, if there is one.
    Field title;
    /// The row of column names, if there is one.
    std::optional<Record> header;
    /// The first rows below the header: at least one, and no blank ones.
    std::vector<Record> first_rows;
    /// Titles, header and units lie above this line.
    std::size_t first_line = 1;
    /// The most cells that a row may have.
    std::size_t width = 0;
    /// The cells up to the last name or, without a header, the last value of any of the first rows.
    std::size_t used_width = 0;

    std::optional<DateColumn> dates;
    std::optional<NumberedColumn> numbered_periods;
    bool has_worded_periods = false;
    /// The columns that --by names, and those of them that give a name only in its first row.
    std::vector<std::size_t> key_columns;
    std::vector<std::size_t> carried_columns;
    /// Whether --by asks for the weekday of the dates. It is then no longer in the options.
    bool is_by_weekday = false;
    /// Whether --by names the column of dates, in which a pivot table has its names too.
    bool is_outline = false;

    [[nodiscard]] bool is_key(std::size_t index) const {
        return std::find(key_columns.begin(), key_columns.end(), index) != key_columns.end();
    }
    /// The name at `index` as printable text; empty when the file gives none.
    [[nodiscard]] std::string name(std::size_t index) const;
    /// "column 2 ('steak')", or "column 2".
    [[nodiscard]] std::string column_text(std::size_t index) const;
    /// "line 3, column 2 ('steak')".
    [[nodiscard]] std::string named_place(std::size_t line, std::size_t index) const;
};

/// The result refers to `text`. Throws InputError for a file without a row of data.
Layout find_layout(std::string_view text, const ReadOptions& options, Notes& notes);

}  // namespace fractile::internal
