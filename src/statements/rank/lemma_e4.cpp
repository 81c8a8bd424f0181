// Lemma E-4: a higher rank lowers the under side of the regret curve and raises the over side.
//
// On either side, ranks r and r + 1 differ by a positive factor times B_r - B_(r+1). That is the
// single term b_r, positive on (0, 1), which gives the inequality for every mu.
#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "model/curve.hpp"
#include "solve/worst_case.hpp"
#include "statements/method/adjacent_ranks.hpp"
#include "statements/method/wording.hpp"
#include "statements/rank/rank_statements.hpp"

namespace fractile::internal {
namespace {

/// Encloses the supremum of each rank on one side, and proves their strict order.
std::optional<CaseOutcome> misordered_suprema(const Problem& problem, Side side) {
    // Adjacent suprema differ by more than 1 / n of their size, or compare() takes over.
    constexpr Digits first_try{5};
    const auto supremum = [&](std::int64_t r) {
        return side_supremum(problem, Mixture(Rank{r}), side);
    };
    const bool falls = side == Side::under;
    Interval previous = supremum(1).enclose(first_try);
    for (std::int64_t r = 1; r < problem.n.value; ++r) {
        Interval next = supremum(r + 1).enclose(first_try);
        const bool ordered = certainly(falls ? less(next, previous) : less(previous, next)) ||
                             compare(supremum(falls ? r + 1 : r), supremum(falls ? r : r + 1)) < 0;
        if (!ordered) {
            return CaseOutcome::open(fmt::format("the suprema of ranks {} and {}", r, r + 1));
        }
        previous = std::move(next);
    }
    return std::nullopt;
}

CaseOutcome single_rank_outcome() {
    return CaseOutcome::exempt("there is only one rank");
}

CaseOutcome ordered_suprema_outcome(const Problem& problem) {
    if (problem.n.value == 1) return single_rank_outcome();
    for (const Side side : {Side::under, Side::over}) {
        if (const auto outcome = misordered_suprema(problem, side)) return *outcome;
    }
    return CaseOutcome::holds({"sup under_r > sup under_(r+1), by disjoint enclosures",
                               "sup over_r < sup over_(r+1), by disjoint enclosures"});
}

/// The proof takes each curve to be continuous, and so to have a peak.
CaseOutcome continuity_outcome(const Problem& problem) {
    const Mixture lowest(Rank{1});
    const Rational limit = exact_curve_value(side_curve(problem, lowest, Side::under), 0);
    const Rational value = exact_bernoulli_regret(problem, lowest, 1);
    return CaseOutcome::of(
        truth_of(limit == value),
        fmt::format("the regret of rank 1 is {} at $mu = 1$, but tends to {} as $mu -> 1$",
                    figure_phrase(value), figure_phrase(limit)));
}

CaseOutcome printed_steps_outcome(const Problem& problem) {
    const std::int64_t n = problem.n.value;
    if (n == 1) return single_rank_outcome();
    std::vector<CaseOutcome> steps{rank_step_outcome(problem.n, 1)};
    if (n > 2) {  // Rank 1 has no peak.
        const Rank r{std::clamp<std::int64_t>(saa_rank(problem).value, 2, n - 1)};
        steps.push_back(shared_peak_outcome(problem, Side::under, Rank{r.value + 1}, r));
    }
    steps.push_back(continuity_outcome(problem));
    std::vector<std::string> witnesses;
    for (const CaseOutcome& step : steps) {
        if (step.kind == CaseOutcome::Kind::fails) witnesses.push_back(step.notes.front());
    }
    return witnesses.empty() ? CaseOutcome::open("no step was seen to fail")
                             : CaseOutcome::fails(joined(witnesses, "; "), steps.front().values);
}

constexpr Effort all_ranks_effort{SampleSize{2000}, 0.1, 2};

}  // namespace

Check check_lemma_e4(std::int64_t shift) {
    return {.defaults = paper_scope,
            .effort = all_ranks_effort,
            .verdict = Verdict::certified,
            .covers =
                "every pair of adjacent ranks, for every $mu$ in $[0, 1]$, and the strict order of "
                "their suprema on both sides",
            .at = ordered_suprema_outcome,
            .premise = [=](SampleSize n) { return rank_step_outcome(n, shift); }};
}

Statement lemma_e4() {
    return {"lemma-e4", "A higher rank lowers the regret for mu > 1 - q and raises it below",
            check_lemma_e4(0)};
}

Statement lemma_e4_as_printed() {
    return {
        "lemma-e4-as-printed",
        "Three steps in the proof of Lemma E-4",
        {{"0.9", "20"},
         all_ranks_effort,
         Verdict::spot_checked,
         "the term $b_(r+1)$, the supremum of rank $r + 1$ at the peak of rank $r$, and continuity",
         printed_steps_outcome},
        Erratum{
            .kind = ErratumKind::proof,
            .where = "Proof of Lemma E-4",
            .comment = "Three steps need repair. The difference $B_r - B_(r+1)$ is $b_r$, not "
                       "$b_(r+1)$. The two ranks should be compared at the peak of rank $r + 1$, "
                       "not at that of rank $r$. And the regret is not continuous for rank 1 at "
                       "$mu = 1$, nor for rank $n$ at $mu = 0$.",
            .printed = "$b_(r+1)$ for $B_r - B_(r+1)$, bounds the supremum of rank $r + 1$ by its "
                       "value at the peak of rank $r$, and takes each curve to be continuous",
            .correct = "$b_r$, compare the two ranks at the peak of rank $r + 1$, and allow for "
                       "the jump of rank 1 at $mu = 1$ and of rank $n$ at $mu = 0$",
            .effect = "The lemma holds.",
            .gist = "a wrong index, a wrong peak, and a jump"}};
}

}  // namespace fractile::internal
