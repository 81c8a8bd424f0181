// The minimax policy: rank k with the weight gamma, and rank k - 1 with the rest.
#include "quantity/quantities.hpp"

namespace fractile::internal::quantity {
namespace {

/// Whether Algorithm 1 passes over rank k, whose two sides tie, and gives the next rank no weight.
bool is_passed_over(const Arguments& at) {
    const MinimaxRank best = minimax_rank(at.problem());
    return best.balanced && best.k.value < at.problem().n.value;
}

/// The policy's position is k - 1 + gamma, so k is the position rounded up.
std::optional<Range> minimax_position(const ArgumentBox& at, Digits digits) {
    if (!at.problems().is_solvable()) return std::nullopt;
    const std::optional<Positions> positions = positions_in(at.problems(), Optimal{}, digits);
    return positions ? std::optional(positions->from_bottom) : std::nullopt;
}

std::optional<Bounds> rank_bounds(const ArgumentBox& at, Digits digits) {
    const std::optional<Range> position = minimax_position(at, digits);
    if (position) return Bounds{ceil(*position)};
    const Range near_saa = ceil(*at.q * *at.n) + Range::closed(0, 1);
    return Bounds{.value = intersection(near_saa, {closed_end(1), at.n->upper}).value(),
                  .theorems = {Theorem::remark_on_k}};
}

std::optional<Bounds> weight_bounds(const ArgumentBox& at, Digits digits) {
    const std::optional<Range> position = minimax_position(at, digits);
    const Range weights{open_end(0), closed_end(1)};
    if (!position) return Bounds{weights};
    return Bounds{intersection(*position - ceil(*position) + Range::point(1), weights).value()};
}

}  // namespace

const Quantity& k() {
    static const Quantity descriptor{
        .name = "k",
        .summary = "the higher of the minimax policy's two ranks",
        .parameters = {{Parameter::q, Parameter::n}},
        .value = [](const Arguments& at) -> Value { return minimax_rank(at.problem()).k.value; },
        .cost = [](const Arguments& at,
                   Digits /*digits*/) { return minimax_cost(at, counting_digits); },
        .formula = "(k q n)",
        .kind = ValueKind::count,
        .is_of_minimax = true,
        .value_as_algorithm_1 = [](const Arguments& at) -> Value {
            return k().count(at) + (is_passed_over(at) ? 1 : 0);
        },
        .bounds = rank_bounds};
    return descriptor;
}

const Quantity& gamma() {
    static const Quantity descriptor{
        .name = "gamma",
        .summary = "the minimax policy's weight on rank k",
        .parameters = {{Parameter::q, Parameter::n}},
        .value = [](const Arguments& at) -> Value { return minimax_gamma(at.problem()); },
        .cost = minimax_cost,
        .formula = "(gamma q n)",
        .is_of_minimax = true,
        .value_as_algorithm_1 = [](const Arguments& at) -> Value {
            return is_passed_over(at) ? Real(Rational(0)) : gamma().real(at);
        },
        .bounds = weight_bounds};
    return descriptor;
}

Minimax minimax(const Arguments& at, Digits digits) {
    return internal::minimax(at.problem(), digits);
}

Seconds minimax_cost(const Arguments& at, Digits digits) {
    return regret_cost(at.problem(), Optimal{}, digits);
}

}  // namespace fractile::internal::quantity
