
#include <memory>

#include "appendix/formula_exhibits.hpp"
#include "formula/forecast.hpp"
#include "formula/value/witness.hpp"

namespace fractile::internal {
namespace {

Cell whole_cell(const Rational& x) {
    return is_whole(x) && fits_int64(numerator(x)) ? Cell(to_int64(numerator(x))) : Cell(x);
}

/// For people a whole number needs no decimals, unless others in its column may have them.
bool reads_as_whole(const Formula& formula, const Expression& column, const Rational& value) {
    return is_whole(value) && (formula.scope.empty() || formula.is_whole_valued(column));
}

Cell value_cell(const Evaluator& evaluator, const Expression& column, const Assignment& values,
                const NumberStyle& style) {
    if (column.is_statement()) {
        const Truth truth = evaluator.truth(column, values);
        if (truth != Truth::unknown) return certainly(truth);
        throw Undecided(undecided_text(evaluator, column, values));
    }
    const Scalar x = evaluator.number(column, values);
    if (const Rational* exact = x.fraction()) {
        if (column.is_count() ||
            (style.rounds() && reads_as_whole(evaluator.formula(), column, *exact))) {
            return whole_cell(*exact);
        }
        if (!style.rounds() && terminating_decimal(*exact)) return *exact;
    }
    return evaluator.marked(column.span, values, [&] {
        return style.rounds() ? style.cell(x.real())
                              : Enclosure{x.enclose(style.digits()), style.digits()};
    });
}

TableHead formula_head(const Formula& formula, const NumberStyle& style) {
    TableHead head{"eval", {}, style.rounding()};
    for (const std::string& name : formula.headings()) {
        head.columns.push_back({name, ColumnKind::number});
    }
    for (std::size_t i = 0; i < formula.columns.size(); ++i) {
        const Expression& value = formula.columns[i].value;
        if (value.is_count()) continue;
        head.columns[formula.scope.size() + i].kind =
            value.is_statement() ? ColumnKind::text : ColumnKind::enclosure;
    }
    return head;
}

Sheet formula_sheet(const std::shared_ptr<const FormulaCases>& cases, const NumberStyle& style,
                    Seconds cost) {
    const auto row = [cases, style](std::size_t index) {
        const Evaluator& evaluator = cases->evaluator();
        const Formula& formula = evaluator.formula();
        const Assignment values = (*cases)[index];
        Row cells;
        for (std::size_t i = 0; i < values.size(); ++i) {
            cells.push_back(formula.scope[i].is_whole_valued ? whole_cell(values[i]) : values[i]);
        }
        for (const FormulaColumn& column : formula.columns) {
            cells.push_back(value_cell(evaluator, column.value, values, style));
        }
        return cells;
    };
    return {formula_head(cases->evaluator().formula(), style), cases->size(), row, cost};
}

}  // namespace

Sheets formula_sheets(Formula formula, std::optional<Digits> digits) {
    const Digits usual = usual_digits(formula);
    if (usual.value < default_digits.value) digits = digits.value_or(usual);
    const auto cases = std::make_shared<const FormulaCases>(Evaluator(std::move(formula)));
    const Seconds cost = table_cost(*cases, digits.value_or(usual));
    return {formula_sheet(cases, NumberStyle::for_reading(digits), cost),
            formula_sheet(cases, NumberStyle::for_data(digits), cost)};
}

}  // namespace fractile::internal
