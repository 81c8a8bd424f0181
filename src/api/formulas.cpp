// The public functions that take a formula.
#include "api/boundary.hpp"
#include "base/parallel.hpp"
#include "formula/forecast.hpp"
#include "formula/proof.hpp"
#include "formula/syntax/warnings.hpp"
#include "formula/value/witness.hpp"

namespace fractile {
namespace internal {
namespace {

fractile::Enclosure published_number(const Scalar& x, Digits digits) {
    const Rational* exact = x.fraction();
    return exact != nullptr ? published(*exact, digits) : published(x.enclose(digits), digits);
}

fractile::Cell published_cell(const Evaluator& evaluator, const Expression& column,
                              const Assignment& values, Digits digits) {
    if (column.is_statement()) {
        const Truth truth = evaluator.truth(column, values);
        if (truth == Truth::unknown) throw Undecided(undecided_text(evaluator, column, values));
        return certainly(truth);
    }
    const Scalar x = evaluator.number(column, values);
    if (column.is_count() && x.fraction() != nullptr) return Fraction{fraction_text(*x.fraction())};
    return evaluator.marked(column.span, values, [&] { return published_number(x, digits); });
}

fractile::Table published_table(const FormulaCases& cases, Digits digits) {
    const Formula& formula = cases.evaluator().formula();
    const auto row = [&](std::size_t i) {
        check_deadline();
        const Assignment values = cases[i];
        std::vector<fractile::Cell> cells;
        for (const Rational& value : values) cells.emplace_back(Fraction{fraction_text(value)});
        for (const FormulaColumn& column : formula.columns) {
            cells.push_back(published_cell(cases.evaluator(), column.value, values, digits));
        }
        return cells;
    };
    return {formula.headings(), parallel_map(cases.size(), row)};
}

}  // namespace
}  // namespace internal

Enclosure evaluate(std::string_view formula, Digits digits) {
    return internal::guarded(digits, [&](internal::Digits checked) {
        const internal::Evaluator evaluator(internal::parse_formula(formula));
        const internal::Expression& number = evaluator.formula().single_number();
        internal::require_affordable(
            internal::table_cost(internal::FormulaCases(evaluator), checked));
        return internal::published_number(evaluator.number(number, {}), checked);
    });
}

Table table(std::string_view formula, Digits digits) {
    return internal::guarded(digits, [&](internal::Digits checked) {
        const internal::FormulaCases cases(internal::Evaluator(internal::parse_formula(formula)));
        internal::require_affordable(internal::table_cost(cases, checked));
        return internal::published_table(cases, checked);
    });
}

std::vector<std::string> formula_warnings(std::string_view formula) {
    return internal::guarded({}, [&](internal::Digits /*checked*/) {
        return internal::formula_warnings(internal::parse_formula(formula));
    });
}

Proof prove(std::string_view formula) {
    return internal::guarded({}, [&](internal::Digits /*checked*/) {
        const internal::Evaluator evaluator(internal::parse_formula(formula));
        internal::require_affordable(internal::proof_cost(evaluator));
        internal::StatementResult result = internal::prove_formula(evaluator);
        Verdict verdict = Verdict::undecided;
        if (result.verdict == internal::Verdict::certified) verdict = Verdict::certified;
        if (result.verdict == internal::Verdict::refuted) verdict = Verdict::refuted;
        Proof proof{verdict, result.scope.text(), {}, std::move(result.findings)};
        for (const std::string& warning : internal::formula_warnings(evaluator.formula())) {
            proof.findings.push_back("warning: " + warning);
        }
        if (result.witness) proof.witness = result.witness->text();
        return proof;
    });
}

}  // namespace fractile
