// The part of ExpressionReader that reads names and calls.
#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"
#include "formula/syntax/functions.hpp"
#include "formula/syntax/habits.hpp"
#include "formula/syntax/nearest_name.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

std::vector<std::string> policy_names() {
    return {"saa", "optimal", "rank", "mix", "blend", "quantile"};
}

std::vector<std::string> demand_names() {
    std::vector<std::string> names{"bernoulli"};
    for (const DemandFamily& family : demand_families()) names.emplace_back(family.name);
    return names;
}

bool may_blend(const Expression& policy) {
    return policy.operation == Operation::blend || policy.word.starts_with("quantile");
}

std::string with_replaced(std::string_view name, char from, char to) {
    std::string result(name);
    std::ranges::replace(result, from, to);
    return result;
}

}  // namespace

Expression ExpressionReader::call(const Phrase& phrase) const {
    if (has_parentheses(phrase) && phrase.parts.back().kind == PhraseKind::scoped) {
        return scoped_call(phrase);
    }
    if (auto meaning = expanded(phrase, &ExpressionReader::any)) return std::move(*meaning);
    const std::string_view name = name_of(phrase);
    if (const Naming* variable = find_naming(names_, name, has_parentheses(phrase))) {
        return variable_expression(variable->variable, phrase.span);
    }
    // Only the author's names have a letter case, and a letter on its own is meant for a variable.
    const bool is_letter = name.size() == 1 && !has_parentheses(phrase);
    const std::string small = is_letter ? std::string(name) : in_small_letters(name);
    if (const BuiltinFunction* function = find_function(elementary_functions(), small)) {
        require_arguments(phrase, function->least, function->most,
                          fmt::format("{}{}", name, function->parameters));
        return of_numbers(function->operation, phrase);
    }
    if (const Quantity* quantity = find_quantity(small)) return quantity_call(phrase, *quantity);
    refuse_name(phrase);
}

void ExpressionReader::refuse_name(const Phrase& phrase) const {
    const std::string_view name = name_of(phrase);
    const TextSpan span = phrase.parts.front().span;
    if (std::ranges::count(policy_names(), name) > 0 || names_minimax(name)) {
        refuse(span, "expected a number, not a policy; one goes as in regret(0.9, 20, optimal)");
    }
    if (std::ranges::count(demand_names(), name) > 0) {
        refuse(
            span,
            "expected a number, not a demand; one goes as in regret(0.9, 20, saa, uniform(0, 1))");
    }
    const std::string small = in_small_letters(name);
    const BuiltinFunction* scoped = find_function(scoped_functions(), small);
    if (scoped != nullptr && has_parentheses(phrase)) {
        refuse(span, fmt::format("{0} takes a scope, as in {0}{1}", small, scoped->parameters));
    }
    if (const std::string_view advice = advice_on_name(small); !advice.empty()) {
        refuse(span, fmt::format("unknown name {}; {}", in_quotes(name), advice));
    }
    std::vector<std::string> known;
    for (const Naming* naming = names_.get(); naming != nullptr; naming = naming->outer.get()) {
        if (naming->parameters.empty() != has_parentheses(phrase)) {
            known.emplace(known.begin(), naming->name);
        } else if (naming->name == name && naming->meaning != nullptr) {
            refuse(span, fmt::format("{} takes {}", name,
                                     count_text(naming->parameters.size(), "argument")));
        }
    }
    if (!has_parentheses(phrase)) {
        if (name.size() == 1 && known.empty()) {
            refuse(
                span,
                fmt::format("unknown variable '{0}'; give it values with `for {0} in ...:`", name));
        }
        if (name.size() == 1) refuse(span, unknown_name_message("variable", name, known));
    }
    for (const ListedFunction& function : all_functions()) {
        if (std::ranges::count(known, function.name) == 0) known.push_back(function.name);
    }
    refuse(span, unknown_name_message(has_parentheses(phrase) ? "function" : "name", name, known));
}

void ExpressionReader::require_arguments(const Phrase& phrase, std::size_t least, std::size_t most,
                                         std::string_view form) const {
    const std::span<const Phrase> given = arguments_of(phrase);
    if (given.size() < least) refuse(phrase.span, fmt::format("too few arguments for {}", form));
    if (given.size() > most) {
        refuse(given[most].span, fmt::format("too many arguments for {}", form));
    }
}

Expression ExpressionReader::of_numbers(Operation operation, const Phrase& phrase) const {
    std::vector<Expression> operands;
    for (const Phrase& argument : arguments_of(phrase)) operands.push_back(number(argument));
    return combined(operation, phrase.span, std::move(operands));
}

