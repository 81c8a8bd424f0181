// What the minimax policy saves over SAA in the worst case.
#include "quantity/quantities.hpp"
#include "solve/policy_regret.hpp"

namespace fractile::internal::quantity {
namespace {

std::optional<Bounds> saving_bounds(const ArgumentBox& at, Digits digits) {
    ArgumentBox best = at;
    best.policy = Policy(Optimal{});
    const Bounds optimal = regret().bounds(best, digits).value();
    const Bounds saa = regret().bounds(at, digits).value();
    Range ratio = intersection(optimal.value / saa.value, {open_end(0), closed_end(1)}).value();
    if (optimal.scaled && saa.scaled && saa.scaled->is_above(0)) {
        ratio = intersection(ratio, *optimal.scaled / *saa.scaled).value();
    }
    return Bounds{Range::point(1) - ratio, {}, saa.closes_in, {}, optimal.theorems};
}

}  // namespace

const Quantity& saving() {
    static const Quantity descriptor{
        .name = "saving",
        .summary = "the share of SAA's worst-case regret that the minimax policy saves",
        .parameters = {{Parameter::q, Parameter::n}},
        .value = [](const Arguments& at) -> Value { return minimax_saving(at.problem()); },
        .cost = minimax_cost,
        .formula = "(- 1 (/ (regret q n optimal) (regret q n saa)))",
        .is_of_minimax = true,
        .bounds = saving_bounds};
    return descriptor;
}

}  // namespace fractile::internal::quantity
