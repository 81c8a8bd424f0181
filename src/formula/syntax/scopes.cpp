// The part of ExpressionReader that reads scopes, and the functions that take one.
#include <fmt/format.h>

#include <algorithm>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"
#include "formula/syntax/functions.hpp"
#include "formula/syntax/habits.hpp"
#include "formula/syntax/nearest_name.hpp"

namespace fractile::internal {
namespace {

DomainKind kind_of(const Phrase& domain) {
    if (domain.kind == PhraseKind::list) return DomainKind::list;
    if (domain.kind == PhraseKind::interval) return DomainKind::interval;
    return domain.parts.size() == 2 ? DomainKind::range : DomainKind::tail;
}

/// A definition may name a variable as the formula around its use does. Messages and the index
/// must tell the two apart.
std::string distinct_name(const Formula& formula, std::string_view wanted) {
    std::string name(wanted);
    for (int count = 2; std::ranges::count(formula.scope, name, &Binding::name) > 0; ++count) {
        name = fmt::format("{}_{}", wanted, count);
    }
    return name;
}

/// An empty formula that is given the variables of `outer`.
Formula formula_within(const Formula& outer) {
    Formula inner{outer.text, {}, {}, outer.scope.size()};
    for (const Binding& binding : outer.scope) {
        inner.scope.push_back(
            {binding.name, binding.span, DomainKind::given, {}, binding.is_whole_valued});
    }
    return inner;
}

/// What the function asks of its scope, if the scope is not that, and otherwise nothing.
std::string_view unmet_need(Operation operation, const Formula& inner) {
    const bool is_alone = inner.own_scope().size() == 1;
    const DomainKind kind = inner.scope.back().kind;
    switch (operation) {
        case Operation::sum:
        case Operation::mean:
            return inner.is_finite() ? "" : "a finite scope";
        case Operation::first:
        case Operation::threshold:
            return is_alone && (kind == DomainKind::range || kind == DomainKind::tail)
                       ? ""
                       : "one variable that runs through whole numbers";
        case Operation::solve:
            return is_alone && kind == DomainKind::interval ? ""
                                                            : "one variable in a real interval";
        default:
            return "";
    }
}

std::string unknown_scoped_message(std::string_view name) {
    std::vector<std::string> known;
    for (const BuiltinFunction& function : scoped_functions()) known.emplace_back(function.name);
    const std::string small = in_small_letters(name);
    const std::string_view advice =
        small == "inf" ? "write min(for ...: ...), which is the infimum" : advice_on_name(small);
    if (advice.empty()) return unknown_name_message("function with a scope", name, known);
    return fmt::format("unknown function {}; {}", in_quotes(name), advice);
}

}  // namespace

Names ExpressionReader::read_scope(std::span<const Phrase> phrases, Formula& formula, Names names,
                                   ReadingProgress& progress) {
    for (const Phrase& phrase : phrases) {
        if (phrase.kind != PhraseKind::binding) continue;
        formula.scope.push_back(ExpressionReader(formula, names, progress).binding(phrase));
        names = std::make_shared<const Naming>(
            Naming{phrase.parts.front().text, names, formula.scope.size() - 1});
    }
    return names;
}

Binding ExpressionReader::binding(const Phrase& phrase) const {
    const Phrase& name = phrase.parts.front();
    const Phrase& domain = phrase.parts.back();
    // A variable may hide a definition, which may have been written far away.
    const Naming* earlier = find_naming(names_, name.text, false);
    if (earlier != nullptr && earlier != find_naming(progress_.definitions, name.text, false)) {
        refuse(name.span, "the name " + in_quotes(name.text) + " is used twice");
    }
    if (name.text == "pi") refuse(name.span, "pi is a constant, and cannot be a variable");
    if (formula_.scope.size() == max_formula_variables) {
        refuse(name.span,
               fmt::format("the formula is past the limit of {} variables", max_formula_variables));
    }
    Binding binding{distinct_name(formula_, name.text), phrase.span, kind_of(domain), {}};
    for (const Phrase& item : domain.parts) binding.items.push_back(number(item));
    const auto is_whole_item = [&](const Expression& item) {
        return formula_.is_whole_valued(item);
    };
    binding.is_whole_valued = binding.kind == DomainKind::list
                                  ? std::ranges::all_of(binding.items, is_whole_item)
                                  : binding.kind != DomainKind::interval;
    if (binding.kind == DomainKind::interval) {
        binding.is_open_below = domain.text.starts_with('(');
        binding.is_open_above = domain.text.ends_with(')');
    }
    return binding;
}

Expression ExpressionReader::scoped_call(const Phrase& phrase) const {
    const BuiltinFunction* function =
        find_function(scoped_functions(), in_small_letters(name_of(phrase)));
    if (function == nullptr) {
        refuse(phrase.parts.front().span, unknown_scoped_message(name_of(phrase)));
    }
    const std::span<const Phrase> parts = arguments_of(phrase);
    Formula inner = formula_within(formula_);
    const Names names = read_scope(parts, inner, names_, progress_);
    if (const std::string_view need = unmet_need(function->operation, inner); !need.empty()) {
        refuse(
            {parts.front().span.begin, inner.scope.back().span.end},
            fmt::format("{0} takes {1}, as in {0}{2}", function->name, need, function->parameters));
    }
    inner.columns.push_back(
        {"value", false,
         ExpressionReader(inner, names, progress_).body(function->operation, parts.back())});
    Expression result = scoped_expression(function->operation, phrase.span, std::move(inner));
    constexpr std::size_t characters_in_a_part = 200;
    count_size((result.word.size() + formula_.text.size()) / characters_in_a_part, phrase.span);
    return result;
}

Expression ExpressionReader::body(Operation operation, const Phrase& phrase) const {
    switch (operation) {
        case Operation::all:
        case Operation::first:
        case Operation::threshold:
            return statement(phrase);
        case Operation::exists:
            return combined(Operation::negation, phrase.span, {statement(phrase)});
        case Operation::solve: {
            Expression equation = any(phrase);
            if (equation.operation != Operation::equal) {
                refuse(phrase.span, "solve takes one equation, as in x^2 == 2");
            }
            equation.operation = Operation::subtract;
            return equation;
        }
        default:
            return number(phrase);
    }
}

}  // namespace fractile::internal
