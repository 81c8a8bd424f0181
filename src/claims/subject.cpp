#include "claims/subject.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "claims/quantity_subject.hpp"
#include "quantity/quantities.hpp"
#include "statements/index_formulas.hpp"
#include "statements/registry.hpp"

namespace fractile::internal {
namespace {

Computation claimed_statement(const Settings& keys) {
    const std::string name = statement_name(keys);
    const Scope scope = statement_scope(keys);
    const Seconds cost = keys.read(keys.has("n") ? "n" : "quantity",
                                   [&](auto /*text*/) { return statement_cost(name, scope); });
    return {.run = [name, scope] { return prove_statement(name, scope); },
            .cost = [cost](Digits /*digits*/) { return cost; },
            .formula =
                [name, scope](const Counterexample& found) {
                    return statement_formula(name, scope, found);
                },
            .combinations = scope.size()};
}

Subject statement_subject() {
    return {"statement",
            {"q", "underage", "overage", "n", "statement", "name"},
            std::nullopt,
            claimed_statement};
}

std::vector<Subject> all_subjects() {
    std::vector<Subject> subjects;
    for (const Quantity* quantity : all_quantities()) subjects.push_back(subject_of(*quantity));
    subjects.push_back(statement_subject());
    return subjects;
}

}  // namespace

Subject find_subject(std::string_view name) {
    if (const Quantity* quantity = find_quantity(name)) return subject_of(*quantity);
    std::vector<std::string_view> names;
    for (Subject& subject : all_subjects()) {
        if (subject.name == name) return std::move(subject);
        names.push_back(subject.name);
    }
    throw InputError(fmt::format("unknown quantity {}; the quantities are {}", in_quotes(name),
                                 joined(names, ", ")));
}

std::vector<std::string_view> all_subject_keys() {
    std::vector<std::string_view> keys{"formula"};
    for (const Subject& subject : all_subjects()) {
        for (const std::string_view key : subject.keys) {
            if (std::find(keys.begin(), keys.end(), key) == keys.end()) keys.push_back(key);
        }
    }
    return keys;
}

std::string statement_name(const Settings& keys) {
    keys.exclude("statement", "name");
    return std::string(keys.read(keys.has("name") ? "name" : "statement", find_statement).name);
}

Scope statement_scope(const Settings& keys) {
    return read_scope(keys, {.optional = {Parameter::q, Parameter::n}});
}

}  // namespace fractile::internal
