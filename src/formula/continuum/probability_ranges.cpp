#include "formula/continuum/probability_ranges.hpp"

#include <algorithm>

#include "model/binomial.hpp"
#include "model/poisson.hpp"
#include "numeric/range_functions.hpp"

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

/// b(n, j) = P(Binomial(n, a) = j) has the derivative n (b(n - 1, j - 1) - b(n - 1, j)).
Jet binomial_term_jet(std::int64_t n, std::int64_t j, const Jet& a, Bits bits) {
    if (j < 0 || j > n || n == 0) {
        return Jet::constant(Range::point(j == 0 && n == 0 ? 1 : 0), a.size());
    }
    const Range value = unimodal_image(a.value(), fraction(j, n), [&](const Rational& at) {
        return Range::of(binomial_term(SampleSize{n}, j, Interval(at, bits)));
    });
    return composed(value, a, [&](const Jet& inner, const Jet& /*result*/) {
        return Range::point(n) * (binomial_term_jet(n - 1, j - 1, inner, bits) -
                                  binomial_term_jet(n - 1, j, inner, bits));
    });
}

/// p(j) = P(Poisson(mean) = j) has the derivative p(j - 1) - p(j).
Jet poisson_term_jet(std::int64_t j, const Jet& mean, Bits bits) {
    if (j < 0) return Jet::constant(Range::point(0), mean.size());
    const Range value = unimodal_image(mean.value(), j, [&](const Rational& at) {
        return at == 0 ? Range::point(j == 0 ? 1 : 0)
                       : Range::of(poisson_term(Interval(at, bits), j));
    });
    return composed(value, mean, [&](const Jet& inner, const Jet& result) {
        return poisson_term_jet(j - 1, inner, bits) - result;
    });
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

/// The derivative is n b(n - 1, r - 1).
std::optional<Jet> binomial_tail_jet(Range value, const Range& n, const Range& r, const Jet& a,
                                     Bits bits) {
    const std::optional<std::int64_t> size = single_count(n);
    const std::optional<std::int64_t> rank = single_count(r);
    if (!size || !rank) return std::nullopt;
    return composed(std::move(value), a, [&](const Jet& inner, const Jet& /*result*/) {
        return n * binomial_term_jet(*size - 1, *rank - 1, inner, bits);
    });
}

/// The derivative is p(r - 1).
std::optional<Jet> poisson_tail_jet(Range value, const Jet& mean, const Range& r, Bits bits) {
    const std::optional<std::int64_t> rank = single_count(r);
    if (!rank || !mean.value().is_at_most(max_poisson_tail_mean)) return std::nullopt;
    return composed(std::move(value), mean, [&](const Jet& inner, const Jet& /*result*/) {
        return poisson_term_jet(*rank - 1, inner, bits);
    });
}

}  // namespace fractile::internal
