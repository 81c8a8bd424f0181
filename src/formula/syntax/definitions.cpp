// The part of ExpressionReader that writes out definitions. A use is read as the definition's
// phrase, and a parameter as the phrase of its argument, each with the names of the place where it
// was typed. So an argument may be a number, a statement, a policy or a demand.
#include <fmt/format.h>

#include "base/strings.hpp"
#include "formula/syntax/expression_reader.hpp"

namespace fractile::internal {
namespace {

// No formula without definitions reaches either of these.
constexpr std::size_t most_written_out_parts = 100'000;
constexpr std::size_t most_written_out_depth = 6 * max_formula_depth;

std::string definition_form(const Naming& definition) {
    std::vector<std::string_view> parameters;
    for (const Phrase& parameter : definition.parameters) parameters.push_back(parameter.text);
    return fmt::format("{}({})", definition.name, joined(parameters, ", "));
}

}  // namespace

void ExpressionReader::count_size(std::size_t more, TextSpan span) const {
    if ((progress_.size += more) <= most_written_out_parts) return;
    refuse(span, fmt::format("written out, the formula is past the limit of {} parts",
                             most_written_out_parts));
}

Expression ExpressionReader::within_limits(const Phrase& phrase, Read read) const {
    count_size(1, phrase.span);
    if (++progress_.depth > most_written_out_depth) refuse_depth(formula_.text, phrase.span);
    Expression result = (this->*read)(phrase);
    --progress_.depth;
    return result;
}

std::optional<Expression> ExpressionReader::expanded(const Phrase& phrase, Read read) const {
    if (phrase.kind != PhraseKind::call) return std::nullopt;
    const Naming* naming = find_naming(names_, name_of(phrase), has_parentheses(phrase));
    if (naming == nullptr &&
        find_naming(progress_.definitions, name_of(phrase), has_parentheses(phrase)) != nullptr) {
        refuse(phrase.parts.front().span,
               fmt::format("{} is needed before it is defined; there is no recursion",
                           name_of(phrase)));
    }
    if (naming == nullptr || naming->meaning == nullptr) return std::nullopt;

    const std::size_t count = naming->parameters.size();
    require_arguments(phrase, count, count, definition_form(*naming));
    Names inside = naming->home;
    for (std::size_t i = 0; i < count; ++i) {
        inside = std::make_shared<const Naming>(Naming{.name = naming->parameters[i].text,
                                                       .outer = inside,
                                                       .meaning = &arguments_of(phrase)[i],
                                                       .home = names_});
    }
    Expression result =
        ExpressionReader(formula_, inside, progress_).within_limits(*naming->meaning, read);
    result.span = phrase.span;
    return result;
}

}  // namespace fractile::internal
