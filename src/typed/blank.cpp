#include "typed/blank.hpp"

#include <algorithm>

#include "typed/retype.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_filled_places = 30;

struct Blank {
    std::size_t begin;
    std::size_t end;
    std::optional<std::size_t> places;
};

std::optional<Blank> blank_in(std::string_view typed) {
    const auto run_end = [&](std::size_t from) {
        return std::min(typed.find_first_not_of('?', from), typed.size());
    };
    const std::size_t begin = typed.find('?');
    if (begin == std::string_view::npos) return std::nullopt;
    const std::size_t point = run_end(begin);
    if (typed.substr(point).starts_with(".?")) {
        return Blank{begin, run_end(point + 1), run_end(point + 1) - point - 1};
    }
    return point - begin > 1 ? std::optional(Blank{begin, point, std::nullopt}) : std::nullopt;
}

std::string with_digits(std::string_view typed, const Blank& blank, std::string_view digits) {
    return std::string(typed).replace(blank.begin, blank.end - blank.begin, digits);
}

/// `count` units of the last place.
std::string fixed_point_text(const Integer& count, std::size_t places) {
    std::string digits = padded_digits(count, places + 1);
    if (places > 0) digits.insert(digits.size() - places, ".");
    return count < 0 ? '-' + digits : digits;
}

/// Enough for three significant digits, or fewer if they give the value exactly.
std::size_t places_for(Rational x, bool is_exact) {
    std::size_t places = 0;
    for (; abs(x) < 100 && places < most_filled_places; ++places, x *= 10) {
        if (is_exact && denominator(x) == 1) break;
    }
    return places;
}

}  // namespace

bool is_blank_number(std::string_view typed) {
    return blank_in(typed).has_value();
}

std::string with_one_for_blank(std::string_view typed) {
    const std::optional<Blank> blank = blank_in(typed);
    return blank ? with_digits(typed, *blank, "1") : std::string(typed);
}

std::optional<std::string> with_blank_filled(std::string_view typed, NumberKind kind,
                                             Relation relation, const Real& value) {
    const std::optional<Blank> blank = blank_in(typed);
    const Rational unit = parse_printed(with_one_for_blank(typed), kind).value;
    if (!blank || unit <= 0 || !is_of_printable_size(value)) return std::nullopt;
    const std::optional<Rational> exact = value.exact();
    const auto guess = [&](int digits) -> Rational {
        return (exact ? *exact : value.enclose(Digits{digits}).upper()) / unit;
    };
    const Rational rough = guess(4);
    const std::size_t places = blank->places.value_or(places_for(rough, exact.has_value()));
    const Rational scale = power(10, static_cast<std::int64_t>(places));
    const auto length = static_cast<int>(floor_of(abs(rough) * scale).str().size());
    const int digits = std::min(length + 3, value.most_digits().value);
    const Integer nearest = floor_of(guess(digits) * scale + fraction(1, 2));
    // A bound may need the next number up or down.
    for (const int step : {0, 1, -1}) {
        const std::string filled =
            with_digits(typed, *blank, fixed_point_text(nearest + step, places));
        if (is_proved_right(filled, kind, relation, value)) return filled;
    }
    return std::nullopt;
}

}  // namespace fractile::internal
