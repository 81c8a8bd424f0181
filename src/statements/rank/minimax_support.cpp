// Appendix F.2: the minimax policy gives weight to SAA's rank and to a neighbour of it.
#include <fmt/format.h>

#include "solve/minimax.hpp"
#include "statements/rank/rank_statements.hpp"

namespace fractile::internal {
namespace {

/// The policy is rank k alone, or has 0 < gamma < 1. No other mixture is minimax (Proposition 5).
CaseOutcome support_outcome(const Problem& problem, const SupportRank& rank, SingleRank single) {
    const MinimaxRank best = minimax_rank(problem);
    const std::int64_t k = best.k.value;
    const bool is_single = best.degenerate || best.balanced;
    const std::int64_t claimed = rank(problem).value;
    const std::string found =
        is_single ? fmt::format("the minimax policy is rank {} alone", k)
                  : fmt::format("the minimax policy mixes ranks {} and {}", k - 1, k);
    if (is_single && single == SingleRank::excluded) {
        // A tie is another kind of witness, for which the index has no formula.
        return best.degenerate ? CaseOutcome::fails(found) : CaseOutcome::fails(found, {k});
    }
    if (claimed != k && (is_single || claimed != k - 1)) {
        return CaseOutcome::fails(fmt::format("{}, without rank {}", found, claimed));
    }
    return CaseOutcome::holds(
        {is_single ? "the policy is SAA" : "the policy mixes SAA and a neighbour"});
}

}  // namespace

Check check_minimax_support(const SupportRank& rank, SingleRank single) {
    return {.defaults = paper_scope,
            .effort = {max_sample_size, 5, 0.1},
            .verdict = Verdict::certified,
            .covers = "the ranks to which the minimax policy gives weight",
            .at = [=](const Problem& problem) { return support_outcome(problem, rank, single); }};
}

Statement minimax_support() {
    return {"minimax-support",
            "The minimax policy gives weight to SAA's rank, and at most to one neighbour",
            check_minimax_support(saa_rank, SingleRank::allowed)};
}

/// The default scope starts at n = 2, since a single rank has no neighbour whatever is true.
Statement minimax_support_as_printed() {
    return {
        "minimax-support-as-printed",
        "The minimax policy always gives weight to SAA's rank and to a neighbour",
        check_minimax_support(saa_rank, SingleRank::excluded).on({"0.9", "2..200"}),
        Erratum{
            .kind = ErratumKind::statement,
            .where = "Appendix F.2",
            .comment = "The text says that the minimax policy “always has in its support SAA and a "
                       "neighboring order statistic”. For the smallest $n$ there is no neighbour.",
            .printed =
                "a policy that “always has in its support SAA and a neighboring order statistic”",
            .correct = "SAA and at most one neighbour",
            .effect = "This happens where Assumption 1 fails, as for $n = 2..4$ at $q = 0.9$, and "
                      "at an exact tie, as for odd $n$ at $q = 1/2$. It agrees with Theorem 4, and "
                      "Table 5 is not affected.",
            .gist = "for the smallest n the policy is SAA alone"}};
}

}  // namespace fractile::internal
