// The second pass over the rows: puts each value into its history.
#pragma once

#include "demand/collect/date_track.hpp"
#include "demand/history.hpp"
#include "demand/survey/columns.hpp"

namespace fractile::internal {

/// One history for each of the `demand` columns, or under --count one for the rows, and that under
/// --by for each combination of names. The histories of one combination stand together, and some
/// may be empty. Unless they are added up, values stay in the order of the file.
DateTrack collect_columns(History& history, const Layout& layout, const Survey& survey,
                          const Columns& demand);

/// One history for each row. Some may be empty.
DateTrack collect_rows(History& history, const Layout& layout, const Survey& survey,
                       const RowColumns& columns);

}  // namespace fractile::internal
