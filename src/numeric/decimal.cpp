#include "numeric/decimal.hpp"

#include <fmt/format.h>

#include <array>

namespace fractile::internal {
namespace {

/// How far a number may lie from 1 before it is written with an exponent.
struct PlainRange {
    long most_leading_zeros;
    long most_whole_digits;
};

/// Writes 0.<digits> times 10^exponent, where `digits` has no leading zero.
std::string place_point(std::string digits, long exponent, PlainRange plain) {
    if (exponent < -plain.most_leading_zeros || exponent > plain.most_whole_digits) {
        if (digits.size() > 1) digits.insert(1, 1, '.');
        return fmt::format("{}e{}", digits, exponent - 1);
    }
    if (exponent <= 0) {
        digits.insert(0, static_cast<std::size_t>(2 - exponent), '0');
        digits[1] = '.';
    } else if (const auto whole = static_cast<std::size_t>(exponent); whole < digits.size()) {
        digits.insert(whole, 1, '.');
    } else {
        digits.resize(whole, '0');
    }
    return digits;
}

/// The number 0.<digits> times 10^exponent.
struct Significand {
    std::string digits;
    long exponent;
};

constexpr long largest_scale = 27;  // 5^27 < 2^64

constexpr auto powers_of_five = [] {
    std::array<std::uint64_t, largest_scale + 1> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 5 * powers[i - 1];
    return powers;
}();

/// The m of a positive x = m 2^(e - 64) that has at most 64 bits and the exponent e. MPFR shows the
/// storage only of numbers of its custom interface, so x is copied into one.
mp_limb_t whole_significand(mpfr_srcptr x) {
    mp_limb_t limb = 0;
    __mpfr_struct copy{};
    mpfr_custom_init(&limb, GMP_NUMB_BITS);
    mpfr_custom_init_set(&copy, MPFR_ZERO_KIND, 0, GMP_NUMB_BITS, &limb);
    mpfr_set(&copy, x, MPFR_RNDZ);
    return limb;
}

/// Rounds a positive number of one 64-bit word in exact 128-bit arithmetic, several times faster
/// than MPFR. It is m 2^(e - 64), so 10^s times it is the integer m 5^s shifted right by 64 - e -
/// s. Nothing if these do not fit.
std::optional<Significand> round_short_number(mpfr_srcptr x, long significant,
                                              mpfr_rnd_t direction) {
    __extension__ using Wide = unsigned __int128;
    constexpr long most_digits = 18;
    const long binary_exponent = mpfr_get_exp(x);
    if (GMP_NUMB_BITS != 64 || mpfr_get_prec(x) > 64 || significant > most_digits ||
        std::abs(binary_exponent) > 64) {
        return std::nullopt;
    }
    // This scale leaves `significant` digits before the point, or one or two more.
    const long scale = significant - ((binary_exponent - 1) * 77 >> 8);
    const long shift = 64 - binary_exponent - scale;
    if (scale < 0 || scale > largest_scale || shift < 0 || shift > 127) return std::nullopt;
    Wide product = whole_significand(x);
    product *= powers_of_five[static_cast<std::size_t>(scale)];
    if (product >> shift >> 63 != 0) return std::nullopt;

    auto units = static_cast<std::uint64_t>(product >> shift);
    bool is_exact = Wide{units} << shift == product;
    const std::uint64_t too_many = powers_of_five[static_cast<std::size_t>(significant)]
                                   << significant;
    if (units < too_many / 10) return std::nullopt;
    long dropped = 0;
    for (; units >= too_many; units /= 10, ++dropped) is_exact = is_exact && units % 10 == 0;

    std::string digits =
        fmt::format_int(units + (direction == MPFR_RNDU && !is_exact ? 1 : 0)).str();
    const long exponent = static_cast<long>(digits.size()) + dropped - scale;
    return Significand{std::move(digits), exponent};
}

/// The magnitude of x after rounding x itself in `direction`.
Significand round_to_digits(mpfr_srcptr x, std::size_t significant, mpfr_rnd_t direction) {
    const bool is_negative = mpfr_sgn(x) < 0;
    if (!is_negative) {
        std::optional<Significand> quick =
            round_short_number(x, static_cast<long>(significant), direction);
        if (quick) return std::move(*quick);
    }
    constexpr std::size_t room_for_sign_and_terminator = 7;  // MPFR asks for at least 7 bytes.
    Significand result{std::string(significant + room_for_sign_and_terminator, '\0'), 0};
    mpfr_get_str(result.digits.data(), &result.exponent, 10, significant, x, direction);
    if (is_negative) result.digits.erase(0, 1);
    return result;
}

std::string print_end(mpfr_srcptr end, std::size_t significant, mpfr_rnd_t direction) {
    if (mpfr_zero_p(end) != 0) return "0";
    const bool is_negative = mpfr_sgn(end) < 0;
    if (mpfr_inf_p(end) != 0) return is_negative ? "-inf" : "inf";

    Significand rounded = round_to_digits(end, significant, direction);
    while (rounded.digits.back() <= '0') rounded.digits.pop_back();  // zeros and terminators
    constexpr PlainRange plain{.most_leading_zeros = 6, .most_whole_digits = 21};
    std::string text = place_point(std::move(rounded.digits), rounded.exponent, plain);
    if (is_negative) text.insert(0, 1, '-');
    return text;
}

/// The rounding of an x from 0 to 10^9 to a few places, in machine words. With y = 2 x 10^places it
/// is floor((floor(y) + 1) / 2) units, which rises with y, so the ends of an enclosure of y bound
/// it.
std::optional<std::string> quick_rounding(const Interval& x, int places) {
    constexpr int most_places = 8;
    if (places > most_places || mpfr_sgn(&x.raw()->left) < 0 ||
        mpfr_cmp_ui(&x.raw()->right, 1'000'000'000) > 0) {
        return std::nullopt;
    }
    long scale = 1;
    for (int i = 0; i < places; ++i) scale *= 10;
    const Interval doubled = x * (2 * scale);
    const long units = (mpfr_get_si(&doubled.raw()->left, MPFR_RNDD) + 1) / 2;
    if (units != (mpfr_get_si(&doubled.raw()->right, MPFR_RNDD) + 1) / 2) return std::nullopt;
    return places == 0 ? std::to_string(units)
                       : fmt::format("{}.{:0{}}", units / scale, units % scale, places);
}

/// Shows every one of the digits and no other. Cutting off after one more digit is exact, and that
/// digit decides the rounding.
std::string rounded_end(mpfr_srcptr end, Digits digits) {
    if (mpfr_zero_p(end) != 0) return "0";
    const auto length = static_cast<std::size_t>(digits.value);
    auto [text, exponent] = round_to_digits(end, length + 1, MPFR_RNDZ);
    if (text[length] >= '5') {
        text.erase(text.find_last_not_of('9', length - 1) + 1);  // Nines at the end carry.
        if (text.empty()) {
            text = "0";
            ++exponent;
        }
        ++text.back();
    }
    text.resize(length, '0');
    const PlainRange plain{.most_leading_zeros = 4, .most_whole_digits = digits.value};
    return (mpfr_sgn(end) < 0 ? "-" : "") + place_point(std::move(text), exponent, plain);
}

}  // namespace

DecimalEnclosure print_outward(const Interval& x, Digits digits) {
    const std::size_t significant = static_cast<std::size_t>(digits.value) + 2;
    return {print_end(&x.raw()->left, significant, MPFR_RNDD),
            print_end(&x.raw()->right, significant, MPFR_RNDU)};
}

std::string enclosure_text(const Interval& x, Digits digits) {
    const auto [lo, hi] = print_outward(x, digits);
    if (lo == hi) return lo;
    std::string text;
    text.reserve(lo.size() + hi.size() + 4);
    text.append("[").append(lo).append(", ").append(hi).append("]");
    return text;
}

std::string rounded_text(const Rational& x, int places) {
    const Integer units = floor_of(abs(x) * power(10, places) + fraction(1, 2));
    const auto decimals = static_cast<std::size_t>(places);
    std::string text = units.str();
    if (text.size() <= decimals) text.insert(0, decimals + 1 - text.size(), '0');
    if (decimals > 0) text.insert(text.size() - decimals, 1, '.');
    if (x < 0 && units != 0) text.insert(0, 1, '-');
    return text;
}

std::optional<std::string> proved_rounding(const Interval& x, int places) {
    if (!x.is_finite()) return std::nullopt;
    if (std::optional<std::string> quick = quick_rounding(x, places)) return quick;
    if (certainly(less(abs(x), power(10, -places) / 2))) return rounded_text(0, places);
    // Rounding is monotone, so the two ends speak for every point between them.
    std::string text = rounded_text(x.lower(), places);
    if (text != rounded_text(x.upper(), places)) return std::nullopt;
    return text;
}

/// At this precision no half lies beyond x and within its enclosure, so the end that is further
/// from zero rounds as x does.
std::string significant_text(const Rational& x, Digits digits) {
    const Interval tight(x, Bits{bits_for(digits).value + binary_length(x)});
    return rounded_end(x < 0 ? &tight.raw()->left : &tight.raw()->right, digits);
}

std::optional<std::string> proved_significant(const Interval& x, Digits digits) {
    if (!x.is_finite()) return std::nullopt;
    // Rounding is monotone, so the two ends speak for every point between them.
    std::string text = rounded_end(&x.raw()->left, digits);
    if (text != rounded_end(&x.raw()->right, digits)) return std::nullopt;
    return text;
}

}  // namespace fractile::internal
