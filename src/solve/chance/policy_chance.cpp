#include "solve/chance/policy_chance.hpp"

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "numeric/falling_root.hpp"
#include "solve/chance/summit.hpp"
#include "solve/policy_regret.hpp"

namespace fractile::internal {
namespace {

CurvePair curves_between(const Problem& problem, const Mixture& under, const Mixture& over) {
    return {side_curve(problem, under, Side::under), side_curve(problem, over, Side::over)};
}

/// A number that rises with the G of both curves, for the policy's curves. More weight on the
/// higher rank lowers the under side's G and raises the over side's, which brackets the minimax
/// policy.
Real of_policy(const Problem& problem, const Policy& policy,
               const std::function<Real(const CurvePair&)>& of_curves) {
    if (const std::optional<ResolvedPolicy> resolved = resolve_exactly(policy, problem)) {
        const Mixture& weights = resolved->weights;
        if (!has_only_a_chance_bound(policy)) return of_curves(both_curves(problem, weights));
        return of_curves(curves_between(problem, Mixture(weights.terms().front().rank),
                                        Mixture(weights.highest())));
    }
    return Real([=](Digits digits) {
        return refine(digits, "the minimax policy's chance", [&](Bits bits) {
            const auto [low, high] = bracket_minimax(problem, bits);
            return hull(of_curves(curves_between(problem, high, low)).enclose(digits_in(bits)),
                        of_curves(curves_between(problem, low, high)).enclose(digits_in(bits)));
        });
    });
}

/// The chance falls from 1 to 0 as epsilon grows, without a jump, and strictly where it is below 1.
Real quantile_of(const CurvePair& curves, const Rational& confidence) {
    const Problem& problem = curves.under.problem;
    const Rational& q = problem.q.value();
    const Interval guess = 1 / sqrt(Interval(q * (1 - q) * problem.n.value, bits_for(Digits{1})));
    const int lost_digits = static_cast<int>(leading_zero_bits(confidence) / 3) + 2;
    return Real([=](Digits digits) {
        return refine(digits, "the quantile of the regret", [&](Bits bits) {
            const Digits finer{digits_in(bits).value + lost_digits};
            const auto excess = [&](const Interval& epsilon) {
                return log(find_summit(curves, epsilon.lower(), finer).chance /
                           Rational(1 - confidence));
            };
            return falling_root(excess, guess.with_bits(bits).midpoint(), digits);
        });
    });
}

/// A decimal with about that many digits, strictly below x if x > 0.
Rational decimal_below(const Rational& x, int digits) {
    if (x == 0) return 0;
    const Rational unit = power(10, -digits - leading_zero_bits(x) * 301 / 1000);
    return (ceil_of(x / unit) - 1) * unit;
}

}  // namespace

void require_epsilon(const Rational& epsilon) {
    if (epsilon <= 0) {
        throw InputError("the regret to exceed, epsilon, must be above 0, not " +
                         in_quotes(exact_text(epsilon)));
    }
}

void require_confidence(const Rational& confidence) {
    if (confidence.sign() <= 0 || confidence >= 1) {
        throw InputError(
            "a confidence must lie strictly between 0 and 1, such as 95% or 0.95, not " +
            in_quotes(exact_text(confidence)));
    }
}

bool has_only_a_chance_bound(const Policy& policy) {
    return std::holds_alternative<BlendAt>(policy) || std::holds_alternative<QuantileRule>(policy);
}

Real worst_chance(const Problem& problem, const Policy& policy, const Rational& epsilon) {
    require_epsilon(epsilon);
    return of_policy(problem, policy,
                     [=](const CurvePair& curves) { return summit_chance(curves, epsilon); });
}

Real regret_quantile(const Problem& problem, const Policy& policy, const Rational& confidence) {
    require_confidence(confidence);
    return of_policy(problem, policy,
                     [=](const CurvePair& curves) { return quantile_of(curves, confidence); });
}

/// Any masses strictly below a_under(t) and a_over(1 - t) make both outer values bad orders. A tail
/// changes by at most n times the relative change in its mass.
Discrete worst_chance_demand(const Problem& problem, const Policy& policy, const Rational& epsilon,
                             Digits digits) {
    const std::optional<ResolvedPolicy> resolved = resolve_exactly(policy, problem);
    const Mixture mixture =
        resolved ? resolved->weights : bracket_minimax(problem, bits_for(digits)).low;
    const Rational t = find_summit(both_curves(problem, mixture), epsilon, digits).t;
    const int places = digits.value + 1 + static_cast<int>(std::to_string(problem.n.value).size());
    const Rational below = decimal_below(outer_mass(problem.q, epsilon, t), places);
    const Rational above = decimal_below(outer_mass(problem.q.mirrored(), epsilon, 1 - t), places);
    const Rational between = 1 - below - above;
    Discrete demand{{{0, below}, {1 - problem.q.value() - above, between}, {between, above}}};
    std::erase_if(demand.atoms, [](const Atom& atom) { return atom.probability == 0; });
    return demand;
}

}  // namespace fractile::internal
