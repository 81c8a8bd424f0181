// Makes sure that no two values of a history belong to one period, and that no history holds
// several products. Where that fails, shows the columns and leaves the choice to the user.
#pragma once

#include "demand/survey/survey.hpp"

namespace fractile::internal {

/// A number for a date and its time of day, which rises with them.
std::int64_t moment_of(const WrittenDate& date, DateOrder order);

/// Takes the moments of the rows of one history. Throws Question if two are on one day, unless
/// they follow a clock, as hourly figures do. Then it returns the seconds between them.
std::optional<std::int64_t> require_one_row_a_period(std::vector<std::int64_t> moments,
                                                     const Layout& layout, DateOrder order,
                                                     const Survey& survey);

/// The same for what dates do not show: periods such as "Week" that repeat for each product, and a
/// column such as "Product" that changes.
void require_one_history(const Layout& layout, const Survey& survey, const Columns& demand,
                         Notes& notes);

}  // namespace fractile::internal
