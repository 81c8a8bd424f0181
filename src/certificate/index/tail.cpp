#include "certificate/index/tail.hpp"

#include "certificate/index/words.hpp"

namespace fractile::internal {
namespace {

[[noreturn]] void refuse_tail() {
    throw Uncertifiable(
        "for all n from some size on, certificates cover only a constant bound on the regret of "
        "SAA or of the minimax policy, on SAA's chance, or on U(n)");
}

Term confident_size_term(const Term& chance, const Term& risk) {
    if (chance[3].name() != "saa") refuse_tail();
    return {"confident-samples", {chance[0], chance[2], Term("-", {1, risk})}};
}

Term regret_size_term(const Term& quantity, const Term& target) {
    const bool is_levi = quantity.name() != "regret";
    if (!is_levi && quantity[2].is_list()) refuse_tail();
    std::vector<Term> operands{quantity[0], target,
                               is_levi ? Term::word(quantity.name()) : quantity[2]};
    if (quantity.operands().size() == 4) operands.push_back(as_fixed_demand(quantity[3]));
    return {"samples", std::move(operands)};
}

/// The least size from which the quantity, at n, is at most the target.
Term sample_size_term(const Term& quantity, std::string_view n, const Term& target) {
    const std::string& name = quantity.name();
    const bool has_size =
        name == "levi" || name == "levi-uncapped" || name == "regret" || name == "chance";
    if (!quantity.is_list() || !has_size) refuse_tail();
    if (quantity[1].is_list() || quantity[1].name() != n) refuse_tail();
    Term size = name == "chance" ? confident_size_term(quantity, target)
                                 : regret_size_term(quantity, target);
    if (size.has_word(n)) refuse_tail();
    return size;
}

}  // namespace

Term tail_as_sample_sizes(const Term& truth, std::string_view variable, const Term& first) {
    if (!truth.has_word(variable)) return truth;
    const std::string& op = truth.name();
    if (op == "and") {
        std::vector<Term> parts;
        for (const Term& part : truth.operands()) {
            parts.push_back(tail_as_sample_sizes(part, variable, first));
        }
        return {op, std::move(parts)};
    }
    if (op == "all" && !truth[1].has_word(variable)) {
        return {op, {truth[0], truth[1], tail_as_sample_sizes(truth[2], variable, first)}};
    }
    const bool is_rising = op == "<=" || op == "<";
    if (!is_rising && op != ">=" && op != ">") refuse_tail();
    const Term& bound = truth[is_rising ? 1 : 0];
    // What meets a target just under the bound is strictly below it.
    const Term target = op.ends_with('=') ? bound : Term("*", {bound, 1 - power(10, -12)});
    return {"<=", {sample_size_term(truth[is_rising ? 0 : 1], variable, target), first}};
}

}  // namespace fractile::internal
