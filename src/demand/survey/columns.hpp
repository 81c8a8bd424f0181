// Chooses the columns that hold demand.
#pragma once

#include "demand/survey/survey.hpp"
#include "demand/table/period_header.hpp"

namespace fractile::internal {

/// The columns that the options ask for, in that order. Without such a wish, all that are mostly
/// numbers and are neither named nor run like dates or identifiers. Each other column is named in
/// a note. Throws InputError when there is none.
Columns choose_columns(const Survey& survey, const Layout& layout, Notes& notes);

/// For a table with a history in each row. Both lists rise.
struct RowColumns {
    Columns names;
    Columns periods;
};

RowColumns choose_row_columns(const Survey& survey, const Layout& layout, Notes& notes);

}  // namespace fractile::internal
