// sqrt(n) times a policy's worst-case regret, which Theorem 5 is about.
#include "quantity/quantities.hpp"
#include "solve/limit.hpp"

namespace fractile::internal::quantity {
namespace {

std::optional<Bounds> scaled_bounds(const ArgumentBox& at, Digits digits) {
    const Bounds plain = regret().bounds(at, digits).value();
    const Range product = plain.value * at.root_of_n(digits);
    return Bounds{intersection(product, plain.scaled.value_or(Range{})).value(),
                  {},
                  plain.closes_in,
                  {},
                  plain.theorems};
}

}  // namespace

const Quantity& scaled_regret() {
    static const Quantity descriptor{
        .name = "scaled-regret",
        .summary = "sqrt(n) times the worst-case regret",
        .parameters = {{Parameter::q, Parameter::n}, {Parameter::policy}},
        .value = [](const Arguments& at) -> Value {
            return internal::scaled_regret(at.problem(), at.policy);
        },
        .cost = regret().cost,
        .formula = "(* (sqrt n) (regret q n policy))",
        .bounds = scaled_bounds};
    return descriptor;
}

ScaledRange scaled_regret_from(const Arguments& at) {
    return internal::scaled_regret_from(at.q.value(), at.n.value());
}

ExcessRange excess_from(const Arguments& at) {
    return saa_excess_from(at.q.value(), at.n.value());
}

Seconds excess_from_cost(const Arguments& at) {
    return excess_cost(at.problem());
}

Seconds scaled_regret_from_cost(const Arguments& at) {
    return scaled_range_cost(at.problem());
}

}  // namespace fractile::internal::quantity
