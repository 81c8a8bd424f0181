#include "formula/value/call_identity.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "quantity/quantities.hpp"
#include "solve/policy_regret.hpp"

namespace fractile::internal {
namespace {

NormalForm plain_form(const Quantity& quantity, const Arguments& at) {
    const std::optional<Rational> value = quantity.real(at).exact();
    return value ? NormalForm(*value) : NormalForm::atom(call_text(quantity, at));
}

/// For a quantity that is the same at q and 1 - q.
Arguments with_lower_fractile(Arguments at) {
    if (at.q.value().value() > fraction(1, 2)) at.q = at.q.value().mirrored();
    return at;
}

/// Dropping one of n samples at random and ordering rank r of the rest is the mixture with r / n on
/// rank r + 1. This undoes that, which is why the minimax regret at q = 1/2 falls only at odd n.
Arguments with_fewest_samples(const Problem& problem, const Mixture& mixture) {
    const std::vector<WeightedRank>& terms = mixture.terms();
    const Rank r = terms.front().rank;
    if (terms.size() == 2 && mixture.is_adjacent() &&
        terms.back().weight == fraction(r.value, problem.n.value)) {
        return arguments_at({problem.q, SampleSize{problem.n.value - 1}}, Mixture(r));
    }
    return arguments_at(problem, mixture);
}

/// The over side is the under side of the mirrored problem.
NormalForm side_form(const Problem& problem, const Mixture& mixture, Side side) {
    const Arguments at =
        side == Side::under
            ? with_fewest_samples(problem, mixture)
            : with_fewest_samples({problem.q.mirrored(), problem.n}, mixture.mirrored(problem.n));
    return plain_form(quantity::under(), at);
}

/// The worst relative regret on one side, or on both.
NormalForm worst_form(const Problem& problem, const Policy& policy, std::optional<Side> side) {
    const std::optional<ResolvedPolicy> resolved = resolve_exactly(policy, problem);
    if (!resolved) {  // This minimax policy balances its two sides.
        return plain_form(quantity::regret(),
                          with_lower_fractile(arguments_at(problem, Optimal{})));
    }
    if (side) return side_form(problem, resolved->weights, *side);
    const Arguments at = arguments_at(problem, resolved->weights);
    const std::partial_ordering order = quantity::worse_side(at);
    if (order == std::partial_ordering::unordered) return plain_form(quantity::regret(), at);
    return side_form(problem, resolved->weights, std::is_lt(order) ? Side::over : Side::under);
}

/// Each policy is written as what it does. Only a fixed distribution tells a blend from a mixture.
Arguments with_resolved_policy(const Arguments& at) {
    const std::optional<ResolvedPolicy> resolved = resolve_exactly(at.policy, at.problem());
    if (!resolved) return at;
    const WeightedRank& upper = resolved->weights.terms().back();
    return resolved->blends && at.demand ? at.with(BlendAt(upper.rank.value - 1 + upper.weight))
                                         : at.with(resolved->weights);
}

NormalForm regret_form(const Quantity& quantity, const Arguments& at) {
    if (&quantity == &quantity::regret() && !at.demand && !at.mu) {
        return worst_form(at.problem(), at.policy, std::nullopt);
    }
    return plain_form(quantity, with_resolved_policy(at));
}

}  // namespace

std::string call_text(const Quantity& quantity, const Arguments& at) {
    return fmt::format("{}({}; {}; {}; {}; {}; {})", quantity.name, arguments_text(at),
                       policy_text(at.policy), sample_rule_text(at.rule),
                       at.demand ? distribution_text(*at.demand) : "",
                       at.scale == Scale::absolute ? "absolute" : "", at.offset.str());
}

NormalForm call_normal_form(const Quantity& quantity, const Arguments& at) {
    const auto is = [&](const Quantity& other) { return &quantity == &other; };
    const auto worst = [&](const Policy& policy) { return worst_form(at.problem(), policy, {}); };
    if (is(quantity::regret()) || is(quantity::absolute_regret())) return regret_form(quantity, at);
    if (is(quantity::under())) return worst_form(at.problem(), at.policy, Side::under);
    if (is(quantity::over())) return worst_form(at.problem(), at.policy, Side::over);
    if (is(quantity::scaled_regret())) {
        return NormalForm(at.problem().n.value).square_root() * worst(at.policy);
    }
    if (is(quantity::saving())) return NormalForm(1) - worst(Optimal{}) / worst(Saa{});
    if (!quantity.takes_blends && !quantity::has_only_bounds(at)) {
        return plain_form(quantity, with_resolved_policy(at));
    }
    if (is(quantity::levi())) return plain_form(quantity, with_lower_fractile(at));
    if (is(quantity::c_star())) {
        const Rational& q = at.q.value().value();
        return plain_form(quantity::limit_constant(), {}) / NormalForm(q * (1 - q)).square_root();
    }
    return plain_form(quantity, at);
}

}  // namespace fractile::internal
