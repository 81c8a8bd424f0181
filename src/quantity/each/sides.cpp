// The worst regret on each side: where a policy orders too little, and where it orders too much.
#include "quantity/quantities.hpp"
#include "solve/policy_regret.hpp"

namespace fractile::internal::quantity {
namespace {

template <Side side>
std::optional<Bounds> side_bounds(const ArgumentBox& at, Digits digits) {
    return worst_case_bounds({at.problems(), at.policy}, side, digits);
}

template <Side side>
Quantity side_quantity(std::string_view name, std::string_view summary) {
    return {.name = name,
            .summary = summary,
            .parameters = {{Parameter::q, Parameter::n}, {Parameter::policy}},
            .value = [](const Arguments& at) -> Value {
                return policy_side_regret(at.problem(), at.policy, side);
            },
            .cost = regret().cost,
            .formula = side == Side::under ? "(under q n policy)" : "(over q n policy)",
            .bounds = side_bounds<side>};
}

}  // namespace

const Quantity& under() {
    static const Quantity descriptor = side_quantity<Side::under>(
        "under", "the worst regret among demands against which the policy orders too little");
    return descriptor;
}

const Quantity& over() {
    static const Quantity descriptor = side_quantity<Side::over>(
        "over", "the worst regret among demands against which the policy orders too much");
    return descriptor;
}

std::partial_ordering worse_side(const Arguments& at) {
    return compare_sides(at.problem(), std::get<Mixture>(at.policy));
}

}  // namespace fractile::internal::quantity
