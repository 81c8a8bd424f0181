// Enclosures in hardware doubles: the fast tier, which hands over to Interval when it is too wide.
#pragma once

#include <cfloat>
#include <cmath>
#include <limits>

#include "numeric/interval.hpp"

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "fractile's error bounds need IEEE 754 arithmetic: build without -ffast-math and its parts"
#endif

namespace fractile::internal {

static_assert(std::numeric_limits<double>::is_iec559 && FLT_EVAL_METHOD == 0);

/// Whether this thread rounds to nearest and keeps subnormal numbers, as Ball's bounds assume.
/// A program that embeds the library may have changed either.
bool hardware_rounds_to_nearest();

struct DoubleEnds {
    double lower;
    double upper;
};

/// The ends of x, rounded outward.
DoubleEnds double_ends(const Interval& x);

/// The real numbers within `radius` of `centre`. Only +, -, * and / are used, which IEEE 754 rounds
/// correctly; nothing depends on libm. Overflow and division by a ball around 0 leave a radius that
/// is infinite or NaN, which spreads to every later result and makes every comparison unknown.
class Ball {
public:
    /// A rounding to nearest errs by at most this share of its result, barring underflow.
    static constexpr double unit_roundoff = 0x1p-53;

    constexpr Ball(double centre, double radius) : centre_(centre), radius_(radius) {}

    static Ball around(const Rational& value);
    static Ball around(const Interval& value);

    /// A ball for the exact result of an operation, given its rounded `centre` and a `spread` that
    /// bounds the effect of the operands' radii and was itself computed with at most 8 roundings.
    /// The factor outweighs those and the ones made here, and the floor outweighs any underflow.
    static Ball rounded(double centre, double spread) {
        return {centre, (spread + std::abs(centre) * unit_roundoff) * (1 + 0x1p-48) + floor};
    }

    [[nodiscard]] double approximate() const { return centre_; }
    [[nodiscard]] double radius() const { return radius_; }
    [[nodiscard]] Ball midpoint() const { return {centre_, 0}; }
    /// At least |x| for every x inside.
    [[nodiscard]] double magnitude() const { return (std::abs(centre_) + radius_) * (1 + 0x1p-51); }
    [[nodiscard]] bool is_finite() const { return magnitude() <= DBL_MAX; }
    /// Two doubles with the whole ball between them, if it is finite.
    [[nodiscard]] DoubleEnds ends() const {
        // The padding is more than the rounding of the two sums below can take away.
        const double padded = radius_ == 0 ? 0 : rounded(2 * centre_, radius_).radius_;
        return {centre_ - padded, centre_ + padded};
    }
    /// The same enclosure as an Interval of 64 bits.
    [[nodiscard]] Interval interval() const;

private:
    /// Far above what underflow can lose, and high enough that products of radii stay normal.
    static constexpr double floor = 0x1p-500;

    double centre_;
    double radius_;
};

inline Ball operator-(const Ball& x) {
    return {-x.approximate(), x.radius()};
}

inline Ball operator+(const Ball& x, const Ball& y) {
    return Ball::rounded(x.approximate() + y.approximate(), x.radius() + y.radius());
}

inline Ball operator-(const Ball& x, const Ball& y) {
    return x + -y;
}

[[gnu::always_inline]] inline Ball operator*(const Ball& x, const Ball& y) {
    const double spread = std::abs(x.approximate()) * y.radius() +
                          x.radius() * (std::abs(y.approximate()) + y.radius());
    return Ball::rounded(x.approximate() * y.approximate(), spread);
}

/// |x'/y' - x/y| <= (|x' - x| + |x/y| |y' - y|) / |y'|. Keeping |y'| above 2^-400 bounds how far
/// the division can magnify an underflow in that numerator.
[[gnu::always_inline]] inline Ball operator/(const Ball& x, const Ball& y) {
    const double least_divisor = std::abs(y.approximate()) - y.radius();
    if (!(least_divisor > 0x1p-400 && least_divisor < 0x1p400)) {
        return {0, std::numeric_limits<double>::infinity()};
    }
    const double centre = x.approximate() / y.approximate();
    return Ball::rounded(centre, (x.radius() + std::abs(centre) * y.radius()) / least_divisor);
}

/// An integer of at most 2^53 in size, which a double holds exactly.
inline Ball constant_like(const Ball& /*like*/, std::signed_integral auto value) {
    return {static_cast<double>(value), 0};
}

// clang-format off
Ball operator+(const Ball& x, std::signed_integral auto y) { return x + constant_like(x, y); }
Ball operator-(const Ball& x, std::signed_integral auto y) { return x - constant_like(x, y); }
Ball operator*(const Ball& x, std::signed_integral auto y) { return x * constant_like(x, y); }
Ball operator/(const Ball& x, std::signed_integral auto y) { return x / constant_like(x, y); }
Ball operator+(std::signed_integral auto x, const Ball& y) { return constant_like(y, x) + y; }
Ball operator-(std::signed_integral auto x, const Ball& y) { return constant_like(y, x) - y; }
Ball operator*(std::signed_integral auto x, const Ball& y) { return constant_like(y, x) * y; }
Ball operator/(std::signed_integral auto x, const Ball& y) { return constant_like(y, x) / y; }
// clang-format on

inline Ball plus_or_minus(const Ball& x) {
    return {0, x.magnitude()};
}

/// Contains every point between a point of x and a point of y.
inline Ball hull(const Ball& x, const Ball& y) {
    return (x + y) / 2 + plus_or_minus(x - y) / 2;
}

inline Truth positive(const Ball& x) {
    if (!x.is_finite()) return Truth::unknown;
    if (x.approximate() > x.radius()) return Truth::yes;
    return x.approximate() <= -x.radius() ? Truth::no : Truth::unknown;
}

inline Truth negative(const Ball& x) {
    return positive(-x);
}
inline Truth less(const Ball& x, const Ball& y) {
    return positive(y - x);
}

/// Whether |x| <= radius holds certainly, where `bound` is plus_or_minus of something.
inline bool within(const Ball& x, const Ball& bound) {
    return bound.is_finite() && bound.approximate() == 0 && x.magnitude() <= bound.radius();
}

}  // namespace fractile::internal
