// Write s^2 = q (1 - q), e = 1 / sqrt(n) and a = q - d e. Then sqrt(n) times the under side is
// d B_r(a) / ((1 - q) a), or d B_r(a) on the absolute scale. Zubkov and Serov bound B_r both ways
// by a normal tail at sqrt(2 n KL), and KL(x || a), the integral of (x - y) / (y (1 - y)) from a to
// x, is bounded both ways through the extremes of y (1 - y). Each bound is the limit plus e times a
// slope that is worst at the least n.
#include "solve/large_samples.hpp"

#include <algorithm>
#include <array>

#include "numeric/normal.hpp"
#include "numeric/range_functions.hpp"
#include "solve/limit.hpp"

namespace fractile::internal {
namespace {

constexpr Bits excess_bits{64};

/// The ends of an enclosure, rounded outward. Unlike an Interval it holds none of GMP's memory, so
/// it may outlive a call of the library.
struct HardwareEnds {
    explicit HardwareEnds(const Interval& x)
        : lower(mpfr_get_d(&x.raw()->left, MPFR_RNDD)),
          upper(mpfr_get_d(&x.raw()->right, MPFR_RNDU)) {}

    double lower;
    double upper;
};

/// The maximum of f(z) = z (1 - Phi(z)) and its place, which are solved for only once.
struct GaussianPeak {
    HardwareEnds height{limit_constant().enclose(default_digits)};
    HardwareEnds place{limit_argmax().enclose(default_digits)};
};

Interval peak_part(HardwareEnds GaussianPeak::*part) {
    static const GaussianPeak peak;
    return Interval::from_doubles((peak.*part).lower, (peak.*part).upper, excess_bits);
}

Interval positive_part(const Interval& x) {
    return max(x, Interval(0, x.bits()));
}

Interval interval_of(const Range& x) {
    return {x.low(), x.high(), excess_bits};
}

/// The excess of the under side. Each bound is a formula in q, which interval arithmetic encloses.
class SideExcess {
public:
    SideExcess(const Range& q, const Rational& from, const Range& offsets, Scale scale)
        : q_(interval_of(q)),
          p_(interval_of(Range::point(1) - q)),
          variance_(interval_of(variance_of(q))),
          spread_(sqrt(variance_)),
          e_(1 / sqrt(Interval(from, excess_bits))),
          below_(std::max<Rational>(1 - offsets.low(), 0)),
          above_(std::max<Rational>(offsets.high(), 0)),
          pull_(scale == Scale::relative ? 1 / q_ : Interval(0, excess_bits)),
          unit_(scale == Scale::relative ? Interval(1, excess_bits) : variance_) {}

    [[nodiscard]] Range range() const {
        return {Range::of(unit_ * lower()).lower, Range::of(unit_ * upper()).upper};
    }

private:
    /// The curve at the d where its limit peaks. There B_r is at least the normal tail at a z that
    /// is at most e times `shift` past the peak, and that tail is above its tangent.
    [[nodiscard]] Interval lower() const {
        const Interval place = peak_part(&GaussianPeak::place);
        const Interval d = spread_ * place;
        // y (1 - y) is concave, so at one end of [a, r / n] it is least: s^2 less at most e times
        // this.
        const Interval sag = positive_part(
            max(d * (p_ - q_ + d * e_), above_ * e_ * (q_ - p_ + above_ * square(e_))));
        const Interval kept = 1 - sag * e_ / variance_;
        const Interval shift =
            above_ / (spread_ * sqrt(kept)) + place * sag / (2 * variance_ * kept);
        const Interval limit = peak_part(&GaussianPeak::height) / spread_;
        return limit * (d * pull_ - shift / place * (1 + d * pull_ * e_));
    }

    /// Past d = 4 s the curve is below a ninth of the limit, so its excess is negative.
    [[nodiscard]] Interval upper() const {
        constexpr std::array<long, 9> edges{0, 50, 66, 76, 84, 96, 120, 160, 400};  // in s / 100
        Interval highest(0, excess_bits);
        for (std::size_t i = 1; i < edges.size(); ++i) {
            highest = max(highest,
                          on_stretch(spread_ * edges.at(i - 1) / 100, spread_ * edges.at(i) / 100));
        }
        return highest;
    }

    /// For d from `first` to `last`. With v = q (1 - q + last e) and z = (d - below e) / sqrt(v),
    /// d B_r is at most sqrt(v) f(z) + below e (1 - Phi(z)). The second term falls with z, and f
    /// rises to its one peak and then falls. Where z < 0, d itself is less than the bound of the
    /// first stretch.
    [[nodiscard]] Interval on_stretch(const Interval& first, const Interval& last) const {
        const Interval least =
            positive_part((first - below_ * e_) / sqrt(variance_ + q_ * last * e_));
        const Interval best = max(min(peak_part(&GaussianPeak::place), last / spread_), least);
        const Interval peak = peak_part(&GaussianPeak::height);
        const Interval f = min(best * normal_tail(best), peak);
        const Interval slope =
            f / spread_ * last * (1 / (2 * p_) + pull_) + below_ * normal_tail(least) / variance_;
        return slope / (1 - last * e_ * pull_) - positive_part(peak - f) / (spread_ * e_);
    }

    Interval q_;
    /// 1 - q.
    Interval p_;
    Interval variance_;
    Interval spread_;
    /// The greatest e.
    Interval e_;
    /// r - 1 is at least q n - below, and r is at most q n + above.
    Rational below_;
    Rational above_;
    /// The relative curve's divisor is s^2 (1 - d e pull).
    Interval pull_;
    /// What a figure on the relative scale is multiplied by.
    Interval unit_;
};

}  // namespace

/// As 1/4 - (q - 1/2)^2, in which q occurs once.
Range variance_of(const Range& q) {
    const Range distance = abs(q - Range::point(fraction(1, 2)));
    return Range::point(fraction(1, 4)) - distance * distance;
}

Range TwoTerms::scaled(const Range& sizes) const {
    return limit + excess / sqrt(sizes, excess_bits).value();
}

std::optional<TwoTermSides> two_term_sides(const Range& q, const Rational& from,
                                           const Range& offsets, Scale scale) {
    constexpr long least_count_variance = 100;
    if (!offsets.is_bounded()) return std::nullopt;
    const Range variance = variance_of(q);
    const Rational reach = std::max<Rational>({1, 1 - offsets.low(), offsets.high()});
    if (variance.low() * from < least_count_variance * reach * reach) return std::nullopt;

    const Interval spread = sqrt(interval_of(variance));
    const Interval peak = peak_part(&GaussianPeak::height);
    const Range limit = Range::of(scale == Scale::relative ? peak / spread : peak * spread);
    const Range one = Range::point(1);
    return TwoTermSides{{limit, SideExcess(q, from, offsets, scale).range()},
                        {limit, SideExcess(one - q, from, one - offsets, scale).range()}};
}

}  // namespace fractile::internal
