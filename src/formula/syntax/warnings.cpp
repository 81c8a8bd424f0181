#include "formula/syntax/warnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/strings.hpp"
#include "formula/syntax/slips.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

using FormulaWarnings = std::vector<std::string>;

void check_range_ends(const Formula& formula, const Binding& binding, FormulaWarnings& warnings) {
    if (binding.kind != DomainKind::range && binding.kind != DomainKind::tail) return;
    const auto is_fractional = [](const Expression& end) {
        const Expression& size = end.operation == Operation::negate ? end.operands.front() : end;
        return size.operation == Operation::number && !is_whole(size.number);
    };
    if (std::ranges::none_of(binding.items, is_fractional)) return;
    warnings.push_back(fmt::format("{} takes whole numbers only; write [a, b] for all real numbers",
                                   in_quotes(formula.text_of(binding.span))));
}

/// As in {0,7, 0,9} or max(0,1, x): some commas stand between digits, and others do not.
void check_commas(const Formula& formula, const std::vector<Expression>& items, TextSpan whole,
                  FormulaWarnings& warnings) {
    std::size_t within_digits = 0;
    std::size_t spaced = 0;
    for (std::size_t i = 1; i < items.size(); ++i) {
        const Expression& before = items[i - 1];
        const Expression& after = items[i];
        const std::string_view joint = formula.text_of({before.span.end, after.span.begin});
        if (joint != ",") {
            ++spaced;
        } else if (is_digits(formula.text_of(before.span)) &&
                   is_digit(formula.text[after.span.begin])) {
            ++within_digits;
        }
    }
    if (within_digits == 0 || spaced == 0) return;
    warnings.push_back(fmt::format(
        "{} has {} items, as each comma separates two; if that is meant, put a blank after each",
        in_quotes(formula.text_of(whole)), items.size()));
}

void check_thousands(const Formula& formula, const std::vector<Expression>& counts,
                     FormulaWarnings& warnings) {
    for (const Expression& count : counts) {
        if (const auto warning = thousands_warning(formula.text_of(count.span))) {
            warnings.push_back(*warning);
        }
    }
}

void check_parts(const Formula& formula, const Expression& part, FormulaWarnings& warnings) {
    for (const Expression& operand : part.operands) check_parts(formula, operand, warnings);
    if (part.operation == Operation::min || part.operation == Operation::max) {
        check_commas(formula, part.operands, part.span, warnings);
    } else if (part.operation == Operation::quantity ||
               part.operation == Operation::binomial_tail) {
        check_thousands(formula, part.operands, warnings);
    }
    const std::string_view typed = formula.text_of(part.span);
    if (part.operation != Operation::number || !has_leading_zero(typed)) return;
    warnings.push_back(
        fmt::format("{} is read as {}; add a decimal point, or drop the leading zero", typed,
                    exact_text(part.number)));
}

/// A statement that leaves a variable out says the same for all its values.
void check_variables_used(const Formula& formula, FormulaWarnings& warnings) {
    if (formula.columns.size() > 1 || !formula.body().is_statement()) return;
    const Variables used = formula.body().uses | formula.used_by_scope();
    for (std::size_t i = formula.given; i < formula.scope.size(); ++i) {
        if (used[i]) continue;
        warnings.push_back(
            fmt::format("the statement does not use the variable {}; use it or drop it",
                        formula.scope[i].name));
    }
}

/// The target itself, or the items that its variable runs through.
void check_target(const Formula& formula, const Expression& target, FormulaWarnings& warnings) {
    if (target.operation == Operation::variable) {
        for (const Expression& item : formula.scope[target.variable].items) {
            check_target(formula, item, warnings);
        }
    } else if (target.operation == Operation::number) {
        const auto warning = target_warning(formula.text_of(target.span), target.number);
        if (warning) warnings.push_back(*warning);
    }
}

void check_formula(const Formula& formula, FormulaWarnings& warnings) {
    for (const Binding& binding : formula.scope) {
        check_range_ends(formula, binding, warnings);
        if (binding.kind == DomainKind::list) {
            check_commas(formula, binding.items, binding.span, warnings);
        }
        if (binding.kind != DomainKind::interval) check_thousands(formula, binding.items, warnings);
        for (const Expression& item : binding.items) check_parts(formula, item, warnings);
    }
    for (const FormulaColumn& column : formula.columns) {
        check_parts(formula, column.value, warnings);
    }
    check_variables_used(formula, warnings);
    for (const Expression* call : formula.calls()) {
        for (const Parameter regret : {Parameter::target, Parameter::epsilon}) {
            if (const Expression* target = call->argument(regret)) {
                check_target(formula, *target, warnings);
            }
        }
    }
}

}  // namespace

std::vector<std::string> formula_warnings(const Formula& formula) {
    FormulaWarnings warnings = formula.warnings;
    formula.for_each_formula([&](const Formula& part) { check_formula(part, warnings); });
    std::set<std::string> seen;
    std::erase_if(warnings, [&](const std::string& one) { return !seen.insert(one).second; });
    return warnings;
}

}  // namespace fractile::internal
