// The limit C* of sqrt(n) times the worst-case regret (Theorem 5), and the constant in it.
#include "solve/limit.hpp"

#include "numeric/range_functions.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal::quantity {
namespace {

Seconds constant_forecast(const Arguments& /*at*/, Digits digits) {
    return limit_cost(digits);
}

std::optional<Bounds> c_star_bounds(const ArgumentBox& at, Digits digits) {
    return Bounds{Range::of(internal::limit_constant(), digits) /
                  sqrt(variance_of(*at.q), bits_for(digits)).value()};
}

}  // namespace

const Quantity& c_star() {
    static const Quantity descriptor{
        .name = "c-star",
        .summary = "the limit of sqrt(n) times the worst-case regret",
        .parameters = {{Parameter::q}},
        .value = [](const Arguments& at) -> Value { return internal::c_star(*at.q); },
        .cost = constant_forecast,
        .formula = "(c-star q)",
        .bounds = c_star_bounds};
    return descriptor;
}

const Quantity& limit_constant() {
    static const Quantity descriptor{
        .name = "limit-constant",
        .summary = "the maximum of p (1 - Phi(p)), which is c-star times sqrt(q (1 - q))",
        .parameters = {},
        .value = [](const Arguments& /*at*/) -> Value { return internal::limit_constant(); },
        .cost = constant_forecast,
        .formula = "(limit-constant)"};
    return descriptor;
}

const Quantity& limit_argmax() {
    static const Quantity descriptor{
        .name = "limit-argmax",
        .summary = "the p at which p (1 - Phi(p)) is largest",
        .parameters = {},
        .value = [](const Arguments& /*at*/) -> Value { return internal::limit_argmax(); },
        .cost = constant_forecast,
        .formula = "(limit-argmax)"};
    return descriptor;
}

// One more digit leaves room for the division that gives C*.
Limit::Limit(Digits digits)
    : constant_(internal::limit_constant().enclose(Digits{digits.value + 1})),
      argmax_(internal::limit_argmax().enclose(digits)) {}

Seconds Limit::cost(Digits digits) {
    return 2 * limit_cost(digits);
}

Interval Limit::c_star(const Fractile& q) const {
    return c_star_from(q, constant_);
}

}  // namespace fractile::internal::quantity
