#include "typed/printed.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "numeric/parse.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

[[noreturn]] void reject_separator(std::string_view text) {
    throw InputError(fmt::format(
        "the separator in {} could mark thousands or decimals; write the number without thousands "
        "separators and with a decimal point",
        in_quotes(text)));
}

}  // namespace

NumeralStyle numeral_style(std::string_view numeral, NumberKind kind) {
    std::string_view text = numeral;
    if (text.starts_with('+') || text.starts_with('-')) text.remove_prefix(1);
    const std::string_view whole = text.substr(0, text.find('.'));
    const bool is_count = kind == NumberKind::count;
    const bool has_lone_comma = std::count(text.begin(), text.end(), ',') == 1 && whole == text;
    if (is_count ? is_grouped(text, '.') : has_lone_comma && is_grouped(text, ',')) {
        reject_separator(numeral);
    }
    if (is_grouped(whole, ',')) return {.group_mark = ','};
    if (!has_lone_comma) return {};
    if (is_count || text.find('/') != std::string_view::npos) reject_separator(numeral);
    return {.decimal_mark = ','};
}

PrintedNumber parse_printed(std::string_view text, NumberKind kind) {
    const TypedNumber typed = read_typed(text);
    const std::string numeral = typed.signs();
    WrittenNumber number;
    try {
        number = parse_written(numeral, numeral_style(numeral, kind));
    } catch (const InputError& error) {
        throw InputError(quoting_as_typed(error.what(), numeral, trimmed(text)));
    }
    const auto& [value, unit] = number;
    if (unit == 0) {
        if (typed.is_percentage) refuse_typed(text);
        return {value, 0, 0, false, typed.is_open_ended};
    }
    const auto digits = static_cast<int>(floor_of(abs(value) / unit).str().size());
    const int scale = typed.is_percentage ? 100 : 1;
    return {value / scale, unit / scale, digits, typed.is_percentage, typed.is_open_ended};
}

std::optional<std::int64_t> exponent_of_ten(const Rational& value) {
    const std::int64_t exponent =
        std::ssize(numerator(value).str()) - std::ssize(denominator(value).str());
    return value == power(10, exponent) ? std::optional(exponent) : std::nullopt;
}

AllowedValues allowed_values(const PrintedNumber& printed, Relation relation) {
    return allowed_values({relation, printed.value, printed.unit});
}

}  // namespace fractile::internal
