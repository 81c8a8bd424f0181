// The formulas that stand for the errata, and for the sample quantiles.
#include "certificate/checked.hpp"
#include "certificate/index/evaluation.hpp"
#include "certificate/index/settle.hpp"
#include "certificate/index/words.hpp"
#include "statements/formal_theorems.hpp"
#include "statements/index_formulas.hpp"
#include "statements/index_instances.hpp"
#include "statements/registry.hpp"

namespace fractile::internal::test {
namespace {

Truth instance_verdict(std::string_view name, const Counterexample& witness) {
    CertificateStore store;
    const Settlement settlement = settle(printed_instance(name, witness).formula, {}, store);
    INFO(name, ": ", settlement.gap);
    CHECK(settlement.gap.empty());
    return settlement.verdict;
}

}  // namespace

TEST_CASE("each erratum but no-cost has an instance that is false at its witness") {
    for (const Statement& statement : all_statements()) {
        // This one takes the forty certificates of Table 4, which CI writes with the paper's.
        if (!statement.erratum || statement.name == "no-cost-as-printed") continue;
        const Counterexample witness = prove_statement(statement.name, {}).counterexample;
        INFO(statement.name);
        REQUIRE(witness.problem.has_value());
        CHECK(certainly_not(instance_verdict(statement.name, witness)));
    }
}

TEST_CASE("an instance is true at other values, so it could have come out true") {
    const auto is_true_at = [](const std::string& name, std::string_view q, std::int64_t n,
                               const std::vector<Rational>& values = {}) {
        return certainly(instance_verdict(name + "-as-printed", {problem_at(q, n), values}));
    };
    const Rational quarter = fraction(1, 4);
    CHECK(is_true_at("proposition-4", "0.9", 20));
    CHECK(is_true_at("proposition-4", "0.9", 3));
    CHECK(is_true_at("minimax-support", "0.9", 5));
    CHECK(is_true_at("algorithm-1", "0.5", 1));
    CHECK(is_true_at("corollary-1", "0.9", 9, {fraction(1, 10)}));
    CHECK(is_true_at("levi-cap", "0.7", 1, {3230}));
    CHECK(is_true_at("levi-bound", "0.9", 20, {fraction(1, 100), 5}));
    CHECK(is_true_at("lemma-b1", "0.5", 1, {quarter}));
    CHECK(is_true_at("lemma-b2", "0.5", 3, {1, fraction(1, 2), fraction(7, 12)}));
    CHECK(is_true_at("lemma-b3", "0.5", 1, {quarter, 1 - quarter, 1}));
    CHECK(is_true_at("lemma-c1", "0.9", 1, {quarter, -quarter, 1}));
    CHECK(is_true_at("lemma-c1-proof", "0.9", 1, {quarter}));
    CHECK(is_true_at("lemma-e4", "0.9", 20, {fraction(2, 21)}));
}

TEST_CASE("an instance has the numbers of the witness that the report gives") {
    const auto formula_and_witness = [](std::string_view name) {
        const StatementResult result = prove_statement(name, {});
        return printed_instance(name, result.counterexample).formula.text() +
               result.witness.value().text();
    };
    const auto has_both = [&](std::string_view name, const char* in_formula, const char* in_words) {
        const std::string text = formula_and_witness(name);
        return text.find(in_formula) != std::string::npos &&
               text.find(in_words) != std::string::npos;
    };
    CHECK(has_both("corollary-1-as-printed", "(bernoulli 1/100)", "Bernoulli(0.01)"));
    CHECK(has_both("levi-bound-as-printed", "(* 8 100)", "epsilon = 100 "));
    CHECK(has_both("lemma-c1-as-printed", "(abs -3/10)", "q n - 0.3 sqrt(n)"));
    CHECK(has_both("lemma-e4-as-printed", "(binomial-tail 20 1 1/2)", "a = 1/2"));
}

TEST_CASE("each statement that holds has a formula, or says why it has none") {
    std::size_t without = 0;
    for (const Statement& statement : all_statements()) {
        if (statement.erratum) continue;
        const std::string why = refusal_of([&] { statement_formula(statement.name, {}, {}); });
        if (!why.empty()) ++without;
        const std::optional<FormalTheorem> theorem = formal_theorem_of(statement.name);
        CHECK((why.empty() || !theorem || why.find(theorem->name) != std::string::npos));
    }
    CHECK(without <= 15);
}

TEST_CASE("the formula of each sample quantile gives its position") {
    IndexEvaluation evaluation([](const Term& /*key*/) { return KnownBounds(); });
    for (const NamedQuantileRule& named : quantile_rules) {
        const QuantileRule rule = named.rule;
        if (rule == QuantileRule::inverted_cdf) continue;  // It is SAA.
        for (long step = 1; step < 24; ++step) {
            for (const std::int64_t n : {1, 6, 12}) {
                const Problem problem{Fractile(fraction(step, 24)), SampleSize{n}};
                const Term blend = policy_term(rule, problem.q.value(), n);
                INFO(blend.text());
                CHECK(
                    (exact_value(evaluation.number(blend[0])) == quantile_position(rule, problem)));
            }
        }
    }
}

}  // namespace fractile::internal::test
