#include "statements/limit/limit_statements.hpp"

#include <doctest/doctest.h>

#include "solve/limit.hpp"
#include "statements/limit/limit_curves.hpp"
#include "statements/registry.hpp"
#include "statements/scopes.hpp"

namespace fractile::internal {
namespace {

using namespace test;

LimitConstant c_star_times(const Rational& factor) {
    return [factor](const Fractile& q) {
        return Real([=](Digits digits) { return factor * c_star(q).enclose(digits); });
    };
}

TEST_CASE("without drift the maximum of the limit curves is the known constant") {
    const Interval maximum = limit_curves_maximum(Fractile(fraction(9, 10)), 0);
    CHECK(maximum.contains(parse_number("0.16997120747990366169386847098243") * 10 / 3));
    CHECK(maximum.has_digits(default_digits));
}

TEST_CASE("Theorem 5 is refuted with a constant that is 5% off") {
    const Scope scope = scope_of("0.9", 1'000'000);
    CHECK(run_check(check_theorem_5(c_star), scope).verdict == Verdict::certified);
    CHECK(refuted_by(run_check(check_theorem_5(c_star_times(1 + power(10, -7))), scope),
                     "every limit point"));
    CHECK(refuted_by(run_check(check_theorem_5(c_star_times(fraction(21, 20))), scope),
                     "its limit is not"));
}

TEST_CASE("Lemma C-1 holds with a signed ell, and is refuted without the sign") {
    const StatementResult result = prove_statement("lemma-c1", scope_of("0.9", 10'000));
    CHECK(result.verdict == Verdict::spot_checked);
    CHECK(has_finding(result, "lies in the Berry-Esseen enclosure for this n"));
    // (0.3 / 0.09) (1 - Phi(2)) = 0.075833..., and (0.3 / 0.09) (1 - Phi(0)) = 5/3.
    CHECK(refuted_by(prove_statement("lemma-c1-as-printed", {}),
                     "tends to 0.0758337..., but H+(0.3, 0.3) = 1.66666..."));
}

TEST_CASE("part (ii) of Lemma C-1 is refuted with a bound that grows too fast") {
    CHECK(has_finding(prove_statement("lemma-c1", scope_of("0.9", 10'000)), "part (ii)"));
    const auto same = [](const Rational& ell) { return ell; };
    const auto cubic = [](const Fractile& /*q*/, const Interval& ell) { return pow(ell, 3); };
    CHECK(
        refuted_by(run_check(check_lemma_c1(same, cubic), scope_of("0.9", 10'000)), "of rank 1 "));
    // 1 - (1/2)^2 and 1 - 1/e.
    CHECK(refuted_by(prove_statement("lemma-c1-proof-as-printed", scope_of("0.9", 2)),
                     "tends to 1 - exp(-1) = 0.63212..."));
}

TEST_CASE("the quoted tail bound fails for a large epsilon, at any q") {
    // P(3 or more ones) = 1.12555...e-6, and 2 exp(-10000 / 409) = 4.81486...e-11.
    const StatementResult result = prove_statement("levi-bound-as-printed", {});
    CHECK(
        refuted_by(result, "Bernoulli(0.001), SAA orders 1 with the probability 0.00000112555..."));
    CHECK(refuted_by(result,
                     "the regret 110; for epsilon = 100 the bound on that probability is [4.81"));
    for (const char* q : {"0.001", "0.5", "0.999999"}) {
        CHECK(refuted_by(prove_statement("levi-bound-as-printed", scope_of(q, 1, 3)), "epsilon"));
    }
}

TEST_CASE("U(n) bounds SAA for every n, and a share of it only where that is proved") {
    CHECK(mentions(prove_statement("levi-bound", {}).scope.text(), "for every n"));
    const Scope scope = scope_of("0.9", 20);
    const StatementResult half = run_check(check_levi_bound(fraction(1, 2)), scope);
    CHECK(half.verdict == Verdict::certified);
    CHECK(mentions(half.scope.text(), "at these n only"));
    CHECK(refuted_by(run_check(check_levi_bound(fraction(1, 100)), scope), "SAA is 0.268096"));
}

TEST_CASE("Lemma C-2 is refuted with a bound a millionth above C*") {
    CHECK(refuted_by(run_check(check_lemma_c2(c_star_times(1 + power(10, -6))), scope_of("0.9", 1)),
                     "ell = 0"));
}

TEST_CASE("Lemma D-1 is refuted with a bound that falls too fast") {
    const auto steep = [](const Fractile& /*q*/, const Interval& delta, const Interval& ell) {
        return delta * exp(-100 * square(delta + ell));
    };
    CHECK(refuted_by(run_check(check_lemma_d1(steep), scope_of("0.7", 100)), "and the bound"));
}

TEST_CASE("Lemma E-5 is refuted as printed, and covers every n only with 36 and 16") {
    const StatementResult printed = prove_statement("lemma-e5-as-printed", {});
    CHECK(refuted_by(printed, "U(n) = 3.3"));
    CHECK(refuted_by(printed, "split integrals, 2.4"));
    CHECK(mentions(run_check(check_lemma_e5({36, 16}), scope_of("0.9", 100)).scope.text(),
                   "for every n"));
    const StatementResult nearly = run_check(check_lemma_e5({35, 16}), scope_of("0.9", 100));
    CHECK(nearly.verdict == Verdict::certified);
    CHECK(mentions(nearly.scope.text(), "at these n only"));
}

}  // namespace
}  // namespace fractile::internal
