#include "certificate/demand/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "certificate/demand/discrete.hpp"
#include "certificate/position.hpp"

namespace fractile::internal {
namespace {

constexpr std::int64_t max_demand_number_length = 256;

ValueBounds uniform_fit_bounds(const BlendAtSize& blend) {
    const Rational& q = blend.problem.q.value();
    const Rational& t = blend.position.upper;
    const std::int64_t n = blend.problem.n.value;
    const Rational mean_square = (t * t + blend.k() - 1 + power(blend.g(), 2)) / (n + 1) / (n + 2);
    const Rational excess = mean_square - 2 * q * t / (n + 1) + q * q;
    const Rational least = q * (1 - q);  // Costs are doubled here, so the mean counts as 1.
    return {std::max((excess - blend.drift()) / least, Rational(0)),
            (excess + blend.drift()) / least};
}

ValueBounds exponential_fit_bounds(const BlendAtSize& blend) {
    constexpr Bits bits{192};
    const Rational p = 1 - blend.problem.q.value();
    const std::int64_t n = blend.problem.n.value;
    const std::int64_t m = blend.m();
    Interval mean(blend.g() / m, bits);
    for (std::int64_t rate = m + 1; rate <= n; ++rate) mean += Interval(1, bits) / rate;
    const Interval cost = p * (mean - 1) + fraction((m + 1) * m, n + 1) / (m + blend.g());
    const Interval least = -p * log(Interval(p, bits));
    // The second part is room for the checker's rounding.
    const Interval error = blend.drift() + (1 + cost / least) * slack_of(enclosure_digits);
    const Interval regret = (cost + plus_or_minus(error)) / least - 1;
    return {std::max(regret.lower(), Rational(0)), regret.upper()};
}

std::string parameter_fields(const Distribution& demand) {
    std::string fields;
    for (const Rational& parameter : parameters_of(demand)) {
        require_short_for_demand(parameter);
        fields += " " + fraction_text(parameter);
    }
    return fields;
}

}  // namespace

Rational BlendAtSize::drift() const {
    return (position.upper - std::max(position.lower, Rational(1))) * problem.n.value / m();
}

BlendAtSize blend_at_size(const Problem& problem, const BlendPolicy& policy, Digits digits) {
    require_certifiable_size(problem.n);
    if (std::holds_alternative<Optimal>(policy)) return {problem, position_bounds(problem, digits)};
    const auto* stated = std::get_if<Rational>(&policy);
    const Rational t = stated != nullptr ? *stated : Rational(saa_rank(problem).value);
    return {problem, {t, t}};
}

bool needs_table(const Distribution& demand) {
    return std::holds_alternative<Pareto>(demand) || std::holds_alternative<LogNormal>(demand);
}

ValueBounds closed_form_bounds(const BlendAtSize& blend, const Distribution& demand,
                               Digits digits) {
    if (const auto* discrete = std::get_if<Discrete>(&demand)) {
        return discrete_fit_bounds(blend, *discrete, digits);
    }
    return std::holds_alternative<Uniform>(demand) ? uniform_fit_bounds(blend)
                                                   : exponential_fit_bounds(blend);
}

void require_demand_family(std::string_view family) {
    const std::vector<std::string> with_rules{"uniform", "exponential", "pareto", "lognormal",
                                              "discrete"};
    if (std::ranges::count(with_rules, family) > 0) return;
    throw Uncertifiable(fmt::format("the checker has no rule for {} demand, only for {}", family,
                                    one_of_text(with_rules)));
}

void add_demand_and_policy(Draft& draft, const Distribution& demand, const BlendPolicy& policy) {
    const std::string family(family_of(demand).name);
    require_demand_family(family);
    if (const auto* discrete = std::get_if<Discrete>(&demand)) {
        draft.add("demand discrete");
        add_atoms(draft, *discrete);
    } else {
        draft.add("demand " + family + parameter_fields(demand));
    }
    draft.label(family);
    if (const auto* position = std::get_if<Rational>(&policy)) {
        draft.add("policy blend", {*position});
        draft.label("blend", *position);
    } else {
        const std::string name = std::holds_alternative<Saa>(policy) ? "saa" : "optimal";
        draft.add("policy " + name);
        draft.label(name);
    }
}

void add_blend(Draft& draft, const BlendAtSize& blend, const Distribution& demand) {
    require_short_for_demand(blend.problem.q.value());
    require_short_for_demand(blend.position.upper);
    const Rational width = blend.position.upper - blend.position.lower;
    if (width > 0) {
        const Digits peak_digits{static_cast<int>(leading_zero_bits(width) * 3 / 10 + 2)};
        add_position(draft, blend.problem, blend.position, peak_digits);
    }
    if (std::holds_alternative<Uniform>(demand)) draft.meter().spend(20'000);
    if (std::holds_alternative<Exponential>(demand)) {
        draft.meter().spend(200'000 + 2000 * blend.k());
    }
    if (const auto* discrete = std::get_if<Discrete>(&demand)) {
        charge_discrete_fit(draft.meter(), blend, *discrete);
    }
}

void require_short_for_demand(const Rational& number) {
    if (binary_length(number) <= max_demand_number_length) return;
    throw Uncertifiable(
        fmt::format("a number is past the checker's limit of {} bits for fixed demand",
                    max_demand_number_length));
}

}  // namespace fractile::internal
