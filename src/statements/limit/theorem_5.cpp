// Theorem 5: sqrt(n) times the regret tends to C*, for SAA and for the minimax policy.
// Each size N of the scope stands for all n >= N, so the limit lies in the enclosure for N.
#include <fmt/format.h>

#include "numeric/decimal.hpp"
#include "solve/limit.hpp"
#include "solve/scaled_range.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

CaseOutcome convergence_outcome(const Problem& problem, const LimitConstant& constant) {
    const Interval limit = constant(problem.q).enclose(default_digits);
    const ScaledRange ranges = scaled_regret_from(problem.q, problem.n);
    std::vector<std::string> notes;
    for (const auto& [policy, range] :
         {std::pair<Policy, Interval>{Saa{}, ranges.saa}, {Optimal{}, ranges.optimal}}) {
        if (!range.is_finite()) return CaseOutcome::open("there is no finite bound from this n on");
        const std::string found =
            fmt::format("from this n on, sqrt(n) times the regret of {} is in {}",
                        policy_text(policy), enclosure_text(range, Digits{4}));
        if (!range.overlaps(limit)) {
            return CaseOutcome::fails(found + ", so its limit is not " + figure_phrase(limit));
        }
        if (!range.overlaps(scaled_regret(problem, policy).enclose(Digits{6}))) {
            return CaseOutcome::open("the solver disagrees that " + found);
        }
        notes.push_back(fmt::format("{}, within {} of C* = {}", found,
                                    print_outward(abs(range - limit), Digits{1}).hi,
                                    figure_phrase(limit)));
    }
    const Interval limit_points = scaled_regret_limit(problem.q);
    const std::string found =
        "every limit point is in " + enclosure_text(limit_points, default_digits);
    if (!limit_points.overlaps(limit)) {
        return CaseOutcome::fails(found + ", so its limit is not " +
                                  enclosure_text(limit, default_digits));
    }
    if (!certainly(at_most(abs(limit_points / limit - 1), power(10, -8)))) {
        return CaseOutcome::open(found);
    }
    notes.push_back(found);
    return CaseOutcome::holds(std::move(notes));
}

/// The enclosure scans the n that are too small for its bound, and there are more for an extreme q.
double scan_factor(const Fractile& q) {
    return static_cast<double>(1 + leading_zero_bits(nearer_end(q)));
}

}  // namespace

Check check_theorem_5(const LimitConstant& constant) {
    return {.defaults = {paper_fractiles, "1e4,1e6"},
            .effort = {max_sample_size, 20'000, 0, scan_factor},
            .verdict = Verdict::certified,
            .covers =
                "for each such $n$ and every larger one, $sqrt(n)$ times the regret of SAA and of "
                "the minimax policy is within the stated distance of $C*$, and every limit point "
                "of either is within 1e-8 (relative) of $C*$",
            .at = [=](const Problem& problem) { return convergence_outcome(problem, constant); }};
}

Statement theorem_5() {
    return {"theorem-5", "sqrt(n) times the regret of SAA and of the minimax policy nears C*",
            check_theorem_5(c_star)};
}

}  // namespace fractile::internal
