// A policy's regret: in the worst case, against Bernoulli demand, or against one distribution.
#include "quantity/quantities.hpp"
#include "solve/fixed/expected_regret.hpp"
#include "solve/policy_regret.hpp"

namespace fractile::internal::quantity {
namespace {

Value regret_value(const Arguments& at) {
    if (at.demand) return expected_regret(at.problem(), at.policy, *at.demand);
    return at.mu ? policy_regret_at(at.problem(), at.policy, *at.mu, at.scale)
                 : policy_worst_regret(at.problem(), at.policy, at.scale);
}

Seconds regret_forecast(const Arguments& at, Digits digits) {
    return at.demand ? expected_regret_cost(at.problem(), at.policy, *at.demand, digits)
                     : regret_cost(at.problem(), at.policy, digits);
}

Arguments on_absolute_scale(Arguments at) {
    if (at.demand) throw InputError("absolute regret is for the worst case or Bernoulli demand");
    at.scale = Scale::absolute;
    return at;
}

/// No demand is worse than the worst case, which is all that bounds a fixed distribution here.
template <Scale scale>
std::optional<Bounds> regret_bounds(const ArgumentBox& at, Digits digits) {
    const RegretBox box{at.problems(), at.policy, scale};
    Bounds bounds = worst_case_bounds(box, std::nullopt, digits);
    if (!at.demand && !at.mu) return bounds;
    bounds.value.lower = closed_end(0);
    bounds.excess.reset();
    if (bounds.scaled) bounds.scaled->lower = closed_end(0);
    if (at.mu) {
        bounds.value =
            intersection(bounds.value, bernoulli_regret_range(box, *at.mu, digits)).value();
    }
    bounds.closes_in = bounds.closes_in && !at.demand;
    return bounds;
}

}  // namespace

const Quantity& regret() {
    static const Quantity descriptor{
        .name = "regret",
        .summary = "how much more a policy costs than the best order, as a share of that cost",
        .parameters = {{Parameter::q, Parameter::n},
                       {Parameter::policy, Parameter::demand, Parameter::mu, Parameter::scale}},
        .value = regret_value,
        .cost = regret_forecast,
        .formula = "(regret q n policy)",
        .command = "regret",
        .bounds = regret_bounds<Scale::relative>};
    return descriptor;
}

const Quantity& absolute_regret() {
    static const Quantity descriptor{
        .name = "absolute-regret",
        .summary = "the extra cost for demand in [0, M], per unit of (b + h) M",
        .parameters = {{Parameter::q, Parameter::n}, {Parameter::policy, Parameter::mu}},
        .value = [](const Arguments& at) { return regret_value(on_absolute_scale(at)); },
        .cost = regret_forecast,
        .formula = "(absolute-regret q n policy)",
        .bounds = regret_bounds<Scale::absolute>};
    return descriptor;
}

WorstCase worst_case(const Arguments& at, Digits digits) {
    return policy_worst_case(at.problem(), at.policy, digits, at.scale);
}

}  // namespace fractile::internal::quantity
