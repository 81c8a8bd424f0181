#include "formula/syntax/tree.hpp"

#include <algorithm>

namespace fractile::internal {
namespace {

/// The worst case, one distribution and Bernoulli demand share one place, and the scale is in the
/// function's name.
std::vector<Parameter> as_written(const std::vector<Parameter>& parameters) {
    std::vector<Parameter> written;
    for (const Parameter parameter : parameters) {
        const Parameter place = parameter == Parameter::mu ? Parameter::demand : parameter;
        if (place != Parameter::scale && std::ranges::count(written, place) == 0) {
            written.push_back(place);
        }
    }
    return written;
}

void collect_calls(const Expression& expression, std::vector<const Expression*>& calls) {
    for (const Expression& operand : expression.operands) collect_calls(operand, calls);
    if (expression.operation == Operation::quantity) calls.push_back(&expression);
}

const Expression& only_column(const Formula& formula) {
    if (formula.columns.size() > 1) {
        throw MarkedError(formula.text, formula.columns[1].value.span,
                          "only a table has several columns; statements are joined by `and`");
    }
    return formula.columns.front().value;
}

}  // namespace

Parameters formula_parameters(const Quantity& quantity) {
    return {as_written(quantity.parameters.required), as_written(quantity.parameters.optional)};
}

const Expression* Expression::argument(Parameter parameter) const {
    const std::vector<Parameter> places = formula_parameters(*quantity).all();
    for (std::size_t i = 0; i < operands.size(); ++i) {
        if (places[i] == parameter) return &operands[i];
    }
    return nullptr;
}

std::vector<const Expression*> quantity_calls(const Expression& expression) {
    std::vector<const Expression*> calls;
    collect_calls(expression, calls);
    return calls;
}

bool Formula::is_finite() const {
    return std::ranges::all_of(scope, &Binding::is_finite);
}

const Expression& Formula::statement() const {
    const Expression& value = only_column(*this);
    const FormulaColumn& column = columns.front();
    // "x = y <= 3" would say nothing about x.
    const bool is_equation =
        column.is_named &&
        (column.name == "pi" || std::ranges::count(scope, column.name, &Binding::name) > 0);
    if (value.is_statement() && !is_equation) return value;
    throw MarkedError(text, value.span,
                      column.is_named
                          ? "= names a column; write == to compare"
                          : "this is a number, and a statement needs <, <=, >, >= or ==");
}

const Expression& Formula::single_number() const {
    if (!scope.empty()) {
        throw MarkedError(text, scope.front().span, "one number is needed here, so no scope");
    }
    const Expression& value = only_column(*this);
    if (!value.is_statement()) return value;
    throw MarkedError(text, value.span, "this is a statement, and a number is needed here");
}

bool Formula::is_whole_valued(const Expression& value) const {
    const auto all_whole = [&](const std::vector<Expression>& parts) {
        return std::ranges::all_of(parts,
                                   [&](const Expression& part) { return is_whole_valued(part); });
    };
    switch (value.operation) {
        case Operation::number:
            return is_whole(value.number);
        case Operation::variable:
            return scope[value.variable].is_whole_valued;
        case Operation::quantity:
            return value.quantity->kind == ValueKind::count;
        case Operation::floor:
        case Operation::ceil:
            return true;
        case Operation::negate:
        case Operation::add:
        case Operation::subtract:
        case Operation::multiply:
        case Operation::abs:
        case Operation::min:
        case Operation::max:
            return all_whole(value.operands);
        default:
            return false;
    }
}

std::vector<const Expression*> Formula::calls() const {
    std::vector<const Expression*> all;
    for (const FormulaColumn& column : columns) collect_calls(column.value, all);
    return all;
}

std::optional<std::size_t> Formula::size_variable() const {
    const auto named = std::ranges::find(scope, "n", &Binding::name);
    if (named != scope.end()) return static_cast<std::size_t>(named - scope.begin());
    for (const Expression* call : calls()) {
        const Expression* size = call->argument(Parameter::n);
        for (std::size_t i = 0; size != nullptr && i < scope.size(); ++i) {
            if (size->uses[i]) return i;
        }
    }
    return std::nullopt;
}

}  // namespace fractile::internal
