// The second pass over the rows: puts each value into its history.
#pragma once

#include "demand/history.hpp"
#include "demand/survey/columns.hpp"

namespace fractile::internal {

/// One history for each of the `demand` columns and, under --by, for each combination of names.
/// The histories of one combination stand together, and some may be empty.
std::vector<DemandSeries> collect_columns(const Layout& layout, const Survey& survey,
                                          const Columns& demand, Notes& notes);

/// One history for each row. Some may be empty.
std::vector<DemandSeries> collect_rows(const Layout& layout, const Survey& survey,
                                       const RowColumns& columns, Notes& notes);

}  // namespace fractile::internal
