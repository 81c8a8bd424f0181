// The regret of a mixture against Bernoulli demand (Theorem 1 of the paper).
//
// With a = 1 - mu and G = sum of weight_r B_r, the under side (a <= q) is
//     relative: (q - a) G(a) / ((1 - q) a)        absolute: (q - a) G(a)
// and the over side is the under side after q -> 1 - q, r -> n + 1 - r, a -> 1 - a.
#pragma once

#include <vector>

#include "model/policy.hpp"
#include "numeric/interval.hpp"

namespace fractile::internal {

/// One side of a regret curve, written as an under side: a function of a in [0, q].
struct Curve {
    Problem problem;
    Mixture mixture;
    Scale scale = Scale::relative;
};

/// The given side as a Curve. Its argument is 1 - mu for the under side and mu for the over side.
/// Throws InputError if the mixture does not fit n.
Curve side_curve(const Problem& problem, const Mixture& mixture, Side side,
                 Scale scale = Scale::relative);

/// A curve for each side. They need not be of one problem: a pair may bound those of many.
struct CurvePair {
    Curve under;
    Curve over;
};

inline CurvePair both_curves(const Problem& problem, const Mixture& mixture) {
    return {side_curve(problem, mixture, Side::under), side_curve(problem, mixture, Side::over)};
}

/// Contains the curve's value at a in [0, q]. At a = 0 that is its limit.
Interval curve_value(const Curve& curve, const Rational& a, Bits bits);
Rational exact_curve_value(const Curve& curve, const Rational& a);
/// The derivative at a in (0, q].
Rational exact_curve_slope(const Curve& curve, const Rational& a);

/// The curve is a polynomial; these are its Bernstein coefficients on [0, 1], of degree n for
/// relative regret and n + 1 for absolute regret.
std::vector<Rational> bernstein_coefficients(const Curve& curve);

/// Throws InputError unless 0 <= mu <= 1.
void require_mean(const Rational& mu);

/// Contains the regret against Bernoulli(mu). As in the paper it is 0 at mu = 0 and mu = 1, where
/// the curve's limit need not be. Throws InputError unless 0 <= mu <= 1.
Interval bernoulli_regret(const Problem& problem, const Mixture& mixture, const Rational& mu,
                          Bits bits, Scale scale = Scale::relative);
Rational exact_bernoulli_regret(const Problem& problem, const Mixture& mixture, const Rational& mu,
                                Scale scale = Scale::relative);

}  // namespace fractile::internal
