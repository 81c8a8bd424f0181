#include "certificate/demand/discrete.hpp"

#include <algorithm>

#include "solve/fixed/expected_regret.hpp"

namespace fractile::internal {
namespace {

/// E / c*. A best order is the first value by which the probabilities reach q.
Rational mean_per_least_cost(const Rational& q, const Discrete& demand) {
    auto best = demand.atoms.begin();
    for (Rational below = best->probability; below < q;) below += (++best)->probability;
    Rational mean;
    Rational least_cost;
    for (const auto& [value, probability] : demand.atoms) {
        mean += probability * value;
        least_cost += probability * (value > best->value ? q : q - 1) * (value - best->value);
    }
    return mean / least_cost;
}

Integer common_denominator(const Discrete& demand, Rational Atom::*number) {
    Integer common = 1;
    for (const Atom& atom : demand.atoms) {
        common = lcm(common, denominator(atom.*number));
        require_short_for_demand(common);
    }
    return common;
}

}  // namespace

ValueBounds discrete_fit_bounds(const BlendAtSize& blend, const Discrete& demand, Digits digits) {
    const Real regret = expected_regret(blend.problem, BlendAt(blend.position.upper), demand);
    ValueBounds bounds;
    if (const std::optional<Rational> exact = regret.exact()) {
        bounds = {*exact, *exact};
    } else {
        const Interval enclosure = regret.enclose(digits);
        bounds = {enclosure.lower(), enclosure.upper()};
    }
    const Rational drift = blend.drift() * mean_per_least_cost(blend.problem.q.value(), demand);
    return {std::max(bounds.lower - drift, Rational(0)), bounds.upper + drift};
}

void add_atoms(Draft& draft, const Discrete& demand) {
    if (demand.atoms.size() < 2) throw Uncertifiable("demand with one value has no least cost");
    require_short_for_demand(lcm(common_denominator(demand, &Atom::value),
                                 common_denominator(demand, &Atom::probability)));
    for (const auto& [value, probability] : demand.atoms) {
        require_short_for_demand(value);
        require_short_for_demand(probability);
        draft.add("atom", {value, probability});
        draft.meter().spend(40'000);
    }
}

void charge_discrete_fit(WorkMeter& meter, const BlendAtSize& blend, const Discrete& demand) {
    const std::int64_t bits = binary_digits(common_denominator(demand, &Atom::probability));
    const Integer atoms = demand.atoms.size();
    const Integer words = 32 + blend.problem.n.value * (bits + 2) / 64;
    const Integer operation = words * (64 * sqrt(words) + 500);
    const std::int64_t terms = std::min(blend.k(), blend.m() + 1);
    meter.spend(2 * atoms * (words * terms * (1 + bits / 64) + 4 * operation));
    if (blend.g() < 1) meter.spend(atoms * atoms * (2 * operation + 20'000));
}

}  // namespace fractile::internal
