// The chance that one order's regret is above epsilon, the epsilon for a chance, and the sample
// size for both.
#include <fmt/format.h>

#include "quantity/quantities.hpp"
#include "solve/chance/many_sizes.hpp"
#include "solve/chance/policy_chance.hpp"
#include "solve/cost.hpp"

namespace fractile::internal::quantity {
namespace {

void require_value(const Quantity& quantity, const Policy& policy) {
    if (has_only_a_chance_bound(policy)) throw InputError(only_bounds_message(quantity));
}

std::optional<Bounds> chance_bounds(const ArgumentBox& at, Digits digits) {
    const auto* policy = std::get_if<Policy>(&at.policy);
    if (policy != nullptr) require_value(chance(), *policy);
    Bounds bounds{.value = chance_range({at.problems(), at.policy}, *at.target, digits),
                  .closes_in = !at.n->is_above(max_sample_size.value),
                  .theorems = {Theorem::chance_formula}};
    if (policy != nullptr && std::holds_alternative<Saa>(*policy)) {
        bounds.value =
            common_part(bounds.value, saa_chance_range(at.problems(), *at.target, digits));
        bounds.decay = saa_chance_decay(*at.q, *at.target, digits);
        bounds.theorems |= {Theorem::chernoff};
    }
    return bounds;
}

/// A looser target, or less confidence, never takes more samples.
std::optional<Bounds> confident_samples_bounds(const ArgumentBox& at, Digits /*digits*/) {
    const bool has_valid_ends = at.target->is_bounded() && at.target->low() > 0 &&
                                at.confidence->low() > 0 && at.confidence->high() < 1;
    if (!at.q->is_point() || !has_valid_ends) return std::nullopt;
    const Fractile q(at.q->low());
    return Bounds{Range::closed(
        internal::confident_samples(q, at.target->high(), at.confidence->low()).value,
        internal::confident_samples(q, at.target->low(), at.confidence->high()).value)};
}

Seconds chance_forecast(const Arguments& at, Digits digits) {
    return chance_cost(at.problem(), at.policy, digits);
}

}  // namespace

const Quantity& chance() {
    static const Quantity descriptor{
        .name = "chance",
        .summary = "the worst-case chance that the order's own regret is above epsilon",
        .parameters = {{Parameter::q, Parameter::n, Parameter::epsilon}, {Parameter::policy}},
        .value = [](const Arguments& at) -> Value {
            require_value(chance(), at.policy);
            return chance_bound(at);
        },
        .cost = chance_forecast,
        .formula = "(chance q n target policy)",
        .takes_blends = false,
        .bounds = chance_bounds};
    return descriptor;
}

const Quantity& regret_quantile() {
    static const Quantity descriptor{
        .name = "regret-quantile",
        .summary = "the least epsilon whose chance is at most 1 - confidence",
        .parameters = {{Parameter::q, Parameter::n, Parameter::confidence}, {Parameter::policy}},
        .value = [](const Arguments& at) -> Value {
            require_value(regret_quantile(), at.policy);
            return regret_quantile_bound(at);
        },
        .cost =
            [](const Arguments& at, Digits digits) {
                constexpr double root_steps = 15;
                return root_steps * chance_forecast(at, digits);
            },
        .takes_blends = false};
    return descriptor;
}

const Quantity& confident_samples() {
    static const Quantity descriptor{
        .name = "confident-samples",
        .summary = "the least sample size from which on SAA's chance is at most 1 - confidence",
        .parameters = {{Parameter::q, Parameter::epsilon, Parameter::confidence}},
        .value = [](const Arguments& at) -> Value {
            return internal::confident_samples(*at.q, *at.target, *at.confidence).value;
        },
        .cost = [](const Arguments& at,
                   Digits /*digits*/) { return confident_samples_cost(*at.q, *at.target); },
        .formula = "(confident-samples q target confidence)",
        .kind = ValueKind::count,
        .bounds = confident_samples_bounds};
    return descriptor;
}

bool has_only_bounds(const Arguments& at) {
    return has_only_a_chance_bound(at.policy);
}

Real chance_bound(const Arguments& at) {
    return worst_chance(at.problem(), at.policy, at.target.value());
}

Real regret_quantile_bound(const Arguments& at) {
    return internal::regret_quantile(at.problem(), at.policy, at.confidence.value());
}

Distribution worst_chance_demand(const Arguments& at, Digits digits) {
    return internal::worst_chance_demand(at.problem(), at.policy, at.target.value(), digits);
}

std::string only_bounds_message(const Quantity& quantity) {
    return fmt::format(
        "{} is not known for a blend or a sample quantile, which has only an upper bound; "
        "`fractile regret --{}` prints that, and rank or mix has a value",
        quantity.name, &quantity == &chance() ? "exceeds" : "confidence");
}

}  // namespace fractile::internal::quantity
