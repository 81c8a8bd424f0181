// Walks through the rows of data, past blank rows, totals and rows without a date.
#pragma once

#include "demand/table/layout.hpp"

namespace fractile::internal {

class DataRows {
public:
    /// `layout` must outlive it.
    explicit DataRows(const Layout& layout);

    /// The next row, which has at most layout.width cells and lasts until the next call, or null
    /// at the end. Cells that are carried down are filled in, and a pivot table's name stands in
    /// its column of dates. Throws InputError for a row with too many cells or an unclosed quote.
    const Record* next();

    /// The date of that row, if it has one.
    [[nodiscard]] const std::optional<WrittenDate>& date() const { return date_; }

    /// At the end, says what was odd. Throws Question if the last rows look like a footer.
    void report(Notes& notes) const;

private:
    enum class Kind { data, summary, undated };

    Kind classify();
    Kind classify_dated(const DateColumn& dates);
    Kind classify_outline(const DateColumn& dates, bool has_date);
    Kind classify_undated();
    [[nodiscard]] bool is_summary() const;
    [[nodiscard]] bool says_total() const;
    [[nodiscard]] bool counts_the_rows() const;
    [[nodiscard]] bool may_hide_rows() const;
    void fit_to_width();
    void carry_names_down();

    const Layout& layout_;
    const ReadOptions& options_;
    RecordReader reader_;
    Record row_;
    std::size_t count_ = 0;
    bool has_seen_rule_ = false;

    /// The last date so far, its cell, and how many cells its row had filled.
    std::optional<WrittenDate> last_date_;
    std::string_view date_cell_;
    std::size_t date_filled_ = 0;
    std::optional<WrittenDate> date_;
    /// The last name in a pivot table's column of dates, and in each carried column.
    Field heading_;
    std::vector<Field> carried_;

    /// Blank rows count only once a row of data follows them.
    LineTally blank_so_far_;
    LineTally blank_;
    LineTally summaries_;
    LineTally undated_;
    LineTally short_;
    LineTally joined_;
    /// The first few rows of data below the first total of a table without dates.
    std::vector<std::size_t> below_summary_;
    /// Rows such as "On hand" among "Mon" and "Tue".
    std::vector<std::size_t> unworded_;
};

}  // namespace fractile::internal
