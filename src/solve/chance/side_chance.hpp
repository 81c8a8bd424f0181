// The chance that the order's regret is above epsilon, one side at a time.
//
// With p = 1 - q, a curve's G and 0 <= s <= 1, put a(s) = q s / (s + epsilon p) and P(s) = G(a(s)).
// The worst case over all demands is the maximum over t in [0, 1] of
//     h(t) = P_under(t) + P_over(1 - t).
// docs/chance.md has the proof.
#pragma once

#include <vector>

#include "model/curve.hpp"

namespace fractile::internal {

/// a(s): the most mass that demand can have beyond the good orders on this side.
Rational outer_mass(const Fractile& q, const Rational& epsilon, const Rational& s);

/// Contains P(s), for s in [0, 1].
Interval side_chance(const Curve& curve, const Rational& epsilon, const Rational& s, Bits bits);

/// Contains h(t), for t in [0, 1].
Interval chance_at(const CurvePair& curves, const Rational& epsilon, const Rational& t, Bits bits);
Rational exact_chance_at(const CurvePair& curves, const Rational& epsilon, const Rational& t);

/// Enclosures of a function's first and second derivatives at every point of a cell.
struct SlopeAndBend {
    Interval slope;
    Interval bend;
};

/// The derivatives of one curve's P. For one rank r they are, with a constant K > 0,
///     P'  = K s^(r-1) (s + epsilon)^(n-r) / (s + epsilon p)^(n+1),
///     P'' = P' (c0 / s + c1 - 2 s) / ((s + epsilon) (s + epsilon p)),
/// where c0 = (r - 1) p epsilon^2 and c1 = epsilon (r - q n - 3 + q). The factor with c0 falls as s
/// grows, so P' rises to one mode and then falls. None of this needs a binomial tail.
class SideSlopes {
public:
    SideSlopes(const Curve& curve, const Rational& epsilon, Bits bits);

    /// Contains P' at every point of s, within [0, 1]. It is tight only for a thin s.
    [[nodiscard]] Interval at(const Interval& s) const;
    /// For a cell within [0, 1].
    [[nodiscard]] SlopeAndBend on(const Interval& cell) const;

private:
    struct RankTerm {
        std::int64_t r;
        /// K, times the rank's weight.
        Interval scale;
        Interval c0;
        Interval c1;
        /// Contains the s >= 0 at which P' is greatest.
        Interval mode;
    };

    [[nodiscard]] Interval slope_at(const RankTerm& term, const Interval& s) const;
    [[nodiscard]] Interval bend_over_slope(const RankTerm& term, const Interval& cell) const;

    std::int64_t n_;
    Interval epsilon_;
    Interval epsilon_p_;
    std::vector<RankTerm> terms_;
};

}  // namespace fractile::internal
