#include "quantity/order_rule.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {

OrderRule order_rule(const Arguments& at, Digits digits) {
    const Rank saa = saa_rank(at.problem());
    Interval saa_regret = quantity::regret().real(at.with(Saa{})).enclose(digits);
    const std::optional<ResolvedPolicy> known = resolve(at.policy, at.problem());
    if (!known) {
        Minimax best = quantity::minimax(at, Digits{digits.value + 1});
        return {best.k, std::move(best.gamma), std::move(best.regret), saa, std::move(saa_regret)};
    }
    const Mixture& weights = known->weights;
    Interval regret =
        weights == Mixture(saa) ? saa_regret : quantity::regret().real(at).enclose(digits);
    return {weights.highest(), weights.terms().back().weight, std::move(regret), saa,
            std::move(saa_regret)};
}

Seconds order_rule_cost(const Arguments& at, Digits digits) {
    const Seconds saa = quantity::regret().cost(at.with(Saa{}), digits);
    return std::holds_alternative<Saa>(at.policy) ? saa : saa + quantity::regret().cost(at, digits);
}

Interval confident_regret(const OrderRule& rule, const Problem& problem, const Rational& confidence,
                          Digits digits) {
    const auto* enclosure = std::get_if<Interval>(&rule.gamma);
    const bool is_one_rank = enclosure != nullptr ? certainly(at_most(1, *enclosure))
                                                  : std::get<Rational>(rule.gamma) == 1;
    // Every blend of the same two ranks has the same bound.
    Arguments at =
        arguments_at(problem, BlendAt(rule.k.value - (is_one_rank ? 0 : fraction(1, 2))));
    at.confidence = confidence;
    return quantity::regret_quantile_bound(at).enclose(digits);
}

Blend blend(const Rational& lower, const Rational& upper, const Blend& gamma, Digits digits) {
    if (lower == upper) return upper;
    const Rational gap = upper - lower;
    if (const auto* exact = std::get_if<Rational>(&gamma)) return Rational(lower + *exact * gap);
    const auto& weight = std::get<Interval>(gamma);
    if (weight.is_point()) return Rational(lower + weight.lower() * gap);
    // In this form gamma occurs once and nothing cancels, so but for rounding the relative width
    // is at most gamma's.
    const Bits bits{std::max(weight.bits().value, bits_for(digits).value)};
    Interval order = lower + weight.with_bits(bits) * gap;
    if (!order.has_digits(digits)) throw Undecided("the order did not reach the digits asked for");
    return order;
}

std::optional<WholeOrder> whole_order(const Blend& order) {
    if (const auto* exact = std::get_if<Rational>(&order)) {
        Integer down = floor_of(*exact);
        Rational chance = *exact - down;
        return WholeOrder{std::move(down), std::move(chance)};
    }
    const auto& enclosure = std::get<Interval>(order);
    Integer down = floor_of(enclosure.lower());
    Interval chance = enclosure - Rational(down);
    if (!certainly(less(0, chance)) || !certainly(less(chance, 1))) return std::nullopt;
    return WholeOrder{std::move(down), std::move(chance)};
}

}  // namespace fractile::internal
