#include "formula/value/evaluator.hpp"

#include <utility>

#include "base/strings.hpp"
#include "formula/scoped/scoped.hpp"
#include "formula/value/elementary.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t remembered_parts = 128;

Truth truth_of_order(Operation comparison, std::partial_ordering order) {
    if (order == std::partial_ordering::unordered) return Truth::unknown;
    switch (comparison) {
        case Operation::less:
            return truth_of(std::is_lt(order));
        case Operation::at_most:
            return truth_of(std::is_lteq(order));
        case Operation::greater:
            return truth_of(std::is_gt(order));
        case Operation::at_least:
            return truth_of(std::is_gteq(order));
        default:
            return truth_of(std::is_eq(order));
    }
}

/// Computes each number in the statement, which proves it defined, and compares none.
void require_defined(const Evaluator& evaluator, const Expression& expression,
                     const Assignment& values) {
    if (!expression.is_statement()) {
        static_cast<void>(evaluator.number(expression, values));
        return;
    }
    if (expression.inner) static_cast<void>(evaluator.truth(expression, values));
    for (const Expression& operand : expression.operands) {
        require_defined(evaluator, operand, values);
    }
}

}  // namespace

Assignment fixed_values_of(const Cells& cells) {
    Assignment values;
    values.reserve(cells.size() + 1);
    for (const Range& cell : cells) values.push_back(cell.is_point() ? cell.low() : Rational(0));
    return values;
}

Evaluator::Evaluator(Formula formula)
    : Evaluator(std::make_shared<const Formula>(std::move(formula)), {},
                std::make_shared<CallCache>()) {}

Evaluator::Evaluator(std::shared_ptr<const Formula> formula, Given given,
                     std::shared_ptr<CallCache> cache)
    : formula_(std::move(formula)),
      given_(std::move(given)),
      cache_(std::move(cache)),
      parts_(std::make_shared<RecentValues<Scalar>>(remembered_parts)) {}

Evaluator Evaluator::inside(const Expression& part, const Assignment& values) const {
    Cells cells;
    for (const Rational& value : values) cells.push_back(Range::point(value));
    return inside(part, cells, {});
}

Evaluator Evaluator::inside(const Expression& part, const Cells& cells, Variables whole) const {
    Given given{.whole = whole & part.uses, .used = part.uses};
    for (std::size_t i = 0; i < part.inner->given; ++i) {
        given.cells.push_back(part.uses[i] ? cells.at(i) : Range::point(0));
    }
    return {part.inner, std::move(given), cache_};
}

Scalar Evaluator::scoped(const Expression& part, const Assignment& values) const {
    std::string identity = part.word;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (part.uses[i]) identity += ' ' + fraction_text(values[i]);
    }
    return parts_->find_or_make(identity, [&] {
        return scoped_number({part.operation, part.span, inside(part, values), identity});
    });
}

Scalar Evaluator::number(const Expression& expression, const Assignment& values) const {
    check_deadline();
    if (expression.operation == Operation::number) return Scalar(expression.number);
    if (expression.operation == Operation::variable) return Scalar(values.at(expression.variable));
    return marked(expression.span, values, [&] {
        if (expression.inner) return scoped(expression, values);
        if (expression.operation == Operation::quantity) return call_value(expression, values);
        std::vector<Scalar> operands;
        operands.reserve(expression.operands.size());
        for (const Expression& operand : expression.operands) {
            operands.push_back(number(operand, values));
        }
        return apply_elementary(expression.operation, operands);
    });
}

Truth Evaluator::truth(const Expression& statement, const Assignment& values) const {
    if (statement.inner) {
        const ScopedPart part{statement.operation, statement.span, inside(statement, values)};
        return truth_of(
            marked(statement.span, values, [&] { return scoped_statement(part).is_true; }));
    }
    const Expression& left = statement.operands.front();
    const Expression& right = statement.operands.back();
    if (statement.is_comparison()) {
        const Scalar x = number(left, values);
        return truth_of_order(statement.operation, compare(x, number(right, values)));
    }
    const Truth first = truth(left, values);
    if (statement.operation == Operation::negation) return negation(first);
    const bool is_conjunction = statement.operation == Operation::conjunction;
    if (first == truth_of(!is_conjunction)) {
        require_defined(*this, right, values);
        return first;
    }
    const Truth second = truth(right, values);
    return is_conjunction ? both(first, second) : negation(both(negation(first), negation(second)));
}

Rational Evaluator::fraction(const Expression& expression, const Assignment& values,
                             std::string_view what) const {
    return marked(expression.span, values,
                  [&] { return required_fraction(number(expression, values), what); });
}

std::string Evaluator::assignment_text(const Assignment& values) const {
    std::vector<std::string> parts;
    parts.reserve(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (matters(i)) parts.push_back(formula_->scope[i].name + " = " + fraction_text(values[i]));
    }
    return joined(parts, ", ");
}

void Evaluator::refuse(TextSpan span, const Assignment& values, const std::string& cause) const {
    if (formula_->text.empty()) throw MarkedError(cause);
    const std::string place = assignment_text(values);
    throw MarkedError(formula_->text, span, place.empty() ? cause : cause + ", at " + place);
}

}  // namespace fractile::internal
