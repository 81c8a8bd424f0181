#include "numeric/ball.hpp"

namespace fractile::internal {
namespace {

bool fits_a_double(mpz_srcptr x) {
    return mpz_size(x) <= 1 && mpz_getlimbn(x, 0) <= mp_limb_t{1} << DBL_MANT_DIG;
}

}  // namespace

bool hardware_rounds_to_nearest() {
    // `volatile` makes the processor, not the compiler, do these operations.
    const volatile double one = 1;
    const volatile double least_normal = DBL_MIN;
    const volatile double subnormal = least_normal / 4;
    return one + 0x1p-54 == 1 && one + 0x3p-54 == 1 + 0x1p-52 && subnormal * 4 == DBL_MIN;
}

Ball Ball::around(const Rational& value) {
    const mpz_srcptr top = mpq_numref(value.backend().data());
    const mpz_srcptr bottom = mpq_denref(value.backend().data());
    if (fits_a_double(top) && fits_a_double(bottom)) {
        return rounded(
            static_cast<double>(mpz_get_si(top)) / static_cast<double>(mpz_get_si(bottom)), 0);
    }
    const double centre =
        truncated_double(value);  // It errs by less than one unit in the last place.
    return rounded(centre, std::abs(centre) * unit_roundoff);
}

DoubleEnds double_ends(const Interval& x) {
    return {mpfr_get_d(&x.raw()->left, MPFR_RNDD), mpfr_get_d(&x.raw()->right, MPFR_RNDU)};
}

Ball Ball::around(const Interval& value) {
    const auto [lower, upper] = double_ends(value);
    return rounded(lower, upper - lower);
}

Interval Ball::interval() const {
    constexpr Bits bits{64};
    if (!is_finite()) return Interval::whole_line(bits);
    const auto [lower, upper] = ends();
    return Interval::from_doubles(lower, upper, bits);
}

}  // namespace fractile::internal
