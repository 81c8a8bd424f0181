#include "solve/chance/many_sizes.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "solve/chance/policy_chance.hpp"
#include "solve/chance/summit.hpp"
#include "solve/saa_bounds.hpp"
#include "solve/size_scan.hpp"

namespace fractile::internal {
namespace {

/// Contains g(p) > 0, which is about p (1 - p) epsilon^2 / 2 for a small epsilon.
Interval chernoff_rate(const Rational& p, const Rational& epsilon, Bits bits) {
    const Bits more{bits.value + leading_zero_bits(epsilon * (1 - p))};
    return log1p(Interval(epsilon * p, more)) - p * log1p(Interval(epsilon, more));
}

/// g rises with epsilon, and is concave in p, so that it is least at an end of the range of p.
Interval least_rate(const Range& p, const Range& epsilon, Digits digits) {
    return min(chernoff_rate(p.low(), epsilon.low(), bits_for(digits)),
               chernoff_rate(p.high(), epsilon.low(), bits_for(digits)));
}

Range some_chance() {
    return {open_end(0), closed_end(1)};
}

}  // namespace

Interval chernoff_chance(const Fractile& q, const Rational& epsilon, const Rational& n, Bits bits) {
    return exp(-n * chernoff_rate(q.value(), epsilon, bits)) +
           exp(-n * chernoff_rate(1 - q.value(), epsilon, bits));
}

SampleSize chernoff_horizon(const Fractile& q, const Rational& epsilon, const Rational& risk) {
    // The room lets a checker confirm the horizon with enclosures of its own.
    const Rational with_room = risk * (1 - power(10, -9));
    const auto meets = [&](std::int64_t n) {
        return certainly(
            at_most(chernoff_chance(q, epsilon, n, bits_for(default_digits)), with_room));
    };
    std::int64_t missed = 0;
    std::int64_t met = max_sample_size.value;
    if (!meets(met)) {
        throw InputError(fmt::format(
            "proving a target of {} with this confidence at q = {} takes n past the limit of {}",
            in_quotes(exact_text(epsilon)), in_quotes(exact_text(q.value())), met));
    }
    while (met - missed > 1) {
        const std::int64_t middle = missed + (met - missed) / 2;
        (meets(middle) ? met : missed) = middle;
    }
    return SampleSize{met};
}

/// Each side's P rises with its q and its G, and falls as epsilon grows.
Range chance_range(const RegretBox& box, const Range& epsilon, Digits digits) {
    const auto [under, over] = bounding_curves(box, digits);
    Range range = some_chance();
    if (under.lowest && over.lowest && epsilon.upper.at) {
        range.lower =
            Range::of(summit_chance({*under.lowest, *over.lowest}, epsilon.high()), digits).lower;
    }
    if (under.highest && over.highest && epsilon.low() > 0) {
        range.upper =
            Range::of(summit_chance({*under.highest, *over.highest}, epsilon.low()), digits).upper;
    }
    return common_part(some_chance(), range);
}

std::optional<Rational> saa_chance_decay(const Range& q, const Range& epsilon, Digits digits) {
    if (epsilon.low() == 0) return std::nullopt;
    const Range rate = Range::of(
        min(least_rate(q, epsilon, digits), least_rate(Range::point(1) - q, epsilon, digits)));
    return rate.closure().is_above(0) ? std::optional(rate.low()) : std::nullopt;
}

Range saa_chance_range(const ProblemBox& box, const Range& epsilon, Digits digits) {
    if (epsilon.low() == 0) return some_chance();
    const auto side = [&](const Range& p) {
        return exp(-box.n.low() * least_rate(p, epsilon, digits));
    };
    return common_part(some_chance(),
                       {End{}, Range::of(side(box.q) + side(box.mirrored().q)).upper});
}

SampleSize confident_samples(const Fractile& q, const Rational& epsilon,
                             const Rational& confidence) {
    require_epsilon(epsilon);
    require_confidence(confidence);
    const Rational risk = 1 - confidence;
    const auto chance = [&](const CurvePair& curves, Digits digits) {
        return find_summit(curves, epsilon, digits).chance;
    };
    return scan_down(chernoff_horizon(q, epsilon, risk), [&](SizeRange sizes) {
        if (sizes.first < sizes.last) return saa_block_meets(q, sizes, chance, risk);
        return decide_at_most(worst_chance({q, sizes.first}, Saa{}, epsilon), risk,
                              fmt::format("the chance at n = {}", sizes.first.value));
    });
}

}  // namespace fractile::internal
