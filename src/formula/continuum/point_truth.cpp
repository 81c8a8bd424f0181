#include "formula/continuum/point_truth.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "formula/continuum/box_truth.hpp"
#include "formula/forecast.hpp"
#include "formula/value/witness.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

Cells cells_at(const Assignment& point) {
    Cells cells;
    for (const Rational& value : point) cells.push_back(Range::point(value));
    return cells;
}

void collect_sides(BoxValues& values, const Expression& part, std::vector<std::string>& sides) {
    if (part.is_statement()) {
        for (const Expression& operand : part.operands) collect_sides(values, operand, sides);
        return;
    }
    const std::optional<Range>& range = values.range(part);
    if (!range || !range->is_bounded()) return;
    const Interval ends(range->low(), range->high(), values.bits());
    sides.push_back(fmt::format("{} = {}", values.formula().text_of(part.span),
                                part.operation == Operation::number
                                    ? exact_text(part.number)
                                    : enclosure_text(ends, default_digits)));
}

}  // namespace

Truth truth_at(const BoxScope& scope, const Assignment& point) {
    const auto by_bounds = [&] { return truth_on(scope.evaluator(), cells_at(point), {}); };
    try {
        const std::optional<Truth> truth = unless_undecided(
            [&] { return scope.evaluator().truth(scope.formula().statement(), point); });
        return truth && truth != Truth::unknown ? *truth : by_bounds().truth;
    } catch (const InputError&) {
        const BoxTruth bounded = by_bounds();
        if (!bounded.is_defined) throw;
        return bounded.truth;
    }
}

std::string false_point_text(const BoxScope& scope, const Assignment& point) {
    const Expression& statement = scope.formula().statement();
    try {
        return witness_text(scope.evaluator(), statement, point);
    } catch (const InputError&) {
        BoxValues values(scope.evaluator(), cells_at(point), {}, default_digits);
        std::vector<std::string> sides;
        collect_sides(values, statement, sides);
        return scope.evaluator().assignment_text(point) + ": " + joined(sides, " and ");
    }
}

Seconds forecast_at(const Evaluator& evaluator, const Assignment& point) {
    const auto priced = [](const auto& forecast) {
        try {
            return unless_undecided(forecast).value_or(Seconds{0});
        } catch (const InputError&) {
            return Seconds{0};  // Nothing is solved there.
        }
    };
    Seconds total =
        priced([&] { return scoped_cost_at(evaluator, point, usual_comparison_digits); });
    for (const Expression* call : evaluator.formula().calls()) {
        if (call->uses.none()) continue;
        total += priced([&] { return evaluator.cost(*call, point, usual_comparison_digits); });
    }
    return total;
}

Seconds forecast_at(const BoxScope& scope, const Box& box) {
    const Formula& formula = scope.formula();
    if (formula.calls().empty() && formula.scoped_parts().empty()) return {0};
    const std::optional<Assignment> point = scope.point_in(box);
    return point ? forecast_at(scope.evaluator(), *point) : Seconds{0};
}

}  // namespace fractile::internal
