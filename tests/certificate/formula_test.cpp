// Users' formulas with --certificates, followed by fractile-check.
#include <doctest/doctest.h>

#include "support/on_one_line.hpp"
#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

/// What `prove` prints, and then what the checker prints of an index that holds.
std::string proved_and_checked(const std::string& formula) {
    const Outcome outcome = run_script("fractile prove '" + formula +
                                       "' --certificates c; fractile-check c/claims.index");
    INFO(formula, "\n", outcome.out, outcome.err);
    CHECK(outcome.code == 0);
    return outcome.out;
}

bool checker_certifies(const std::string& formula) {
    return has(proved_and_checked(formula), "holds: 1 certified, 0 refuted and 0 without");
}

std::string why_none(const std::string& formula) {
    const Outcome outcome = run_fractile("prove '" + formula + "' --certificates c");
    INFO(formula, "\n", outcome.out, outcome.err);
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "certificates: 0 in c"));
    return on_one_line(outcome.out);
}

}  // namespace

TEST_CASE("a formula over a finite scope is settled by the checker") {
    for (const char* formula : {
             "for q in {0.7, 0.9}, n in 2..4, r in 1..n-1: over(q, n, rank(r)) < over(q, n, rank(r "
             "+ 1))",
             "for n in 9.5..25/2: -regret(0.9, n) > -2 / sqrt(n) and not saving(0.9, n) < 0",
             "for n in 5..8: regret(0.9, n, optimal) <= regret(0.9, n, quantile(hazen))",
             "regret(0.9, samples(0.9, 25%)) <= 25% or exp(log(pi)) < 3",
             "regret(0.9, 20, mix(19: 3/4, 18: 1/4), exponential(2)) < absolute_regret(0.9, 1)",
             "regret(0.9, 20, saa, lognormal(1, 1.805)) < 0.1 <= regret(0.9, 20, saa, "
             "bernoulli(0.2))",
             "levi(0.9, 5088) <= max(1/4, binomial_tail(3, 3, normal_cdf(0))) < levi(0.9, 5087)",
         }) {
        CHECK(checker_certifies(formula));
    }
}

TEST_CASE("finite aggregates and first are settled by the checker") {
    for (const char* formula : {
             "for n in 1..6: sum(for j in 0..n: choose(n, j)) == 2^n",
             "mean(for i in 1..3, j in 1..i: i * j) == 25/6",
             "sum(for i in 1..3, j in 1..i - 1: i * j) == 11",
             "let loss(n) = regret(0.9, n); 29% < max(for n in 19..22: loss(n)) < 30%",
             "mean(for q in {0.5}, n in 1..3: rank_share(q, n, 0)) == 2/3",
             "exists(for n in 1..3: regret(0.7, n + 1) > regret(0.7, n))",
             ("for r in 1..3: first(for n in r..: binomial_tail(n, r, 5%) >= 95%) <= 59 + 34 * (r "
              "- 1)"),
             "first(for n in -3..9: n^2 < 9 and not n == -2 or n > 8) == -1",
             "first(for n in 1..: all(for j in 1..3: regret(0.9, n + j) < 50%)) == 9",
         }) {
        CHECK(checker_certifies(formula));
    }
    CHECK(has(proved_and_checked("first(for n in 1..: 0.95^n <= 5%) <= 58"),
              "0 certified, 1 refuted"));
    CHECK(has(why_none("max(for x in [0, 1]: x) < 2"), "no rule for 'max(for x in [0, 1]: x)'"));
    CHECK(has(why_none("poisson_tail(3, 2) < 1"), "no rule for 'poisson_tail(3, 2)'"));
}

TEST_CASE("a refutation is settled at its witness") {
    CHECK(has(proved_and_checked("for q in {0.7, 0.9}, n in 20..10000: regret(q, n) <= 25%"),
              "refuted: (all q (at 9/10 (list 7/10 9/10)) (all n (at 20 (range 20 10000))"));
}

TEST_CASE("a bound on SAA over an interval of q is settled by the checker") {
    CHECK(checker_certifies("for q in [0.6, 0.95]: regret(q, 50) <= 20.13%"));
    CHECK(checker_certifies("for n in 9..10, q in [0.6, 0.7]: regret(q, n) <= q / 2"));
    CHECK(has(proved_and_checked("for q in [0.6, 0.95]: regret(q, 50) <= 15%"),
              "refuted: (all q (at "));
    CHECK(has(proved_and_checked("for n in 10..: regret(0.9, n) <= 1 / sqrt(n)"),
              "refuted: (all n (at 10 (from 10))"));
    CHECK(has(why_none("for q in [0.6, 0.7]: regret(q, 9, optimal) < 1"), "only an upper bound"));
    CHECK(has(why_none("for n in 1000..: regret(0.9, n) <= 1 / sqrt(n)"), "only a constant bound"));
}

TEST_CASE("a constant bound on a tail is settled as a sample size") {
    CHECK(has(proved_and_checked("for n in 211..: regret(0.9, n) <= 5%"),
              "certified: (<= (samples 9/10 1/20 saa) 211) is true"));
    for (const char* formula :
         {"for n in 71.., q in {0.7, 0.9}: 10% > regret(q, n) and regret(q, n, optimal) <= 10%",
          "for n in 5088..: levi(0.9, n) <= 25%"}) {
        CHECK(checker_certifies(formula));
    }
    CHECK(
        has(proved_and_checked("for n in 210..: regret(0.9, n) <= 5%"), "refuted: (all n (at 210"));
    CHECK(has(why_none("for n in 106..: regret(0.9, 2 * n) <= 5%"), "only a constant bound"));
    CHECK(has(why_none("for n in 211..: regret(0.9, n) <= 5% + 1 / n"), "only a constant bound"));
}

TEST_CASE("discrete demand is settled, in whatever order its values are written") {
    // Each of the four samples is as likely, and only (0, 0) leads to the order 0.
    CHECK(checker_certifies("regret(3/4, 2, saa, discrete(1: 1/2, 7: 0, 0: 1/2)) == 1/2"));
    CHECK(checker_certifies("regret(0.9, 20, optimal, discrete(0: 0.2, 3: 0.5, 10: 0.3)) < 9%"));
    CHECK(checker_certifies("samples(0.9, 25%, saa, bernoulli(0.2)) <= 21"));
    CHECK(has(why_none("for p in {0.3}: regret(0.9, 5, saa, discrete(1: p, 0: 1 - p)) < 9"),
              "in rising order"));
}

TEST_CASE("a formula without a certificate says why") {
    CHECK(has(why_none("regret(0.9, 200000) < 1%"), "past the limit of 100000"));
    CHECK(has(why_none("regret(0.9, 5, saa, poisson(4)) < 9"), "no rule for poisson demand"));
    CHECK(has(why_none("regret(0.1, 20, rank(3)) == regret(0.9, 20, rank(18))"), "as at a tie"));
}

TEST_CASE("statements join the index of their folder, each once") {
    const Outcome outcome = run_script(R"(
        fractile verify - --certificates c
        for digits in 5 12; do
            fractile prove 'regret(0.9, 20) < 27%' --certificates c --digits $digits
            fractile prove 'regret(0.9, 21) < 1%' --certificates c --digits $digits
        done
        fractile-check c)",
                                       "[[claim]]\nid='gap'\nprinted='7.9%'\n"
                                       "formula='regret(0.9, 20) - regret(0.9, 20, optimal)'\n");
    INFO(outcome.out, outcome.err);
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "2 certified, 1 refuted and 0 without a certificate, of 3 claims"));
}

}  // namespace fractile::internal::test
