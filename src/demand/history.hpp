// Reads a demand history from a text file, as people save them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "demand/cell/amounts.hpp"
#include "demand/notes.hpp"
#include "demand/options.hpp"

namespace fractile::internal {

/// The demand for one thing, a value for each period.
struct DemandSeries {
    /// From the header or the cells that name it, or "column 2". No two in a file are the same.
    std::string name;
    Amounts values;
};

struct History {
    /// At least one, each with at least one value.
    std::vector<DemandSeries> series;
    Notes notes;
};

/// Reads text as decode_text gives it, in time and memory linear in its length. Throws InputError,
/// with line and column, for a bad value and for a file that can be read in more than one way. The
/// error is a Question where flags may settle it.
History parse_history(std::string_view text, const ReadOptions& options);

}  // namespace fractile::internal
