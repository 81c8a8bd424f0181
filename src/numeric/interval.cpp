#include "numeric/interval.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "base/arithmetic_state.hpp"
#include "base/deadline.hpp"
#include "base/spare_intervals.hpp"

namespace fractile::internal {
namespace {

mpfr_srcptr left(const Interval& x) {
    return &x.raw()->left;
}
mpfr_srcptr right(const Interval& x) {
    return &x.raw()->right;
}
mpfr_ptr left(Interval& x) {
    return &x.raw()->left;
}
mpfr_ptr right(Interval& x) {
    return &x.raw()->right;
}

Bits larger_precision(const Interval& x, const Interval& y) {
    return Bits{std::max(x.bits().value, y.bits().value)};
}

Interval apply(int (*operation)(mpfi_ptr, mpfi_srcptr), const Interval& x) {
    Interval result = Interval::for_result(x.bits());
    operation(result.raw(), x.raw());
    result.repair();
    return result;
}

Interval apply(int (*operation)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr), const Interval& x,
               const Interval& y) {
    check_deadline();
    Interval result = Interval::for_result(larger_precision(x, y));
    operation(result.raw(), x.raw(), y.raw());
    result.repair();
    return result;
}

/// [low, high], rounded outward. MPFI's own setter keeps its convention for signed zeros.
Interval from_ends(mpfr_srcptr low, mpfr_srcptr high, Bits bits) {
    Interval result = Interval::for_result(bits);
    mpfi_interv_fr(result.raw(), low, high);
    return result;
}

/// Restores MPFI's convention, a lower end of +0 and an upper end of -0, after a call to MPFR.
Interval with_signed_zeros(const Interval& x) {
    Interval result = from_ends(left(x), right(x), x.bits());
    result.repair();
    return result;
}

/// Sets the upper end, given the lower one and what MPFR returned on rounding it down. MPFR rounds
/// correctly, so the true value is that end or lies below the next number.
void close_above(Interval& x, int rounding) {
    mpfr_set(right(x), left(x), MPFR_RNDU);
    if (rounding != 0) mpfr_nextabove(right(x));
}

Rational exact_value(mpfr_srcptr end) {
    constexpr long largest_exponent = 1L << 23;
    if (mpfr_zero_p(end) != 0) return 0;
    if (mpfr_number_p(end) == 0 || std::abs(mpfr_get_exp(end)) > largest_exponent) {
        throw Undecided("an end of an enclosure is too large or too small for exact arithmetic");
    }
    Rational result;
    mpfr_get_q(result.backend().data(), end);
    return result;
}

Truth decide(bool holds, bool fails) {
    if (holds) return Truth::yes;
    return fails ? Truth::no : Truth::unknown;
}

int compare_end(mpfr_srcptr end, const Rational& y) {
    return mpfr_cmp_q(end, y.backend().data());
}

}  // namespace

Interval::Interval(Bits bits) {
    SpareIntervals& spares = spare_intervals;
    if (!spares.is_open) widen_exponent_range();  // StandardArithmetic does both.
    if (spares.count == 0 || bits.value > SpareIntervals::most_bits) {
        mpfi_init2(&value_, bits.value);
        return;
    }
    value_ = spares.values[--spares.count];
    if (mpfr_get_prec(&value_.left) != bits.value) mpfi_set_prec(&value_, bits.value);
}

Interval::Interval(const Rational& value, Bits bits) : Interval(bits) {
    mpfi_set_q(&value_, value.backend().data());
}

Interval::Interval(const Rational& lower, const Rational& upper, Bits bits) : Interval(bits) {
    mpfi_interv_q(&value_, lower.backend().data(), upper.backend().data());
}

Interval::Interval(long value, Bits bits) : Interval(bits) {
    if (value != 0) {
        mpfi_set_si(&value_, value);
        return;
    }
    mpfr_set_zero(&value_.left, 1);  // Every result starts as 0, and this is quicker.
    mpfr_set_zero(&value_.right, -1);
}

Interval Interval::from_doubles(double lower, double upper, Bits bits) {
    Interval result(bits);
    mpfi_interv_d(result.raw(), lower, upper);
    result.repair();
    return result;
}

Interval Interval::whole_line(Bits bits) {
    Interval result(bits);
    mpfr_set_inf(left(result), -1);
    mpfr_set_inf(right(result), 1);
    return result;
}

