#include "numeric/parse.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "base/errors.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

[[noreturn]] void reject_number(std::string_view text) {
    throw InputError(in_quotes(text) + " is not a number (write 0.9, 9/10, 90% or 9e-1)");
}

/// The numeral `part` of the number `text`.
WrittenNumber parse_part(std::string_view part, NumeralStyle style, std::string_view text) {
    const std::optional<Numeral> numeral = read_numeral(trimmed(part), style);
    if (!numeral) reject_number(text);
    if (std::abs(numeral->exponent) > max_number_exponent) {
        throw InputError(fmt::format("the exponent of {} is past the limit of {}", in_quotes(text),
                                     max_number_exponent));
    }
    std::string digits = std::string(numeral->whole).append(numeral->decimals);
    std::erase_if(digits, [](char c) { return !is_digit(c); });
    const Rational unit = power(10, numeral->exponent - std::ssize(numeral->decimals));
    return {(numeral->negative ? -unit : unit) * integer_from_digits(digits), unit};
}

}  // namespace

void require_short_number(std::string_view text) {
    if (text.size() > max_number_length) {
        throw InputError(fmt::format("{} is past the limit of {} characters in a number",
                                     in_quotes(text), max_number_length));
    }
}

WrittenNumber parse_written(std::string_view text, NumeralStyle style) {
    text = trimmed(text);
    require_short_number(text);
    if (text.ends_with('%')) {
        const WrittenNumber share = parse_part(text.substr(0, text.size() - 1), style, text);
        return {share.value / 100, share.unit / 100};
    }
    const std::size_t slash = text.find('/');
    WrittenNumber first = parse_part(text.substr(0, slash), style, text);
    if (slash == std::string_view::npos) return first;
    const std::string_view below = trimmed(text.substr(slash + 1));
    if (below.starts_with('+') || below.starts_with('-')) reject_number(text);
    const Rational divisor = parse_part(below, {}, text).value;
    if (divisor == 0) throw InputError(in_quotes(text) + " divides by zero");
    return {first.value / divisor, 0};
}

Rational parse_number(std::string_view text) {
    return parse_written(text, {}).value;
}

std::int64_t parse_count(std::string_view text, std::string_view name, std::int64_t largest) {
    const Rational value = parse_number(text);
    // "1...2e3" and "500%" have whole values, but are slips.
    const bool is_slip = trimmed(text).starts_with('.') || trimmed(text).ends_with('%');
    if (!is_whole(value) || value < 1 || is_slip) {
        throw InputError(
            fmt::format("{} must be a whole number of at least 1, not {}", name, in_quotes(text)));
    }
    if (value > largest) {
        throw InputError(
            fmt::format("{} is {}, past the limit of {}", name, in_quotes(text), largest));
    }
    return to_int64(numerator(value));
}

}  // namespace fractile::internal
