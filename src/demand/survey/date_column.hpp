// Finds the column that says which period a row belongs to.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "demand/cell/dates.hpp"

namespace fractile::internal {

struct Layout;

/// The dates of a table, and how most of them are written.
struct DateColumn {
    std::size_t index = 0;
    std::optional<DateNumber> number_kind = std::nullopt;
    Grain grain = Grain::day;
    bool has_year = true;
    /// The first date with the name of a month, if there is one.
    std::string_view named_example = {};
    bool has_foreign_months = false;
    /// The stand-ins for words that are no months, since they come between two days of one month.
    std::set<int> false_months = {};
    bool has_remarks = false;
    /// A date stands only in the first of its rows, as merged cells leave it.
    bool is_carried_down = false;
    /// As in a pivot table, most rows between the dates have a name in their place.
    bool heads_names = false;

    /// The date in a cell, if it is like the others: "May 2025" among days is not.
    [[nodiscard]] std::optional<WrittenDate> date_in(std::string_view cell) const;
};

/// From the first rows. Throws InputError if `wanted`, the column that the user named, has none.
std::optional<DateColumn> find_date_column(const Layout& layout, std::optional<std::size_t> wanted);

/// A column such as "Week" with 1, 2, 3 or "W1", "W2", in a table without dates.
struct NumberedColumn {
    std::size_t index;
    /// What its cells have besides their digits.
    std::string stem;

    [[nodiscard]] bool has_period(std::string_view cell) const;
};

std::optional<NumberedColumn> find_numbered_column(const Layout& layout);

/// Whether the first column, named like "Day", has mostly single words such as "Mon".
bool first_column_words_periods(const Layout& layout);
bool is_single_word(std::string_view cell);

/// The columns whose names are those of periods, such as "Year" and "Week".
std::vector<std::size_t> period_columns(const Layout& layout);

}  // namespace fractile::internal