Interval Interval::pi(Bits bits) {
    Interval result(bits);
    mpfi_const_pi(result.raw());
    return result;
}

Interval::Interval(const Interval& other) : Interval(other.bits()) {
    mpfi_set(&value_, other.raw());
}

Interval::Interval(Interval&& other) noexcept
    : value_(other.value_), owns_value_(std::exchange(other.owns_value_, false)) {}

Interval& Interval::operator=(const Interval& other) {
    if (this != &other) *this = Interval(other);
    return *this;
}

Interval& Interval::operator=(Interval&& other) noexcept {
    std::swap(value_, other.value_);
    std::swap(owns_value_, other.owns_value_);
    return *this;
}

Interval::~Interval() {
    if (!owns_value_) return;
    SpareIntervals& spares = spare_intervals;
    if (spares.is_open && spares.count < SpareIntervals::capacity &&
        bits().value <= SpareIntervals::most_bits) {
        spares.values[spares.count++] = value_;
    } else {
        mpfi_clear(&value_);
    }
}

void Interval::repair() {
    if (mpfr_nan_p(&value_.left) == 0 && mpfr_nan_p(&value_.right) == 0) return;
    mpfr_set_inf(&value_.left, -1);
    mpfr_set_inf(&value_.right, 1);
}

Interval Interval::with_bits(Bits bits) const {
    return from_ends(left(*this), right(*this), bits);
}
Rational Interval::lower() const {
    return exact_value(left(*this));
}
Rational Interval::upper() const {
    return exact_value(right(*this));
}
Interval Interval::lower_end() const {
    return from_ends(left(*this), left(*this), bits());
}
Interval Interval::upper_end() const {
    return from_ends(right(*this), right(*this), bits());
}

Interval Interval::midpoint() const {
    if (!is_finite()) return whole_line(bits());
    Interval middle(bits());
    mpfi_mid(left(middle), raw());
    return from_ends(left(middle), left(middle), bits());
}

Interval Interval::width() const {
    return (upper_end() - lower_end()).upper_end();
}
double Interval::approximate() const {
    return mpfi_get_d(raw());
}
bool Interval::is_finite() const {
    return mpfi_bounded_p(raw()) != 0;
}
bool Interval::is_point() const {
    return mpfr_equal_p(left(*this), right(*this)) != 0;
}

bool Interval::contains(const Rational& value) const {
    return compare_end(left(*this), value) <= 0 && compare_end(right(*this), value) >= 0;
}

bool Interval::contains(const Interval& inner) const {
    return mpfr_lessequal_p(left(*this), left(inner)) != 0 &&
           mpfr_lessequal_p(right(inner), right(*this)) != 0;
}

bool Interval::overlaps(const Interval& other) const {
    return !certainly(less(*this, other)) && !certainly(less(other, *this));
}

bool Interval::has_digits(Digits digits) const {
    if (!is_finite()) return false;
    constexpr int digits_in_a_step = 18;  // 2 10^18 < 2^64
    MPFR_DECL_INIT(scaled_width, 64);     // MPFR is quickest when all precisions are equal.
    mpfr_sub(scaled_width, right(*this), left(*this), MPFR_RNDU);
    unsigned long factor = 2;
    for (int done = 1; done <= digits.value; ++done) {
        factor *= 10;
        if (done % digits_in_a_step != 0) continue;
        mpfr_mul_ui(scaled_width, scaled_width, std::exchange(factor, 1), MPFR_RNDU);
    }
    mpfr_mul_ui(scaled_width, scaled_width, factor, MPFR_RNDU);
    // An interval around 0 is at least as wide as each end, so only [0, 0] passes.
    return mpfr_cmpabs(scaled_width, left(*this)) <= 0 &&
           mpfr_cmpabs(scaled_width, right(*this)) <= 0;
}

Interval& Interval::operator+=(const Interval& other) {
    return *this = *this + other;
}
Interval& Interval::operator-=(const Interval& other) {
    return *this = *this - other;
}
Interval& Interval::operator*=(const Interval& other) {
    return *this = *this * other;
}
Interval& Interval::operator/=(const Interval& other) {
    return *this = *this / other;
}

