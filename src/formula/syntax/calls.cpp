// The part of ExpressionReader that reads names and calls.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"
#include "formula/syntax/nearest_name.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

struct ElementaryFunction {
    std::string_view name;
    Operation operation;
    std::string_view parameters;
    std::size_t least;
    std::size_t most;
};

constexpr std::array<ElementaryFunction, 11> elementary_functions{{
    {"pi", Operation::pi, "", 0, 0},
    {"sqrt", Operation::sqrt, "(x)", 1, 1},
    {"exp", Operation::exp, "(x)", 1, 1},
    {"log", Operation::log, "(x)", 1, 1},
    {"abs", Operation::abs, "(x)", 1, 1},
    {"min", Operation::min, "(x, y, ...)", 2, max_formula_length},
    {"max", Operation::max, "(x, y, ...)", 2, max_formula_length},
    {"floor", Operation::floor, "(x)", 1, 1},
    {"ceil", Operation::ceil, "(x)", 1, 1},
    {"normal_cdf", Operation::normal_cdf, "(x)", 1, 1},
    {"binomial_tail", Operation::binomial_tail, "(n, r, a)", 3, 3},
}};

std::vector<std::string> policy_names() {
    return {"saa", "optimal", "rank", "mix", "blend", "quantile"};
}

std::vector<std::string> demand_names() {
    std::vector<std::string> names{"bernoulli"};
    for (const DemandFamily& family : demand_families()) names.emplace_back(family.name);
    return names;
}

std::string with_replaced(std::string_view name, char from, char to) {
    std::string result(name);
    std::ranges::replace(result, from, to);
    return result;
}

std::string_view name_of(const Phrase& call) {
    return call.parts.front().text;
}

bool has_parentheses(const Phrase& call) {
    return call.parts.size() > 1;
}

std::span<const Phrase> arguments_of(const Phrase& call) {
    return has_parentheses(call) ? call.parts.back().parts : std::span<const Phrase>();
}

/// "regret(q, n[, policy[, demand]])".
std::string call_form(const Quantity& quantity) {
    const Parameters parameters = formula_parameters(quantity);
    std::vector<std::string_view> required;
    for (const Parameter one : parameters.required) required.push_back(setting_names(one).front());
    std::string optional;
    for (const Parameter one : parameters.optional) {
        optional += fmt::format("[, {}", setting_names(one).front());
    }
    return fmt::format("{}({}{}{})", with_replaced(quantity.name, '-', '_'), joined(required, ", "),
                       optional, std::string(parameters.optional.size(), ']'));
}

}  // namespace

Expression ExpressionReader::call(const Phrase& phrase) const {
    const std::string_view name = name_of(phrase);
    const auto variable = std::ranges::find(formula_.scope, name, &Binding::name);
    if (variable != formula_.scope.end() && !has_parentheses(phrase)) {
        Expression result{Operation::variable, phrase.span};
        result.variable = static_cast<std::size_t>(variable - formula_.scope.begin());
        result.uses.set(result.variable);
        return result;
    }
    // Only variables have a letter case, and a letter on its own is meant for one.
    const bool is_letter = name.size() == 1 && !has_parentheses(phrase);
    const std::string small = is_letter ? std::string(name) : in_small_letters(name);
    for (const ElementaryFunction& function : elementary_functions) {
        if (function.name != small) continue;
        require_arguments(phrase, function.least, function.most,
                          fmt::format("{}{}", name, function.parameters));
        return of_numbers(function.operation, phrase);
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
    std::vector<std::string> known;
    if (!has_parentheses(phrase)) {
        for (const Binding& binding : formula_.scope) known.push_back(binding.name);
        if (name.size() == 1 && known.empty()) {
            refuse(
                span,
                fmt::format("unknown variable '{0}'; give it values with `for {0} in ...:`", name));
        }
        if (name.size() == 1) refuse(span, unknown_name_message("variable", name, known));
    }
    for (const ElementaryFunction& function : elementary_functions) {
        known.emplace_back(function.name);
    }
    for (const Quantity* one : all_quantities()) {
        known.push_back(with_replaced(one->name, '-', '_'));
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
    if (phrase.kind != PhraseKind::call) {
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
