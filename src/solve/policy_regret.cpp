#include "solve/policy_regret.hpp"

#include <algorithm>

#include "model/curve.hpp"
#include "solve/minimax.hpp"

namespace fractile::internal {
namespace {

/// The curve and its slope are affine in gamma and it has one peak, so a side's supremum and its
/// location lie between those of the bracket's ends.
WorstCase side_between(const Problem& problem, const GammaBracket& bracket, Side side, Bits bits) {
    const WorstCase low =
        side_worst_case(problem, bracket.low, side, digits_in(bits), Scale::absolute);
    const WorstCase high =
        side_worst_case(problem, bracket.high, side, digits_in(bits), Scale::absolute);
    return {hull(low.regret, high.regret), hull(low.mu, high.mu), true};
}

WorstCase minimax_absolute_worst_case(const Problem& problem, Digits digits) {
    std::optional<WorstCase> result;
    raise_precision(digits, "the minimax policy's absolute regret", [&](Bits bits) {
        const GammaBracket bracket = bracket_minimax(problem, bits);
        const WorstCase under = side_between(problem, bracket, Side::under, bits);
        const WorstCase over = side_between(problem, bracket, Side::over, bits);
        if (under.regret.overlaps(over.regret)) return false;
        result = certainly(less(under.regret, over.regret)) ? over : under;
        return result->regret.has_digits(digits) && result->mu.has_digits(digits);
    });
    return std::move(*result);
}

Real mixture_regret_at(const Problem& problem, const Mixture& mixture, const Rational& mu,
                       Scale scale) {
    return Real(
        [=](Digits digits) {
            return refine(digits, "the regret at mu", [&](Bits bits) {
                return bernoulli_regret(problem, mixture, mu, bits, scale);
            });
        },
        [=]() -> std::optional<Rational> {
            constexpr std::int64_t longest_exact_value = 1 << 18;  // bits
            const std::int64_t length =
                binary_digits(denominator(mu)) * std::ssize(mixture.terms());
            if (length * problem.n.value > longest_exact_value) return std::nullopt;
            return exact_bernoulli_regret(problem, mixture, mu, scale);
        });
}

/// The weights alone decide the regret in the worst case and against Bernoulli demand.
std::optional<Mixture> as_mixture(const Problem& problem, const Policy& policy) {
    std::optional<ResolvedPolicy> resolved = resolve_exactly(policy, problem);
    return resolved ? std::optional(std::move(resolved->weights)) : std::nullopt;
}

}  // namespace

GammaBracket bracket_minimax(const Problem& problem, Bits bits) {
    const Minimax optimum = minimax(problem, digits_in(bits));
    return {Mixture::adjacent(optimum.k, optimum.gamma.lower()),
            Mixture::adjacent(optimum.k, std::min(optimum.gamma.upper(), Rational(1)))};
}

std::optional<ResolvedPolicy> resolve_exactly(const Policy& policy, const Problem& problem) {
    if (!std::holds_alternative<Optimal>(policy)) return resolve(policy, problem);
    const MinimaxRank rank = minimax_rank(problem);
    if (rank.degenerate || rank.balanced) return ResolvedPolicy{Mixture(rank.k)};
    if (problem.q.value() != fraction(1, 2)) return std::nullopt;
    const Rational gamma = minimax_gamma(problem).exact().value();
    return ResolvedPolicy{Mixture::adjacent(rank.k, gamma), gamma < 1};
}

WorstCase policy_worst_case(const Problem& problem, const Policy& policy, Digits digits,
                            Scale scale) {
    if (const std::optional<Mixture> mixture = as_mixture(problem, policy)) {
        return worst_case(problem, *mixture, digits, scale);
    }
    if (scale == Scale::absolute) return minimax_absolute_worst_case(problem, digits);
    const Minimax optimum = minimax(problem, digits);
    const Prior& prior = *optimum.prior;
    if (certainly(less(prior.mu_plus, 1))) return {optimum.regret, prior.mu_plus, true};
    return {optimum.regret, prior.mu_minus, certainly(positive(prior.mu_minus))};
}

Real policy_worst_regret(const Problem& problem, const Policy& policy, Scale scale) {
    if (std::holds_alternative<Optimal>(policy) && scale == Scale::relative) {
        return minimax_regret(problem);
    }
    if (const std::optional<Mixture> mixture = as_mixture(problem, policy)) {
        return worst_regret(problem, *mixture, scale);
    }
    return Real(
        [problem](Digits digits) { return minimax_absolute_worst_case(problem, digits).regret; });
}

Real policy_side_regret(const Problem& problem, const Policy& policy, Side side) {
    const std::optional<Mixture> mixture = as_mixture(problem, policy);
    return mixture ? side_supremum(problem, *mixture, side) : minimax_regret(problem);
}

Real policy_regret_at(const Problem& problem, const Policy& policy, const Rational& mu,
                      Scale scale) {
    require_mean(mu);
    if (const std::optional<Mixture> mixture = as_mixture(problem, policy)) {
        return mixture_regret_at(problem, *mixture, mu, scale);
    }
    return Real([=](Digits digits) {
        return refine(digits, "the regret at mu", [&](Bits bits) {
            const GammaBracket bracket = bracket_minimax(problem, bits);  // affine in gamma
            return hull(bernoulli_regret(problem, bracket.low, mu, bits, scale),
                        bernoulli_regret(problem, bracket.high, mu, bits, scale));
        });
    });
}

Real minimax_saving(const Problem& problem) {
    if (as_mixture(problem, Optimal{}) == as_mixture(problem, Saa{})) return Real(Rational(0));
    const Real optimal = minimax_regret(problem);
    const Real saa = policy_worst_regret(problem, Saa{});
    return Real(
        [=](Digits digits) {
            return refine(digits, "the saving", [&](Bits bits) {
                return 1 - optimal.enclose(digits_in(bits)) / saa.enclose(digits_in(bits));
            });
        },
        [=]() -> std::optional<Rational> {
            const std::optional<Rational> numerator = optimal.exact();
            const std::optional<Rational> denominator = numerator ? saa.exact() : std::nullopt;
            if (!numerator || !denominator) return std::nullopt;
            return 1 - *numerator / *denominator;
        });
}

}  // namespace fractile::internal
