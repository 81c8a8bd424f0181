// How much to order after n observations: a blend of two neighbouring ranks, and SAA beside it.
#pragma once

#include <optional>
#include <variant>

#include "base/deadline.hpp"
#include "numeric/interval.hpp"
#include "quantity/arguments.hpp"

namespace fractile::internal {

/// An exact value, or an enclosure.
using Blend = std::variant<Rational, Interval>;

/// All that depends on q, n and the policy alone, and so serves every history of that length.
struct OrderRule {
    /// The order is (1 - gamma) D(k-1) + gamma D(k); gamma is 1 when k is.
    Rank k;
    /// An enclosure has one digit more than was asked for, which `blend` may use up.
    Blend gamma;
    /// Contains the blend's worst-case relative regret, which is that of drawing one of the two
    /// ranks at random: cost is convex in the order, and linear against Bernoulli demand.
    Interval regret;
    Rank saa_rank;
    Interval saa_regret;
};

/// For the minimax policy, SAA or a sample quantile. Each enclosure has the digits. Throws
/// Undecided.
OrderRule order_rule(const Arguments& at, Digits digits);
Seconds order_rule_cost(const Arguments& at, Digits digits);

/// Contains a regret that the rule's order stays within, with at least the confidence as its
/// chance. It holds for any order from D(k-1) to D(k), and so for a draw between whole orders too.
Interval confident_regret(const OrderRule& rule, const Problem& problem, const Rational& confidence,
                          Digits digits);

/// (1 - gamma) lower + gamma upper, for 0 <= lower <= upper and gamma in (0, 1]. It is exact when
/// the two are equal or gamma is exact or a point. Otherwise it has the digits if gamma has one
/// more, and throws Undecided if it has not.
Blend blend(const Rational& lower, const Rational& upper, const Blend& gamma, Digits digits);

/// Order `down` + 1 with the chance, and otherwise `down`.
struct WholeOrder {
    Integer down;
    /// Below 1. An enclosure is as wide as that of the order, and above 0.
    Blend chance;

    /// The other order, which is `down` itself if the chance is exactly 0.
    [[nodiscard]] Integer up() const {
        const auto* exact = std::get_if<Rational>(&chance);
        return exact != nullptr && *exact == 0 ? down : down + 1;
    }
};

/// The draw between two neighbouring whole orders whose mean is `order`. Against whole-number
/// demand, cost is linear between them, so the draw has exactly the expected cost of `order`.
/// Nothing if an enclosure holds a whole number, since the neighbours are then not known.
std::optional<WholeOrder> whole_order(const Blend& order);

}  // namespace fractile::internal
