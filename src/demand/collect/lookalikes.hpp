// Spots numbers that are not demand: column names and totals.
//
// Each test is a guess from the values. None changes a value: it adds a note, or throws a Question.
#pragma once

#include "demand/history.hpp"
#include "demand/survey/columns.hpp"

namespace fractile::internal {

// In these two, history.series[i] holds the values of columns[i].

/// Stops when the first row of a file without a header looks like years or article numbers.
void check_first_row(History& history, const Columns& columns, const Layout& layout);

/// Stops when a value at either end of a column is the sum of the others, or when the column falls
/// into runs that each end in their sum.
void check_for_totals(History& history, const Columns& columns, const Layout& layout);

/// Stops when, with a history in each row, the last column is the sum of the others.
void check_for_row_totals(const History& history, const Columns& periods, const Layout& layout);

/// Stops when the histories seem to run along the rows.
void check_orientation(const Survey& survey, const Columns& demand, const Layout& layout,
                       Notes& notes);

/// Adds a note for names that differ only in letter case or a final stop.
void check_spellings(History& history);

/// Watches a log for days that each start or end with their own sum.
class DailySubtotals {
public:
    /// The row in `line` has just added the last of `values`.
    void add(std::size_t group, const WrittenDate& date, std::size_t line, const Amounts& values);
    void require_none();

private:
    /// The guess that the row at one end of each day, its first or its last, is the day's total.
    struct Suspect {
        /// That row, in the day that is being read.
        double value = 0;
        std::size_t line = 0;
        /// Its lines in the days before.
        std::vector<std::size_t> lines = {};
        /// Some day of several rows had no total there.
        bool is_cleared = false;
    };

    void end_day();

    std::size_t group_ = 0;
    std::array<int, 3> day_{};
    std::size_t rows_ = 0;
    double sum_ = 0;
    Suspect first_;
    Suspect last_;
    /// Days of three rows or more. In a shorter one, a sum is only two equal values.
    std::size_t long_days_ = 0;
};

}  // namespace fractile::internal
