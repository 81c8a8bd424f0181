#include "statements/cost/cost_statements.hpp"

#include <doctest/doctest.h>

#include "model/curve.hpp"
#include "statements/cost/cost_integrals.hpp"
#include "statements/registry.hpp"
#include "statements/scopes.hpp"

namespace fractile::internal {
namespace {

using namespace test;

TEST_CASE("enumeration gives the costs worked out by hand") {
    // The larger of two fair coins is 0 a quarter of the time. Ordering 0 costs 9/20, and 1 costs
    // 1/20.
    const Enumeration coins({Fractile(fraction(9, 10)), SampleSize{2}},
                            bernoulli_demand(fraction(1, 2)));
    CHECK(coins.cost(Mixture(Rank{2})) == fraction(3, 20));
    CHECK(coins.least_cost() == fraction(1, 20));
    CHECK(coins.regret(fraction(3, 20)) == 2);
    CHECK(coins.regret(fraction(3, 20), Scale::absolute) == fraction(1, 10));
}

TEST_CASE("the trial distributions are those that a scope names") {
    const auto count = [](std::int64_t n) {
        return trial_demands({Fractile(fraction(9, 10)), SampleSize{n}}).size();
    };
    CHECK(count(12) == 8);
    CHECK(count(13) == 6);
    CHECK(count(30) == 6);
    CHECK(count(31) == 3);
    CHECK(count(largest_enumerated_size.value) == 3);
    for (const Discrete& demand : trial_demands({Fractile(fraction(1, 3)), SampleSize{1}})) {
        CHECK_NOTHROW(parse_distribution(distribution_text(demand)));
    }
}

TEST_CASE("Lemma A-1 with the two unit costs swapped is refuted") {
    const auto swapped = [](const Fractile& q, const Discrete& demand, const Rational& order) {
        return order_cost_integral(q.mirrored(), demand, order);
    };
    CHECK(refuted_by(run_check(check_lemma_a1(swapped), scope_of("0.9", 1)),
                     "the order 0 costs 0.045, not 0.005"));
}

TEST_CASE("Lemma A-2 is refuted when it is wrong on one side for one rank") {
    const auto formula = [](const Problem& problem, Rank r, const Rational& alpha) {
        const bool is_wrong = r.value == 3 && alpha > problem.q.value();
        return exact_bernoulli_regret(problem, Mixture(is_wrong ? Rank{2} : r), 1 - alpha);
    };
    CHECK(run_check(check_lemma_a2(formula), scope_of("0.9", 2)).verdict == Verdict::certified);
    CHECK(refuted_by(run_check(check_lemma_a2(formula), scope_of("0.9", 3)), "rank 3"));
}

TEST_CASE("Proposition 1 is refuted with either integral wrong") {
    const auto reversed = [](const Problem& problem, const Discrete& demand, Rank r) {
        return rank_cost_integral(problem, demand, Rank{problem.n.value + 1 - r.value});
    };
    const auto mirrored = [](const Fractile& q, const Discrete& demand) {
        return least_cost_integral(q.mirrored(), demand);
    };
    const Scope scope = scope_of("0.7", 3);
    CHECK(refuted_by(run_check(check_proposition_1({reversed, least_cost_integral}), scope),
                     "rank 1"));
    CHECK(refuted_by(run_check(check_proposition_1({rank_cost_integral, mirrored}), scope),
                     "the best order"));
}

TEST_CASE("Theorem 1 is refuted with the supremum of one side only") {
    for (const Scale scale : {Scale::relative, Scale::absolute}) {
        const auto one_side = [&](const Problem& problem, const Mixture& mixture) {
            return side_worst_case(problem, mixture, Side::under, default_digits, scale);
        };
        CHECK(
            refuted_by(run_check(check_theorem_1(one_side, scale), scope_of("0.5", 4)), "rank:4"));
    }
}

TEST_CASE("a supremum that no trial approaches is not upheld") {
    const auto doubled = [](const Problem& problem, const Mixture& mixture) {
        WorstCase worst = worst_case(problem, mixture, default_digits);
        worst.regret = 2 * worst.regret;
        return worst;
    };
    CHECK(run_check(check_theorem_1(doubled, Scale::relative), scope_of("0.7", 3)).verdict ==
          Verdict::undecided);
}

TEST_CASE("Theorem 2 is refuted with the rank floor(q n) + 1") {
    const auto rank = [](const Problem& problem) {
        return Rank{to_int64(floor_of(problem.q.value() * problem.n.value)) + 1};
    };
    CHECK(refuted_by(run_check(check_theorem_2(rank), scope_of("0.1", 10)), "SAA has the regret"));
}

TEST_CASE("Corollary 1 as printed has the worst case 58.5%, against 41.5%") {
    const StatementResult result = prove_statement("corollary-1-as-printed", scope_of("0.9", 9));
    CHECK(refuted_by(result, "worst case 0.585062..., while the minimax regret is 0.414937..."));
}

TEST_CASE("Lemma B-1 is refuted with a repair that is costly or leaves the range") {
    using Order = const Rational&;
    const Scope scope = scope_of("0.7", 4);
    CHECK(refuted_by(
        run_check(check_lemma_b1([](Order, Order least, Order) { return least; }), scope),
        "repair"));
    CHECK(refuted_by(run_check(check_lemma_b1([](Order x, Order, Order) { return x; }), scope),
                     "outside"));
    // With probability 1/4 the one sample is 0, and ordering 0 costs 3/8 in place of 1/8.
    CHECK(refuted_by(prove_statement("lemma-b1-as-printed", {}), "at least 0.0625 more"));
}

TEST_CASE("Lemma E-1 is refuted with z for z + 1, and with a strict inequality") {
    using Number = const Rational&;
    const auto factor = [](Number cost, Number least, Number z) -> bool {
        return cost <= z * least;
    };
    const auto strict = [](Number cost, Number least, Number z) -> bool {
        return cost < (z + 1) * least;
    };
    CHECK(
        refuted_by(run_check(check_lemma_e1(factor), scope_of("0.7", 2)), "the constraint fails"));
    CHECK(
        refuted_by(run_check(check_lemma_e1(strict), scope_of("0.7", 2)), "the constraint fails"));
}

}  // namespace
}  // namespace fractile::internal
