// Spots a header of dates or numbered periods, under which each row is a history.
#pragma once

#include "demand/table/column_names.hpp"

namespace fractile::internal {

struct PeriodHeader {
    enum class Kind {
        /// "loaf 1", "loaf 2", "loaf 3": numbered, but perhaps not periods.
        numbered,
        /// "Week 1", "Week 2", or just 1, 2, 3.
        periods,
        /// Dates, or the names of months.
        dates,
    };
    Kind kind;
    /// Without any others among them, such as a price or a total.
    Columns columns;
};

std::optional<PeriodHeader> find_period_header(const Layout& layout);

/// The date that a cell of the header gives.
std::optional<WrittenDate> header_date(std::string_view cell);

/// Whether a row's numbers, at least four, count up as periods do.
bool counts_periods(const Record& row);

}  // namespace fractile::internal
