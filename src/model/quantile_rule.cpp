#include "model/quantile_rule.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "base/errors.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

/// A half goes to the even neighbour, as in R, and in NumPy from version 2.0.1.
Integer nearest_whole_number(const Rational& x) {
    const Rational shifted = x + fraction(1, 2);
    const Integer above = floor_of(shifted);
    return is_whole(shifted) && above % 2 != 0 ? above - 1 : above;
}

Rational unclamped_position(QuantileRule rule, const Problem& problem) {
    const Rational& q = problem.q.value();
    Rational share = q * problem.n.value;
    switch (rule) {
        case QuantileRule::inverted_cdf:
            return ceil_of(share);
        case QuantileRule::averaged_inverted_cdf:
            return is_whole(share) ? share + fraction(1, 2) : Rational(ceil_of(share));
        case QuantileRule::closest_observation:
            return nearest_whole_number(share);
        case QuantileRule::interpolated_inverted_cdf:
            return share;
        case QuantileRule::hazen:
            return share + fraction(1, 2);
        case QuantileRule::weibull:
            return share + q;
        case QuantileRule::linear:
            return share + 1 - q;
        case QuantileRule::median_unbiased:
            return share + (q + 1) / 3;
        case QuantileRule::normal_unbiased:
            return share + q / 4 + fraction(3, 8);
    }
    throw std::logic_error("not a quantile rule");
}

}  // namespace

std::string_view quantile_rule_name(QuantileRule rule) {
    return quantile_rules.at(static_cast<std::size_t>(rule) - 1).name;
}

QuantileRule parse_quantile_rule(std::string_view name) {
    std::vector<std::string_view> names;
    for (const NamedQuantileRule& known : quantile_rules) {
        if (known.name == name) return known.rule;
        names.push_back(known.name);
    }
    throw InputError(fmt::format("unknown quantile method {}; the methods are {}", in_quotes(name),
                                 joined(names, ", ")));
}

bool is_symmetric(QuantileRule rule) {
    return rule == QuantileRule::averaged_inverted_cdf || rule >= QuantileRule::hazen;
}

Rational quantile_position(QuantileRule rule, const Problem& problem) {
    return std::clamp(unclamped_position(rule, problem), Rational(1), Rational(problem.n.value));
}

}  // namespace fractile::internal
