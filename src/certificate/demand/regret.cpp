// The kind `demand-regret`.
#include <algorithm>
#include <cmath>

#include "certificate/certify.hpp"
#include "certificate/demand/table.hpp"

namespace fractile::internal {
namespace {

/// Each further digit from a table costs ten times the work, so few are sought for their own sake.
constexpr Digits table_digits{2};
/// What the checker's logarithm leaves of a regret that may be as small as 1e-6.
constexpr Digits most_exponential_digits{enclosure_digits.value - 8};
constexpr std::int64_t finest_regret_table = 8192;
constexpr std::int64_t most_regret_pair_cells = 512;

Draft start_demand_regret(const Problem& problem, const BlendPolicy& policy,
                          const Distribution& demand) {
    Draft draft("demand-regret");
    draft.add_problem(problem);
    add_demand_and_policy(draft, demand, policy);
    return draft;
}

Draft closed_form_draft(const Problem& problem, const BlendPolicy& policy,
                        const Distribution& demand, Digits digits) {
    Draft draft = start_demand_regret(problem, policy, demand);
    // The regret falls like 1 / n, and the rule's e grows with n.
    const int lost = 2 * static_cast<int>(std::to_string(problem.n.value).size());
    const BlendAtSize blend = blend_at_size(problem, policy, Digits{digits.value + lost});
    const ValueBounds regret = closed_form_bounds(blend, demand, Digits{digits.value + 2});
    draft.add_bounds(rounded_outward(regret, digits));
    add_blend(draft, blend, demand);
    return draft;
}

Draft table_draft(const BlendAtSize& blend, const BlendPolicy& policy, const Distribution& demand,
                  std::int64_t nodes) {
    Draft draft = start_demand_regret(blend.problem, policy, demand);
    const DemandTable table(blend.problem.q, demand, nodes);
    const Strides strides{1,
                          blend.g() == 1 ? 0 : nodes / std::min(nodes / 4, most_regret_pair_cells)};
    const double low = table.low(blend, strides);
    const double high = table.high(blend, strides);
    if (!std::isfinite(low + high)) throw Uncertifiable("the sums over the table overflow");
    draft.add_bounds(rounded_outward({Rational(low), Rational(high)}, Digits{4}));
    table.add_nodes(draft);
    add_blend(draft, blend, demand);
    table.add_strides(draft, blend, strides, 2);
    return draft;
}

/// The most nodes for a table that is quick to check, or for the finest within the limit on work.
std::int64_t most_table_nodes(const BlendAtSize& blend, bool is_thorough) {
    const std::int64_t quick =
        std::min<std::int64_t>(blend.g() == 1 ? 2048 : 1024, 400'000 / blend.problem.n.value);
    return is_thorough ? std::min(4 * quick, finest_regret_table) : quick;
}

/// With a printed claim, the first table that decides it. Otherwise the largest that the goal pays
/// for, unless a smaller one has table_digits and that is all the goal asks.
Certificate certify_by_table(const Problem& problem, const BlendPolicy& policy,
                             const Distribution& demand, const CertificateGoal& goal) {
    const BlendAtSize blend = blend_at_size(problem, policy, Digits{8});
    const std::int64_t most = most_table_nodes(blend, goal.is_thorough);
    for (std::int64_t nodes = 64; nodes <= finest_regret_table; nodes *= 2) {
        Draft draft = table_draft(blend, policy, demand, nodes);
        const bool is_fine = !goal.is_thorough && bounds_have_digits(draft.bounds(), table_digits);
        const bool is_enough =
            goal.printed ? decides(draft.bounds(), goal.printed) : is_fine || 2 * nodes > most;
        if (is_enough) return std::move(draft).finish(goal.printed);
    }
    throw Uncertifiable(
        "the exact rule for Pareto and log-normal demand gives about 3 digits for a rank and 2 for "
        "a blend, which do not decide this");
}

}  // namespace

Certificate certify_demand_regret(const Problem& problem, const BlendPolicy& policy,
                                  const Distribution& demand, const CertificateGoal& goal) {
    if (needs_table(demand)) return certify_by_table(problem, policy, demand, goal);
    CertificateGoal reachable = goal;
    if (std::holds_alternative<Exponential>(demand)) {
        reachable.digits.value = std::min(goal.digits.value, most_exponential_digits.value);
    }
    return draft_to_goal(reachable, [&](Digits digits) {
        return closed_form_draft(problem, policy, demand, digits);
    });
}

}  // namespace fractile::internal
