// The first pass over the rows: what kinds of cell each column holds.
#pragma once

#include <cstdint>

#include "demand/table/column_names.hpp"

namespace fractile::internal {

/// The first cell of some kind, or nothing.
struct Sighting {
    std::uint32_t line = 0;
    std::uint32_t column = 0;
    std::string_view text;

    explicit operator bool() const { return line != 0; }
};

/// How the whole numbers run down a column, be they written 1001, 1001.0 or 1,001.
struct WholeNumbers {
    std::uint32_t count = 0;
    /// How often one is below the one before, equal to it, or above it by just 1.
    std::uint32_t falls = 0;
    std::uint32_t stays = 0;
    std::uint32_t steps = 0;
    std::int64_t last = 0;
    std::int64_t least = INT64_MAX;
    std::int64_t greatest = 0;
    /// One bit for each value, by a hash, so that few values set few bits.
    std::uint64_t variety = 0;
    /// Bit d is set if a number other than 0 has d digits.
    std::uint32_t widths = 0;
    bool all_end_in_zero = true;

    /// Passes over marks between the digits, and returns its bit of `widths`.
    std::uint32_t add(std::string_view digits);
};

struct ColumnSurvey {
    /// Cells that --zero names count as numbers, and those that --missing names as nothing.
    std::uint32_t numbers = 0;
    std::uint32_t zeros = 0;
    std::uint32_t negatives = 0;
    /// Numbers with a unit or a currency sign.
    std::uint32_t measures = 0;
    /// Other text, not counting dashes and placeholders such as "n/a".
    std::uint32_t words = 0;
    std::uint32_t first_number_line = 0;
    std::uint32_t last_negative_line = 0;
    bool has_negatives_in_a_row = false;
    /// The most digits before the mark of a doubtful number, and whether one such ends in 0.
    std::uint8_t doubtful_width = 0;
    bool doubtful_ends_in_zero = false;
    /// As wholes.widths, for the numbers that are only digits.
    std::uint32_t plain_widths = 0;
    LineTally empty;
    WholeNumbers wholes;
    /// Any cell but a number.
    Sighting text;
    Sighting measure;
    /// Numbers that need a decimal point, such as 12.5 and 1,234,567, or a decimal comma.
    Sighting needs_point;
    Sighting needs_comma;
    /// A number whose value depends on the decimal mark: 1,234 or 1.234.
    Sighting doubtful;

    /// A tie counts as numbers.
    [[nodiscard]] bool is_mostly_numbers() const {
        return numbers > 0 && numbers >= words + measures && !is_mostly_measures();
    }
    /// A zero needs no unit.
    [[nodiscard]] bool is_mostly_measures() const {
        return measures > 0 && measures >= words && measures > numbers - zeros;
    }
};

struct Survey {
    /// One for each of the layout's columns. Those of dates and of --by show only their first cell.
    std::vector<ColumnSurvey> columns;
    std::size_t rows = 0;
    /// Under --by, the number of each row's combination of names, and the rows of each combination.
    std::vector<std::uint32_t> group_of_row;
    std::vector<std::uint32_t> group_sizes;
    OrderEvidence date_order;
    /// Whether two rows in turn are of one day and one history.
    bool repeats_dates = false;
    /// In a table of one column, a number outside quotes with a comma or a space in it.
    Sighting splittable;
};

/// Throws InputError for a broken row.
Survey survey_table(const Layout& layout, Notes& notes);

/// The cells of all these rising columns, as if they were one.
ColumnSurvey survey_as_one(const Layout& layout, const Columns& columns);

}  // namespace fractile::internal
