#include "numeric/range.hpp"

#include <algorithm>

namespace fractile::internal {
namespace {

/// Beyond 2 to the plus or minus this, a fraction is too long to work with.
constexpr long most_binary_exponent = 1L << 14;

End negated(const End& end) {
    return end.at ? End{-*end.at, end.is_open} : End{};
}

/// An end at or below the interval.
End end_below(const Interval& x) {
    const mpfr_srcptr left = &x.raw()->left;
    if (mpfr_zero_p(left) != 0) return closed_end(0);
    const bool is_positive = mpfr_sgn(left) > 0;
    if (mpfr_inf_p(left) != 0 || mpfr_get_exp(left) > most_binary_exponent) {
        return is_positive ? closed_end(power(2, most_binary_exponent)) : End{};
    }
    if (mpfr_get_exp(left) < -most_binary_exponent) {
        return is_positive ? open_end(0) : closed_end(-power(2, -most_binary_exponent));
    }
    return closed_end(x.lower_end().lower());
}

/// Whether the first lower end admits points below all that the second admits.
bool reaches_lower(const End& first, const End& second) {
    if (!first.at || !second.at) return !first.at && second.at;
    return *first.at < *second.at || (*first.at == *second.at && !first.is_open && second.is_open);
}

bool reaches_higher(const End& first, const End& second) {
    return reaches_lower(negated(first), negated(second));
}

End sum_of_ends(const End& x, const End& y) {
    return x.at && y.at ? End{*x.at + *y.at, x.is_open || y.is_open} : End{};
}

/// An end of a range, with the sign that it has if it is infinite.
struct SignedEnd {
    const End& end;
    int infinite_sign;

    [[nodiscard]] int sign() const { return end.at ? end.at->sign() : infinite_sign; }
    [[nodiscard]] bool is_closed_zero() const { return sign() == 0 && !end.is_open; }
};

/// A product is extreme at a pair of ends. It is 0 as soon as one factor is, and reaches any other
/// extreme only if both factors reach theirs.
End product_of_ends(const SignedEnd& x, const SignedEnd& y) {
    if (x.sign() == 0 || y.sign() == 0) return {0, !x.is_closed_zero() && !y.is_closed_zero()};
    if (!x.end.at || !y.end.at) return {};
    return {*x.end.at * *y.end.at, x.end.is_open || y.end.is_open};
}

End reciprocal_of_end(const End& end) {
    if (!end.at) return open_end(0);
    return *end.at == 0 ? End{} : End{1 / *end.at, end.is_open};
}

/// The least of two numbers is below an upper end if either is.
End lower_of_upper_ends(const End& x, const End& y) {
    return reaches_higher(x, y) ? y : x;
}

}  // namespace

Range Range::of(const Interval& x) {
    return {end_below(x), negated(end_below(-x))};
}

Range Range::of(const Real& x, Digits digits) {
    if (digits.value >= many_digits.value) {
        if (const std::optional<Rational> exact = x.exact()) return point(*exact);
    }
    return of(x.enclose(Digits{std::min(digits.value, x.most_digits().value)}));
}

bool Range::contains(const Rational& x) const {
    return !is_above(x) && !is_below(x);
}

Range Range::closure() const {
    return {{lower.at, !lower.at}, {upper.at, !upper.at}};
}

bool Range::is_above(const Rational& x) const {
    return lower.at && (lower.is_open ? *lower.at >= x : *lower.at > x);
}

bool Range::is_below(const Rational& x) const {
    return upper.at && (upper.is_open ? *upper.at <= x : *upper.at < x);
}

Range operator-(const Range& x) {
    return {negated(x.upper), negated(x.lower)};
}

Range operator+(const Range& x, const Range& y) {
    return {sum_of_ends(x.lower, y.lower), sum_of_ends(x.upper, y.upper)};
}

Range operator-(const Range& x, const Range& y) {
    return x + -y;
}

Range operator*(const Range& x, const Range& y) {
    std::optional<End> lower;
    std::optional<End> upper;
    for (const SignedEnd& first : {SignedEnd{x.lower, -1}, SignedEnd{x.upper, 1}}) {
        for (const SignedEnd& second : {SignedEnd{y.lower, -1}, SignedEnd{y.upper, 1}}) {
            const End product = product_of_ends(first, second);
            const bool is_negative = first.sign() * second.sign() < 0;
            if ((product.at || is_negative) && (!lower || reaches_lower(product, *lower))) {
                lower = product;
            }
            if ((product.at || !is_negative) && (!upper || reaches_higher(product, *upper))) {
                upper = product;
            }
        }
    }
    return {lower.value(), upper.value()};
}

Range operator/(const Range& x, const Range& y) {
    return x * Range{reciprocal_of_end(y.upper), reciprocal_of_end(y.lower)};
}

Range abs(const Range& x) {
    if (x.is_at_least(0)) return x;
    if (x.is_at_most(0)) return -x;
    return {closed_end(0), hull(x, -x).upper};
}

Range min(const Range& x, const Range& y) {
    return {hull(x, y).lower, lower_of_upper_ends(x.upper, y.upper)};
}

Range max(const Range& x, const Range& y) {
    return -min(-x, -y);
}

Range floor(const Range& x) {
    Range whole;
    if (x.lower.at) whole.lower = closed_end(floor_of(x.low()));
    if (x.upper.at) {
        whole.upper = closed_end(x.upper.is_open ? ceil_of(x.high()) - 1 : floor_of(x.high()));
    }
    return whole;
}

Range ceil(const Range& x) {
    return -floor(-x);
}

Range hull(const Range& x, const Range& y) {
    return {reaches_lower(x.lower, y.lower) ? x.lower : y.lower,
            reaches_higher(x.upper, y.upper) ? x.upper : y.upper};
}

std::optional<Range> intersection(const Range& x, const Range& y) {
    Range common{reaches_lower(x.lower, y.lower) ? y.lower : x.lower,
                 lower_of_upper_ends(x.upper, y.upper)};
    if (common.is_bounded() && common.low() >= common.high() && !common.contains(common.low())) {
        return std::nullopt;
    }
    return common;
}

std::optional<Range> whole_numbers_in(const Range& x) {
    Range whole{ceil(x).lower, floor(x).upper};
    if (whole.is_bounded() && whole.low() > whole.high()) return std::nullopt;
    return whole;
}

Rational simplest_in(const Range& x) {
    if (x.low() >= 0) return simplest_between(x.low(), x.high());
    return x.high() <= 0 ? -simplest_between(-x.high(), -x.low()) : Rational(0);
}

Rational simple_point(const Range& x) {
    constexpr long narrowest_searched_bits = 1024;
    const Rational quarter = (x.high() - x.low()) / 4;
    if (quarter == 0) return x.low();
    const long bits = leading_zero_bits(quarter);
    if (bits <= narrowest_searched_bits) {
        return simplest_in(Range::closed(x.low() + quarter, x.high() - quarter));
    }
    const Rational step = power(2, -bits - 4);
    return floor_of((x.low() + x.high()) / 2 / step) * step;
}

Range shortened(Range x, Bits bits) {
    // A whole number is kept, since sample sizes and ranks must stay exact.
    const auto is_long = [&](const End& end) {
        if (!end.at) return false;
        const long longest = is_whole(*end.at) ? most_binary_exponent : 8 * bits.value;
        return binary_length(*end.at) > longest;
    };
    if (is_long(x.lower)) x.lower = Range::of(Interval(x.low(), bits)).lower;
    if (is_long(x.upper)) x.upper = Range::of(Interval(x.high(), bits)).upper;
    return x;
}

}  // namespace fractile::internal
