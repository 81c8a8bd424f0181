#include "quantity/index_term.hpp"

#include "certificate/index/words.hpp"

namespace fractile::internal {
namespace {

OperandTerms operand_terms(const Arguments& at) {
    OperandTerms terms{.target = at.target.value_or(0),
                       .confidence = at.confidence.value_or(0),
                       .offset = Rational(at.offset),
                       .rule = Term::word(sample_rule_text(at.rule)),
                       .scale = at.scale};
    if (at.q) terms.q = at.q->value();
    if (at.n) terms.n = at.n->value;
    terms.policy = policy_term(at.policy, terms.q, terms.n);
    if (at.mu) terms.demand = Term("bernoulli", {*at.mu});
    if (at.demand) terms.demand = demand_term(*at.demand);
    return terms;
}

}  // namespace

Term quantity_term(const Quantity& quantity, const OperandTerms& operands) {
    if (quantity.formula.empty()) {
        throw Uncertifiable("no kind of certificate covers " + std::string(quantity.name));
    }
    Term term = parse_term(quantity.formula, {{"q", operands.q},
                                              {"n", operands.n},
                                              {"target", operands.target},
                                              {"confidence", operands.confidence},
                                              {"offset", operands.offset},
                                              {"policy", operands.policy},
                                              {"rule", operands.rule}});
    if (operands.scale == Scale::absolute) term = Term("absolute-regret", term.operands());
    return operands.demand ? against_demand(term, *operands.demand) : term;
}

Term quantity_term(const Quantity& quantity, const Arguments& at) {
    return quantity_term(quantity, operand_terms(at));
}

}  // namespace fractile::internal
