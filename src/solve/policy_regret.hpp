// The regret of any Policy, the minimax policy included.
#pragma once

#include "solve/worst_case.hpp"

namespace fractile::internal {

/// Two exact mixtures with the minimax policy between them.
struct GammaBracket {
    Mixture low;
    Mixture high;
};

GammaBracket bracket_minimax(const Problem& problem, Bits bits);

/// As resolve, and also for the minimax policy wherever its weights are known exactly.
std::optional<ResolvedPolicy> resolve_exactly(const Policy& policy, const Problem& problem);

/// As worst_case. The minimax policy has two worst cases; mu is an attained one if there is one.
WorstCase policy_worst_case(const Problem& problem, const Policy& policy, Digits digits,
                            Scale scale = Scale::relative);

/// The worst-case regret without its location.
Real policy_worst_regret(const Problem& problem, const Policy& policy,
                         Scale scale = Scale::relative);

/// The relative supremum on one side. Unless its weights are known exactly, the minimax policy has
/// the weight at which its sides are equal (Proposition 3).
Real policy_side_regret(const Problem& problem, const Policy& policy, Side side);

/// The regret against Bernoulli(mu). Throws InputError unless 0 <= mu <= 1.
Real policy_regret_at(const Problem& problem, const Policy& policy, const Rational& mu,
                      Scale scale = Scale::relative);

/// The share of SAA's worst-case regret that the minimax policy saves: 1 - minimax / SAA.
Real minimax_saving(const Problem& problem);

}  // namespace fractile::internal
