// Reads a whole formula: its definitions, its scope, and then its columns.
#include <fmt/format.h>

#include <algorithm>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"
#include "formula/syntax/functions.hpp"
#include "formula/syntax/slips.hpp"

namespace fractile::internal {
namespace {

[[noreturn]] void refuse_second_use(const Formula& formula, std::string_view name, TextSpan span) {
    throw MarkedError(formula.text, span, "the name " + in_quotes(name) + " is used twice");
}

void check_definition_names(const Formula& formula, const Phrase& definition,
                            const Names& earlier) {
    const auto names = std::span(definition.parts).first(definition.parts.size() - 1);
    for (const Phrase& name : names) {
        if (name.text == "pi") {
            throw MarkedError(formula.text, name.span, "pi is a constant, and cannot be defined");
        }
        const bool is_taken =
            &name == &names.front()
                ? find_naming(earlier, name.text, names.size() > 1) != nullptr
                : std::ranges::count(names.subspan(1), name.text, &Phrase::text) > 1;
        if (is_taken) refuse_second_use(formula, name.text, name.span);
    }
}

/// It is allowed, so that a new function of the language breaks no formula.
bool hides_a_function(const Naming& definition) {
    const std::string name = in_small_letters(definition.name);
    return std::ranges::any_of(all_functions(), [&](const ListedFunction& function) {
        const bool takes_arguments = !function.form.ends_with("()");
        return function.name == name && takes_arguments != definition.parameters.empty() &&
               function.form.find("(for ") == std::string::npos;
    });
}

Names read_definitions(const Phrase& whole, Formula& formula) {
    Names names;
    for (const Phrase& part : whole.parts) {
        if (part.kind != PhraseKind::definition) continue;
        check_definition_names(formula, part, names);
        names = with_definition(names, part);
        if (!hides_a_function(*names)) continue;
        formula.warnings.push_back(fmt::format(
            "{} is your definition here, and not fractile's function; give yours another name",
            names->name));
    }
    return names;
}

FormulaColumn read_column(const Formula& formula, const ExpressionReader& reader,
                          const Phrase& phrase, bool is_alone) {
    const bool is_named = phrase.parts.size() == 2;
    const Phrase& title = phrase.parts.front();
    FormulaColumn column{std::string(is_named || !is_alone ? title.text : "value"), is_named,
                         reader.any(phrase.parts.back())};
    if (column.name.empty()) throw MarkedError(formula.text, title.span, "the name is empty");
    // "for n in 1..5: n = 3" is more likely a slip for ==, which Formula::statement explains.
    if (!is_alone && (std::ranges::count(formula.scope, column.name, &Binding::name) > 0 ||
                      std::ranges::count(formula.columns, column.name, &FormulaColumn::name) > 0)) {
        refuse_second_use(formula, column.name, title.span);
    }
    return column;
}

}  // namespace

Formula parse_formula(std::string_view text) {
    Formula formula{std::string(text), {}, {}};
    const Phrase whole = read_phrases(text);
    refuse_slips(whole);
    ReadingProgress progress{read_definitions(whole, formula)};
    const Names names =
        ExpressionReader::read_scope(whole.parts, formula, progress.definitions, progress);
    const ExpressionReader reader(formula, names, progress);
    const bool is_alone = std::ranges::count(whole.parts, PhraseKind::column, &Phrase::kind) == 1;
    for (const Phrase& part : whole.parts) {
        if (part.kind != PhraseKind::column) continue;
        formula.columns.push_back(read_column(formula, reader, part, is_alone));
        FormulaColumn& column = formula.columns.back();
        column.has_taken_name =
            column.is_named &&
            (column.name == "pi" || find_naming(names, column.name, false) != nullptr);
    }
    return formula;
}

}  // namespace fractile::internal
