// Closed intervals with outward rounding, over MPFI.
#pragma once

#include "numeric/precision.hpp"
#include "numeric/rational.hpp"
#include "numeric/truth.hpp"

#include <mpfi.h>

#include <concepts>
#include <type_traits>

namespace fractile::internal {

/// An enclosure of a real number. Each operation returns an interval that contains its result for
/// every choice of points in the operands, at the larger of their precisions. Where the result is
/// undefined for some choice it is the whole real line, so an end is never NaN.
///
/// There is no `<` or `==`: comparisons return a Truth. A double never converts implicitly.
class Interval {
public:
    Interval(const Rational& value, Bits bits);
    Interval(const Rational& lower, const Rational& upper, Bits bits);
    Interval(long value, Bits bits);
    Interval(std::floating_point auto value, Bits bits) = delete;

    /// Exactly the given doubles as ends. The caller answers for what they bound.
    static Interval from_doubles(double lower, double upper, Bits bits);
    static Interval whole_line(Bits bits);
    static Interval pi(Bits bits);

    Interval(const Interval& other);
    Interval(Interval&& other) noexcept;
    Interval& operator=(const Interval& other);
    Interval& operator=(Interval&& other) noexcept;
    ~Interval();

    [[nodiscard]] Bits bits() const { return Bits{mpfr_get_prec(&value_.left)}; }
    /// The same enclosure at another precision, rounded outward.
    [[nodiscard]] Interval with_bits(Bits bits) const;

    /// The ends as exact rationals. They throw Undecided for an infinite end, or one so far from 1
    /// that its fraction would take megabytes.
    [[nodiscard]] Rational lower() const;
    [[nodiscard]] Rational upper() const;

    /// The ends, and a point near the middle, as intervals of zero width.
    [[nodiscard]] Interval lower_end() const;
    [[nodiscard]] Interval upper_end() const;
    [[nodiscard]] Interval midpoint() const;
    /// An upper bound on upper - lower, as an interval of zero width.
    [[nodiscard]] Interval width() const;
    /// A double near the middle. For guesses and drawing, never for a decision.
    [[nodiscard]] double approximate() const;

    [[nodiscard]] bool is_finite() const;
    [[nodiscard]] bool is_point() const;
    [[nodiscard]] bool contains(const Rational& value) const;
    [[nodiscard]] bool contains(const Interval& inner) const;
    [[nodiscard]] bool overlaps(const Interval& other) const;
    /// Whether upper - lower <= 10^-digits |x| / 2 for each x inside. Outward printing may use up
    /// the other half.
    [[nodiscard]] bool has_digits(Digits digits) const;

    Interval& operator+=(const Interval& other);
    Interval& operator-=(const Interval& other);
    Interval& operator*=(const Interval& other);
    Interval& operator/=(const Interval& other);

    /// For code that calls MPFI or MPFR itself, and then answers for the rounding.
    [[nodiscard]] mpfi_srcptr raw() const { return &value_; }
    [[nodiscard]] mpfi_ptr raw() { return &value_; }

    /// Turns a result with a NaN end into the whole line.
    void repair();

    /// It encloses nothing until MPFI has written a result to raw().
    static Interval for_result(Bits bits) { return Interval(bits); }

private:
    explicit Interval(Bits bits);

    __mpfi_struct value_{};
    /// False once it has been moved from.
    bool owns_value_ = true;
};

Interval operator-(const Interval& x);
Interval operator+(const Interval& x, const Interval& y);
Interval operator-(const Interval& x, const Interval& y);
Interval operator*(const Interval& x, const Interval& y);
Interval operator/(const Interval& x, const Interval& y);

/// An integer or a rational, which may stand beside an Interval in arithmetic and comparisons.
template <class T>
concept ExactNumber =
    !std::floating_point<T> && !std::is_enum_v<T> && std::convertible_to<T, Rational>;

/// `value` at the precision of `like`.
template <ExactNumber T>
Interval constant_like(const Interval& like, const T& value) {
    if constexpr (std::signed_integral<T>) {
        return Interval(static_cast<long>(value), like.bits());
    } else {
        return Interval(Rational(value), like.bits());
    }
}

// clang-format off
Interval operator+(const Interval& x, const ExactNumber auto& y) { return x + constant_like(x, y); }
Interval operator-(const Interval& x, const ExactNumber auto& y) { return x - constant_like(x, y); }
Interval operator*(const Interval& x, const ExactNumber auto& y) { return x * constant_like(x, y); }
Interval operator/(const Interval& x, const ExactNumber auto& y) { return x / constant_like(x, y); }
Interval operator+(const ExactNumber auto& x, const Interval& y) { return constant_like(y, x) + y; }
Interval operator-(const ExactNumber auto& x, const Interval& y) { return constant_like(y, x) - y; }
Interval operator*(const ExactNumber auto& x, const Interval& y) { return constant_like(y, x) * y; }
Interval operator/(const ExactNumber auto& x, const Interval& y) { return constant_like(y, x) / y; }
// clang-format on

Interval abs(const Interval& x);
Interval square(const Interval& x);
Interval sqrt(const Interval& x);
Interval exp(const Interval& x);
Interval expm1(const Interval& x);
Interval log(const Interval& x);
Interval log1p(const Interval& x);
Interval erfc(const Interval& x);
/// x^exponent for exponent >= 0, with 0^0 = 1.
Interval pow(const Interval& x, std::int64_t exponent);
Interval pow(const Interval& x, std::floating_point auto exponent) = delete;
/// x 2^exponent.
Interval ldexp(const Interval& x, long exponent);
/// log(n!) for n >= 0.
Interval log_factorial(std::int64_t n, Bits bits);

/// Enclosures of the larger and the smaller of two numbers.
Interval max(const Interval& x, const Interval& y);
Interval min(const Interval& x, const Interval& y);
/// The least interval that contains both.
Interval hull(const Interval& x, const Interval& y);
/// The common part, or nothing for disjoint intervals.
std::optional<Interval> intersection(const Interval& x, const Interval& y);
/// [-m, m], where m is the largest magnitude in x.
Interval plus_or_minus(const Interval& x);

/// yes or no when that is the answer for every choice of points, and otherwise unknown.
Truth less(const Interval& x, const Interval& y);
Truth less(const Interval& x, const Rational& y);
Truth less(const Rational& x, const Interval& y);
Truth at_most(const Interval& x, const Interval& y);
Truth at_most(const Interval& x, const Rational& y);
Truth at_most(const Rational& x, const Interval& y);
Truth positive(const Interval& x);
Truth negative(const Interval& x);

}  // namespace fractile::internal
