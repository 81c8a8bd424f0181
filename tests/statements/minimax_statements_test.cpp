#include "statements/minimax/minimax_statements.hpp"

#include <doctest/doctest.h>

#include "solve/policy_regret.hpp"
#include "statements/registry.hpp"
#include "statements/scopes.hpp"

namespace fractile::internal {
namespace {

using namespace test;

TEST_CASE("the Bayes risk is just below independently computed minimax regrets") {
    struct Case {
        const char* q;
        std::int64_t n;
        const char* regret;
    };
    for (const auto& [q, n, regret] : {Case{"0.9", 4, "0.69198046875"},
                                       {"0.1", 2, "2.025"},
                                       {"0.9", 9, "0.41493704688054582192199657573523"},
                                       {"0.7", 100, "0.040572063130923968842905577531277"},
                                       {"0.5", 5, "0.2175489295795909006399743575139"}}) {
        const Saddle saddle = closed_saddle({Fractile(parse_number(q)), SampleSize{n}});
        const Interval ratio = saddle.bayes_risk / parse_number(regret);
        CHECK(certainly(less(ratio.lower_end(), 1 + power(10, -25))));
        CHECK(certainly(less(1 - power(10, -9), ratio)));
    }
}

TEST_CASE("Proposition 2 is refuted with the two extreme ranks swapped") {
    const auto swapped = [](SampleSize n, ExtremeConditions conditions) {
        return Rank{conditions.lowest_holds ? 1 : n.value};
    };
    CHECK(refuted_by(run_check(check_proposition_2(swapped), scope_of("0.9", 4)),
                     "rank:1 has the worst case 36"));
    CHECK(refuted_by(run_check(check_proposition_2(swapped), scope_of("0.1", 4)),
                     "rank:4 has the worst case 36"));
}

TEST_CASE("Proposition 3 is refuted with sides that differ by a millionth") {
    CHECK(refuted_by(
        run_check(check_proposition_3(short_weight, 1 + power(10, -6)), scope_of("0.9", 20)),
        "0.188778"));
}

TEST_CASE("Proposition 3 is not upheld at a weight that does not minimise the worst case") {
    for (const long shift : {-1, 1}) {
        const auto off = [=](const Interval& gamma) {
            return short_weight(gamma) + shift * power(10, -6);
        };
        const StatementResult result = run_check(check_proposition_3(off, 1), scope_of("0.9", 20));
        CHECK(result.verdict == Verdict::undecided);
        CHECK(has_finding(result, "no higher"));
    }
    // Rank 1 peaks at mu = (1 - q) (1 - 1/n).
    CHECK(refuted_by(prove_statement("proposition-3-proof-as-printed", {}), "0.095"));
}

TEST_CASE("Proposition 4 is refuted with a wrong k or a wrong gamma") {
    const auto altered = [](std::int64_t shift, const Rational& factor) {
        return run_check(check_proposition_4([&](const Problem& problem) {
                             Minimax solution = minimax(problem, default_digits);
                             solution.k.value += shift;
                             solution.gamma = solution.gamma * factor;
                             return solution;
                         }),
                         scope_of("0.9", 20));
    };
    CHECK(altered(0, 1).verdict == Verdict::certified);
    CHECK(refuted_by(altered(1, 1), "rank:19 already"));
    CHECK(refuted_by(altered(-1, 1), "rank:18 still"));
    CHECK(refuted_by(altered(0, fraction(10'001, 10'000)), "already"));
    CHECK(refuted_by(altered(0, fraction(9'999, 10'000)), "still"));
}

TEST_CASE("the worst case is only a limit for n = 5..11 at q = 0.9, and in the mirror image") {
    CHECK(has_finding(prove_statement("proposition-4", scope_of("0.9", 1, 20)),
                      "n = 5..11: sup over is only a limit"));
    CHECK(has_finding(prove_statement("proposition-4", scope_of("0.1", 1, 20)),
                      "n = 5..11: sup under is only a limit"));
    CHECK(has_finding(prove_statement("proposition-4-as-printed", {}), "n = 5..11: fails"));
    CHECK(refuted_by(prove_statement("proposition-4-as-printed", scope_of("0.5", 1)),
                     "no k in 2..n"));
}

TEST_CASE("Proposition 5 is refuted with the two weights of the prior swapped") {
    const auto swapped = [](const Interval& delta) { return 1 - delta; };
    CHECK(refuted_by(run_check(check_proposition_5(swapped), scope_of("0.9", 20)),
                     "the weight 0.409173"));
    CHECK(prove_statement("proposition-5", scope_of("0.9", 1, 30)).verdict == Verdict::certified);
}

TEST_CASE("a prior that ties the two ranks at other means is not least favourable") {
    // At q = 1/2 and n = 4, even weights on any two mirrored means tie ranks 2 and 3.
    const Problem problem{Fractile(fraction(1, 2)), SampleSize{4}};
    const Saddle saddle = closed_saddle(problem);
    const Interval quarter(fraction(1, 4), Bits{128});
    CHECK_FALSE(best_response_failure(problem, Rank{3}, {quarter, 1 - quarter, 4 * quarter}));
    CHECK(least_favourable_failure(problem, saddle, {quarter, 1 - quarter, 2 * quarter}));
    CHECK_FALSE(least_favourable_failure(problem, saddle, saddle.solution.prior.value()));
}

TEST_CASE("Proposition 5 is true as printed, and refuted with the prior of another k") {
    for (const Scope& scope : {Scope{}, scope_of("0.9", 5, 11), scope_of("0.1", 300)}) {
        CHECK(prove_statement("proposition-5-as-printed", scope).verdict == Verdict::certified);
    }
    const auto one_less = [](SampleSize n, Rank k) { return n.value - k.value; };
    CHECK(refuted_by(run_check(check_proposition_5_as_stated(one_less), scope_of("0.9", 6)),
                     "different risks"));
}

TEST_CASE("Theorem 3 is refuted with SAA's regret as the minimax value") {
    const auto saa = [](const Problem& problem) { return policy_worst_regret(problem, Saa{}); };
    CHECK(refuted_by(run_check(check_theorem_3(saa), scope_of("0.9", 20)),
                     "the claimed value is 0.268096"));
}

TEST_CASE("Theorem 4 is refuted with gamma on the wrong rank") {
    const auto swapped = [](Rank k, const Rational& gamma) {
        return Mixture::adjacent(k, 1 - gamma);
    };
    CHECK(refuted_by(run_check(check_theorem_4(swapped), scope_of("0.9", 9)), "0.585062"));
}

TEST_CASE("Algorithm 1 is refuted with either side alone in its last line") {
    CHECK(refuted_by(prove_statement("algorithm-1-as-printed", scope_of("0.1", 2)),
                     "returns 0.222222"));
    const auto over_only = [](const Interval& /*under*/, const Interval& over) { return over; };
    CHECK(refuted_by(run_check(check_algorithm_1(over_only), scope_of("0.9", 2)),
                     "returns 0.222222"));
}

TEST_CASE("at an exact tie Algorithm 1 names the same policy in another way") {
    const StatementResult result = prove_statement("algorithm-1-as-printed", scope_of("0.5", 3));
    CHECK(result.verdict == Verdict::certified);
    CHECK(has_finding(result, "the same policy"));
}

TEST_CASE("Lemma B-2 is refuted with the printed weight, and with one that is too small") {
    // 3 mu (1 - mu) (1/2 - mu) (2/3 (1 - mu) - mu / 3) is -35/6912 at mu = 7/12.
    CHECK(refuted_by(prove_statement("lemma-b2-as-printed", {}),
                     "into 1/3 raises the cost against Bernoulli(7/12) by 35/6912"));
    const auto small = [](const Fractile& q, std::int64_t j) -> Rational {
        return (1 - q.value()) / (j + 2);
    };
    CHECK(refuted_by(run_check(check_lemma_b2(small), scope_of("0.9", 5)), "raises the cost"));
}

TEST_CASE("Lemma B-3 is refuted with the wrong weight, and at mu+ = 1 - q") {
    const auto swapped = [](const Rational& gain, const Rational& loss) -> Rational {
        return gain / (gain + loss);
    };
    CHECK(refuted_by(run_check(check_lemma_b3(swapped), scope_of("0.7", 3)), "then a_1 = "));
    CHECK(refuted_by(prove_statement("lemma-b3-as-printed", {}),
                     "delta = 1; then a_0 = 0 and a_1 = 0"));
}

TEST_CASE("SAA is neither always suboptimal nor always optimal") {
    const auto claim = [](bool suboptimal) {
        return run_check(check_saa_suboptimal([=](const Problem&) { return suboptimal; }),
                         scope_of("0.9", 1, 9));
    };
    CHECK(refuted_by(claim(true), "n = 1: SAA is the minimax policy"));
    CHECK(refuted_by(claim(false), "n = 5: "));
    const StatementResult result = prove_statement("saa-suboptimal", scope_of("0.9", 1, 20));
    CHECK(result.verdict == Verdict::certified);
    CHECK(has_finding(result, "n = 20: worst case of SAA = 0.268096... > 0.188778..."));
    CHECK(prove_statement("saa-suboptimal", scope_of("0.5", 5)).verdict == Verdict::undecided);
}

TEST_CASE("the inequalities of Appendix F.1 hold in its example, and not at every n") {
    CHECK(prove_statement("saa-imbalance", {}).verdict == Verdict::certified);
    CHECK(
        refuted_by(prove_statement("saa-imbalance", scope_of("0.9", 19)), "sup over < sup under"));
}

TEST_CASE("the blend needs more samples than SAA in four cases of Table 4") {
    CHECK(refuted_by(prove_statement("no-cost-as-printed", {}),
                     "in 15 of the 20 cases, and more in 4"));
}

}  // namespace
}  // namespace fractile::internal
