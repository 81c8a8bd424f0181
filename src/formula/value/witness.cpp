#include "formula/value/witness.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "formula/scoped/scoped.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

/// The usual digits, or more if two unequal numbers need them to look unequal.
Digits telling_digits(const Scalar& x, const Scalar& y) {
    const Scalar gap = x - y;
    Digits shown{std::min(default_digits.value, gap.most_digits().value)};
    const std::partial_ordering order = compare(x, y);
    if (!std::is_lt(order) && !std::is_gt(order)) return shown;
    double_until(shown, gap.most_digits(), [&](Digits digits) {
        shown = digits;
        const Interval size = max(abs(x.bound(digits)), abs(y.bound(digits)));
        return certainly(less(size * power(10, -digits.value), abs(gap.bound(digits))));
    });
    return shown;
}

std::string side_text(std::string_view written, const Scalar& x, Digits digits) {
    constexpr std::int64_t longest_shown_fraction = 200;  // bits
    const bool is_short =
        x.fraction() != nullptr && binary_length(*x.fraction()) <= longest_shown_fraction;
    const std::string value =
        is_short ? exact_text(*x.fraction()) : enclosure_text(x.bound(digits), digits);
    return written == value ? "the other side is " + value : fmt::format("{} = {}", written, value);
}

std::string comparison_text(const Evaluator& evaluator, const Expression& comparison,
                            const Assignment& values) {
    const Expression* left = &comparison.operands.front();
    const Expression* right = &comparison.operands.back();
    if (left->operation == Operation::number) std::swap(left, right);
    const Scalar x = evaluator.number(*left, values);
    const Scalar y = evaluator.number(*right, values);
    const Digits digits = telling_digits(x, y);
    const Formula& formula = evaluator.formula();
    if (left->operation == Operation::number) {
        return fmt::format("the sides are {} and {}", formula.text_of(right->span),
                           formula.text_of(left->span));
    }
    return fmt::format("{} and {}", side_text(formula.text_of(left->span), x, digits),
                       side_text(formula.text_of(right->span), y, digits));
}

/// The operands that have the truth value of an `and` or an `or` are the ones that give it that.
void collect_reasons(const Evaluator& evaluator, const Expression& statement,
                     const Assignment& values, std::vector<std::string>& reasons) {
    if (statement.is_comparison()) {
        reasons.push_back(comparison_text(evaluator, statement, values));
        return;
    }
    if (statement.inner) {
        const ScopedPart part{statement.operation, statement.span,
                              evaluator.inside(statement, values)};
        reasons.push_back(scoped_statement(part).reason);
        return;
    }
    const Truth whole = evaluator.truth(statement, values);
    for (const Expression& operand : statement.operands) {
        if (statement.operation == Operation::negation ||
            evaluator.truth(operand, values) == whole) {
            collect_reasons(evaluator, operand, values, reasons);
        }
    }
}

}  // namespace

std::string witness_text(const Evaluator& evaluator, const Expression& statement,
                         const Assignment& values) {
    std::vector<std::string> reasons;
    try {
        collect_reasons(evaluator, statement, values, reasons);
    } catch (
        const Undecided& reason) {  // The verdict stands, even if its figures are out of reach.
        reasons.emplace_back(reason.what());
    }
    const std::string place = evaluator.assignment_text(values);
    return place + (place.empty() ? "" : ": ") + joined(reasons, "; ");
}

std::string undecided_text(const Evaluator& evaluator, const Expression& statement,
                           const Assignment& values) {
    return witness_text(evaluator, statement, values) +
           ", which are neither told apart nor known to be equal";
}

}  // namespace fractile::internal
