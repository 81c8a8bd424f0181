// Proposition 3: at a non-degenerate n, every optimal mixture has equal suprema on its two sides.
//
// Under a least favourable prior no mixture has a risk below the minimax regret R. An optimal one
// has neither side above R, so if both means have positive weight, both sides reach R.
//
// The solver finds gamma by equating the two sides, so their equality there would test nothing. As
// a second route, the weight that minimises the worst case is located by convexity alone.
#include <fmt/format.h>

#include <algorithm>

#include "solve/worst_case.hpp"
#include "statements/method/adjacent_ranks.hpp"
#include "statements/method/wording.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

/// Contains every weight on rank k that minimises the worst case, which is convex in that weight:
/// each end is 0 or 1, or has a higher worst case than `guess`. Nothing, if that is not so.
std::optional<WeightRange> minimising_weights(const Problem& problem, Rank k,
                                              const Rational& guess) {
    const auto worst = [&](const Rational& weight) {
        return worst_regret(problem, Mixture::adjacent(k, weight));
    };
    const Rational margin = power(10, -7);
    const WeightRange range{std::max<Rational>(guess - margin, 0),
                            std::min<Rational>(guess + margin, 1)};
    for (const Rational& end : {range.low, range.high}) {
        const bool is_bound = end.is_zero() || end == 1 || compare(worst(guess), worst(end)) < 0;
        if (!is_bound) return std::nullopt;
    }
    return range;
}

CaseOutcome balance_outcome(const Problem& problem, const WeightGuess& guess,
                            const Rational& ratio) {
    if (!is_non_degenerate(problem)) return degenerate_outcome();
    const Saddle saddle = closed_saddle(problem);
    const Minimax& solution = saddle.solution;
    if (!solution.prior) return CaseOutcome::open("the solver has no prior");
    if (auto failure = least_favourable_failure(problem, saddle, *solution.prior)) {
        return CaseOutcome::open(failure->notes.front());
    }
    const auto gamma = minimising_weights(problem, solution.k, guess(solution.gamma));
    if (!gamma) {
        return CaseOutcome::open("a weight near the guess has a worst case that is no higher");
    }
    const Interval under = supremum_range(problem, solution.k, *gamma, Side::under);
    const Interval over = supremum_range(problem, solution.k, *gamma, Side::over);
    if (!under.overlaps(ratio * over)) {
        return CaseOutcome::fails(fmt::format(
            "the optimal mixture with $k = {}$ has $sup under = {}$ and $sup over = {}$",
            solution.k.value, figure_phrase(under), figure_phrase(over)));
    }
    return CaseOutcome::holds(
        {"a least favourable prior has 0 < delta < 1, which forces (14)",
         "sup under and sup over overlap at the weight that minimises the worst case"});
}

/// The proof bounds g(v1) - g(v2) by f(v1, mu2) - f(v2, mu2). With v1 = 0 and v2 = 1, that puts the
/// peak of the policy at the peak of rank 1. Rank k is a policy that meets the proof's (B-7).
CaseOutcome lipschitz_step_outcome(const Problem& problem) {
    const MinimaxRank best = minimax_rank(problem);
    if (best.degenerate || best.balanced) {
        return CaseOutcome::exempt("rank $k$ is optimal by itself");
    }
    return shared_peak_outcome(problem, Side::over, best.k, Rank{1});
}

}  // namespace

Check check_proposition_3(const WeightGuess& guess, const Rational& ratio) {
    return {.defaults = {varied_fractiles, "1..50"},
            .effort = saddle_effort,
            .verdict = Verdict::certified,
            .covers = "every optimal mixture of order statistics",
            .at = [=](const Problem& problem) { return balance_outcome(problem, guess, ratio); },
            .preface = first_size_finding};
}

Statement proposition_3() {
    return {"proposition-3", "An optimal mixture has equal suprema on the two sides of 1 - q",
            check_proposition_3(short_weight, 1)};
}

Statement proposition_3_proof_as_printed() {
    return {
        "proposition-3-proof-as-printed",
        "The step in the proof of Proposition 3 that makes g continuous",
        {{"0.9", "20"},
         saddle_effort,
         Verdict::spot_checked,
         "the step from rank $k$ at $nu1 = 0$ to rank 1 at $nu2 = 1$",
         lipschitz_step_outcome},
        Erratum{
            .kind = ErratumKind::proof,
            .where = "Proof of Proposition 3, the continuity of g",
            .comment = "The step $g(nu1) - g(nu2) <= f(nu1, mu2) - f(nu2, mu2)$ goes the wrong "
                       "way, because $mu2$ maximises only the second term.",
            .printed = "$g(nu1) - g(nu2) <= f(nu1, mu2) - f(nu2, mu2)$",
            .correct = "a bound that uses no maximiser",
            .effect =
                "The other maximiser is no remedy, as it need not exist: rank 20 at $q = 0.9$ and "
                "$n = 20$ has none. We suggest $|sup f - sup g| <= sup |f - g|$, which needs no "
                "maximiser. The rest of the proof then goes through, and the proposition holds.",
            .gist = "an inequality uses the wrong maximiser"}};
}

}  // namespace fractile::internal
