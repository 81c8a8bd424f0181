#include "claims/formula_subject.hpp"

#include <memory>

#include "base/strings.hpp"
#include "formula/forecast.hpp"
#include "formula/index_term.hpp"
#include "formula/proof.hpp"
#include "formula/scoped/aggregate.hpp"
#include "formula/scoped/scan.hpp"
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

/// A case that gives the minimum or maximum over a finite scope, and whose value is not allowed.
std::string case_outside(const Formula& formula, const AllowedValues& allowed) {
    const Expression& number = formula.single_number();
    const Evaluator outer(formula);
    const FormulaCases cases(outer.inside(number, Assignment{}));
    const Evaluator& inner = cases.evaluator();
    for (const std::size_t index : deciding_cases(cases, outer.number(number, {}))) {
        const Real value = inner.number(inner.formula().body(), cases[index]).real();
        if (certainly_not(is_allowed(value, allowed))) return inner.assignment_text(cases[index]);
    }
    return {};
}

}  // namespace

Computation number_computation(Formula number) {
    const auto formula = std::make_shared<const Formula>(std::move(number));
    Computation work{.run = [formula] { return formula_value(*formula); },
                     .cost =
                         [formula](Digits digits) {
                             return table_cost(FormulaCases(Evaluator(*formula)), digits);
                         },
                     .formula = index_formula_of(formula),
                     .digits = usual_digits(*formula)};
    const Expression& value = formula->single_number();
    if (value.is_extreme() && value.inner->is_finite()) {
        work.witness = [formula](const AllowedValues& allowed) {
            return case_outside(*formula, allowed);
        };
    }
    if (!formula->scoped_parts().empty()) {
        work.remark = [formula] { return joined(later_failures(Evaluator(*formula)), "; "); };
    }
    return work;
}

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
        Computation work = is_number ? number_computation(*formula) : formula_statement(formula);
        static_cast<void>(work.cost(work.digits));  // A wrong argument is reported with its line.
        return {"formula",
                {"formula"},
                kind,
                [work](const Settings& /*keys*/) { return work; },
                formula_warnings(*formula)};
    });
}

}  // namespace fractile::internal