Expression ExpressionReader::of_pairs(Operation operation, const Phrase& phrase,
                                      std::string_view form) const {
    require_arguments(phrase, 1, max_formula_length, form);
    std::vector<Expression> operands;
    for (const Phrase& pair : arguments_of(phrase)) {
        if (pair.kind != PhraseKind::pair) {
            refuse(pair.span, fmt::format("expected a pair with a colon, as in {}", form));
        }
        for (const Phrase& part : pair.parts) operands.push_back(number(part));
    }
    return combined(operation, phrase.span, std::move(operands));
}

Expression ExpressionReader::quantity_call(const Phrase& phrase, const Quantity& quantity) const {
    const Parameters parameters = formula_parameters(quantity);
    const std::vector<Parameter> places = parameters.all();
    require_arguments(phrase, parameters.required.size(), places.size(), call_form(quantity));
    std::vector<Expression> operands;
    for (const Phrase& argument : arguments_of(phrase)) {
        switch (places[operands.size()]) {
            case Parameter::policy:
                operands.push_back(policy(argument));
                if (!quantity.takes_blends && may_blend(operands.back())) {
                    refuse(argument.span, quantity::only_bounds_message(quantity));
                }

                break;
            case Parameter::rule:
                operands.push_back(sample_rule(argument));
                break;
            case Parameter::demand:
                operands.push_back(demand(argument));
                break;
            default:
                operands.push_back(number(argument));
        }
    }
    Expression result = combined(Operation::quantity, phrase.span, std::move(operands));
    result.quantity = &quantity;
    return result;
}

std::string ExpressionReader::one_of(const Phrase& phrase, std::string_view kind,
                                     const std::vector<std::string>& names) const {
    if (phrase.kind != PhraseKind::call ||
        (has_parentheses(phrase) && phrase.parts.back().kind == PhraseKind::scoped)) {
        refuse(phrase.span, fmt::format("expected a {}: {}", kind, joined(names, ", ")));
    }
    std::string name = in_small_letters(name_of(phrase));
    if (names_minimax(name)) name = "optimal";
    if (std::ranges::count(names, name) == 0) {
        refuse(phrase.parts.front().span, unknown_name_message(kind, name_of(phrase), names));
    }
    return name;
}

Expression ExpressionReader::policy(const Phrase& phrase) const {
    if (auto meaning = expanded(phrase, &ExpressionReader::policy)) return std::move(*meaning);
    std::string word = one_of(phrase, "policy", policy_names());
    if (word == "mix") return of_pairs(Operation::mix, phrase, "mix(18: 1/4, 19: 3/4)");
    if (word == "rank" || word == "blend") {
        require_arguments(phrase, 1, 1, word == "rank" ? "rank(r)" : "blend(t)");
        return of_numbers(word == "rank" ? Operation::rank : Operation::blend, phrase);
    }
    if (word == "quantile") {
        require_arguments(phrase, 1, 1, "quantile(METHOD)");
        std::vector<std::string> methods;
        methods.reserve(quantile_rules.size());
        for (const NamedQuantileRule& known : quantile_rules) methods.emplace_back(known.name);
        const Phrase& method = arguments_of(phrase).front();
        word += ":" + one_of(method, "quantile method", methods);
        require_arguments(method, 0, 0, name_of(method));
    } else {
        require_arguments(phrase, 0, 0, word);
    }
    return {.operation = Operation::named_policy, .span = phrase.span, .word = std::move(word)};
}

Expression ExpressionReader::sample_rule(const Phrase& phrase) const {
    if (auto meaning = expanded(phrase, &ExpressionReader::sample_rule)) return std::move(*meaning);
    std::vector<std::string> names;
    for (const SampleRule rule :
         {SampleRule::saa, SampleRule::optimal, SampleRule::levi, SampleRule::levi_uncapped}) {
        names.push_back(with_replaced(sample_rule_text(rule), '-', '_'));
    }
    const std::string name = one_of(phrase, "policy for all sample sizes", names);
    require_arguments(phrase, 0, 0, name);
    return {.operation = Operation::named_policy,
            .span = phrase.span,
            .word = with_replaced(name, '_', '-')};
}

/// parse_distribution checks the parameters of a family, once they have values.
Expression ExpressionReader::demand(const Phrase& phrase) const {
    if (auto meaning = expanded(phrase, &ExpressionReader::demand)) return std::move(*meaning);
    std::string family = one_of(phrase, "demand", demand_names());
    if (family == "bernoulli") {
        require_arguments(phrase, 1, 1, "bernoulli(mu)");
        return of_numbers(Operation::bernoulli, phrase);
    }
    Expression result =
        std::ranges::find(demand_families(), family, &DemandFamily::name)->takes_pairs()
            ? of_pairs(Operation::demand_atoms, phrase, "discrete(0: 0.2, 3: 0.8)")
            : of_numbers(Operation::demand, phrase);
    result.word = std::move(family);
    return result;
}

}  // namespace fractile::internal
