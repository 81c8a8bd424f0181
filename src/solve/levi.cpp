// With c = n min(q, 1 - q), the substitution s = c e^2 / (18 + 8 e) gives e = 4 (s + g(s)) / c,
// where g(s) = sqrt(s^2 + beta s) and beta = 9 c / 8. Integrating by parts,
//     U = (8 / c) * integral from s0 to infinity of (s + g(s)) exp(-s) ds,
// with s0 = 0, or s0 = log 2 for the capped integrand. The part with g is summed as Taylor series
// on panels that double in length, with Cauchy's estimate for each remainder.
#include "solve/levi.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

using Quadratic = std::array<Interval, 3>;

/// The first Taylor coefficients at 0 of the solution of p(t) y' = r(t) y.
std::vector<Interval> taylor_solution(const Quadratic& p, const Quadratic& r, const Interval& start,
                                      std::int64_t terms) {
    std::vector<Interval> y{start};
    for (std::size_t j = 0; j + 1 < static_cast<std::size_t>(terms); ++j) {
        Interval sum = r[0] * y[j];
        for (std::size_t i = 1; i <= std::min<std::size_t>(j, 2); ++i) {
            sum += r[i] * y[j - i] - p[i] * (j + 1 - i) * y[j + 1 - i];
        }
        y.push_back(sum / (p[0] * (j + 1)));
    }
    return y;
}

/// Bounds the sum of the omitted coefficients of a function that is at most `bound` on |t| < 3.
Interval omitted_terms(const Interval& bound, std::int64_t terms) {
    return plus_or_minus(bound * 2 / pow(Interval(3, bound.bits()), terms));
}

/// The integral of y = g exp(-s) over [from, 2 from]. With s = m + h t, the disc |t| < 3 is
/// |s - m| < m, where y is analytic and |y| <= sqrt(2 m (2 m + beta)).
Interval doubling_panel(const Interval& from, const Interval& beta, std::int64_t terms) {
    const Interval h = from / 2;
    const Interval m = 3 * h;
    const Quadratic p{2 * m * (m + beta), 2 * h * (2 * m + beta), 2 * square(h)};  // 2 g^2
    const Quadratic r{h * (2 * m + beta - p[0]), h * (2 * h - p[1]), -h * p[2]};
    const std::vector<Interval> y = taylor_solution(p, r, sqrt(m * (m + beta)) * exp(-m), terms);

    Interval mean = omitted_terms(sqrt(2 * m * (2 * m + beta)), terms);
    for (std::size_t j = 0; j < y.size(); j += 2) mean += y[j] / (j + 1);
    return from * mean;
}

/// The integral over [0, h] for 3 h = min(beta, 1). There y = sqrt(s) v, and on |s| < 3 h the
/// function v = sqrt(s + beta) exp(-s) is analytic with |v| <= 3 sqrt(2 beta).
Interval opening_panel(const Interval& h, const Interval& beta, std::int64_t terms) {
    const Interval zero(0, h.bits());
    const Quadratic p{2 * beta, 2 * h, zero};
    const Quadratic r{h * (1 - 2 * beta), -2 * square(h), zero};
    const std::vector<Interval> v = taylor_solution(p, r, sqrt(beta), terms);

    Interval sum = omitted_terms(3 * sqrt(2 * beta), terms);
    for (std::size_t j = 0; j < v.size(); ++j) sum += 2 * v[j] / (2 * j + 3);
    return h * sqrt(h) * sum;
}

/// The integral of g exp(-s) from `from` > 0 to infinity. The tail uses 0 <= g <= s + beta / 2.
Interval integral_from(Interval from, const Interval& beta, LeviCutoff cutoff) {
    Interval sum(0, beta.bits());
    for (; certainly(less(from, cutoff.end)); from = 2 * from) {
        sum += doubling_panel(from, beta, cutoff.terms);
    }
    return hull(sum, sum + (from + 1 + beta / 2) * exp(-from));
}

/// c for a problem.
Rational levi_size(const Problem& problem) {
    const Rational& q = problem.q.value();
    return std::min(q, Rational(1 - q)) * problem.n.value;
}

Interval enclose_at_size(const Rational& c, LeviIntegrand integrand, LeviCutoff cutoff, Bits bits) {
    const Interval beta(c * 9 / 8, bits);
    if (integrand == LeviIntegrand::capped) {
        const Interval start = log(Interval(2, bits));
        return ((1 + start) / 2 + integral_from(start, beta, cutoff)) * 8 / c;
    }
    const Interval h = min(beta, Interval(1, bits)) / 3;
    return (1 + opening_panel(h, beta, cutoff.terms) + integral_from(h, beta, cutoff)) * 8 / c;
}

Real bound_at_size(const Rational& c, LeviIntegrand integrand) {
    return Real([=](Digits digits) {
        return refine(digits, "Levi's bound", [&](Bits bits) {
            // The series fall like 3^-j and the tail like exp(-s), so both end below the precision.
            return enclose_at_size(c, integrand, {bits.value * 2 / 3, bits.value}, bits);
        });
    });
}

/// sqrt(c) U = 8 * integral of (s / sqrt(c) + sqrt(s^2 / c + 9 s / 8)) exp(-s) ds, which falls with
/// c, and is within 16 / sqrt(c) of its limit.
Interval scaled_at_size(const Rational& c, Digits digits) {
    const Interval bound = bound_at_size(c, LeviIntegrand::capped).enclose(digits);
    return bound * sqrt(Interval(c, bound.bits()));
}

/// Contains sqrt(c) U for every c in the range. Past a far c, it is only known to be near its
/// limit.
Interval scaled_on(const Range& c, Digits digits) {
    const Rational root = power(10, digits.value + 2);
    const Rational far = root * root;
    const Interval most = scaled_at_size(std::min(c.low(), far), digits);
    return hull(most, c.is_at_most(far) ? scaled_at_size(c.high(), digits)
                                        : scaled_at_size(far, digits) - 16 / root);
}

}  // namespace

Interval enclose_levi_bound(const Problem& problem, LeviIntegrand integrand, LeviCutoff cutoff,
                            Bits bits) {
    return enclose_at_size(levi_size(problem), integrand, cutoff, bits);
}

Real levi_bound(const Problem& problem, LeviIntegrand integrand) {
    return bound_at_size(levi_size(problem), integrand);
}

Range scaled_levi_range(const ProblemBox& box, Digits digits) {
    const Range rarer = min(box.q, Range::point(1) - box.q);
    return Range::of(scaled_on(rarer * box.n, digits)) / sqrt(rarer, bits_for(digits)).value();
}

}  // namespace fractile::internal
