#include "formula/value/evaluator.hpp"

#include <utility>

#include "base/strings.hpp"
#include "formula/value/elementary.hpp"

namespace fractile::internal {
namespace {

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
    for (const Expression& operand : expression.operands) {
        require_defined(evaluator, operand, values);
    }
}

}  // namespace

Evaluator::Evaluator(Formula formula)
    : formula_(std::make_shared<const Formula>(std::move(formula))) {}

Scalar Evaluator::number(const Expression& expression, const Assignment& values) const {
    check_deadline();
    if (expression.operation == Operation::number) return Scalar(expression.number);
    if (expression.operation == Operation::variable) return Scalar(values.at(expression.variable));
    return marked(expression.span, values, [&] {
        if (expression.operation == Operation::quantity) {
            return solve(*expression.quantity, arguments(expression, values));
        }
        std::vector<Scalar> operands;
        operands.reserve(expression.operands.size());
        for (const Expression& operand : expression.operands) {
            operands.push_back(number(operand, values));
        }
        return apply_elementary(expression.operation, operands);
    });
}

Truth Evaluator::truth(const Expression& statement, const Assignment& values) const {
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
        parts.push_back(formula_->scope[i].name + " = " + fraction_text(values[i]));
    }
    return joined(parts, ", ");
}

}  // namespace fractile::internal
