#include "certificate/summit.hpp"

#include <algorithm>

#include "model/binomial.hpp"
#include "solve/chance/summit.hpp"

namespace fractile::internal {
namespace {

bool is_convex_by_rule(const Curve& curve, const Rational& epsilon) {
    const Rational& q = curve.problem.q.value();
    return std::ranges::all_of(curve.mixture.terms(), [&](const WeightedRank& term) {
        const std::int64_t r = term.rank.value;
        return (r - 1) * (1 - q) * epsilon * epsilon +
                   (r - q * curve.problem.n.value - 3 + q) * epsilon >=
               2;
    });
}

/// One curve, while its s runs over a piece.
class SidePiece {
public:
    SidePiece(const Curve& curve, Rational epsilon, Rational from, Rational to)
        : curve_(curve), epsilon_(std::move(epsilon)), from_(std::move(from)), to_(std::move(to)) {}

    /// Contains the rule's `least` and `most`, and all between them.
    [[nodiscard]] Interval slopes(Bits bits) const {
        Interval least(0, bits);
        Interval most(0, bits);
        for (const auto& [rank, weight] : curve_.mixture.terms()) {
            least += weight * min(density(rank, mass(from_), bits), density(rank, mass(to_), bits));
            most += weight * density(rank, densest(rank), bits);
        }
        return hull(least * mass_slope(to_), most * mass_slope(from_));
    }

    void charge(WorkMeter& meter) const {
        for (const WeightedRank& term : curve_.mixture.terms()) {
            for (const Rational& a : {mass(from_), densest(term.rank), mass(to_)}) {
                meter.evaluate(curve_, term.rank, a);
            }
        }
    }

private:
    [[nodiscard]] Rational mass(const Rational& s) const {
        return outer_mass(curve_.problem.q, epsilon_, s);
    }

    [[nodiscard]] Rational mass_slope(const Rational& s) const {
        const Rational& q = curve_.problem.q.value();
        return q * (1 - q) * epsilon_ / power(s + epsilon_ * (1 - q), 2);
    }

    [[nodiscard]] Rational densest(Rank r) const {
        const std::int64_t n = curve_.problem.n.value;
        return n == 1 ? mass(from_)
                      : Rational(std::clamp(fraction(r.value - 1, n - 1), mass(from_), mass(to_)));
    }

    [[nodiscard]] Interval density(Rank r, const Rational& a, Bits bits) const {
        const std::int64_t n = curve_.problem.n.value;
        return n * binomial_term(SampleSize{n - 1}, r.value - 1, Interval(a, bits));
    }

    const Curve& curve_;
    Rational epsilon_;
    Rational from_;
    Rational to_;
};

/// Halves [0, 1] until each piece meets one of the rule's three conditions.
class Cutter {
public:
    Cutter(Draft& draft, const CurvePair& curves, Rational epsilon, Rational bound)
        : draft_(draft), curves_(curves), epsilon_(std::move(epsilon)), bound_(std::move(bound)) {}

    void cover(const Rational& left, const Rational& right) {
        check_deadline();
        const SidePiece under(curves_.under, epsilon_, left, right);
        const SidePiece over(curves_.over, epsilon_, 1 - right, 1 - left);
        const long depth = leading_zero_bits(right - left);
        // The room that a piece leaves falls with the square of its width.
        const Bits bits{128 + 4 * depth};
        if (meets(left, right, under.slopes(bits) - over.slopes(bits))) {
            under.charge(draft_.meter());
            over.charge(draft_.meter());
            return draft_.add("cut", {right});
        }
        if (depth > deepest) {
            throw Uncertifiable("no cuts show that the chance is within its bound");
        }
        const Rational middle = (left + right) / 2;
        cover(left, middle);
        cover(middle, right);
    }

private:
    static constexpr long deepest = 600;

    [[nodiscard]] bool meets(const Rational& left, const Rational& right,
                             const Interval& slope) const {
        const Bits bits = slope.bits();
        const auto under_at = [&](const Rational& t) {
            return side_chance(curves_.under, epsilon_, t, bits);
        };
        const auto over_at = [&](const Rational& t) {
            return side_chance(curves_.over, epsilon_, 1 - t, bits);
        };
        const auto rise = [&](const Interval& rate) {
            return max(rate, Interval(0, bits)) * Rational(right - left);
        };
        const auto holds = [&](const Interval& value) { return certainly(at_most(value, bound_)); };
        const Interval under_right = under_at(right);
        const Interval over_left = over_at(left);
        return holds(under_right + over_left) || holds(under_at(left) + over_left + rise(slope)) ||
               holds(under_right + over_at(right) + rise(-slope));
    }

    Draft& draft_;
    const CurvePair& curves_;
    Rational epsilon_;
    Rational bound_;
};

}  // namespace

void add_summit(Draft& draft, const CurvePair& curves, const Rational& epsilon,
                const Rational& bound) {
    if (!is_convex_by_rule(curves.under, epsilon) || !is_convex_by_rule(curves.over, epsilon)) {
        return Cutter(draft, curves, epsilon, bound).cover(0, 1);
    }
    if (!decide_at_most(summit_chance(curves, epsilon), bound, "the chance")) {
        throw Uncertifiable("the chance is above the bound");
    }
    charge_chance(draft, curves, epsilon, 0);
    charge_chance(draft, curves, epsilon, 1);
    draft.add("convex");
}

void charge_chance(Draft& draft, const CurvePair& curves, const Rational& epsilon,
                   const Rational& t) {
    draft.meter().evaluate(curves.under, outer_mass(curves.under.problem.q, epsilon, t));
    draft.meter().evaluate(curves.over, outer_mass(curves.over.problem.q, epsilon, 1 - t));
}

}  // namespace fractile::internal
