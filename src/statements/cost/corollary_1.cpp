// Corollary 1: ordering the blend (1 - gamma) D(k - 1) + gamma D(k) is minimax too, and never
// costs more than drawing one of the two at random.
#include <fmt/format.h>

#include "statements/cost/cost_statements.hpp"
#include "statements/method/means.hpp"
#include "statements/method/saddle.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

Rational blended_cost(const Enumeration& samples, const BlendRule& blend, Rank k,
                      const Rational& gamma) {
    return samples.cost([&](const Enumeration::Sample& sample) {
        return blend(gamma, order_statistic(sample, Rank{k.value - 1}), order_statistic(sample, k));
    });
}

/// A Bernoulli distribution against which the blend is worse than the minimax regret. Its regret
/// there is affine in gamma, so the ends of gamma's enclosure bound it for the true gamma.
std::optional<CaseOutcome> blend_counterexample(const Problem& problem, const Minimax& solution,
                                                const Prior& prior, const BlendRule& blend) {
    const WeightRange gamma = weight_range(solution.gamma);
    for (const int closeness : {1, 3, 9}) {
        for (const Interval& worst_mean : {prior.mu_minus, prior.mu_plus}) {
            const Rational mu = short_mean_near(worst_mean, problem.q, closeness);
            const Enumeration samples(problem, bernoulli_demand(mu));
            const auto regret_at = [&](const Rational& weight) {
                return Interval(samples.regret(blended_cost(samples, blend, solution.k, weight)),
                                working_bits(problem.q));
            };
            const Interval regret = hull(regret_at(gamma.low), regret_at(gamma.high));
            if (!certainly(less(solution.regret, regret))) continue;
            // Against Bernoulli demand a blend costs what the mixture with its weights costs.
            const WeightRange weight{blend(gamma.low, 0, 1), blend(gamma.high, 0, 1)};
            const Interval worst = max(supremum_range(problem, solution.k, weight, Side::under),
                                       supremum_range(problem, solution.k, weight, Side::over));
            return CaseOutcome::fails(
                fmt::format("with $k = {}$ and $gamma = {}$, the blend has the regret {} against "
                            "Bernoulli({}) "
                            "and the worst case {}, while the minimax regret is {}",
                            solution.k.value, figure_phrase(solution.gamma), figure_phrase(regret),
                            exact_text(mu), figure_phrase(worst), figure_phrase(solution.regret)),
                {mu});
        }
    }
    return std::nullopt;
}

CaseOutcome blend_outcome(const Problem& problem, const BlendRule& blend) {
    const Minimax solution = minimax(problem, working_digits(problem.q));
    if (!solution.prior) return degenerate_outcome();
    if (const auto failure = blend_counterexample(problem, solution, *solution.prior, blend)) {
        return *failure;
    }
    const Rational gamma = short_weight(solution.gamma);
    for (const Discrete& demand : trial_demands(problem)) {
        const Enumeration samples(problem, demand);
        const Rational blended = blended_cost(samples, blend, solution.k, gamma);
        const Rational mixed = samples.cost(Mixture::adjacent(solution.k, gamma));
        if (blended > mixed) {
            return CaseOutcome::fails(fmt::format(
                "against {}, with $k = {}$ and $gamma = {}$, the blend costs {} and the mixture {}",
                distribution_text(demand), solution.k.value, fraction_text(gamma),
                figure_phrase(blended), figure_phrase(mixed)));
        }
        const bool has_two_points = demand.atoms.size() == 2;
        if ((has_two_points && blended != mixed) ||
            samples.regret(blended) > solution.regret.upper() * (1 + saddle_tolerance())) {
            return CaseOutcome::open("the blend and the solver disagree on " +
                                     distribution_text(demand));
        }
    }
    return CaseOutcome::holds(
        {"cost of the blend <= cost of the mixture, with equality on two points",
         "regret of the blend <= (1 + 1e-8) minimax regret"});
}

Rational blend_as_proved(const Rational& gamma, const Rational& lower, const Rational& upper) {
    return (1 - gamma) * lower + gamma * upper;
}

Rational blend_as_printed(const Rational& gamma, const Rational& lower, const Rational& upper) {
    return gamma * lower + (1 - gamma) * upper;
}

}  // namespace

Check check_corollary_1(const BlendRule& blend) {
    return {.defaults = {varied_fractiles, "1..10"},
            .effort = {largest_enumerated_size, 500, 1.3},
            .verdict = Verdict::spot_checked,
            .covers = fmt::format(
                "$gamma$ to 10 digits, on {}, and on Bernoulli demand near the two worst cases",
                trial_demands_phrase),
            .at = [=](const Problem& problem) { return blend_outcome(problem, blend); }};
}

Statement corollary_1() {
    return {"corollary-1", "(1 - gamma) D(k-1) + gamma D(k) is minimax, and beats the mixture",
            check_corollary_1(blend_as_proved)};
}

Statement corollary_1_as_printed() {
    return {
        "corollary-1-as-printed", "Corollary 1 with the order gamma D(k-1) + (1 - gamma) D(k)",
        check_corollary_1(blend_as_printed).on({"0.9", "9"}),
        Erratum{.kind = ErratumKind::statement,
                .where = "Corollary 1",
                .comment =
                    "The two weights are swapped. The order should be $(1 - gamma) D(k-1) + "
                    "gamma D(k)$; the printed $gamma D(k-1) + (1 - gamma) D(k)$ is not minimax.",
                .printed = "the order $gamma D(k-1) + (1 - gamma) D(k)$",
                .correct = "the order $(1 - gamma) D(k-1) + gamma D(k)$",
                .effect =
                    "The proof of the corollary, and the remark before it, have the right weights.",
                .gist = "the two weights are swapped"}};
}

}  // namespace fractile::internal
