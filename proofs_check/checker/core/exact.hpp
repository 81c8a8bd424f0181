// Exact numbers. The checker has no others.
#pragma once

#include <gmpxx.h>
#include <algorithm>

namespace fractile::checker {

using Integer = mpz_class;
using Rational = mpq_class;

inline Rational fraction(const Integer& top, const Integer& bottom) {
    return Rational(top) / bottom;
}

/// top / bottom, with bottom > 0. The bottom is a long power and is not cancelled, which would
/// cost more than all the rest of a check. The denominator inside `top` stays short.
struct Quotient {
    Rational top;
    Integer bottom = 1;

    Quotient operator*(const Rational& factor) const { return {top * factor, bottom}; }
    Quotient operator+(const Quotient& x) const {
        return {top * x.bottom + x.top * bottom, bottom * x.bottom};
    }
    Quotient operator-(const Quotient& x) const { return *this + x * -1; }
    bool operator<(const Quotient& x) const { return top * x.bottom < x.top * bottom; }
    bool operator>(const Quotient& x) const { return x < *this; }
    bool operator<=(const Quotient& x) const { return !(x < *this); }
    bool operator>=(const Quotient& x) const { return !(*this < x); }
    Rational cancelled() const { return top / bottom; }
};

/// Needs exponent >= 0; 0^0 = 1.
inline Integer power(const Integer& base, long exponent) {
    Integer result;
    mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), static_cast<unsigned long>(exponent));
    return result;
}

/// base^exponent, for an exponent of either sign. Needs base != 0 if it is negative.
inline Rational signed_power(const Rational& base, long exponent) {
    if (exponent < 0) return 1 / signed_power(base, -exponent);
    return {power(base.get_num(), exponent), power(base.get_den(), exponent)};  // In lowest terms.
}

inline bool is_whole(const Rational& x) {
    return x.get_den() == 1;
}

/// An end of an interval, and so a direction of rounding: down for the lower, up for the upper.
enum class End { lower, upper };

inline End opposite(End end) {
    return end == End::lower ? End::upper : End::lower;
}

/// top / bottom, rounded to a whole number. Needs bottom > 0.
inline Integer divide(const Integer& top, const Integer& bottom, End end) {
    Integer result;
    const auto operation = end == End::lower ? mpz_fdiv_q : mpz_cdiv_q;
    operation(result.get_mpz_t(), top.get_mpz_t(), bottom.get_mpz_t());
    return result;
}

inline Integer rounded(const Rational& x, End end) {
    return divide(x.get_num(), x.get_den(), end);
}

inline Integer ceiling(const Rational& x) {
    return rounded(x, End::upper);
}

/// x as a count of units of 2^-places, rounded.
inline Integer to_units(const Rational& x, unsigned long places, End end) {
    return divide(x.get_num() << places, x.get_den(), end);
}

inline Rational from_units(const Integer& units, unsigned long places) {
    return Rational(units) >> places;
}

inline long binary_digits(const Integer& x) {
    return static_cast<long>(mpz_sizeinbase(x.get_mpz_t(), 2));
}

inline long length(const Rational& x) {
    return binary_digits(x.get_num()) + binary_digits(x.get_den());
}

/// An e with 2^(e - 1) < abs(x) < 2^(e + 1), if x is not 0.
inline long binary_magnitude(const Rational& x) {
    return binary_digits(x.get_num()) - binary_digits(x.get_den());
}

}  // namespace fractile::checker
