#include "statements/registry.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "statements/cost/cost_statements.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/minimax/minimax_statements.hpp"
#include "statements/rank/rank_statements.hpp"

namespace fractile::internal {
namespace {

/// use(check, asked) for the statement's check, where an InputError gains its name.
auto with_check(std::string_view name, const Scope& asked, const auto& use) {
    const Statement& statement = find_statement(name);
    const bool at_fractiles = statement.check_at_fractiles && !asked.fractiles.empty();
    try {
        return use(at_fractiles ? *statement.check_at_fractiles : statement.check, asked);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

}  // namespace

const std::vector<Statement>& all_statements() {
    static const std::vector<Statement> statements{proposition_1(),
                                                   proposition_2(),
                                                   proposition_3(),
                                                   proposition_3_proof_as_printed(),
                                                   proposition_4(),
                                                   proposition_4_as_printed(),
                                                   proposition_5(),
                                                   proposition_5_as_printed(),
                                                   theorem_1(),
                                                   theorem_2(),
                                                   theorem_3(),
                                                   theorem_4(),
                                                   theorem_5(),
                                                   corollary_1(),
                                                   corollary_1_as_printed(),
                                                   algorithm_1(),
                                                   algorithm_1_as_printed(),
                                                   lemma_a1(),
                                                   lemma_a2(),
                                                   lemma_b1(),
                                                   lemma_b1_as_printed(),
                                                   lemma_b2(),
                                                   lemma_b2_as_printed(),
                                                   lemma_b3(),
                                                   lemma_b3_as_printed(),
                                                   lemma_c1(),
                                                   lemma_c1_as_printed(),
                                                   lemma_c1_proof_as_printed(),
                                                   lemma_c2(),
                                                   lemma_d1(),
                                                   lemma_e1(),
                                                   lemma_e2(),
                                                   lemma_e3(),
                                                   lemma_e4(),
                                                   lemma_e4_as_printed(),
                                                   lemma_e5(),
                                                   lemma_e5_as_printed(),
                                                   absolute_remark(),
                                                   levi_bound_on_saa(),
                                                   levi_bound_as_printed(),
                                                   levi_cap_as_printed(),
                                                   saa_non_monotone(),
                                                   saa_suboptimal(),
                                                   saa_imbalance(),
                                                   rank_remark(),
                                                   minimax_support(),
                                                   minimax_support_as_printed(),
                                                   no_cost_as_printed()};
    return statements;
}

const Statement& find_statement(std::string_view name) {
    for (const Statement& statement : all_statements()) {
        if (statement.name == name) return statement;
    }
    throw InputError(
        fmt::format("unknown statement {} (`fractile prove --list` names them)", in_quotes(name)));
}

Scope statement_cases(std::string_view name, const Scope& asked) {
    return with_check(name, asked, settled_scope);
}

Seconds statement_cost(std::string_view name, const Scope& asked) {
    return with_check(name, asked, check_cost);
}

StatementResult prove_statement(std::string_view name, const Scope& asked) {
    return with_check(name, asked, run_check);
}

}  // namespace fractile::internal
