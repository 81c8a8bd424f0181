#include "formula/continuum/box_truth.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "formula/continuum/growth.hpp"
#include "formula/continuum/known_order.hpp"
#include "formula/continuum/slopes.hpp"
#include "formula/scoped/on_box.hpp"

namespace fractile::internal {
namespace {

constexpr double no_bound = std::numeric_limits<double>::infinity();

/// Whether left - right, which lies in `difference`, has the relation to 0.
Truth truth_of_sign(Operation relation, const Range& difference) {
    const auto decide = [](bool holds, bool fails) {
        return holds || fails ? truth_of(holds) : Truth::unknown;
    };
    switch (relation) {
        case Operation::less:
            return decide(difference.is_below(0), difference.is_at_least(0));
        case Operation::at_most:
            return decide(difference.is_at_most(0), difference.is_above(0));
        case Operation::greater:
            return truth_of_sign(Operation::less, -difference);
        case Operation::at_least:
            return truth_of_sign(Operation::at_most, -difference);
        default:
            return decide(difference.is_point() && difference.low() == 0, !difference.contains(0));
    }
}

std::optional<Rational> width_of(const Range& range) {
    return range.is_bounded() ? std::optional(range.high() - range.low()) : std::nullopt;
}

/// The two sides of a comparison, divided by the same positive number at each point.
struct ComparedSides {
    Range left;
    Range right;

    /// |x| as a share of the size of the sides.
    [[nodiscard]] double share(const std::optional<Rational>& x) const {
        const Range size = abs(left) + abs(right);
        if (!x || !size.upper.at) return no_bound;
        return *x == 0 ? 0 : std::abs(truncated_double(*x / size.high()));
    }
};

class StatementJudge {
public:
    explicit StatementJudge(BoxValues& values) : values_(values) {}

    /// Nothing unless it is proved to be defined at every point.
    std::optional<Truth> truth(const Expression& statement) {
        if (statement.is_comparison()) return compare(statement);
        if (statement.inner) return scoped_truth_on(values_, statement);
        const std::optional<Truth> first = truth(statement.operands.front());
        if (!first) return std::nullopt;
        if (statement.operation == Operation::negation) return negation(*first);
        const std::optional<Truth> second = truth(statement.operands.back());
        if (!second) return std::nullopt;
        if (statement.operation == Operation::conjunction) return both(*first, *second);
        return negation(both(negation(*first), negation(*second)));
    }

    [[nodiscard]] double looseness() const { return looseness_; }
    /// Whether more digits might decide a comparison.
    [[nodiscard]] bool has_near_tie() const { return has_near_tie_; }

private:
    std::optional<Truth> compare(const Expression& comparison) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        if (!values_.range(left) || !values_.range(right)) return std::nullopt;
        if (values_.are_same(left, right)) {
            return truth_of_sign(comparison.operation, Range::point(0));
        }
        Range difference = *values_.range(left) - *values_.range(right);
        const auto narrow = [&](const Range& more) {
            difference = intersection(difference, more).value();
        };
        const auto decided = [&] { return truth_of_sign(comparison.operation, difference); };
        const ComparedSides sides = scaled_sides(comparison, narrow);
        if (is_known_at_most(values_, left, right)) narrow({{}, closed_end(0)});
        if (is_known_at_most(values_, right, left)) narrow({closed_end(0), {}});
        if (decided() == Truth::unknown) narrow(difference_by_slopes(values_, left, right));
        measure(sides, decided() == Truth::unknown);
        return decided();
    }

    /// Divides by the leading power of n, and tells `narrow` what that shows of the difference.
    ComparedSides scaled_sides(const Expression& comparison, const auto& narrow) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        const std::optional<std::size_t> variable = growth_variable(values_, comparison.uses);
        if (!variable) return {*values_.range(left), *values_.range(right)};
        GrowthForms forms(values_, *variable, Transcendentals::plain);
        const Growth of_left = forms.of(left);
        const Growth of_right = forms.of(right);
        const Rational exponent = std::max(of_left.exponent, of_right.exponent);
        ComparedSides sides{forms.factor_at(of_left, exponent),
                            forms.factor_at(of_right, exponent)};
        narrow(forms.factor_at({sides.left - sides.right, exponent}, 0));
        return sides;
    }

    void measure(const ComparedSides& sides, bool is_open) {
        const Range difference = sides.left - sides.right;
        looseness_ += sides.share(width_of(difference));
        const double rounding = std::pow(10.0, 1 - values_.digits().value);
        // Each end counts alone, since rounding may have put the other at exactly 0.
        for (const End& end : {difference.lower, difference.upper}) {
            const double gap = sides.share(end.at);
            has_near_tie_ = has_near_tie_ || (is_open && gap > 0 && gap < rounding);
        }
    }

    BoxValues& values_;
    double looseness_ = 0;
    bool has_near_tie_ = false;
};

}  // namespace

BoxTruth truth_on(const Evaluator& evaluator, const Cells& cells, Variables whole, Digits most) {
    BoxTruth result{Truth::unknown, false, no_bound};
    unless_undecided([&] {
        return double_until(first_box_digits, most, [&](Digits digits) {
            BoxValues values(evaluator, cells, whole, digits);
            StatementJudge judge(values);
            const std::optional<Truth> truth = judge.truth(evaluator.formula().statement());
            result = {truth.value_or(Truth::unknown), truth.has_value(),
                      truth ? judge.looseness() : no_bound, values.loose_call()};
            return result.truth != Truth::unknown || !judge.has_near_tie();
        });
    });
    return result;
}

}  // namespace fractile::internal
