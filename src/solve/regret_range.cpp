#include "solve/regret_range.hpp"

#include "model/binomial.hpp"
#include "solve/minimax.hpp"
#include "solve/worst_case.hpp"

namespace fractile::internal {
namespace {

template <class Kind>
bool has_policy(const RegretBox& box) {
    const auto* policy = std::get_if<Policy>(&box.policy);
    return policy != nullptr && std::holds_alternative<Kind>(*policy);
}

/// Finds the policy's positions once, for both sides.
class BoundingCurves {
public:
    BoundingCurves(const RegretBox& box, Digits digits) : box_(box) {
        const auto* policy = std::get_if<Policy>(&box.policy);
        // Given positions bound a curve on a tail too, through its first n.
        const bool is_in_reach = policy != nullptr ? box.problems.is_solvable()
                                                   : box.problems.n.low() <= max_sample_size.value;
        if (!is_in_reach) return;
        positions_ = policy != nullptr ? positions_in(box.problems, *policy, digits)
                                       : std::get<Positions>(box.policy);
    }

    [[nodiscard]] CurveBounds of(Side side) const {
        const bool is_under = side == Side::under;
        const ProblemBox problems = is_under ? box_.problems : box_.problems.mirrored();
        CurveBounds curves;
        if (positions_) {
            const Positions positions = is_under ? *positions_ : positions_->mirrored();
            curves = {lowest_under_curve(problems, positions),
                      highest_under_curve(problems, positions)};
        } else if (has_policy<Mixture>(box_) && problems.is_solvable() && problems.n.is_point()) {
            const auto& given = std::get<Mixture>(std::get<Policy>(box_.policy));
            const SampleSize n = problems.first();
            const Mixture mixture = is_under ? given : given.mirrored(n);
            curves = {Curve{{Fractile(problems.q.low()), n}, mixture},
                      Curve{{Fractile(problems.q.high()), n}, mixture}};
        }
        if (curves.lowest) curves.lowest->scale = box_.scale;
        if (curves.highest) curves.highest->scale = box_.scale;
        return curves;
    }

private:
    const RegretBox& box_;
    std::optional<Positions> positions_;
};

Range supremum_of(const Curve& curve, Digits digits) {
    return Range::of(side_supremum(curve.problem, curve.mixture, Side::under, curve.scale), digits);
}

/// Every curve is above 0 just below q.
Range suprema_between(const CurveBounds& curves, Digits digits) {
    Range range = Range::positive();
    if (curves.lowest) range.lower = supremum_of(*curves.lowest, digits).lower;
    if (curves.highest) range.upper = supremum_of(*curves.highest, digits).upper;
    return range;
}

Range range_by_curves(const RegretBox& box, Digits digits) {
    const BoundingCurves curves(box, digits);
    return max(suprema_between(curves.of(Side::under), digits),
               suprema_between(curves.of(Side::over), digits));
}

Range minimax_range_at(const Range& q, const Rational& n, Digits digits) {
    const ProblemBox box{q, Range::point(n)};
    if (!box.is_solvable()) return Range::positive();
    if (q.is_point()) return Range::of(minimax_regret({Fractile(q.low()), box.first()}), digits);
    return range_by_curves({box, Optimal{}}, digits);
}

/// The minimax regret never rises with n, and no policy is below it.
Range range_by_minimax(const RegretBox& box, Digits digits) {
    const auto& [q, n] = box.problems;
    Range range = Range::positive();
    if (n.upper.at) range.lower = minimax_range_at(q, n.high(), digits).lower;
    if (has_policy<Optimal>(box)) range.upper = minimax_range_at(q, n.low(), digits).upper;
    return range;
}

/// G(a) / a, for a > 0. With r samples below a, and all others above or anywhere,
/// C(n, r) a^r (1 - a)^(n - r) <= B_r(a) <= C(n, r) a^r, which is what serves near 0.
Range tail_over_a(const Curve& curve, const Range& a, Bits bits) {
    const SampleSize n = curve.problem.n;
    const Interval ends(a.low(), a.high(), bits);
    Interval sum(0, bits);
    for (const auto& [rank, weight] : curve.mixture.terms()) {
        const Interval most = binomial_coefficient(n, rank.value, bits) * pow(ends, rank.value - 1);
        Interval part = hull(most * pow(1 - ends, n.value - rank.value), most);
        if (a.low() > 0) part = intersection(part, binomial_tail(n, rank, ends) / ends).value();
        sum += weight * part;
    }
    return Range::of(sum);
}

/// The curve's formula, (q - a) G(a) over its divisor, for a > 0. Past q it is taken as 0.
Range curve_range(const Curve& curve, const Range& a, Bits bits) {
    const Rational& q = curve.problem.q.value();
    const Range factor = curve.scale == Scale::absolute ? a : Range::point(1 / (1 - q));
    return max(Range::point(q) - a, Range::point(0)) * factor * tail_over_a(curve, a, bits);
}

/// One side's curves at the points a in (0, 1). The regret is the larger of the two sides.
Range side_at(const CurveBounds& curves, const Range& a, Digits digits) {
    const Bits bits = bits_for(digits);
    Range range{closed_end(0), {}};
    if (curves.lowest) range.lower = curve_range(*curves.lowest, a, bits).lower;
    if (!curves.highest) return range;
    range.upper = curve_range(*curves.highest, a, bits).upper;
    return intersection(range, {End{}, supremum_of(*curves.highest, digits).upper}).value();
}

/// A quantile rule has its weight on the ranks next to a position from q n to q n + 1, or on the
/// rank nearest to q n. The minimax policy has it on SAA's rank and one neighbour, by the remark on
/// k.
Range rank_offsets_of(const RegretBox& box) {
    if (const auto* positions = std::get_if<Positions>(&box.policy)) return positions->rank_offsets;
    if (has_policy<Saa>(box)) return saa_rank_offsets(box.problems.q);
    return has_policy<QuantileRule>(box) || has_policy<Optimal>(box) ? Range::closed(-1, 2)
                                                                     : Range{};
}

}  // namespace

std::array<CurveBounds, 2> bounding_curves(const RegretBox& box, Digits digits) {
    const BoundingCurves curves(box, digits);
    return {curves.of(Side::under), curves.of(Side::over)};
}

Range side_range(const RegretBox& box, Side side, Digits digits) {
    return suprema_between(BoundingCurves(box, digits).of(side), digits);
}

Range worst_regret_range(const RegretBox& box, Digits digits) {
    Range range = range_by_curves(box, digits);
    if (box.scale == Scale::absolute || box.problems.n.is_point()) return range;
    return intersection(range, range_by_minimax(box, digits)).value();
}

Range bernoulli_regret_range(const RegretBox& box, const Range& means, Digits digits) {
    Range zero = Range::point(0);  // against a point mass
    const std::optional<Range> inner = intersection(means, {open_end(0), open_end(1)});
    if (!inner) return zero;
    const BoundingCurves curves(box, digits);
    const Range range = max(side_at(curves.of(Side::under), Range::point(1) - *inner, digits),
                            side_at(curves.of(Side::over), *inner, digits));
    return means.contains(0) || means.contains(1) ? hull(range, zero) : range;
}

std::optional<TwoTerms> two_terms_of(const RegretBox& box, std::optional<Side> side) {
    const bool is_minimax_regret =
        has_policy<Optimal>(box) && box.scale == Scale::relative && !side;
    const Range offsets =
        is_minimax_regret ? saa_rank_offsets(box.problems.q) : rank_offsets_of(box);
    const std::optional<TwoTermSides> sides =
        two_term_sides(box.problems.q, box.problems.n.low(), offsets, box.scale);
    if (!sides) return std::nullopt;
    if (is_minimax_regret) return sides->minimax();
    return side ? sides->of(*side) : sides->worse();
}

}  // namespace fractile::internal
