// Section 3.2.1 defines U(n) without the cap at 1 that the sizes of Tables 1 and 2 rest on.
#include <fmt/format.h>

#include "solve/samples.hpp"
#include "statements/limit/limit_statements.hpp"

namespace fractile::internal {
namespace {

CaseOutcome cap_outcome(const Problem& problem) {
    const auto size_for = [&](SampleRule rule) {
        return required_samples(problem.q, fraction(1, 4), rule, Digits{1}).samples.value;
    };
    const std::int64_t capped = size_for(SampleRule::levi);
    const std::int64_t printed = size_for(SampleRule::levi_uncapped);
    if (printed == capped) return CaseOutcome::holds({"the cap does not change the size for 25%"});
    return CaseOutcome::fails(
        fmt::format("a target of 25% needs {} samples by $U(n)$ as printed, and {} with the cap",
                    printed, capped),
        {capped});
}

}  // namespace

Statement levi_cap_as_printed() {
    return {"levi-cap-as-printed",
            "U(n) as Section 3.2.1 defines it, without a cap, gives the sizes of Table 2",
            {{paper_fractiles, ""},
             effort_without_sizes,
             Verdict::spot_checked,
             "the target 25%",
             cap_outcome},
            Erratum{.kind = ErratumKind::statement,
                    .where = "Section 3.2.1, the definition of U(n)",
                    .comment = "The integrand bounds a probability, and should be capped at 1. The "
                               "paper's own sizes come from the capped integrand.",
                    .printed = "$U(n)$ without a cap",
                    .correct = "$U(n)$ with its integrand capped at 1",
                    .effect = "With the cap, every size that Tables 1 and 2 take from $U(n)$ is "
                              "right, so only the formula needs to change.",
                    .gist = "U(n) needs its cap at 1"}};
}

}  // namespace fractile::internal
