// The list of quantities, and the solutions that give several numbers at once.
#pragma once

#include <span>

#include "numeric/ball.hpp"
#include "quantity/quantity.hpp"
#include "solve/minimax.hpp"
#include "solve/scaled_range.hpp"
#include "solve/worst_case.hpp"

namespace fractile::internal {

const std::vector<const Quantity*>& all_quantities();

/// By name, with hyphens or underscores. Null for an unknown name.
const Quantity* find_quantity(std::string_view name);

namespace quantity {

const Quantity& regret();
const Quantity& absolute_regret();
const Quantity& under();
const Quantity& over();
const Quantity& levi();
const Quantity& scaled_regret();
const Quantity& samples();
const Quantity& sample_saving();
const Quantity& sample_ratio();
const Quantity& k();
const Quantity& gamma();
const Quantity& delta();
const Quantity& mu_minus();
const Quantity& mu_plus();
const Quantity& saving();
const Quantity& rank_share();
const Quantity& c_star();
const Quantity& limit_constant();
const Quantity& limit_argmax();
const Quantity& chance();
const Quantity& regret_quantile();
const Quantity& confident_samples();

/// Whether the policy is a blend or a sample quantile, for which `chance` and `regret-quantile` are
/// not known.
bool has_only_bounds(const Arguments& at);
/// Upper bounds on those two, for any policy. They are the values unless it has only bounds.
Real chance_bound(const Arguments& at);
Real regret_quantile_bound(const Arguments& at);
/// A demand that has `chance`, to about the digits.
Distribution worst_chance_demand(const Arguments& at, Digits digits);
/// What to say when one of them is asked for such a policy.
std::string only_bounds_message(const Quantity& quantity);

/// `regret` in the worst case, with the mean that causes it.
WorstCase worst_case(const Arguments& at, Digits digits);

/// `regret` in the worst case at each of the sizes, for the q and the policy of `at`. Each has the
/// digits, or else ends that are as near as doubles can be. Throws InputError if the policy does
/// not fit a size, or the forecast is past the time limit.
std::vector<DoubleEnds> worst_regrets(const Arguments& at, std::span<const std::int64_t> sizes,
                                      Digits digits);

/// The proved sign of `under` - `over` for a mixture, or `unordered`.
std::partial_ordering worse_side(const Arguments& at);

/// `k`, `gamma`, the minimax `regret` and the prior, for the cost of one of them.
Minimax minimax(const Arguments& at, Digits digits);
Seconds minimax_cost(const Arguments& at, Digits digits);

/// `samples`, with the regret just before it and the horizon of the proof.
SampleRequirement sample_requirement(const Arguments& at, Digits digits);
Seconds requirement_cost(const Arguments& at, Digits digits);

/// Contains `scaled-regret`, of SAA and of the minimax policy, at every size from n on.
ScaledRange scaled_regret_from(const Arguments& at);
Seconds scaled_regret_from_cost(const Arguments& at);

/// Contains n (regret - c-star / sqrt(n)) for SAA, at every size from n on.
ExcessRange excess_from(const Arguments& at);
Seconds excess_from_cost(const Arguments& at);

/// `limit-constant` and `limit-argmax`, and from them `c-star` at any q for a division each.
class Limit {
public:
    explicit Limit(Digits digits);
    static Seconds cost(Digits digits);

    [[nodiscard]] const Interval& constant() const { return constant_; }
    [[nodiscard]] const Interval& argmax() const { return argmax_; }
    [[nodiscard]] Interval c_star(const Fractile& q) const;

private:
    Interval constant_;
    Interval argmax_;
};

}  // namespace quantity
}  // namespace fractile::internal
