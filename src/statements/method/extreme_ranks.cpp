#include "statements/method/extreme_ranks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "solve/degenerate.hpp"
#include "solve/worst_case.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {

std::partial_ordering decided_sides(const Problem& problem, const Mixture& mixture) {
    const std::partial_ordering order = compare_sides(problem, mixture);
    if (order != std::partial_ordering::unordered) return order;
    throw Undecided(fmt::format("which side of {} is worse at {}", policy_text(mixture),
                                fractiles_phrase({problem.q})));
}

ExtremeConditions extreme_conditions(const Problem& problem) {
    const std::int64_t n = problem.n.value;
    const ExtremeConditions solved{decided_sides(problem, Mixture(Rank{1})) >= 0,
                                   decided_sides(problem, Mixture(Rank{n})) <= 0};
    if (solved.lowest_holds != condition_12_holds(problem.q, n) ||
        solved.highest_holds != condition_12_holds(problem.q.mirrored(), n)) {
        throw Undecided("the solver and the closed form disagree on Assumption 1");
    }
    return solved;
}

bool is_non_degenerate(const Problem& problem) {
    const auto [lowest_holds, highest_holds] = extreme_conditions(problem);
    return lowest_holds && highest_holds && problem.n.value > 1;
}

Integer first_non_degenerate(const Fractile& q) {
    return std::max(first_size_of_condition_12(q), first_size_of_condition_12(q.mirrored()));
}

Rational promised_non_degenerate(const Fractile& q) {
    return 2 / power(nearer_end(q), 2);
}

std::string first_size_finding(const Fractile& q) {
    const Integer first = first_non_degenerate(q);
    return fmt::format("{}: the first non-degenerate n is {}{}; the paper's bound is {}",
                       fractiles_phrase({q}), first.str(),
                       first == 1 ? " (by Assumption 1; a mixture needs n = 2)" : "",
                       ceil_of(promised_non_degenerate(q)).str());
}

}  // namespace fractile::internal
