#include "numeric/growth.hpp"

#include <algorithm>

#include "numeric/range_functions.hpp"

namespace fractile::internal {

Growth operator*(const Growth& x, const Growth& y) {
    return {x.factor * y.factor,
            {x.rate.power + y.rate.power, x.rate.log_power + y.rate.log_power}};
}

/// The slope of the rate has the sign of power + log_power / log(n). Where that is one sign, the
/// rate lies between its values at the two ends. Only n >= 2 get a power of the logarithm.
Range GrowthRules::range_of(const Rate& rate) const {
    const auto on = [&](const Range& n) {
        Range plain = pow(n, Range::point(rate.power), bits_).value();
        if (rate.log_power == 0) return plain;
        return plain * pow(log(n, bits_).value(), Range::point(rate.log_power), bits_).value();
    };
    if (rate.log_power == 0) return on(sizes_);
    const Range slope =
        Range::point(rate.power) + Range::point(rate.log_power) / log(sizes_, bits_).value();
    if (!slope.is_at_least(0) && !slope.is_at_most(0)) return on(sizes_);
    const Range first = on(Range::point(sizes_.low()));
    if (sizes_.upper.at) return hull(first, on(Range::point(sizes_.high())));
    return slope.is_at_most(0) ? Range{open_end(0), first.upper} : Range{first.lower, {}};
}

Range GrowthRules::factor_at(const Growth& x, const Rate& rate) const {
    if (x.rate == rate) return x.factor;
    return x.factor * range_of({x.rate.power - rate.power, x.rate.log_power - rate.log_power});
}

Growth GrowthRules::joined(const Growth& x, const Growth& y,
                           Range (*join)(const Range&, const Range&)) const {
    const auto is_zero = [](const Growth& one) {
        return one.factor.is_point() && one.factor.low() == 0;
    };
    const Rate rate = is_zero(x) || (x.rate < y.rate && !is_zero(y)) ? y.rate : x.rate;
    return {shortened(join(factor_at(x, rate), factor_at(y, rate)), bits_), rate};
}

std::optional<Growth> GrowthRules::raised(const Growth& x, const Rational& exponent) const {
    if (exponent == 1) return x;
    std::optional<Range> factor = pow(x.factor, Range::point(exponent), bits_);
    if (!factor) return std::nullopt;
    return Growth{std::move(*factor), {x.rate.power * exponent, x.rate.log_power * exponent}};
}

/// log(c n^p) = log(c) + p log(n). A power of the logarithm goes into c.
std::optional<Growth> GrowthRules::logarithm(const Growth& x) const {
    const Rational power = sizes_.is_at_least(2) ? x.rate.power : Rational(0);
    const std::optional<Range> of_factor = log(factor_at(x, {power}), bits_);
    if (!of_factor) return std::nullopt;
    return joined({*of_factor}, {Range::point(power), {0, power == 0 ? 0 : 1}}, operator+);
}

/// For x <= -c n^s with c and s above 0. n^m exp(-c n^s) falls wherever m <= c s n^s, so it is
/// greatest at the first n.
std::optional<Growth> GrowthRules::decay(const Growth& x) const {
    constexpr long steepest_power = 64;
    const Rational s = x.rate.log_power < 0 ? x.rate.power / 2 : x.rate.power;
    const Range factor = factor_at(x, {s}).closure();
    if (s <= 0 || !factor.is_below(0)) return std::nullopt;
    const Range first = Range::point(sizes_.low());
    const Range at_first = Range::point(factor.high()) * pow(first, Range::point(s), bits_).value();
    const Rational m = std::min<Integer>(floor_of(-s * at_first.high()), steepest_power);
    const Range most = exp(Range::point(m) * log(first, bits_).value() + at_first, bits_);
    return Growth{{open_end(0), most.upper}, {-m}};
}

/// On a tail, an exponential is bounded on one side by a power of n, and then says little of the
/// other.
Growth GrowthRules::exponential(const Growth& x) const {
    if (x.rate == Rate{0, 1} && x.factor.is_point()) return {Range::point(1), {x.factor.low()}};
    if (!sizes_.upper.at) {
        if (const std::optional<Growth> falling = decay(x)) return *falling;
        if (const std::optional<Growth> inverse = decay({-x.factor, x.rate})) {
            return raised(*inverse, -1).value();
        }
    }
    return {exp(factor_at(x), bits_)};
}

}  // namespace fractile::internal
