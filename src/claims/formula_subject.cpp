#include "claims/formula_subject.hpp"

#include <memory>

#include "formula/cases.hpp"
#include "formula/index_term.hpp"
#include "formula/proof.hpp"
#include "formula/syntax/warnings.hpp"

namespace fractile::internal {
namespace {

using SharedFormula = std::shared_ptr<const Formula>;

auto index_formula_of(const SharedFormula& formula) {
    return [formula](const Counterexample& found) {
        return index_formula(Evaluator(*formula), found.values);
    };
}

// Each step makes its own Evaluator, so that a file of claims holds on to nothing that was solved.

Computation formula_statement(const SharedFormula& formula) {
    return {.run = [formula] { return prove_formula(Evaluator(*formula)); },
            .cost = [cost = proof_cost(Evaluator(*formula))](Digits /*digits*/) { return cost; },
            .formula = index_formula_of(formula)};
}

Computed formula_value(const Formula& formula) {
    const Scalar value = Evaluator(formula).number(formula.single_number(), {});
    const Rational* exact = value.fraction();
    if (formula.is_whole_valued(formula.single_number()) && exact != nullptr &&
        fits_int64(numerator(*exact))) {
        return to_int64(numerator(*exact));
    }
    return value.real();
}

Computation formula_number(const SharedFormula& formula) {
    Computation work{
        .run = [formula] { return formula_value(*formula); },
        .cost = [formula](Digits digits) { return FormulaCases(Evaluator(*formula)).cost(digits); },
        .formula = index_formula_of(formula),
        .digits = usual_digits(*formula)};
    static_cast<void>(work.cost(work.digits));  // A wrong argument is reported with its line.
    return work;
}

}  // namespace

Subject formula_subject(const Settings& keys) {
    keys.exclude("formula", "quantity");
    const std::string printed = keys.has("printed") ? keys.get("printed").text : "holds";
    const bool is_number = printed != "holds" && printed != "true";
    return keys.read("formula", [&](std::string_view text) -> Subject {
        const auto formula = std::make_shared<const Formula>(parse_formula(text));
        std::optional<NumberKind> kind;
        if (is_number) {
            const bool is_count = formula->is_whole_valued(formula->single_number());
            kind = is_count ? NumberKind::count : NumberKind::real;
        } else if (!formula->columns.front().value.is_statement() && formula->scope.empty()) {
            throw InputError("this formula is a number, so the claim needs the key printed");
        }
        Computation work = is_number ? formula_number(formula) : formula_statement(formula);
        return {"formula",
                {"formula"},
                kind,
                [work](const Settings& /*keys*/) { return work; },
                formula_warnings(*formula)};
    });
}

}  // namespace fractile::internal
