// Reads a demand history from a text file, as people save them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "demand/cell/amounts.hpp"
#include "demand/cell/calendar.hpp"
#include "demand/notes.hpp"
#include "demand/options.hpp"

namespace fractile::internal {

/// The demand for one thing, a value for each period.
struct DemandSeries {
    /// From the header or the cells that name it, or "column 2". No two in a file are the same.
    std::string name;
    /// In the order of time, as far as the file shows it.
    Amounts values = {};
    /// When each period starts. Empty unless the file has full dates.
    std::vector<std::int64_t> moments = {};
};

/// How many different days its moments have.
inline std::int64_t days_with_a_value(const DemandSeries& series) {
    std::int64_t count = 0;
    for (std::size_t i = 0; i < series.moments.size(); ++i) {
        count += i == 0 || day_of(series.moments[i]) != day_of(series.moments[i - 1]) ? 1 : 0;
    }
    return count;
}

struct History {
    /// At least one, each with at least one value.
    std::vector<DemandSeries> series = {};
    Notes notes = {};
    /// Of the periods, if they have full dates.
    std::optional<PeriodSpacing> spacing = {};
    /// The latest day on which any history has a value.
    std::int64_t last_day = INT64_MIN;
    /// Whether a column of demand has empty cells.
    bool has_empty_cells = false;
    /// How many periods of a history were read as 0 for lack of a row.
    CountRange filled_gaps = {};
    /// Where the values come from: "column 3 ('sold')".
    std::string source = {};
    /// How the file was understood, in sentences that belong beside the result.
    std::vector<std::string> reading = {};

    /// "3 histories of 11 to 15 periods, from column 3 ('sold')".
    [[nodiscard]] std::string summary() const;
};

/// Reads text as decode_text gives it, in time and memory linear in its length. Throws InputError,
/// with line and column, for a bad value and for a file that can be read in more than one way. The
/// error is a Question where flags may settle it.
History parse_history(std::string_view text, const ReadOptions& options);

}  // namespace fractile::internal
