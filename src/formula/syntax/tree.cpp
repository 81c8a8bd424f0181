#include "formula/syntax/tree.hpp"

#include <fmt/format.h>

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

void collect_scoped(const Expression& expression, std::vector<const Expression*>& parts) {
    for (const Expression& operand : expression.operands) collect_scoped(operand, parts);
    if (expression.inner) parts.push_back(&expression);
}

/// Appends all that the value depends on. A variable is written as its place.
void spell_out(const Expression& expression, std::string& text) {
    text += fmt::format("({} {} {} {} {}", static_cast<int>(expression.operation),
                        fraction_text(expression.number), expression.variable,
                        expression.quantity != nullptr ? expression.quantity->name : "",
                        expression.word);
    for (const Expression& operand : expression.operands) spell_out(operand, text);
    text += ')';
}

const Expression& only_column(const Formula& formula) {
    if (formula.columns.size() > 1) {
        throw MarkedError(formula.text, formula.columns[1].value.span,
                          "only a table has several columns; statements are joined by `and`");
    }
    return formula.columns.front().value;
}

}  // namespace

Expression number_expression(Rational value, TextSpan span) {
    return {.operation = Operation::number, .span = span, .number = std::move(value)};
}

Expression variable_expression(std::size_t place, TextSpan span) {
    return {.operation = Operation::variable,
            .span = span,
            .uses = Variables().set(place),
            .variable = place};
}

Expression combined_expression(Operation operation, TextSpan span,
                               std::vector<Expression> operands) {
    Expression result{operation, span, std::move(operands)};
    for (const Expression& operand : result.operands) {
        result.uses |= operand.uses;
        result.height = std::max(result.height, operand.height + 1);
    }
    return result;
}

Expression scoped_expression(Operation operation, TextSpan span, Formula inner) {
    Expression result{operation, span};
    const auto take = [&](const Expression& part) {
        result.uses |= part.uses;
        result.height = std::max(result.height, part.height + 1);
        spell_out(part, result.word);
    };
    result.word = fmt::format("{} after {}", static_cast<int>(operation), inner.given);
    for (const Binding& binding : inner.own_scope()) {
        result.word += fmt::format(" for {} {} {}", static_cast<int>(binding.kind),
                                   binding.is_open_below, binding.is_open_above);
        std::ranges::for_each(binding.items, take);
    }
    result.word += ':';
    take(inner.body());
    for (std::size_t own = inner.given; own < result.uses.size(); ++own) result.uses.reset(own);
    result.inner = std::make_shared<const Formula>(std::move(inner));
    return result;
}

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

bool is_saa(const Expression* policy) {
    return policy == nullptr || policy->word == "saa" || policy->word == "quantile:inverted_cdf";
}

std::vector<const Expression*> quantity_calls(const Expression& expression) {
    std::vector<const Expression*> calls;
    collect_calls(expression, calls);
    return calls;
}

Variables Formula::used_by_scope() const {
    Variables used;
    for (const Binding& binding : scope) {
        for (const Expression& item : binding.items) used |= item.uses;
    }
    return used;
}

bool Formula::is_finite() const {
    return std::ranges::all_of(scope, &Binding::is_finite);
}

const Expression& Formula::statement() const {
    const Expression& value = only_column(*this);
    const FormulaColumn& column = columns.front();
    // "x = y <= 3" would say nothing about x.
    if (value.is_statement() && !column.has_taken_name) return value;
    throw MarkedError(text, value.span,
                      column.is_named
                          ? "= names a column; write == to compare"
                          : "this is a number, and a statement needs <, <=, >, >= or ==");
}

std::vector<std::string> Formula::headings() const {
    std::vector<std::string> names;
    for (const Binding& binding : scope) names.push_back(binding.name);
    for (const FormulaColumn& column : columns) {
        if (std::ranges::count(names, column.name) > 0) {
            throw MarkedError(text, column.value.span,
                              "this column has the name of a variable; give it another");
        }
        names.push_back(column.name);
    }
    return names;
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
        case Operation::choose:
        case Operation::first:
        case Operation::threshold:
            return true;
        case Operation::sum:
        case Operation::infimum:
        case Operation::supremum:
            return value.inner->is_whole_valued(value.inner->body());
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

std::vector<const Expression*> Formula::scoped_parts() const {
    std::vector<const Expression*> parts;
    for (const FormulaColumn& column : columns) collect_scoped(column.value, parts);
    return parts;
}

void Formula::for_each_formula(const std::function<void(const Formula&)>& visit) const {
    visit(*this);
    std::vector<const Expression*> parts = scoped_parts();
    for (const Binding& binding : scope) {
        for (const Expression& item : binding.items) collect_scoped(item, parts);
    }
    for (const Expression* part : parts) part->inner->for_each_formula(visit);
}

std::optional<std::size_t> Formula::size_variable() const {
    for (std::size_t i = given; i < scope.size(); ++i) {
        if (scope[i].name == "n") return i;
    }
    for (const Expression* call : calls()) {
        const Expression* size = call->argument(Parameter::n);
        for (std::size_t i = given; size != nullptr && i < scope.size(); ++i) {
            if (size->uses[i]) return i;
        }
    }
    return std::nullopt;
}

}  // namespace fractile::internal
