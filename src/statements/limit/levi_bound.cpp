// Section 3.2.1 quotes a bound on the tail of SAA's regret, and integrates it to U(n).
//
// The quotation is false for large epsilon: against Bernoulli demand with a small mean mu, the
// regret is about 1 / mu with a chance that is a power of mu, and the bound falls exponentially.
// U(n) still bounds the worst case. With x = n min(q, 1 - q), Cantelli's inequality puts the worst
// case below max(3 / x, 3 / (2 sqrt(x))), and the capped integrand is 1 up to max(8 log 2 / x,
// sqrt(18 log 2 / x)). docs/statements.md derives both.
#include <fmt/format.h>

#include "model/binomial.hpp"
#include "solve/levi.hpp"
#include "solve/worst_case.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/method/enumeration.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

/// max(linear / x, root / sqrt(x)).
struct TwoRates {
    Interval linear;
    Interval root;

    [[nodiscard]] Interval at(const Rational& x) const {
        return max(linear / x, root / sqrt(constant_like(root, x)));
    }
};

constexpr Bits rate_bits{64};

TwoRates above_worst_case() {
    return {Interval(3, rate_bits), Interval(fraction(3, 2), rate_bits)};
}

TwoRates below_levi_bound() {
    const Interval log_2 = log(Interval(2, rate_bits));
    return {8 * log_2, sqrt(18 * log_2)};
}

bool rates_are_ordered(const Rational& share) {
    const TwoRates regret = above_worst_case();
    const TwoRates bound = below_levi_bound();
    return certainly(both(at_most(regret.linear, share * bound.linear),
                          at_most(regret.root, share * bound.root)));
}

CaseOutcome mean_bound_outcome(const Problem& problem, const Rational& share) {
    constexpr Digits digits{6};
    const Rational x = problem.n.value * nearer_end(problem.q);
    const Interval regret = worst_regret(problem, Mixture(saa_rank(problem))).enclose(digits);
    const Interval bound = levi_bound(problem, LeviIntegrand::capped).enclose(digits);
    if (const Truth holds = at_most(regret, share * bound); !certainly(holds)) {
        return CaseOutcome::of(holds,
                               fmt::format("the worst case of SAA is {}, and the bound {}",
                                           figure_phrase(regret), figure_phrase(share * bound)));
    }
    if (!certainly(both(at_most(regret, above_worst_case().at(x)),
                        at_most(below_levi_bound().at(x), bound)))) {
        return CaseOutcome::open("the enclosures disagree with the bounds for every n");
    }
    return CaseOutcome::holds(
        {"worst case of SAA <= max(3 / x, 3 / (2 sqrt(x))), with x = n min(q, 1 - q)",
         "max(8 log 2 / x, sqrt(18 log 2 / x)) <= U(n), capped or not"});
}

/// Tries mu = (1 - q) / s for s = 100, 1000, ... Ordering 1 then has the regret (s - 1) / q.
CaseOutcome tail_bound_outcome(const Problem& problem) {
    const auto& [q, n] = problem;
    const Bits bits = working_bits(q);
    for (int zeros = 2; zeros <= working_digits(q).value; ++zeros) {
        const Rational s = power(10, zeros);
        const Rational mu = (1 - q.value()) / s;
        const Discrete demand = bernoulli_demand(mu);
        const Rational regret = cost_of_order(q, demand, 1) / cost_of_order(q, demand, 0) - 1;
        const Rational epsilon = regret > s ? s : s - 1;
        const Rank ones{n.value + 1 - saa_rank(problem).value};
        const Interval chance = binomial_tail(n, ones, Interval(mu, bits));
        const Interval bound =
            2 *
            exp(Interval(-n.value * nearer_end(q) * epsilon * epsilon / (18 + 8 * epsilon), bits));
        if (!certainly(less(bound, chance))) continue;
        return CaseOutcome::fails(
            fmt::format("against Bernoulli({}), SAA orders 1 with the probability {}, and then has "
                        "the regret {}; for $epsilon = {}$ the bound on that probability is {}",
                        exact_text(mu), figure_phrase(chance), figure_phrase(regret),
                        exact_text(epsilon), figure_phrase(bound)),
            {mu, epsilon});
    }
    return CaseOutcome::open("none of the means that were tried breaks the bound");
}

}  // namespace

Check check_levi_bound(const Rational& share) {
    return {.defaults = {paper_fractiles, "1,20,1e4"},
            .effort = {max_sample_size, 3000, 0},
            .verdict = Verdict::certified,
            .covers = rates_are_ordered(share)
                          ? "by enclosures at these $n$; and for every $n$ and every $q$, by two "
                            "bounds in closed form whose constants are compared here, and whose "
                            "derivation is the written one"
                          : "at these $n$ only",
            .at = [=](const Problem& problem) { return mean_bound_outcome(problem, share); }};
}

Statement levi_bound_on_saa() {
    return {"levi-bound", "U(n) bounds the worst case of SAA, for every n", check_levi_bound(1)};
}

Statement levi_bound_as_printed() {
    return {
        "levi-bound-as-printed",
        "The tail bound as Section 3.2.1 quotes it, for every epsilon > 0",
        {{"0.9", "20"},
         {SampleSize{100'000}, 100, 0.5},
         Verdict::spot_checked,
         "Bernoulli demand with small means, and a large epsilon",
         tail_bound_outcome},
        Erratum{.kind = ErratumKind::statement,
                .where = "Section 3.2.1, the quoted tail bound",
                .comment =
                    "The bound is quoted for any $epsilon > 0$, but it fails for large $epsilon$.",
                .printed = "the bound for any $epsilon > 0$, any $n$ and any distribution",
                .correct = "a bound that is not claimed for every $epsilon$",
                .effect = "It does hold for $epsilon$ up to 1.87, by our formula for the chance of "
                          "a bad order, which goes beyond the paper. $U(n)$ integrates the bound "
                          "over every $epsilon$, yet still bounds the worst case of SAA, by "
                          "another argument. We have not read the article of Levi, Perakis and "
                          "Uichanco, so this concerns only the quotation.",
                .gist = "the quoted bound fails for large epsilon"}};
}

}  // namespace fractile::internal
