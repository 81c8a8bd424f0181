// The kinds `regret`, `side-regret` and `bernoulli-regret`.
#include <algorithm>

#include "certificate/bracket.hpp"
#include "certificate/ceiling.hpp"
#include "certificate/certify.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {
namespace {

/// Up to this n a regret is computed exactly, so that it can tie with a printed figure.
constexpr SampleSize max_exact_regret_size{64};

/// The lines that the kinds with a scale start with.
Draft start_regret(std::string_view kind, const Problem& problem, const Policy& policy,
                   Scale scale) {
    Draft draft(kind);
    draft.add_problem(problem);
    draft.add(scale == Scale::relative ? "scale relative" : "scale absolute");
    draft.add_policy(problem, policy);
    if (scale == Scale::absolute) draft.label("absolute");
    return draft;
}

/// Adds the bounds, and the point that reaches the lower one. Pieces need room above the supremum.
void add_bounds_and_point(Draft& draft, const Curve& curve, Side side, const PeakBracket& highest,
                          Rational upper, Digits digits) {
    if (!curve.mixture.is_adjacent()) upper *= 1 + slack_of(digits);
    draft.add_bounds(rounded_outward({highest.low, upper}, digits));
    draft.meter().evaluate(curve, highest.y);
    draft.add("point " + std::string(side_word(side)), {highest.y});
}

ValueBounds bernoulli_bounds(const Problem& problem, const Mixture& mixture, const Rational& mu,
                             Scale scale, Digits digits) {
    if (problem.n <= max_exact_regret_size) {
        const Rational value = exact_bernoulli_regret(problem, mixture, mu, scale);
        return {value, value};
    }
    const Interval value = refine(digits, "the regret", [&](Bits bits) {
        return bernoulli_regret(problem, mixture, mu, bits, scale);
    });
    return {value.lower(), value.upper()};
}

}  // namespace

Certificate certify_regret(const Problem& problem, const Policy& policy, Scale scale,
                           const CertificateGoal& goal) {
    if (std::holds_alternative<Optimal>(policy) && scale == Scale::relative) {
        return certify_minimax(problem, goal);
    }
    const Mixture mixture = stated_mixture(problem, policy);
    return draft_to_goal(goal, [&](Digits digits) {
        Draft draft = start_regret("regret", problem, policy, scale);
        const SideBrackets sides = bracket_sides(problem, mixture, scale, digits);
        const bool is_under = sides.under.low >= sides.over.low;
        add_bounds_and_point(draft, is_under ? sides.under_curve : sides.over_curve,
                             is_under ? Side::under : Side::over,
                             is_under ? sides.under : sides.over,
                             std::max(sides.under.high, sides.over.high), digits);
        add_ceiling(draft, problem, mixture, scale, draft.bounds().upper, digits);
        return draft;
    });
}

Certificate certify_side_regret(const Problem& problem, const Policy& policy, Side side,
                                const CertificateGoal& goal) {
    const Curve curve = side_curve(problem, stated_mixture(problem, policy), side);
    return draft_to_goal(goal, [&](Digits digits) {
        Draft draft("side-regret");
        draft.add_problem(problem);
        draft.add_policy(problem, policy);
        draft.label(side_word(side));
        const PeakBracket highest = bracket_peak(curve, digits);
        add_bounds_and_point(draft, curve, side, highest, highest.high, digits);
        const std::optional<ValueBounds> peak =
            add_cover(draft, curve, draft.bounds().upper, digits);
        if (peak && side == Side::under) draft.note("mu-plus", {1 - peak->upper, 1 - peak->lower});
        if (peak && side == Side::over) draft.note("mu-minus", *peak);
        return draft;
    });
}

Certificate certify_bernoulli_regret(const Problem& problem, const Policy& policy,
                                     const Rational& mu, Scale scale, const CertificateGoal& goal) {
    const Mixture mixture = stated_mixture(problem, policy);
    return draft_to_goal(goal, [&](Digits digits) {
        Draft draft = start_regret("bernoulli-regret", problem, policy, scale);
        draft.add("mu", {mu});
        draft.label("mu", mu);
        draft.add_bounds(
            rounded_outward(bernoulli_bounds(problem, mixture, mu, scale, digits), digits));
        // Mirroring changes neither the length of the shorter tail nor the denominator.
        draft.meter().evaluate(Curve{problem, mixture, scale}, mu);
        return draft;
    });
}

}  // namespace fractile::internal
