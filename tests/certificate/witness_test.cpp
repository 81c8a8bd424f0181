// The formulas that stand for the errata, and for the sample quantiles.
#include "certificate/checked.hpp"
#include "certificate/index/evaluation.hpp"
#include "certificate/index/settle.hpp"
#include "certificate/index/words.hpp"
#include "statements/index_instances.hpp"
#include "statements/registry.hpp"

namespace fractile::internal::test {
namespace {

Truth instance_verdict(std::string_view name, const Problem& problem) {
    CertificateStore store;
    const Settlement settlement = settle(printed_instance(name, problem).formula, {}, store);
    INFO(name, ": ", settlement.gap);
    CHECK(settlement.gap.empty());
    return settlement.verdict;
}

}  // namespace

TEST_CASE("each erratum but no-cost has an instance that is false at its witness") {
    for (const Statement& statement : all_statements()) {
        // This one takes the forty certificates of Table 4, which CI writes with the paper's.
        if (!statement.erratum || statement.name == "no-cost-as-printed") continue;
        const std::optional<Problem> witness =
            prove_statement(statement.name, {}).counterexample.problem;
        INFO(statement.name);
        REQUIRE(witness.has_value());
        CHECK(certainly_not(instance_verdict(statement.name, witness.value())));
    }
}

TEST_CASE("an instance is true where the misprint does no harm") {
    CHECK(certainly(instance_verdict("proposition-4-as-printed", problem_at("0.9", 20))));
    CHECK(certainly(instance_verdict("proposition-4-as-printed", problem_at("0.9", 3))));
    CHECK(certainly(instance_verdict("minimax-support-as-printed", problem_at("0.9", 5))));
    CHECK(certainly(instance_verdict("corollary-1-as-printed", problem_at("0.5", 6))));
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
