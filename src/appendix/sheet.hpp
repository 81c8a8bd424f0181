// A table whose rows are computed on demand, in a form for people and one for programs.
#pragma once

#include <functional>

#include "base/deadline.hpp"
#include "numeric/real.hpp"
#include "report/table_writer.hpp"

namespace fractile::internal {

struct Sheet {
    TableHead head;
    std::size_t count;
    /// May be called from several threads at once.
    std::function<Row(std::size_t)> row;
    /// The forecast for all rows.
    Seconds cost{0};
};

struct Sheets {
    /// Rounded, and laid out as in a paper.
    Sheet reading;
    /// One result a row, with both ends of each enclosure.
    Sheet data;

    [[nodiscard]] const Sheet& in(Format format) const {
        return format == Format::json || format == Format::csv ? data : reading;
    }
};

Sheet sheet_of(Table table);

/// Computes every row, on all cores.
Table filled(const Sheet& sheet);

enum class PercentSign { in_cell, in_caption };

/// How real numbers become cells: rounded for people, or enclosed for programs.
class NumberStyle {
public:
    static NumberStyle for_reading(std::optional<Digits> digits);
    static NumberStyle for_data(std::optional<Digits> digits);

    [[nodiscard]] Cell cell(const Real& x) const;
    /// For people, as a percentage.
    [[nodiscard]] Cell share_cell(const Real& x, PercentSign sign = PercentSign::in_cell) const;

    [[nodiscard]] bool rounds() const { return rounds_; }
    [[nodiscard]] Digits digits() const { return digits_; }
    /// What numbers are enclosed to at first.
    [[nodiscard]] Digits working_digits() const;
    /// The sentence of a caption that states the rounding.
    [[nodiscard]] std::string rounding() const;

private:
    NumberStyle(bool rounds, Digits digits) : rounds_(rounds), digits_(digits) {}

    bool rounds_;
    Digits digits_;
};

}  // namespace fractile::internal
