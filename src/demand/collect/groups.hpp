// Numbers the combinations of names in the columns of --by, in the order in which they appear.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "demand/table/column_names.hpp"

namespace fractile::internal {

/// One text for all that look alike: accents are composed, each kind of blank is the ordinary one,
/// and what is invisible is dropped.
std::string name_as_seen(std::string_view name);

class Groups {
public:
    /// `keys` must outlive it.
    explicit Groups(const Columns& keys) : keys_(keys) {}

    std::uint32_t of(const Record& row);

private:
    [[nodiscard]] bool has_names(std::uint32_t group, const Record& row) const;

    const Columns& keys_;
    /// Each name ends in a NUL, which no cell has.
    std::string text_;
    std::unordered_map<std::string, std::uint32_t> numbers_;
    /// The texts of all groups in a row, and where each starts.
    std::string texts_;
    std::vector<std::size_t> starts_;
    /// For each group, the one that last came after it.
    std::vector<std::uint32_t> followers_;
    std::uint32_t last_ = 0;
};

}  // namespace fractile::internal
