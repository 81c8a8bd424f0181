#include "solve/chance/summit.hpp"

#include <algorithm>

namespace fractile::internal {
namespace {

/// A point, and a bound on how far h rises above its value there within a small cell round it.
struct Foothold {
    Rational t;
    Interval rise;
};

/// Covers every maximum of h inside (0, 1) with cells on which h is flat to within a tolerance.
/// A cell is dropped once h is monotone or convex on it, since it is then greatest at the cell's
/// ends, and those belong to its neighbours too.
class PeakCover {
public:
    PeakCover(const CurvePair& curves, const Rational& epsilon, Interval tolerance)
        : under_(curves.under, epsilon, tolerance.bits()),
          over_(curves.over, epsilon, tolerance.bits()),
          tolerance_(std::move(tolerance)) {}

    std::vector<Foothold> footholds() && {
        open_.emplace_back(0, 1, tolerance_.bits());
        while (!open_.empty()) {
            check_deadline();
            const Interval cell = std::move(open_.back());
            open_.pop_back();
            visit(cell);
        }
        return std::move(found_);
    }

private:
    void visit(const Interval& cell) {
        const SlopeAndBend under = under_.on(cell);
        const SlopeAndBend over = over_.on(mirrored(cell));
        const Interval bend = under.bend + over.bend;
        const Interval rough_slope = under.slope - over.slope;
        if (!rough_slope.contains(0) || certainly(at_most(0, bend))) return;

        const Interval middle = cell.midpoint();
        const Interval middle_slope = under_.at(middle) - over_.at(mirrored(middle));
        const Interval slope =
            intersection(rough_slope, middle_slope + bend * (cell - middle)).value();
        if (!slope.contains(0)) return;

        const Interval rise = abs(slope * (cell - middle));
        if (certainly(at_most(rise, tolerance_)) || is_too_thin(cell)) {
            found_.push_back({middle.lower(), rise});
        } else if (certainly(negative(bend))) {
            narrow(cell, middle - middle_slope / bend);
        } else {
            halve(cell);
        }
    }

    /// Newton's step, which holds the one zero of h' that a concave cell may have.
    void narrow(const Interval& cell, const Interval& step) {
        const std::optional<Interval> rest = intersection(cell, step);
        if (!rest) return;
        if (certainly(less(2 * rest->width(), cell.width()))) return open_.push_back(*rest);
        halve(*rest);
    }

    void halve(const Interval& cell) {
        open_.push_back(hull(cell.lower_end(), cell.midpoint()));
        open_.push_back(hull(cell.midpoint(), cell.upper_end()));
    }

    static Interval mirrored(const Interval& t) { return abs(1 - t); }

    static bool is_too_thin(const Interval& cell) {
        constexpr long spare_bits = 8;
        return certainly(less(ldexp(cell.width(), cell.bits().value - spare_bits), 1));
    }

    SideSlopes under_;
    SideSlopes over_;
    Interval tolerance_;
    std::vector<Interval> open_;
    std::vector<Foothold> found_;
};

/// Powers with exponents up to n lose as many bits as n has, and a(s) changes on the scale of
/// epsilon p, near either end.
Bits working_bits(const CurvePair& curves, const Rational& epsilon, Bits bits) {
    const auto lost = [&](const Curve& curve) {
        return binary_digits(curve.problem.n.value) +
               leading_zero_bits(epsilon * (1 - curve.problem.q.value())) +
               leading_zero_bits(1 - curve.problem.q.value());
    };
    return Bits{bits.value + std::max(lost(curves.under), lost(curves.over))};
}

ChanceSummit summit_at(const CurvePair& curves, const Rational& epsilon, Digits digits, Bits bits) {
    const Interval left = chance_at(curves, epsilon, 0, bits);
    const Interval right = chance_at(curves, epsilon, 1, bits);
    const Interval at_an_end = max(left, right);
    ChanceSummit summit{at_an_end, certainly(less(left.lower_end(), right.lower_end())) ? 1 : 0,
                        true};
    const Interval tolerance = at_an_end.upper_end() * power(10, -digits.value - 1);
    for (const auto& [t, rise] : PeakCover(curves, epsilon, tolerance).footholds()) {
        const Interval here = chance_at(curves, epsilon, t, bits);
        const Interval near = hull(here, here + rise);
        if (certainly(less(summit.chance.lower_end(), here.lower_end()))) summit.t = t;
        summit.is_at_an_end = summit.is_at_an_end && certainly(at_most(near, at_an_end));
        summit.chance = max(summit.chance, near);
    }
    summit.chance = min(summit.chance, Interval(1, bits));
    return summit;
}

bool is_short_exactly(const Curve& curve, const Rational& epsilon) {
    constexpr std::int64_t longest_exact_value = 1 << 18;  // bits
    const std::int64_t length = binary_digits(denominator(outer_mass(curve.problem.q, epsilon, 1)));
    return length * std::ssize(curve.mixture.terms()) <=
           longest_exact_value / curve.problem.n.value;
}

}  // namespace

ChanceSummit find_summit(const CurvePair& curves, const Rational& epsilon, Digits digits) {
    std::optional<ChanceSummit> summit;
    raise_precision(digits, "the chance", [&](Bits bits) {
        summit = summit_at(curves, epsilon, digits, working_bits(curves, epsilon, bits));
        return summit->chance.has_digits(digits);
    });
    return std::move(summit).value();
}

Real summit_chance(const CurvePair& curves, const Rational& epsilon) {
    return Real([=](Digits digits) { return find_summit(curves, epsilon, digits).chance; },
                [=]() -> std::optional<Rational> {
                    constexpr Digits telling_digits{30};
                    if (!is_short_exactly(curves.under, epsilon) ||
                        !is_short_exactly(curves.over, epsilon) ||
                        !find_summit(curves, epsilon, telling_digits).is_at_an_end) {
                        return std::nullopt;
                    }
                    return std::max(exact_chance_at(curves, epsilon, 0),
                                    exact_chance_at(curves, epsilon, 1));
                });
}

}  // namespace fractile::internal
