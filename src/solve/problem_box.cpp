#include "solve/problem_box.hpp"

#include <algorithm>

#include "solve/minimax.hpp"

namespace fractile::internal {
namespace {

/// The positions of a quantile rule as q runs through its range, at one n. They never fall. A rule
/// with steps is constant between multiples of 1 / (2 n), so an open end is moved inside.
Range rule_positions(QuantileRule rule, const Range& q, SampleSize n) {
    Rational low = q.low();
    Rational high = q.high();
    if (rule <= QuantileRule::closest_observation) {
        const Integer steps = 2 * n.value;
        const Rational next_step = fraction(floor_of(q.low() * steps) + 1, steps);
        const Rational last_step = fraction(ceil_of(q.high() * steps) - 1, steps);
        if (q.lower.is_open) low = (q.low() + std::min(next_step, q.high())) / 2;
        if (q.upper.is_open) high = (q.high() + std::max(last_step, q.low())) / 2;
    }
    return Range::closed(quantile_position(rule, {Fractile(low), n}),
                         quantile_position(rule, {Fractile(high), n}));
}

/// One more sample raises a rule's position by 0 to 1, so neither t nor n - t falls with n.
Positions rule_positions(QuantileRule rule, const ProblemBox& box) {
    const Range first = rule_positions(rule, box.q, box.first());
    const Range last = box.n.is_point() ? first : rule_positions(rule, box.q, box.last());
    return {{first.lower, last.upper},
            Range::closed(box.n.low() - first.high(), box.n.high() - last.low())};
}

Range minimax_position_at(const Rational& q, SampleSize n, Digits digits) {
    const Minimax optimum = minimax({Fractile(q), n}, digits);
    const Range weight = intersection(Range::of(optimum.gamma), Range::closed(0, 1)).value();
    return Range::point(optimum.k.value - 1) + weight;
}

/// sup under - sup over rises with q and falls with t, so the t that makes it 0 rises with q.
Range minimax_positions(const ProblemBox& box, Digits digits) {
    Range first = minimax_position_at(box.q.low(), box.first(), digits);
    if (box.q.is_point()) return first;
    return {first.lower, minimax_position_at(box.q.high(), box.first(), digits).upper};
}

std::optional<Range> fixed_position(const Policy& policy) {
    if (const auto* blend = std::get_if<BlendAt>(&policy)) return Range::point(blend->position());
    const auto& mixture = std::get<Mixture>(policy);
    if (!mixture.is_adjacent()) return std::nullopt;
    return Range::point(mixture.highest().value - 1 + mixture.terms().back().weight);
}

/// Holding t fixed loses q ranks for each sample, and holding n - t fixed loses 1 - q.
bool holds_position_fixed(const ProblemBox& box) {
    return box.q.low() + box.q.high() <= 1;
}

std::optional<Curve> curve_at(const Rational& q, SampleSize n, const Rational& position) {
    if (position < 1 || position > n.value) return std::nullopt;
    return Curve{{Fractile(q), n}, BlendAt(position).weights()};
}

}  // namespace

std::optional<Positions> positions_in(const ProblemBox& box, const Policy& policy, Digits digits) {
    if (std::holds_alternative<Saa>(policy)) return rule_positions(QuantileRule::inverted_cdf, box);
    if (const auto* rule = std::get_if<QuantileRule>(&policy)) return rule_positions(*rule, box);
    std::optional<Range> position;
    if (!std::holds_alternative<Optimal>(policy)) {
        position = fixed_position(policy);
    } else if (box.n.is_point()) {
        position = minimax_positions(box, digits);
    }
    if (!position) return std::nullopt;
    return Positions{*position, box.n - *position};
}

std::optional<Curve> highest_under_curve(const ProblemBox& box, const Positions& positions) {
    if (box.is_solvable() && holds_position_fixed(box)) {
        return curve_at(box.q.high(), box.last(), positions.from_bottom.low());
    }
    if (!positions.from_top.upper.at) return std::nullopt;
    return curve_at(box.q.high(), box.first(), box.n.low() - positions.from_top.high());
}

std::optional<Curve> lowest_under_curve(const ProblemBox& box, const Positions& positions) {
    if (!box.is_solvable() || holds_position_fixed(box)) {
        if (!positions.from_bottom.upper.at) return std::nullopt;
        return curve_at(box.q.low(), box.first(), positions.from_bottom.high());
    }
    return curve_at(box.q.low(), box.last(), box.n.high() - positions.from_top.low());
}

}  // namespace fractile::internal
