#include "numeric/range_functions.hpp"

#include <functional>

#include "numeric/normal.hpp"
#include "numeric/normal_quantile.hpp"

namespace fractile::internal {
namespace {

/// A strictly rising function, given at single points, takes ends to ends and keeps them open.
/// `image` holds all its values.
Range rising_image(const Range& x, const Range& image,
                   const std::function<Range(const Rational&)>& at) {
    Range ends;
    if (x.lower.at) ends.lower = at(x.low()).lower;
    if (x.upper.at) ends.upper = at(x.high()).upper;
    ends.lower.is_open = ends.lower.is_open || x.lower.is_open;
    ends.upper.is_open = ends.upper.is_open || x.upper.is_open;
    return intersection(ends, image).value();
}

/// base^exponent for base >= 0 and exponent > 0, exactly where that is a short fraction.
Range power_of_point(const Rational& base, const Rational& exponent, Bits bits) {
    if (base.is_zero() || base == 1) return Range::point(base);
    const Integer degree = numerator(exponent);
    if (degree * binary_length(base) <= 64 * bits.value) {
        const std::optional<Rational> root = rational_root(base, denominator(exponent));
        if (root) return Range::point(power(*root, to_int64(degree)));
    }
    const Interval x(base, bits);
    const Interval value = 2 * exponent == 1 ? sqrt(x) : exp(log(x) * exponent);
    return intersection(Range::of(value), Range::positive()).value();
}

/// For x >= 0 and exponent > 0.
Range rising_power(const Range& x, const Rational& exponent, Bits bits) {
    const Range image{{0, x.is_above(0)}, {}};
    return rising_image(x, image,
                        [&](const Rational& base) { return power_of_point(base, exponent, bits); });
}

/// For a whole exponent > 0.
Range whole_power(const Range& x, const Rational& exponent, Bits bits) {
    Range size = rising_power(abs(x), exponent, bits);
    if (numerator(exponent) % 2 == 0 || x.is_at_least(0)) return size;
    if (x.is_at_most(0)) return -size;
    return {(-rising_power({closed_end(0), (-x).upper}, exponent, bits)).lower,
            rising_power({closed_end(0), x.upper}, exponent, bits).upper};
}

std::optional<Range> fixed_power(const Range& x, const Rational& exponent, Bits bits) {
    if (exponent <= 0 && x.contains(0)) return std::nullopt;
    if (!is_whole(exponent) && !x.is_at_least(0)) return std::nullopt;
    if (exponent == 0) return Range::point(1);
    const Range size = is_whole(exponent) ? whole_power(x, abs(exponent), bits)
                                          : rising_power(x, abs(exponent), bits);
    return exponent > 0 ? size : Range::point(1) / size;
}

}  // namespace

std::optional<Range> sqrt(const Range& x, Bits bits) {
    return fixed_power(x, fraction(1, 2), bits);
}

Range exp(const Range& x, Bits bits) {
    return rising_image(x, Range::positive(),
                        [&](const Rational& at) { return Range::of(exp(Interval(at, bits))); });
}

std::optional<Range> log(const Range& x, Bits bits) {
    if (!x.is_above(0)) return std::nullopt;
    const Range without_zero{x.low() == 0 ? End{} : x.lower, x.upper};
    return rising_image(without_zero, Range{},
                        [&](const Rational& at) { return Range::of(log(Interval(at, bits))); });
}

Range normal_cdf(const Range& x, Bits bits) {
    return rising_image(x, {open_end(0), open_end(1)}, [&](const Rational& at) {
        return Range::of(normal_cdf(Interval(at, bits)));
    });
}

std::optional<Range> normal_quantile(const Range& p, Bits bits) {
    if (!p.is_above(0) || !p.is_below(1)) return std::nullopt;
    const Range inner{p.low() == 0 ? End{} : p.lower, p.high() == 1 ? End{} : p.upper};
    return rising_image(inner, Range{}, [&](const Rational& at) {
        return 2 * at == 1 ? Range::point(0) : Range::of(normal_quantile(at, bits));
    });
}

Range normal_density(const Range& x, Bits bits) {
    const Range exponent = whole_power(x, 2, bits) * Range::point(fraction(-1, 2));
    return exp(exponent, bits) * Range::of(normal_density(Interval(0, bits)));
}

std::optional<Range> pow(const Range& x, const Range& y, Bits bits) {
    if (y.is_point()) return fixed_power(x, y.low(), bits);
    if (x.is_above(0)) return exp(y * log(x, bits).value(), bits);
    if (!x.is_at_least(0) || !y.is_above(0)) return std::nullopt;
    if (x.is_point()) return x;
    return hull(Range::point(0), exp(y * log({open_end(0), x.upper}, bits).value(), bits));
}

}  // namespace fractile::internal
