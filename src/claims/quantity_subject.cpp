#include "claims/quantity_subject.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "quantity/index_term.hpp"

namespace fractile::internal {
namespace {

bool is_constant(const Quantity& quantity) {
    return quantity.parameters.required.empty();
}

std::vector<std::string_view> keys_of(const Quantity& quantity) {
    // A claim about a constant may carry the q of its neighbours.
    if (is_constant(quantity)) return setting_names(Parameter::q);
    std::vector<std::string_view> keys;
    for (const Parameter parameter : quantity.parameters.all()) {
        for (const std::string_view name : setting_names(parameter)) keys.push_back(name);
    }
    if (quantity.is_of_minimax) keys.emplace_back("policy");
    if (quantity.kind != ValueKind::share_of_cases) keys.emplace_back("aggregate");
    return keys;
}

Scope claimed_scope(const Quantity& quantity, const Settings& keys) {
    if (is_constant(quantity) && keys.has_fractiles()) static_cast<void>(keys.fractiles());
    if (quantity.is_of_minimax && keys.has("policy") && !names_minimax(keys.get("policy").text)) {
        throw InputError(keys.get("policy").label +
                         ": this quantity belongs to the policy optimal");
    }
    Scope scope = read_scope(keys, quantity.parameters);
    if (scope.means.size() > 1) {
        throw InputError(keys.get("mu").label + ": write one number, with a decimal point");
    }
    const std::size_t cases = keys.read("quantity", [&](auto /*name*/) { return scope.size(); });
    if (cases > most_combinations) {
        throw InputError(fmt::format("{}: {} combinations in one claim are past the limit of {}",
                                     keys.get("quantity").label, cases, most_combinations));
    }
    return scope;
}

std::optional<Aggregate> claimed_aggregate(const Quantity& quantity, const Settings& keys,
                                           std::size_t cases) {
    if (quantity.kind == ValueKind::share_of_cases) return Aggregate::mean;
    if (keys.has("aggregate")) return keys.read("aggregate", parse_aggregate);
    if (cases == 1) return std::nullopt;
    throw InputError(keys.get("quantity").label +
                     ": a list gives several values; add aggregate = \"min\", \"max\" or \"mean\", "
                     "or write one claim for each");
}

Computed computed_from(Value value) {
    return std::visit([](auto& number) { return Computed(std::move(number)); }, value);
}

/// A mean has no one case to blame, so it names its lists.
std::string lists_text(const Settings& keys) {
    std::vector<std::string> lists;
    for (const char* name : {"q", "underage", "overage", "n", "target"}) {
        if (keys.has(name)) lists.push_back(fmt::format("{} = {}", name, keys.get(name).text));
    }
    return "the mean over " + joined(lists, "; ");
}

/// The case that gives the minimum or maximum is among the deciding ones, and is not allowed.
std::string case_outside(const Aggregation& whole, const AllowedValues& allowed) {
    for (const std::size_t index : whole.deciding_cases()) {
        const Arguments at = (*whole.scope)[index];
        if (certainly_not(is_allowed(whole.quantity->real(at), allowed))) return arguments_text(at);
    }
    return {};
}

Computation prepare_quantity(const Quantity& quantity, const Settings& keys) {
    const auto scope = std::make_shared<const Scope>(claimed_scope(quantity, keys));
    Computation work{
        .run = [&quantity, scope] { return computed_from(quantity.value((*scope)[0])); },
        .cost = [&quantity, scope](Digits digits) { return quantity.cost_over(*scope, digits); },
        .formula =
            [&quantity, scope](const Counterexample& /*found*/) {
                return ClaimFormula{quantity_term(quantity, (*scope)[0])};
            },
        .combinations = scope->size(),
        .digits = usual_digits(scope->shared)};
    const std::optional<Aggregate> how = claimed_aggregate(quantity, keys, scope->size());
    if (how) {
        const Aggregation whole{&quantity, scope, *how};
        work.run = [whole] { return computed_from(whole.value()); };
        work.formula = [whole](const Counterexample& /*found*/) {
            return ClaimFormula{aggregate_term(whole)};
        };
        work.witness = [whole, lists = lists_text(keys)](const AllowedValues& allowed) {
            return whole.how == Aggregate::mean ? lists : case_outside(whole, allowed);
        };
    }
    if (quantity.value_as_algorithm_1 != nullptr) {
        // A value may refer to its quantity, which this function therefore keeps alive.
        const auto other = std::make_shared<Quantity>(quantity);
        other->value = quantity.value_as_algorithm_1;
        work.run_as_algorithm_1 = [other, scope, how] {
            return computed_from(how ? Aggregation{other.get(), scope, *how}.value()
                                     : other->value((*scope)[0]));
        };
    }
    return work;
}

}  // namespace

Subject subject_of(const Quantity& quantity) {
    return {quantity.name, keys_of(quantity),
            quantity.kind == ValueKind::count ? NumberKind::count : NumberKind::real,
            [&quantity](const Settings& keys) { return prepare_quantity(quantity, keys); }};
}

}  // namespace fractile::internal