Interval operator-(const Interval& x) {
    return apply(mpfi_neg, x);
}
Interval operator+(const Interval& x, const Interval& y) {
    return apply(mpfi_add, x, y);
}
Interval operator-(const Interval& x, const Interval& y) {
    return apply(mpfi_sub, x, y);
}
Interval operator*(const Interval& x, const Interval& y) {
    return apply(mpfi_mul, x, y);
}

Interval operator/(const Interval& x, const Interval& y) {
    if (mpfi_has_zero(y.raw()) != 0) return Interval::whole_line(larger_precision(x, y));
    return apply(mpfi_div, x, y);
}

Interval abs(const Interval& x) {
    return apply(mpfi_abs, x);
}
Interval square(const Interval& x) {
    return apply(mpfi_sqr, x);
}
Interval sqrt(const Interval& x) {
    return apply(mpfi_sqrt, x);
}
Interval exp(const Interval& x) {
    return apply(mpfi_exp, x);
}
Interval expm1(const Interval& x) {
    return apply(mpfi_expm1, x);
}
Interval log(const Interval& x) {
    return apply(mpfi_log, x);
}
Interval log1p(const Interval& x) {
    return apply(mpfi_log1p, x);
}

Interval erfc(const Interval& x) {
    Interval result(0, x.bits());  // erfc falls, so the ends change places.
    mpfr_erfc(left(result), right(x), MPFR_RNDD);
    mpfr_erfc(right(result), left(x), MPFR_RNDU);
    return with_signed_zeros(result);
}

Interval pow(const Interval& x, std::int64_t exponent) {
    if (exponent < 0) return 1 / pow(x, -exponent);
    // An odd power rises everywhere, and an even one rises with |x|.
    const Interval base = exponent % 2 == 0 ? abs(x) : x;
    Interval result(0, x.bits());
    const int rounding = mpfr_pow_si(left(result), left(base), exponent, MPFR_RNDD);
    if (base.is_point()) {
        close_above(result, rounding);
    } else {
        mpfr_pow_si(right(result), right(base), exponent, MPFR_RNDU);
    }
    return with_signed_zeros(result);
}

Interval ldexp(const Interval& x, long exponent) {
    Interval result(0, x.bits());
    mpfi_mul_2si(result.raw(), x.raw(), exponent);
    return result;
}

Interval log_factorial(std::int64_t n, Bits bits) {
    MPFR_DECL_INIT(argument, 64);
    mpfr_set_si(argument, n + 1, MPFR_RNDN);
    Interval result(0, bits);
    close_above(result, mpfr_lngamma(left(result), argument, MPFR_RNDD));
    return with_signed_zeros(result);
}

Interval max(const Interval& x, const Interval& y) {
    return from_ends(mpfr_less_p(left(x), left(y)) != 0 ? left(y) : left(x),
                     mpfr_less_p(right(x), right(y)) != 0 ? right(y) : right(x),
                     larger_precision(x, y));
}

Interval min(const Interval& x, const Interval& y) {
    return -max(-x, -y);
}
Interval hull(const Interval& x, const Interval& y) {
    return apply(mpfi_union, x, y);
}

std::optional<Interval> intersection(const Interval& x, const Interval& y) {
    if (!x.overlaps(y)) return std::nullopt;
    return apply(mpfi_intersect, x, y);
}

Interval plus_or_minus(const Interval& x) {
    return hull(x, -x);
}

Truth less(const Interval& x, const Interval& y) {
    return decide(mpfr_less_p(right(x), left(y)) != 0, mpfr_greaterequal_p(left(x), right(y)) != 0);
}

Truth less(const Interval& x, const Rational& y) {
    return decide(compare_end(right(x), y) < 0, compare_end(left(x), y) >= 0);
}

Truth less(const Rational& x, const Interval& y) {
    return decide(compare_end(left(y), x) > 0, compare_end(right(y), x) <= 0);
}

Truth at_most(const Interval& x, const Interval& y) {
    return negation(less(y, x));
}
Truth at_most(const Interval& x, const Rational& y) {
    return negation(less(y, x));
}
Truth at_most(const Rational& x, const Interval& y) {
    return negation(less(y, x));
}
Truth positive(const Interval& x) {
    return decide(mpfr_sgn(left(x)) > 0, mpfr_sgn(right(x)) <= 0);
}
Truth negative(const Interval& x) {
    return decide(mpfr_sgn(right(x)) < 0, mpfr_sgn(left(x)) >= 0);
}

}  // namespace fractile::internal
