#include "solve/chance/side_chance.hpp"

#include "base/deadline.hpp"
#include "model/binomial.hpp"

namespace fractile::internal {
namespace {

Rational exact_side_chance(const Curve& curve, const Rational& epsilon, const Rational& s) {
    const Rational a = outer_mass(curve.problem.q, epsilon, s);
    Rational sum = 0;
    for (const auto& [rank, weight] : curve.mixture.terms()) {
        sum += weight * exact_binomial_tail(curve.problem.n, rank, a);
    }
    return sum;
}

}  // namespace

Rational outer_mass(const Fractile& q, const Rational& epsilon, const Rational& s) {
    return q.value() * s / (s + epsilon * (1 - q.value()));
}

Interval side_chance(const Curve& curve, const Rational& epsilon, const Rational& s, Bits bits) {
    Interval sum(0, bits);
    if (s == 0) return sum;
    const Interval a(outer_mass(curve.problem.q, epsilon, s), bits);
    for (const auto& [rank, weight] : curve.mixture.terms()) {
        // B_r(a) / a^r falls with a, so one tail serves both ends of a.
        const Interval at_lower_end = binomial_tail(curve.problem.n, rank, a.lower_end());
        sum += weight * at_lower_end * pow(a / a.lower_end(), rank.value);
    }
    return sum;
}

Interval chance_at(const CurvePair& curves, const Rational& epsilon, const Rational& t, Bits bits) {
    return side_chance(curves.under, epsilon, t, bits) +
           side_chance(curves.over, epsilon, 1 - t, bits);
}

Rational exact_chance_at(const CurvePair& curves, const Rational& epsilon, const Rational& t) {
    return exact_side_chance(curves.under, epsilon, t) +
           exact_side_chance(curves.over, epsilon, 1 - t);
}

SideSlopes::SideSlopes(const Curve& curve, const Rational& epsilon, Bits bits)
    : n_(curve.problem.n.value),
      epsilon_(epsilon, bits),
      epsilon_p_(epsilon * (1 - curve.problem.q.value()), bits) {
    const Rational& q = curve.problem.q.value();
    for (const auto& [rank, weight] : curve.mixture.terms()) {
        check_deadline();
        const std::int64_t r = rank.value;
        Interval scale = weight * r * binomial_coefficient(curve.problem.n, r, bits) * epsilon_p_ *
                         pow(Interval(q, bits), r) * pow(Interval(1 - q, bits), n_ - r);
        Interval c0 = (r - 1) * epsilon_ * epsilon_p_;
        Interval c1(epsilon * (r - q * n_ - 3 + q), bits);
        // The root of c0 + c1 s - 2 s^2 that is not negative, in the form in which nothing cancels.
        const Interval root = sqrt(square(c1) + 8 * c0);
        Interval mode = certainly(negative(c1)) ? 2 * c0 / (root - c1) : (root + c1) / 4;
        terms_.push_back({r, std::move(scale), std::move(c0), std::move(c1), std::move(mode)});
    }
}

Interval SideSlopes::slope_at(const RankTerm& term, const Interval& s) const {
    return term.scale * pow(s, term.r - 1) * pow(s + epsilon_, n_ - term.r) /
           pow(s + epsilon_p_, n_ + 1);
}

Interval SideSlopes::at(const Interval& s) const {
    Interval sum(0, s.bits());
    for (const RankTerm& term : terms_) sum += slope_at(term, s);
    return sum;
}

/// On a cell that reaches 0 this has no upper bound, and only its sign may be known.
Interval SideSlopes::bend_over_slope(const RankTerm& term, const Interval& cell) const {
    const auto factor = [&](const Interval& s) { return term.c0 / s + term.c1 - 2 * s; };
    if (certainly(positive(cell))) return factor(cell) / ((cell + epsilon_) * (cell + epsilon_p_));
    const Interval anything = Interval::whole_line(cell.bits());
    return certainly(positive(factor(cell.upper_end()))) ? abs(anything) : anything;
}

SlopeAndBend SideSlopes::on(const Interval& cell) const {
    SlopeAndBend sum{{0, cell.bits()}, {0, cell.bits()}};
    for (const RankTerm& term : terms_) {
        Interval slope = hull(slope_at(term, cell.lower_end()), slope_at(term, cell.upper_end()));
        if (cell.overlaps(term.mode)) slope = hull(slope, slope_at(term, term.mode));
        sum.bend += slope * bend_over_slope(term, cell);
        sum.slope += slope;
    }
    return sum;
}

}  // namespace fractile::internal
