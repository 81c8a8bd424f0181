// The nine sample quantiles of Hyndman and Fan (1996), under NumPy's names.
#pragma once

#include <array>
#include <string_view>

#include "model/problem.hpp"

namespace fractile::internal {

/// Each has the number of its type in Hyndman and Fan, which is also R's `type`.
enum class QuantileRule {
    inverted_cdf = 1,
    averaged_inverted_cdf,
    closest_observation,
    interpolated_inverted_cdf,
    hazen,
    weibull,
    linear,
    median_unbiased,
    normal_unbiased,
};

struct NamedQuantileRule {
    QuantileRule rule;
    std::string_view name;
};

/// By rising type.
constexpr std::array<NamedQuantileRule, 9> quantile_rules{{
    {QuantileRule::inverted_cdf, "inverted_cdf"},
    {QuantileRule::averaged_inverted_cdf, "averaged_inverted_cdf"},
    {QuantileRule::closest_observation, "closest_observation"},
    {QuantileRule::interpolated_inverted_cdf, "interpolated_inverted_cdf"},
    {QuantileRule::hazen, "hazen"},
    {QuantileRule::weibull, "weibull"},
    {QuantileRule::linear, "linear"},
    {QuantileRule::median_unbiased, "median_unbiased"},
    {QuantileRule::normal_unbiased, "normal_unbiased"},
}};

std::string_view quantile_rule_name(QuantileRule rule);

/// Throws InputError, listing the names.
QuantileRule parse_quantile_rule(std::string_view name);

/// Whether the rule's position at 1 - q is always n + 1 less that at q.
bool is_symmetric(QuantileRule rule);

/// The position t in [1, n] at which the rule reads the sorted samples: 18.25 is a quarter of the
/// way from D(18) to D(19). It never falls as q rises. The first three rules are constant in q
/// between multiples of 1 / (2 n), and the others are continuous.
Rational quantile_position(QuantileRule rule, const Problem& problem);

}  // namespace fractile::internal
