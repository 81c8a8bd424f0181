// What a quantity is evaluated at.
#pragma once

#include <memory>
#include <optional>

#include "model/distribution.hpp"
#include "model/policy.hpp"
#include "solve/samples.hpp"

namespace fractile::internal {

/// One for each member of Arguments. An epsilon is a target, under the name that it has in a
/// chance.
enum class Parameter { q, n, target, epsilon, confidence, policy, rule, demand, mu, scale, offset };

/// A quantity reads the members that are its parameters, and ignores the rest.
struct Arguments {
    std::optional<Fractile> q = {};
    std::optional<SampleSize> n = {};
    /// A relative regret to stay within.
    std::optional<Rational> target = {};
    /// The least chance, over the samples, of staying within it.
    std::optional<Rational> confidence = {};
    Policy policy = Saa{};
    /// What has to meet the target.
    SampleRule rule = SampleRule::saa;
    /// One distribution instead of the worst case. It is shared, since it may be large.
    std::shared_ptr<const Distribution> demand = {};
    /// The mean of Bernoulli demand, instead of the worst case.
    std::optional<Rational> mu = {};
    Scale scale = Scale::relative;
    /// A distance from SAA's rank.
    Integer offset = 0;

    [[nodiscard]] Problem problem() const { return {q.value(), n.value()}; }

    [[nodiscard]] Arguments with(Policy other) const;
    [[nodiscard]] Arguments with(SampleRule other) const;
};

Arguments arguments_at(const Problem& problem, Policy policy = Saa{});

/// "q = 9/10, n = 20": those of q, n, target, confidence and mu that are present, exactly.
std::string arguments_text(const Arguments& arguments);

/// The digits that a result has unless others are asked for: fewer against a fixed distribution.
Digits usual_digits(const Arguments& arguments);

}  // namespace fractile::internal
