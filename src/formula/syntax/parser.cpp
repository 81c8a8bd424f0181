// Reads a whole formula: its scope, and then its columns.
#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"
#include "formula/syntax/slips.hpp"

namespace fractile::internal {
namespace {

void require_unused(const Formula& formula, std::string_view name, TextSpan span) {
    if (std::ranges::count(formula.scope, name, &Binding::name) > 0 ||
        std::ranges::count(formula.columns, name, &FormulaColumn::name) > 0) {
        throw MarkedError(formula.text, span, "the name " + in_quotes(name) + " is used twice");
    }
}

DomainKind kind_of(const Phrase& domain) {
    if (domain.kind == PhraseKind::list) return DomainKind::list;
    if (domain.kind == PhraseKind::interval) return DomainKind::interval;
    return domain.parts.size() == 2 ? DomainKind::range : DomainKind::tail;
}

Binding read_binding(const Formula& formula, const Phrase& phrase) {
    const ExpressionReader reader(formula);
    const Phrase& name = phrase.parts.front();
    const Phrase& domain = phrase.parts.back();
    require_unused(formula, name.text, name.span);
    if (name.text == "pi") reader.refuse(name.span, "pi is a constant, and cannot be a variable");
    if (formula.scope.size() == max_formula_variables) {
        reader.refuse(name.span, fmt::format("the formula is past the limit of {} variables",
                                             max_formula_variables));
    }
    Binding binding{std::string(name.text), phrase.span, kind_of(domain), {}};
    for (const Phrase& item : domain.parts) binding.items.push_back(reader.number(item));
    const auto is_whole_item = [&](const Expression& item) {
        return formula.is_whole_valued(item);
    };
    binding.is_whole_valued = binding.kind == DomainKind::list
                                  ? std::ranges::all_of(binding.items, is_whole_item)
                                  : binding.kind != DomainKind::interval;
    return binding;
}

FormulaColumn read_column(const Formula& formula, const Phrase& phrase, bool is_alone) {
    const bool is_named = phrase.parts.size() == 2;
    const Phrase& title = phrase.parts.front();
    FormulaColumn column{std::string(is_named || !is_alone ? title.text : "value"), is_named,
                         ExpressionReader(formula).any(phrase.parts.back())};
    if (column.name.empty()) throw MarkedError(formula.text, title.span, "the name is empty");
    // "for n in 1..5: n = 3" is more likely a slip for ==, which Formula::statement explains.
    if (!is_alone) require_unused(formula, column.name, title.span);
    return column;
}

}  // namespace

Formula parse_formula(std::string_view text) {
    Formula formula{std::string(text), {}, {}};
    const Phrase whole = read_phrases(text);
    refuse_slips(whole);
    for (const Phrase& part : whole.parts) {
        if (part.kind == PhraseKind::binding) {
            formula.scope.push_back(read_binding(formula, part));
        } else {
            const bool is_alone = whole.parts.size() == formula.scope.size() + 1;
            formula.columns.push_back(read_column(formula, part, is_alone));
        }
    }
    return formula;
}

}  // namespace fractile::internal
