// A sample of a table's labels, to find out whether its rows are one history. It compares hashes,
// and so serves only to stop, never to put a value into a history.
#pragma once

#include <functional>

#include "demand/survey/rows.hpp"
#include "demand/survey/survey.hpp"

namespace fractile::internal {

class LabelSample {
public:
    using PeriodOf = std::function<std::uint64_t(const Record&, const DataRows&)>;

    /// Takes the first rows, and after them those of the period `wanted`.
    LabelSample(const Layout& layout, const Columns& columns, const PeriodOf& period_of,
                std::optional<std::uint64_t> wanted);

    [[nodiscard]] std::size_t size() const { return lines_.size(); }
    /// How many histories there would be with these columns beside those of --by.
    [[nodiscard]] std::size_t histories(const Columns& columns) const;
    [[nodiscard]] std::size_t periods() const;
    /// Whether those histories have at most one row for a period, and one for most periods.
    [[nodiscard]] bool is_grid(const Columns& columns) const;
    /// Whether a few names share the rows evenly, in turn or block by block, and unlike weekdays,
    /// quarters or months.
    [[nodiscard]] bool takes_turns(std::size_t column) const;

    /// For each row with the history and period of an earlier one, the earlier line and its own.
    [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> repeats() const;
    /// Whether such a row stands right below its twin.
    [[nodiscard]] bool repeats_at_once() const;

private:
    using Hashes = std::vector<std::uint64_t>;
    [[nodiscard]] Hashes keys(const Columns& columns, bool with_periods) const;

    Columns columns_;
    std::vector<Hashes> cells_;
    Hashes histories_;
    Hashes periods_;
    std::vector<std::size_t> lines_;
    bool is_whole_ = true;
};

/// A hash of these cells of a row.
std::uint64_t hash_of_cells(const Record& row, const Columns& columns);

}  // namespace fractile::internal
