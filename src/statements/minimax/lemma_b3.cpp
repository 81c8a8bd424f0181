// Lemma B-3: for any j0, some prior on two means makes the posterior slope a_j of the risk fall
// strictly in j and vanish at j0. The weight comes from a closed form, and a_j from Bayes' rule.
#include <fmt/format.h>

#include "model/binomial.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

/// One mean of the prior: the slope of its regret in the order, and the chance of each count.
struct WeighedMean {
    Rational mu;
    Rational slope;
    std::vector<Rational> chance;
};

WeighedMean weigh_mean(const Problem& problem, const Rational& mu) {
    WeighedMean mean{mu, regret_slope(problem.q, mu), {}};
    for (std::int64_t j = 0; j <= problem.n.value; ++j) {
        mean.chance.push_back(exact_binomial_term(problem.n, j, mu));
    }
    return mean;
}

std::optional<std::string> slope_sequence_fault(const WeighedMean& minus, const WeighedMean& plus,
                                                const Rational& delta, std::size_t root) {
    Rational previous;
    for (std::size_t j = 0; j < plus.chance.size(); ++j) {
        const Rational joint = delta * plus.chance[j];
        const Rational posterior = joint / (joint + (1 - delta) * minus.chance[j]);
        const Rational slope = posterior * plus.slope + (1 - posterior) * minus.slope;
        if (j == root && slope != 0) return fmt::format("$a_{} = {}$", j, figure_phrase(slope));
        if (j > 0 && slope >= previous) {
            return fmt::format("$a_{} = {}$ and $a_{} = {}$, which is no strict fall", j - 1,
                               figure_phrase(previous), j, figure_phrase(slope));
        }
        previous = slope;
    }
    return std::nullopt;
}

CaseOutcome posterior_outcome(const Problem& problem, const std::vector<TwoMeans>& trials,
                              const ExactPriorWeight& weight) {
    const std::int64_t n = problem.n.value;
    for (const TwoMeans& means : trials) {
        const WeighedMean minus = weigh_mean(problem, means.minus);
        const WeighedMean plus = weigh_mean(problem, means.plus);
        for (std::int64_t root = 1; root <= n; ++root) {
            const auto stake = [&](const WeighedMean& mean) -> Rational {
                return abs(mean.slope) * power(mean.mu, root) * power(1 - mean.mu, n - root);
            };
            const Rational delta = weight(stake(plus), stake(minus));
            const auto fault =
                slope_sequence_fault(minus, plus, delta, static_cast<std::size_t>(root));
            if (!fault) continue;
            return CaseOutcome::fails(
                fmt::format(
                    "for $mu- = {}$ and $mu+ = {}$, $a_{} = 0$ calls for $delta = {}$; then {}",
                    exact_text(minus.mu), exact_text(plus.mu), root, figure_phrase(delta), *fault),
                {minus.mu, plus.mu, root});
        }
    }
    return CaseOutcome::holds({"a_0 > a_1 > ... > a_n and a_j0 = 0, exactly"});
}

constexpr Effort posterior_effort{SampleSize{200}, 4, 2.9};

/// The numerator of a_j is affine in delta, so this is the only weight that makes it 0.
Rational exact_balancing_weight(const Rational& gain, const Rational& loss) {
    return loss / (loss + gain);
}

}  // namespace

Check check_lemma_b3(const ExactPriorWeight& weight) {
    return {.defaults = {varied_fractiles, "1..12"},
            .effort = posterior_effort,
            .verdict = Verdict::spot_checked,
            .covers = "every j0, for 3 pairs of means with $0 < mu- < 1 - q < mu+ < 1$",
            .at = [=](const Problem& problem) {
                return posterior_outcome(problem, trial_means(problem.q), weight);
            }};
}

Statement lemma_b3() {
    return {"lemma-b3", "A prior on two means can put the switch from 0 to 1 at any count",
            check_lemma_b3(exact_balancing_weight)};
}

Statement lemma_b3_as_printed() {
    const auto at_the_edge = [](const Problem& problem) {
        const Rational edge = 1 - problem.q.value();
        return posterior_outcome(problem, {{edge / 2, edge}}, exact_balancing_weight);
    };
    return {
        "lemma-b3-as-printed",
        "Lemma B-3 with mu+ = 1 - q allowed",
        {{"0.5", "1"},
         posterior_effort,
         Verdict::spot_checked,
         "$mu- = (1 - q) / 2$ and $mu+ = 1 - q$",
         at_the_edge},
        Erratum{.kind = ErratumKind::statement,
                .where = "Lemma B-3",
                .comment = "Both intervals should be open: $mu-$ in $(0, 1 - q)$ and $mu+$ in $(1 "
                           "- q, 1)$. The lemma fails at the end $mu+ = 1 - q$, which it allows.",
                .printed = "$mu-$ in $[0, 1 - q)$ and $mu+$ in $[1 - q, 1)$",
                .correct = "$mu-$ in $(0, 1 - q)$ and $mu+$ in $(1 - q, 1)$",
                .effect = "The lemma's proof and Proposition 5 assume the open intervals, so "
                          "nothing else changes.",
                .gist = "its intervals must be open"}};
}

}  // namespace fractile::internal
