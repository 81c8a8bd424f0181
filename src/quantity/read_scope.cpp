// Reads a scope from the flags of a command or the keys of a claim.
#include <algorithm>

#include "base/strings.hpp"
#include "model/curve.hpp"
#include "numeric/parse.hpp"
#include "quantity/scope.hpp"
#include "solve/chance/policy_chance.hpp"

namespace fractile::internal {
namespace {

void read_policy(const Settings& settings, Scope& scope) {
    scope.shared.policy = settings.read("policy", [&](std::string_view text) {
        Policy policy = parse_policy(text);
        for (const SizeRange& range : scope.sizes.ranges()) {
            require_fits(policy, range.first);
            require_fits(policy, range.last);
        }
        return policy;
    });
}

void read_demand(const Settings& settings, Scope& scope) {
    settings.exclude("mu", "demand");
    if (settings.is_on("absolute")) settings.exclude("absolute", "demand");
    scope.shared.demand =
        std::make_shared<const Distribution>(settings.read("demand", parse_distribution));
}

void read_epsilon(const Settings& settings, Scope& scope) {
    const std::vector<std::string_view> names = setting_names(Parameter::epsilon);
    std::string_view given = names.front();
    for (const std::string_view name : names) {
        if (name == given || !settings.has(name)) continue;
        settings.exclude(given, name);
        given = name;
    }
    scope.targets = settings.numbers(given, require_epsilon);
}

Integer parse_offset(std::string_view text) {
    const Rational value = parse_number(text);
    if (!is_whole(value)) throw InputError(in_quotes(text) + " is not a whole number");
    return numerator(value);
}

void read_parameter(const Settings& settings, Parameter parameter, Scope& scope) {
    switch (parameter) {
        case Parameter::q:
            scope.fractiles = settings.fractiles();
            break;
        case Parameter::n:
            scope.sizes = settings.sizes();
            break;
        case Parameter::target:
            scope.targets = settings.numbers("target", require_target);
            break;
        case Parameter::epsilon:
            read_epsilon(settings, scope);
            break;
        case Parameter::confidence:
            scope.confidences = settings.numbers("confidence", require_confidence);
            break;
        case Parameter::policy:
            read_policy(settings, scope);
            break;
        case Parameter::rule:
            scope.shared.rule = settings.read("policy", parse_sample_rule);
            break;
        case Parameter::demand:
            read_demand(settings, scope);
            break;
        case Parameter::mu:
            scope.means = settings.numbers("mu", require_mean);
            break;
        case Parameter::scale:
            scope.shared.scale = settings.is_on("absolute") ? Scale::absolute : Scale::relative;
            break;
        case Parameter::offset:
            scope.shared.offset = settings.read("offset", parse_offset);
            break;
    }
}

}  // namespace

std::vector<std::string_view> setting_names(Parameter parameter) {
    switch (parameter) {
        case Parameter::q:
            return {"q", "underage", "overage"};
        case Parameter::n:
            return {"n"};
        case Parameter::target:
            return {"target"};
        case Parameter::epsilon:
            return {"epsilon", "exceeds", "target"};
        case Parameter::confidence:
            return {"confidence"};

        case Parameter::policy:
        case Parameter::rule:
            return {"policy"};
        case Parameter::demand:
            return {"demand"};
        case Parameter::mu:
            return {"mu"};
        case Parameter::scale:
            return {"absolute"};
        case Parameter::offset:
            return {"offset"};
    }
    return {};
}

Scope read_scope(const Settings& settings, const Parameters& parameters) {
    Scope scope;
    for (const Parameter parameter : parameters.required) {
        read_parameter(settings, parameter, scope);
    }
    const auto is_given = [&](std::string_view name) { return settings.has(name); };
    for (const Parameter parameter : parameters.optional) {
        const std::vector<std::string_view> names = setting_names(parameter);
        if (std::any_of(names.begin(), names.end(), is_given)) {
            read_parameter(settings, parameter, scope);
        }
    }
    return scope;
}

}  // namespace fractile::internal
