#include "formula/continuum/box_truth.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <map>
#include "formula/algebra/algebra.hpp"
#include "formula/continuum/growth_forms.hpp"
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
        const std::optional<Truth> plain =
            joined(statement, [&](const Expression& part) { return first_look(part); });
        return plain == Truth::unknown && open_.size() > 1 ? by_cases(statement) : plain;
    }

    [[nodiscard]] double looseness() const { return looseness_; }
    /// Whether more digits might decide a comparison.
    [[nodiscard]] bool has_near_tie() const { return has_near_tie_; }

private:
    /// The truth of `and`, `or` and `not`, from that of their parts.
    static std::optional<Truth> joined(const Expression& statement, const auto& of_part) {
        if (statement.is_comparison() || statement.inner) return of_part(statement);
        const std::optional<Truth> first = joined(statement.operands.front(), of_part);
        if (!first) return std::nullopt;
        if (statement.operation == Operation::negation) return negation(*first);
        const std::optional<Truth> second = joined(statement.operands.back(), of_part);
        if (!second) return std::nullopt;
        if (statement.operation == Operation::conjunction) return both(*first, *second);
        return negation(both(negation(*first), negation(*second)));
    }

    std::optional<Truth> first_look(const Expression& part) {
        return truths_[&part] = part.inner ? scoped_truth_on(values_, part) : compare(part);
    }

    /// Parts that are each open may cover all cases together, as in "k == m or k == m + 1". So the
    /// difference in the first open comparison is taken to be below 0, 0 and above 0 in turn.
    Truth by_cases(const Expression& statement) {
        const auto& [pivot, difference] = open_.front();
        std::map<const Expression*, Range> offsets;
        for (const auto& other : open_) {
            offsets[other.first] = narrowed_by_algebra(
                values_, {},
                [&, first = pivot](Algebra& algebra) {
                    return form_of(algebra, *other.first) - form_of(algebra, *first);
                },
                [](const Range& range) { return range.is_bounded(); });
        }
        std::optional<Truth> common;
        for (const Range& sign : {-Range::positive(), Range::point(0), Range::positive()}) {
            const std::optional<Range> assumed = intersection(difference, sign);
            if (!assumed) continue;
            const Truth truth =
                joined(statement, [&, first = pivot](const Expression& part) {
                    if (!offsets.contains(&part)) return truths_.at(&part);
                    return std::optional(truth_of_sign(
                        part.operation, tightened(*first, *assumed) + offsets.at(&part)));
                }).value();
            if (common.value_or(truth) != truth) return Truth::unknown;
            common = truth;
        }
        return common.value();
    }

    static NormalForm form_of(Algebra& algebra, const Expression& comparison) {
        return algebra.of(comparison.operands.front()) - algebra.of(comparison.operands.back());
    }

    /// The difference of two whole numbers is whole.
    Range tightened(const Expression& comparison, const Range& difference) {
        const bool is_whole = std::ranges::all_of(comparison.operands, [&](const Expression& side) {
            return values_.is_whole_everywhere(side);
        });
        return is_whole ? whole_numbers_in(difference).value_or(difference) : difference;
    }

    std::optional<Truth> compare(const Expression& comparison) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        if (!values_.range(left) || !values_.range(right)) return std::nullopt;
        if (values_.are_same(left, right)) {
            return truth_of_sign(comparison.operation, Range::point(0));
        }
        const Range plain = *values_.range(left) - *values_.range(right);
        const auto [sides, by_growth] = scaled_sides(comparison);
        const Truth truth = by_all_methods(comparison, common_part(plain, by_growth));
        measure(sides, truth == Truth::unknown);
        return truth;
    }

    /// Narrows the range of left - right by one method after another, the cheapest first.
    Truth by_all_methods(const Expression& comparison, Range difference) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        const auto truth_with = [&](const Range& range) {
            return truth_of_sign(comparison.operation, tightened(comparison, range));
        };
        const auto decides = [&](const Range& range) {
            return truth_with(range) != Truth::unknown;
        };
        for (const auto method : {difference_by_slopes, difference_near_a_touch}) {
            if (!decides(difference)) {
                difference = common_part(difference, method(values_, left, right));
            }
        }
        if (!values_.varies(comparison)) return truth_with(difference);
        difference = narrowed_by_algebra(
            values_, difference, [&](Algebra& algebra) { return form_of(algebra, comparison); },
            decides);
        const Truth truth =
            decides(difference) ? truth_with(difference) : by_logarithms(comparison);
        if (truth == Truth::unknown) {
            open_.emplace_back(&comparison, tightened(comparison, difference));
        }
        return truth;
    }

    /// Two positive sides are ordered as their logarithms are. On a tail, those tell exponentials
    /// apart.
    Truth by_logarithms(const Expression& comparison) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        const std::optional<std::size_t> size = growth_variable(values_, comparison.uses);
        if (!size || !values_.range(left)->is_above(0) || !values_.range(right)->is_above(0)) {
            return Truth::unknown;
        }
        const auto make = [&](Algebra& algebra) {
            const auto log_of = [&](const Expression& side) {
                return algebra.symbols().log(algebra.of(side), *values_.range(side));
            };
            return log_of(left) - log_of(right);
        };
        const auto decides = [&](const Range& range) {
            return truth_of_sign(comparison.operation, range) != Truth::unknown;
        };
        return truth_of_sign(comparison.operation, narrowed_by_algebra(values_, {}, make, decides));
    }

    /// The sides over their leading rate in n, and what that shows of their difference.
    std::pair<ComparedSides, Range> scaled_sides(const Expression& comparison) {
        const Expression& left = comparison.operands.front();
        const Expression& right = comparison.operands.back();
        const std::optional<std::size_t> variable = growth_variable(values_, comparison.uses);
        if (!variable) return {{*values_.range(left), *values_.range(right)}, Range{}};
        GrowthForms forms(values_, *variable);
        const Growth of_left = forms.of(left);
        const Growth of_right = forms.of(right);
        const Growth difference = forms.rules().joined(of_left, of_right, operator-);
        return {{forms.rules().factor_at(of_left, difference.rate),
                 forms.rules().factor_at(of_right, difference.rate)},
                forms.rules().factor_at(difference)};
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
    std::map<const Expression*, std::optional<Truth>> truths_;
    /// The comparisons that no method decides, each with the range of its difference.
    std::vector<std::pair<const Expression*, Range>> open_;
    double looseness_ = 0;
    bool has_near_tie_ = false;
};

}  // namespace

BoxTruth truth_on(const Evaluator& evaluator, const Cells& cells, Variables whole, Digits most) {
    BoxTruth result{Truth::unknown, false, no_bound};
    unless_undecided([&] {
        return double_until(first_box_digits, most, [&](Digits digits) {
            BoxValues values(evaluator, cells, whole, digits);
            values.keep_within_scope();
            StatementJudge judge(values);
            const std::optional<Truth> truth = judge.truth(evaluator.formula().statement());
            result = {truth.value_or(Truth::unknown), truth.has_value(),
                      truth ? judge.looseness() : no_bound, values.loose_call(), digits};
            result.is_near_tie = result.truth == Truth::unknown && judge.has_near_tie();
            return !result.is_near_tie;
        });
    });
    return result;
}

}  // namespace fractile::internal
