#include "claims/quantity_subject.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "claims/formula_subject.hpp"
#include "claims/key_formula.hpp"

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

Operation parse_aggregate(std::string_view text) {
    if (text == "min") return Operation::infimum;
    if (text == "max") return Operation::supremum;
    if (text == "mean") return Operation::mean;
    throw InputError("write min, max or mean, not " + in_quotes(text));
}

std::optional<Operation> claimed_aggregate(const Quantity& quantity, const Settings& keys,
                                           std::size_t cases) {
    if (quantity.kind == ValueKind::share_of_cases) return Operation::mean;
    if (keys.has("aggregate")) return keys.read("aggregate", parse_aggregate);
    if (cases == 1) return std::nullopt;
    throw InputError(keys.get("quantity").label +
                     ": a list gives several values; add aggregate = \"min\", \"max\" or \"mean\", "
                     "or write one claim for each");
}

/// A mean has no one case to blame, so it names its lists.
std::string lists_text(const Settings& keys) {
    std::vector<std::string> lists;
    for (const char* name : {"q", "underage", "overage", "n", "target"}) {
        if (keys.has(name)) lists.push_back(fmt::format("{} = {}", name, keys.get(name).text));
    }
    return "the mean over " + joined(lists, "; ");
}

Computation prepare_quantity(const Quantity& quantity, const Settings& keys) {
    const Scope scope = claimed_scope(quantity, keys);
    const std::optional<Operation> aggregate = claimed_aggregate(quantity, keys, scope.size());
    Computation work = number_computation(key_formula(quantity, scope, aggregate));
    work.combinations = scope.size();
    if (aggregate == Operation::mean) {
        work.witness = [lists = lists_text(keys)](const AllowedValues& /*allowed*/) {
            return lists;
        };
    }
    if (quantity.value_as_algorithm_1 != nullptr) {
        // The formula points to this quantity, which the function therefore keeps alive.
        const auto other = std::make_shared<Quantity>(quantity);
        other->value = quantity.value_as_algorithm_1;
        work.run_as_algorithm_1 = [other, scope, aggregate] {
            return number_computation(key_formula(*other, scope, aggregate)).run();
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
