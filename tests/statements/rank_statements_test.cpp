#include "statements/rank/rank_statements.hpp"

#include <doctest/doctest.h>

#include "solve/minimax.hpp"
#include "statements/registry.hpp"
#include "statements/scopes.hpp"
#include "support/random.hpp"

namespace fractile::internal {
namespace {

using namespace test;

TEST_CASE("the first non-degenerate n is reported beside the paper's bound") {
    for (const char* name :
         {"proposition-2", "proposition-3", "proposition-4", "lemma-e2", "lemma-e3"}) {
        CHECK(has_finding(prove_statement(name, scope_of("0.9", 5)),
                          "q = 0.9: the first non-degenerate n is 5; the paper's bound is 200"));
    }
}

TEST_CASE("the closed form and the solver agree on the first non-degenerate n") {
    Random random(31);
    for (long trial = 0; trial < trials(20); ++trial) {
        const Fractile q(random.proper_fraction(100'000) / 3);
        const std::int64_t first = to_int64(first_non_degenerate(q));
        CHECK(minimax_rank({q, SampleSize{first - 1}}).degenerate);
        CHECK_FALSE(minimax_rank({q, SampleSize{first}}).degenerate);
    }
}

TEST_CASE("Lemma E-2 is refuted as the claim that the conditions never both hold") {
    const auto both_hold = [](ExtremeConditions found) {
        return found.lowest_holds && found.highest_holds;
    };
    CHECK(refuted_by(run_check(check_lemma_e2(both_hold), scope_of("0.9", 1, 9)), "n = 5: "));
}

TEST_CASE("Lemma E-3 is refuted with a bound one below the first non-degenerate n") {
    const auto with_bound = [](long bound) {
        return run_check(check_lemma_e3([=](const Fractile&) { return Rational(bound); }),
                         scope_of("0.9", 1));
    };
    CHECK(refuted_by(with_bound(4), "fails at n = 4"));
    CHECK(with_bound(5).verdict == Verdict::certified);
}

TEST_CASE("Lemma E-4 holds, and each of three steps in its proof is refuted") {
    CHECK(prove_statement("lemma-e4", scope_of("0.9", 2, 30)).verdict == Verdict::certified);
    CHECK(refuted_by(run_check(check_lemma_e4(1), scope_of("0.9", 2)),
                     "B_1 - B_2 = 0.5 but b_2 = 0.25"));
    const StatementResult printed = prove_statement("lemma-e4-as-printed", {});
    CHECK(refuted_by(printed, "but b_2 = "));
    CHECK(refuted_by(printed, "rank 19 has the regret 0.099"));
    CHECK(refuted_by(printed, "supremum 0.105"));
    CHECK(refuted_by(printed, "rank 1 is 0 at mu = 1, but tends to 180"));
}

TEST_CASE("the remark on k holds for every n and q, and no narrower window does") {
    const Scope every_q{{}, SizeList("1..40")};
    const StatementResult result = prove_statement("rank-remark", every_q);
    CHECK(result.verdict == Verdict::certified);
    CHECK(result.scope.text().starts_with(
        "n = 1..40: every q in (0, 1), by enclosures; and every n"));
    for (const RankWindow narrower : {RankWindow{0, 0}, RankWindow{1, 1}}) {
        const Check check = check_rank_remark(narrower, rank_remark_identities);
        CHECK_FALSE(mentions(check.covers, "every n"));
        CHECK(refuted_by(run_check(check, every_q), "ceil(q n) = "));
        CHECK(refuted_by(run_check(check_rank_remark_at_fractiles(narrower, rank_remark_identities),
                                   scope_of("0.9", 1, 20)),
                         "ceil(q n) = "));
    }
}

TEST_CASE("the remark on k is not certified if any one identity of its proof is altered") {
    const std::vector<Identity> identities = rank_remark_identities();
    for (Identity altered : identities) {
        altered.right = altered.right + RationalFunction::q() * RationalFunction::s() / 1000;
        const Check check = check_rank_remark({0, 1}, [&] { return std::vector{altered}; });
        CHECK(run_check(check, {{}, SizeList("2")}).verdict == Verdict::undecided);
    }
}

TEST_CASE("rational functions are compared and differentiated exactly") {
    const RationalFunction q = RationalFunction::q();
    const RationalFunction s = RationalFunction::s();
    CHECK(((q * q - s * s) / (q - s) == q + s));
    CHECK(((s / (1 + q * s)).derivative() == 1 / (1 + 2 * q * s + q * q * s * s)));
    CHECK((q.derivative() == 0));
    CHECK((q * s * s != q * q * s));
    CHECK_THROWS_AS(q / (s - s), std::domain_error);
}

TEST_CASE("the minimax policy always uses SAA's rank, and not always a neighbour") {
    CHECK(has_finding(prove_statement("minimax-support-as-printed", {}), "n = 2..4: fails"));
    CHECK(refuted_by(prove_statement("minimax-support-as-printed", scope_of("0.5", 3)),
                     "rank 2 alone"));
    const auto below = [](const Problem& problem) { return Rank{saa_rank(problem).value - 1}; };
    CHECK(refuted_by(
        run_check(check_minimax_support(below, SingleRank::allowed), scope_of("0.9", 20)),
        "mixes ranks 18 and 19, without rank 17"));
}

TEST_CASE("one more sample can hurt SAA, but not at every mean") {
    const StatementResult result = prove_statement("saa-non-monotone", scope_of("0.9", 1, 20));
    CHECK(result.verdict == Verdict::certified);
    CHECK(has_finding(result, "against Bernoulli("));
    const auto harmless = [](const Problem& problem) {
        return Interval((1 - problem.q.value()) / 2, Bits{64});
    };
    CHECK(
        refuted_by(run_check(check_saa_non_monotone(harmless), scope_of("0.5", 1, 2)), "n = 1: "));
    CHECK(prove_statement("saa-non-monotone", scope_of("0.9", 1, 3)).verdict == Verdict::undecided);
}

}  // namespace
}  // namespace fractile::internal
