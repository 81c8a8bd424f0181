// Spots columns of numbers that are not demand: counters, receipt numbers, codes and prices.
// These are guesses from how the numbers run, and whatever they leave out gets a note.
#pragma once

#include "demand/survey/survey.hpp"

namespace fractile::internal {

/// Takes such columns out of `columns`, but not the last one left. Throws Question if that
/// would add up serial numbers.
void leave_out_identifiers(Columns& columns, const Survey& survey, const Layout& layout,
                           Notes& notes);

/// Whether a column is 1, 2, 3 and so on, from any start.
bool counts_rows(const ColumnSurvey& column);

/// Whether the first of several columns numbers periods, as 1, 1, 2, 2 or "W1", "W2" do.
bool first_column_counts(const Layout& layout, const Survey& survey);

}  // namespace fractile::internal
