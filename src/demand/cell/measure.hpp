// A number with a currency sign or a unit beside it.
#pragma once

#include <optional>
#include <string_view>

namespace fractile::internal {

struct Measure {
    std::string_view number;
    std::string_view unit;
    bool is_money;
    /// A minus sign or brackets stand outside the number, as in "-$5".
    bool is_negated;
};

/// Reads "$14.00", "14,00 €", "CHF 14.00", "12 kg" and "12kg", but not "Week 12" or "12A".
std::optional<Measure> read_measure(std::string_view cell);

/// Whether the cell is a number, with or without a unit.
bool is_amount(std::string_view cell);

/// "kg" and "KG", or "box" and "boxes".
bool is_same_unit(std::string_view first, std::string_view second);

/// "-" or "—", alone or beside a currency sign: how an accountant writes 0.
bool is_dash(std::string_view cell);

}  // namespace fractile::internal
