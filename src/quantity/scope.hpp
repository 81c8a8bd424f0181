// Every combination of lists of q, n, targets, confidences and means. The combinations are never
// stored.
#pragma once

#include <functional>
#include <initializer_list>
#include <vector>

#include "base/deadline.hpp"
#include "model/settings.hpp"
#include "quantity/arguments.hpp"

namespace fractile::internal {

/// The cases are in the order of the lists, and a later list changes faster. An empty list is left
/// out, so a scope without lists has one case.
struct Scope {
    std::vector<Fractile> fractiles = {};
    SizeList sizes = {};
    std::vector<Rational> targets = {};
    std::vector<Rational> confidences = {};
    std::vector<Rational> means = {};
    /// What all cases have in common.
    Arguments shared = {};

    /// Throws as count_cases does.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Arguments operator[](std::size_t index) const;
    /// The same, for a scope with lists of q and n.
    [[nodiscard]] Problem problem(std::size_t index) const { return (*this)[index].problem(); }

    /// The sum over all cases of a forecast that rises with n and does not depend on the mean.
    [[nodiscard]] Seconds cost(const std::function<Seconds(const Arguments&)>& of_case) const;
};

/// cost(0) + ... + cost(count - 1). So that a refusal is quick, the rest is taken to be like the
/// start once the sum is past the time limit.
Seconds total_cost(std::size_t count, const std::function<Seconds(std::size_t)>& cost);

constexpr std::size_t most_cases = 10'000'000;

/// The product of the lengths. Throws InputError past most_cases.
std::size_t count_cases(std::initializer_list<std::size_t> lengths);

struct Parameters {
    std::vector<Parameter> required = {};
    std::vector<Parameter> optional = {};

    /// The required ones, and then the optional ones.
    [[nodiscard]] std::vector<Parameter> all() const {
        std::vector<Parameter> both = required;
        both.insert(both.end(), optional.begin(), optional.end());
        return both;
    }
};

/// The names of the settings that give the parameter.
std::vector<std::string_view> setting_names(Parameter parameter);

/// Reads the flags of a command or the keys of a claim. Throws InputError for a missing or bad
/// value, for settings that exclude each other, and for a policy that does not fit some n.
Scope read_scope(const Settings& settings, const Parameters& parameters);

}  // namespace fractile::internal
