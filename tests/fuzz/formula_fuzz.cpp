// Any text is a formula whose parts lie inside it, or an error with a mark. A formula without
// variables or quantities is also evaluated.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "formula/syntax/warnings.hpp"
#include "formula/value/evaluator.hpp"

using namespace fractile::internal;

namespace {

void check_spans(const Expression& expression, std::size_t size) {
    if (expression.span.end > size || expression.span.begin == expression.span.end) std::abort();
    for (const Expression& operand : expression.operands) check_spans(operand, size);
}

/// Without definitions, each part also lies inside its whole.
void check_nesting(const Expression& expression, TextSpan outer) {
    const TextSpan span = expression.span;
    if (span.begin < outer.begin || span.end > outer.end || span.begin >= span.end) std::abort();
    for (const Expression& operand : expression.operands) check_nesting(operand, span);
}

void evaluate_columns(const Evaluator& evaluator) {
    const TimeLimit limit(Seconds{0.1});
    for (const FormulaColumn& column : evaluator.formula().columns) {
        if (column.value.is_statement()) {
            static_cast<void>(evaluator.truth(column.value, {}));
            continue;
        }
        const Scalar value = evaluator.number(column.value, {});
        const std::optional<Rational> exact = value.exact();
        if (exact && !value.bound(Digits{5}).contains(*exact)) std::abort();
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    try {
        const Formula formula = parse_formula(text);
        bool has_calls = false;
        formula.for_each_formula([&](const Formula& part) {
            has_calls = has_calls || !part.calls().empty();
            for (const FormulaColumn& column : part.columns) {
                check_spans(column.value, size);
                if (text.find(';') == text.npos) check_nesting(column.value, {0, size});
            }
        });
        static_cast<void>(formula_warnings(formula));
        if (formula.scope.empty() && !has_calls) evaluate_columns(Evaluator(formula));
    } catch (const MarkedError& error) {
        const std::string_view message = error.what();
        if (!message.ends_with('^') || std::ranges::count(message, '\n') != 2) std::abort();
    } catch (const Undecided&) {
        return 0;
    }
    return 0;
}
