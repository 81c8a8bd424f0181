// Lemma E-2: the two conditions of Assumption 1 never both fail.
#include <fmt/format.h>

#include "statements/rank/rank_statements.hpp"

namespace fractile::internal {
namespace {

CaseOutcome conditions_outcome(const Problem& problem, const ImpossibleConditions& impossible) {
    const ExtremeConditions conditions = extreme_conditions(problem);
    const std::string found =
        fmt::format("(12) {} and (13) {}", conditions.lowest_holds ? "holds" : "fails",
                    conditions.highest_holds ? "holds" : "fails");
    return impossible(conditions) ? CaseOutcome::fails(found) : CaseOutcome::holds({found});
}

bool both_conditions_fail(ExtremeConditions conditions) {
    return !conditions.lowest_holds && !conditions.highest_holds;
}

}  // namespace

Check check_lemma_e2(const ImpossibleConditions& impossible) {
    return {.defaults = {varied_fractiles, "1..200"},
            .effort = {max_sample_size, 10, 0.2},
            .verdict = Verdict::certified,
            .covers = "both conditions, decided by the solver and by a closed form",
            .at = [=](const Problem& problem) { return conditions_outcome(problem, impossible); },
            .preface = first_size_finding};
}

Statement lemma_e2() {
    return {"lemma-e2", "The two conditions of Assumption 1 never both fail",
            check_lemma_e2(both_conditions_fail)};
}

}  // namespace fractile::internal
