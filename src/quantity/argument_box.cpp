#include "quantity/argument_box.hpp"

#include "numeric/range_functions.hpp"

namespace fractile::internal {

Range ArgumentBox::root_of_n(Digits digits) const {
    return sqrt(n.value(), bits_for(digits)).value();
}

/// The plain and the scaled range are found apart, and each may narrow the other.
Bounds worst_case_bounds(const RegretBox& box, std::optional<Side> side, Digits digits) {
    const Range& n = box.problems.n;
    const auto* policy = std::get_if<Policy>(&box.policy);
    const bool is_minimax = policy != nullptr && std::holds_alternative<Optimal>(*policy);
    const bool is_relative_regret = !side && box.scale == Scale::relative;
    Bounds bounds{.value = side ? side_range(box, *side, digits) : worst_regret_range(box, digits),
                  .closes_in = !n.is_above(max_sample_size.value),
                  .theorems = {Theorem::bernoulli_is_worst}};
    if (is_minimax || (is_relative_regret && !n.is_point())) {
        bounds.theorems |= {Theorem::minimax_is_best};
    }
    const std::optional<TwoTerms> terms = two_terms_of(box, side);
    if (!terms) return bounds;

    const Range root = sqrt(n, bits_for(many_digits)).value();
    const Range scaled = terms->scaled(n);
    bounds.scaled = common_part(scaled, bounds.value * root);
    bounds.value = common_part(bounds.value, scaled / root);
    bounds.excess = terms->excess;
    bounds.theorems |= {Theorem::zubkov_serov};
    if (is_minimax && !is_relative_regret) bounds.theorems |= {Theorem::remark_on_k};
    return bounds;
}

}  // namespace fractile::internal
