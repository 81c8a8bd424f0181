// Algorithm 1, run line by line: bisection on the rank, a line search for gamma, and a last line
// that gives the value. Its result is set against the saddle point.
#include <fmt/format.h>

#include "statements/method/wording.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

struct AlgorithmPolicy {
    Rank k;
    WeightRange gamma;
};

Rank bisected_rank(const Problem& problem) {
    std::int64_t j = 1;
    std::int64_t k = problem.n.value;
    while (j < k) {
        const std::int64_t m = (j + k) / 2;
        if (decided_sides(problem, Mixture(Rank{m})) >= 0) {
            j = m + 1;
        } else {
            k = m;
        }
    }
    return Rank{k};
}

WeightRange bisected_weight(const Problem& problem, Rank k) {
    constexpr int halvings = 26;
    WeightRange gamma{0, 1};
    for (int i = 0; i < halvings; ++i) {
        const Rational middle = (gamma.low + gamma.high) / 2;
        (decided_sides(problem, Mixture::adjacent(k, middle)) > 0 ? gamma.low : gamma.high) =
            middle;
    }
    return gamma;
}

AlgorithmPolicy algorithm_policy(const Problem& problem) {
    const auto [lowest_holds, highest_holds] = extreme_conditions(problem);
    if (!lowest_holds || !highest_holds || problem.n.value == 1) {
        return {Rank{lowest_holds ? problem.n.value : 1}, {1, 1}};
    }
    const Rank k = bisected_rank(problem);
    return {k, bisected_weight(problem, k)};
}

CaseOutcome algorithm_outcome(const Problem& problem, const LastLine& last_line) {
    const auto [k, gamma] = algorithm_policy(problem);
    const Interval under = supremum_range(problem, k, gamma, Side::under);
    const Interval over = supremum_range(problem, k, gamma, Side::over);
    const Interval returned = last_line(under, over);
    const Saddle saddle = closed_saddle(problem);
    const Interval value = hull(saddle.bayes_risk, saddle.worst);
    if (!returned.overlaps(value)) {
        return CaseOutcome::fails(fmt::format(
            "the algorithm chooses $k = {}$ and returns {}, but the minimax regret is {}", k.value,
            figure_phrase(returned), figure_phrase(value)));
    }
    if (!hull(hull(returned, max(under, over)), value).has_digits(Digits{6})) {
        return CaseOutcome::open("the line search is too coarse");
    }
    std::vector<std::string> notes{
        "value returned = worst case of its policy = minimax regret, to 1e-6"};
    if (k != saddle.solution.k) {
        notes.emplace_back(
            "the sides of rank k - 1 tie, so k with gamma = 0 is the same policy as k - 1 with "
            "gamma = 1");
    }
    return CaseOutcome::holds(std::move(notes));
}

Interval larger_side(const Interval& under, const Interval& over) {
    return max(under, over);
}

Interval under_side_only(const Interval& under, const Interval& /*over*/) {
    return under;
}

}  // namespace

Check check_algorithm_1(const LastLine& last_line) {
    return {.defaults = {varied_fractiles, "1..30"},
            .effort = {saddle_effort.largest, 100, 0.8},
            .verdict = Verdict::certified,
            .covers =
                "the algorithm's value and its policy's worst case are within 1e-6 (relative) of "
                "the minimax regret",
            .at = [=](const Problem& problem) { return algorithm_outcome(problem, last_line); }};
}

Statement algorithm_1() {
    return {"algorithm-1", "Bisection on k and gamma finds the minimax policy and its regret",
            check_algorithm_1(larger_side)};
}

Statement algorithm_1_as_printed() {
    return {"algorithm-1-as-printed", "Algorithm 1 with its last supremum over [1 - q, 1] only",
            check_algorithm_1(under_side_only).on({"0.1", "2..10"}),
            Erratum{.kind = ErratumKind::statement,
                    .where = "Algorithm 1, last line",
                    .comment = "The supremum that is returned should run over all $mu$ in $[0, "
                               "1]$, not only over $[1 - q, 1]$.",
                    .printed = "the supremum over $mu$ in $[1 - q, 1]$",
                    .correct = "the supremum over $mu$ in $[0, 1]$",
                    .effect = "The value is too low where (12) fails. That needs $q < 1/2$, so the "
                              "paper's tables are not affected.",
                    .gist = "the last line misses half of the means"}};
}

}  // namespace fractile::internal
