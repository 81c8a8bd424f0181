// Finds columns by what a user calls them, and names them for a message or a flag.
#pragma once

#include "demand/table/layout.hpp"

namespace fractile::internal {

using Columns = std::vector<std::size_t>;

/// Reads one name or position, or a list such as "steak,fish,7..9". Throws InputError.
Columns columns_called(std::string_view wish, const Layout& layout);

/// A text that columns_called reads as these columns.
std::string columns_wish(const Columns& columns, const Layout& layout);

/// "column 1 ('date'), column 2 ('buns')", cut short when long.
std::string columns_text(const Columns& columns, const Layout& layout);

/// The columns in use that are in none of the lists.
Columns other_columns(const Layout& layout, std::initializer_list<const Columns*> lists);

}  // namespace fractile::internal
