#include "formula/continuum/probability_ranges.hpp"

#include <algorithm>

#include "model/binomial.hpp"
#include "model/poisson.hpp"
#include "numeric/range_functions.hpp"
#include "solve/large_samples.hpp"
#include "solve/saa_bounds.hpp"

namespace fractile::internal {
namespace {

using RangeAtPoint = std::function<Range(const Rational&)>;

std::int64_t count_of(const Rational& whole) {
    return to_int64(numerator(whole));
}

std::optional<std::int64_t> single_count(const Range& x) {
    if (!x.is_point() || abs(x.low()) > max_sample_size.value) return std::nullopt;
    return count_of(x.low());
}

Range binomial_tail_at(const Rational& n, const Rational& r, const Rational& a, Bits bits) {
    if (r <= 0 || r > n) return Range::point(r <= 0 ? 1 : 0);
    return Range::of(binomial_tail(SampleSize{count_of(n)}, Rank{count_of(r)}, Interval(a, bits)));
}

Range poisson_tail_at(const Rational& mean, const Rational& r, Bits bits) {
    if (r <= 0) return Range::point(1);
    return Range::of(poisson_tail(Interval(mean, bits), count_of(r)));
}

/// For a function that rises up to `mode` and then falls, on a bounded range.
Range unimodal_image(const Range& x, const Rational& mode, const RangeAtPoint& at) {
    if (x.is_point()) return at(x.low());
    const Range ends = hull(at(x.low()), at(x.high()));
    return x.contains(mode) ? hull(ends, at(mode)) : ends;
}

/// P(Binomial(n, a) = j), for n >= 0.
Range binomial_term_range(std::int64_t n, std::int64_t j, const Range& a, Bits bits) {
    if (j < 0 || j > n || n == 0) return Range::point(j == 0 && n == 0 ? 1 : 0);
    return unimodal_image(a, fraction(j, n), [&](const Rational& at) {
        return Range::of(binomial_term(SampleSize{n}, j, Interval(at, bits)));
    });
}

Range poisson_term_range(std::int64_t j, const Range& mean, Bits bits) {
    if (j < 0) return Range::point(0);
    return unimodal_image(mean, j, [&](const Rational& at) {
        return at == 0 ? Range::point(j == 0 ? 1 : 0)
                       : Range::of(poisson_term(Interval(at, bits), j));
    });
}

/// The difference of that order of the terms up to `last`: term(last - 1) - term(last) is the
/// first.
Range difference_of_terms(std::int64_t order, std::int64_t last,
                          const std::function<Range(std::int64_t)>& term) {
    Range sum = Range::point(0);
    for (std::int64_t i = 0; i <= order; ++i) {
        sum = sum + Range::point(choose(order, i) * (i % 2 == 0 ? 1 : -1)) * term(last - order + i);
    }
    return sum;
}

Jet normal_density_jet(const Jet& x, Bits bits) {
    return exp(normal_density(x.value(), bits), Range::point(fraction(-1, 2)) * (x * x));
}

}  // namespace

/// The tail rises with n and a, and falls with r.
std::optional<Range> binomial_tail_range(const Range& n, const Range& r, const Range& a,
                                         Bits bits) {
    if (!n.is_at_least(0) || !a.is_at_least(0) || !a.is_at_most(1)) return std::nullopt;
    const Range sizes = whole_numbers_in(n).value();
    const Range ranks = whole_numbers_in(r).value();
    if (sizes.is_point() && ranks.is_point() && a.is_point() && single_count(sizes)) {
        return intersection(Range::closed(0, 1),
                            binomial_tail_at(sizes.low(), ranks.low(), a.low(), bits));
    }
    Range tail;
    if (ranks.upper.at) {
        const Rational fewest = std::min(sizes.low(), Rational(max_sample_size.value));
        tail.lower = binomial_tail_at(fewest, ranks.high(), a.low(), bits).lower;
    }
    if (ranks.lower.at && sizes.is_at_most(max_sample_size.value)) {
        tail.upper = binomial_tail_at(sizes.high(), ranks.low(), a.high(), bits).upper;
    }
    return intersection(Range::closed(0, 1), tail);
}

/// By Zubkov and Serov, the tail is between the normal tails at the signed roots of 2 n KL(r / n ||
/// a) and of 2 n KL((r - 1) / n || a). Each is its deviation over the root of y (1 - y), for some y
/// between a and that share.
Range binomial_tail_by_normal(const TailPlace& place, Bits bits) {
    const Range between = common_part(hull(place.chance, place.share), {open_end(0), open_end(1)});
    const Range spread = sqrt(common_part(variance_of(between), Range::positive()), bits).value();
    return {normal_cdf(-place.deviation / spread, bits).lower,
            normal_cdf(-place.deviation_before / spread, bits).upper};
}

/// The rate is KL(r / n || a), which rises with the share and falls with a.
std::optional<Rational> chernoff_rate(const Range& share, const Range& chance, Bits bits) {
    if (!share.lower.at || share.low() <= chance.high() || chance.high() <= 0) return std::nullopt;
    const Interval rate = share.low() < 1 ? kl_divergence(share.low(), chance.high(), bits)
                                          : -log(Interval(chance.high(), bits));
    return certainly(positive(rate)) ? std::optional(rate.lower()) : std::nullopt;
}

/// The tail rises with the mean, and falls with r.
std::optional<Range> poisson_tail_range(const Range& mean, const Range& r, Bits bits) {
    if (!mean.is_at_least(0)) return std::nullopt;
    const Range ranks = whole_numbers_in(r).value();
    const Rational most_rank = max_sample_size.value;
    const Rational most_mean = max_poisson_tail_mean;
    Range tail;
    if (ranks.is_at_most(most_rank)) {
        tail.lower = poisson_tail_at(std::min(mean.low(), most_mean), ranks.high(), bits).lower;
    }
    if (ranks.lower.at && mean.is_at_most(most_mean)) {
        tail.upper = poisson_tail_at(mean.high(), std::min(ranks.low(), most_rank), bits).upper;
    }
    return intersection(Range::closed(0, 1), tail);
}

/// For one j, the coefficient rises with n.
std::optional<Range> choose_range(const Range& n, const Range& j, Bits bits) {
    if (!n.is_at_least(0)) return std::nullopt;
    Range result{closed_end(0), {}};
    const std::optional<std::int64_t> chosen = single_count(j);
    if (!chosen) return result;
    const auto at = [&](const Rational& size) {
        if (*chosen < 0 || *chosen > size) return Range::point(0);
        return Range::of(binomial_coefficient(SampleSize{count_of(size)}, *chosen, bits));
    };
    const Range sizes = whole_numbers_in(n).value();
    result.lower = at(std::min(sizes.low(), Rational(max_sample_size.value))).lower;
    if (sizes.is_at_most(max_sample_size.value)) result.upper = at(sizes.high()).upper;
    return result;
}

Jet normal_cdf_jet(Range value, const Jet& x, Bits bits) {
    return composed(std::move(value), x, [&](const Jet& inner, const Jet& /*result*/) {
        return normal_density_jet(inner, bits);
    });
}

Jet normal_quantile_jet(Range value, const Jet& p, Bits bits) {
    return composed(std::move(value), p, [&](const Jet& /*p*/, const Jet& z) {
        const Jet density = normal_density_jet(z, bits);
        const Range one = Range::point(1);
        return quotient(one / density.value(), Jet::constant(one, z.size()), density);
    });
}

/// With b(n, j) the chance of exactly j, the derivative is n b(n - 1, r - 1), and that of b(n, j)
/// is n (b(n - 1, j - 1) - b(n - 1, j)).
std::optional<Jet> binomial_tail_jet(Range value, const Range& n, const Range& r, const Jet& a,
                                     Bits bits) {
    const std::optional<std::int64_t> size = single_count(n);
    const std::optional<std::int64_t> rank = single_count(r);
    if (!size || !rank) return std::nullopt;
    Jet outer = Jet::constant(std::move(value), a.size());
    for (std::int64_t k = 1; k < std::ssize(outer.terms) && k <= *size; ++k) {
        outer.terms[static_cast<std::size_t>(k)] =
            Range::point(choose(*size, k)) *
            difference_of_terms(k - 1, *rank - 1, [&](std::int64_t j) {
                return binomial_term_range(*size - k, j, a.value(), bits);
            });
    }
    return composed(outer, a);
}

/// With p(j) the chance of exactly j, the derivative is p(r - 1), and that of p(j) is p(j - 1) -
/// p(j).
std::optional<Jet> poisson_tail_jet(Range value, const Jet& mean, const Range& r, Bits bits) {
    const std::optional<std::int64_t> rank = single_count(r);
    if (!rank || !mean.value().is_at_most(max_poisson_tail_mean)) return std::nullopt;
    Jet outer{{std::move(value)}};
    Rational factorial = 1;
    for (std::int64_t k = 1; k < std::ssize(mean.terms); ++k) {
        factorial *= k;
        outer.terms.push_back(
            difference_of_terms(
                k - 1, *rank - 1,
                [&](std::int64_t j) { return poisson_term_range(j, mean.value(), bits); }) /
            Range::point(factorial));
    }
    return composed(outer, mean);
}

}  // namespace fractile::internal
