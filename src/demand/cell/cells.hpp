// Reads the cells that are to be demand, and gathers all that are not, to report them at once.
#pragma once

#include <array>
#include <set>

#include "demand/cell/measure.hpp"
#include "demand/question.hpp"
#include "demand/survey/survey.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {

/// How the numbers of a column are written.
struct CellStyle {
    DecimalMark mark = DecimalMark::point;
    /// Its first number with a unit, if most have one.
    std::optional<Measure> measure;
};

class CellReader {
public:
    /// The arguments must outlive it. `columns` are those that will be read.
    CellReader(const Layout& layout, const Columns& columns)
        : layout_(layout), options_(layout.options), columns_(columns) {}

    /// The demand in a cell, or nothing if it is empty, missing or at fault. It is negative only
    /// under --net.
    std::optional<Numeral> read(const Record& row, std::size_t index, const CellStyle& style);

    /// Throws Question, listing the cells at fault, if there were any. Else notes what was assumed.
    void finish(Notes& notes) const;

private:
    enum Fault { dash, text, minus_sign, other_mark, too_long, too_large, fault_count };

    struct FaultyCells {
        std::size_t count = 0;
        std::vector<Sighting> first;
        /// The distinct texts and lines, up to one more than a flag should list.
        std::vector<std::string> texts;
        std::vector<std::size_t> lines;
    };

    std::optional<Numeral> read_other(const Sighting& cell, const CellStyle& style);
    std::optional<Numeral> reject(Fault fault, const Sighting& cell);
    [[nodiscard]] std::string cause(Fault fault) const;
    [[nodiscard]] std::optional<std::size_t> line_of_names() const;
    [[nodiscard]] Remedy remedy() const;

    const Layout& layout_;
    const ReadOptions& options_;
    const Columns& columns_;
    std::set<std::size_t> below_zero_;
    std::array<FaultyCells, fault_count> faults_;
    LineTally missing_;
    std::string_view first_missing_;
    LineTally zeros_;
};

}  // namespace fractile::internal
