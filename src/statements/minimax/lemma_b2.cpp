// Lemma B-2: sum-based policies may as well be non-decreasing.
//
// Its proof pools two orders e_j > e_(j+1) into their weighted mean. The saving is proportional to
// e_j - e_(j+1), so e_j = 1 and e_(j+1) = 0 settles every policy. Divided by mu^j (1 - mu)^(n-j-1)
// it is a quadratic in mu, so three values show that it is a positive multiple of (mu - 1 + q)^2.
#include <fmt/format.h>

#include "model/binomial.hpp"
#include "statements/method/enumeration.hpp"
#include "statements/method/wording.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

/// e_j = 1 and e_(j+1) = 0 both become `pooled`.
struct Pooling {
    std::int64_t j;
    Rational pooled;
};

Rational pooling_saving(const Problem& problem, const Pooling& pooling, const Rational& mu) {
    const Discrete demand = bernoulli_demand(mu);
    const auto cost = [&](const Rational& order) {
        return cost_of_order(problem.q, demand, order);
    };
    return exact_binomial_term(problem.n, pooling.j, mu) * (cost(1) - cost(pooling.pooled)) +
           exact_binomial_term(problem.n, pooling.j + 1, mu) * (cost(0) - cost(pooling.pooled));
}

bool saving_is_a_square(const Problem& problem, const Pooling& pooling) {
    const Rational& q = problem.q.value();
    const auto multiple = [&](const Rational& mu) -> Rational {
        const Rational common =
            power(mu, pooling.j) * power(1 - mu, problem.n.value - pooling.j - 1);
        return pooling_saving(problem, pooling, mu) / common / power(mu - 1 + q, 2);
    };
    const Rational first = multiple((1 - q) / 2);
    return first > 0 && multiple(1 - q / 2) == first && multiple(1 - q / 3) == first;
}

/// Otherwise the quadratic has a second root, and is negative half way to it.
CaseOutcome pooling_counterexample(const Problem& problem, const Pooling& pooling) {
    const auto& [j, pooled] = pooling;
    const Rational odds = (1 - pooled) * (j + 1) / (pooled * (problem.n.value - j));
    const Rational mu = (odds / (1 + odds) + 1 - problem.q.value()) / 2;
    const Rational rise = -pooling_saving(problem, pooling, mu);
    if (rise <= 0) return CaseOutcome::open(fmt::format("the sign of the saving at j = {}", j));
    return CaseOutcome::fails(
        fmt::format(
            "pooling $e_{} = 1$ and $e_{} = 0$ into {} raises the cost against Bernoulli({}) by {}",
            j, j + 1, figure_phrase(pooled), exact_text(mu), figure_phrase(rise)),
        {j, pooled, mu});
}

CaseOutcome pooling_outcome(const Problem& problem, const PoolingWeight& weight) {
    const std::int64_t n = problem.n.value;
    if (n < 3) return CaseOutcome::exempt("every policy is non-decreasing");
    for (std::int64_t j = 1; j + 1 < n; ++j) {
        const Rational first = problem.q.value() / (n - j);
        const Pooling pooling{j, first / (first + weight(problem.q, j))};
        if (!saving_is_a_square(problem, pooling)) return pooling_counterexample(problem, pooling);
    }
    closed_saddle(problem);
    return CaseOutcome::holds(
        {"saving from pooling = positive factor times (mu - 1 + q)^2 >= 0, for every j",
         "worst case of a non-decreasing policy <= (1 + 1e-8) Bayes risk over all policies"});
}

template <int shift>
Rational pooling_weight(const Fractile& q, std::int64_t j) {
    return (1 - q.value()) / (j + shift);
}

}  // namespace

Check check_lemma_b2(const PoolingWeight& weight) {
    return {.defaults = {varied_fractiles, "1..30"},
            .effort = {SampleSize{2000}, 20, 1.5},
            .verdict = Verdict::certified,
            .covers =
                "pooling never raises the cost, for every $e$, $j$ and $mu$; and the two infima "
                "agree to 1e-8 (relative)",
            .at = [=](const Problem& problem) { return pooling_outcome(problem, weight); }};
}

Statement lemma_b2() {
    return {"lemma-b2", "Sum-based policies may as well be non-decreasing",
            check_lemma_b2(pooling_weight<1>)};
}

Statement lemma_b2_as_printed() {
    return {"lemma-b2-as-printed", "The proof of Lemma B-2 with the pooling weight (1 - q) / j",
            check_lemma_b2(pooling_weight<0>).on({"0.5", "3..10"}),
            Erratum{.kind = ErratumKind::proof,
                    .where = "Proof of Lemma B-2, the definition of f",
                    .comment = "The weight $(1 - q) / j$ should be $(1 - q) / (j + 1)$. With the "
                               "printed weight, pooling two orders can raise the cost.",
                    .printed = "the weight $(1 - q) / j$",
                    .correct = "the weight $(1 - q) / (j + 1)$",
                    .effect = "With the right weight it cannot, and the lemma holds.",
                    .gist = "a weight divides by j, not by j + 1"}};
}

}  // namespace fractile::internal
