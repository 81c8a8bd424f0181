// A number as a paper prints it, and the set of true values that the printing allows.
#pragma once

#include <string>
#include <string_view>

#include "model/relation.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {

struct PrintedNumber {
    Rational value;
    /// The worth of the last printed digit, or 0 for a fraction, which claims to be exact.
    Rational unit;
    /// The digits from the first that is not 0.
    int significant_digits;
    bool is_percentage;
    /// Whether it ends in "+", which means "at least".
    bool is_open_ended;
};

/// Whether "1,234" is about a count, where the comma can only separate thousands.
enum class NumberKind { count, real };

/// Tells thousands separators from a decimal comma. Throws InputError for a mark that could be
/// either: a comma in a real number or a fraction, and a point in a count.
NumeralStyle numeral_style(std::string_view numeral, NumberKind kind);

/// Reads "26.8%", "26.8 %", ".17", "0,17", "5,088", "5 088", "100,000+", "1.5e-3" or "2/9", in any
/// markup that read_typed takes.
/// Throws InputError, also for a number that could be read in two ways.
PrintedNumber parse_printed(std::string_view text, NumberKind kind);

/// The whole number k for which the value is 10^k, if there is one.
std::optional<std::int64_t> exponent_of_ten(const Rational& value);

AllowedValues allowed_values(const PrintedNumber& printed, Relation relation);

}  // namespace fractile::internal
