// The part of ExpressionReader that reads operators.
#include <algorithm>
#include <array>
#include <utility>

#include "formula/syntax/expression_reader.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

/// Each level of nesting may hold a few operators.
constexpr std::size_t max_tree_height = 4 * max_formula_depth;

/// "!=" reads as `equal`, and is negated afterwards.
Operation binary_operation(std::string_view symbol) {
    constexpr std::array<std::pair<std::string_view, Operation>, 10> operations{
        {{"+", Operation::add},
         {"-", Operation::subtract},
         {"*", Operation::multiply},
         {"/", Operation::divide},
         {"<", Operation::less},
         {"<=", Operation::at_most},
         {">", Operation::greater},
         {">=", Operation::at_least},
         {"and", Operation::conjunction},
         {"or", Operation::disjunction}}};
    for (const auto& [known, operation] : operations) {
        if (known == symbol) return operation;
    }
    return Operation::equal;
}

bool is_logical(Operation operation) {
    return operation == Operation::conjunction || operation == Operation::disjunction;
}

std::vector<Expression> only(Expression operand) {
    std::vector<Expression> operands;
    operands.push_back(std::move(operand));
    return operands;
}

}  // namespace

void ExpressionReader::refuse(TextSpan span, std::string_view cause) const {
    throw MarkedError(formula_.text, span, cause);
}

Expression ExpressionReader::any(const Phrase& phrase) const {
    return within_limits(phrase, &ExpressionReader::by_kind);
}

Expression ExpressionReader::by_kind(const Phrase& phrase) const {
    switch (phrase.kind) {
        case PhraseKind::number:
            try {
                return number_expression(parse_number(phrase.text), phrase.span);
            } catch (const InputError& error) {
                refuse(phrase.span, error.what());
            }
        case PhraseKind::group: {
            Expression inner = any(phrase.parts.front());
            inner.span = phrase.span;
            return inner;
        }
        case PhraseKind::call:
            return call(phrase);
        case PhraseKind::tower:
            return tower(phrase);
        case PhraseKind::prefixed: {
            const Phrase& operand = phrase.parts.back();
            return with_prefixes(
                phrase, phrase.parts.front().text == "not" ? statement(operand) : number(operand));
        }
        case PhraseKind::chain: {
            const Expression joint{binary_operation(phrase.parts[1].text), phrase.span};
            return joint.is_comparison() ? comparisons(phrase)
                                         : chain_part(phrase, 0, phrase.parts.size() - 1);
        }
        default:
            refuse(phrase.span, "only mix and discrete take pairs with a colon");
    }
}

Expression ExpressionReader::number(const Phrase& phrase) const {
    Expression expression = any(phrase);
    if (expression.is_statement()) refuse(phrase.span, "expected a number, not a statement");
    return expression;
}

Expression ExpressionReader::statement(const Phrase& phrase) const {
    Expression expression = any(phrase);
    if (!expression.is_statement()) refuse(phrase.span, "expected a statement, not a number");
    return expression;
}

Expression ExpressionReader::combined(Operation operation, TextSpan span,
                                      std::vector<Expression> operands) const {
    Expression result = combined_expression(operation, span, std::move(operands));
    if (result.height > max_tree_height) refuse_depth(formula_.text, span);
    return result;
}

Expression ExpressionReader::combined(Operation operation, Expression left,
                                      Expression right) const {
    const TextSpan span{left.span.begin, right.span.end};
    std::vector<Expression> operands = only(std::move(left));
    operands.push_back(std::move(right));
    return combined(operation, span, std::move(operands));
}

Expression ExpressionReader::with_prefixes(const Phrase& prefixed, Expression operand) const {
    if (prefixed.parts.size() > max_formula_depth + 1) refuse_depth(formula_.text, prefixed.span);
    for (std::size_t i = prefixed.parts.size() - 1; i-- > 0;) {
        const Phrase& symbol = prefixed.parts[i];
        const TextSpan span{symbol.span.begin, operand.span.end};
        if (symbol.text == "+") continue;
        operand = combined(symbol.text == "-" ? Operation::negate : Operation::negation, span,
                           only(std::move(operand)));
    }
    return operand;
}

/// From the right, and a sign applies to the whole power after it: -2^2 = -4, 2^3^2 = 512.
Expression ExpressionReader::tower(const Phrase& phrase) const {
    if (phrase.parts.size() > max_formula_depth + 1) refuse_depth(formula_.text, phrase.span);
    Expression result = number(phrase.parts.back());
    for (std::size_t i = phrase.parts.size() - 1; i-- > 0;) {
        const Phrase& part = phrase.parts[i];
        const bool is_signed = part.kind == PhraseKind::prefixed;
        result = combined(Operation::power, number(is_signed ? part.parts.back() : part),
                          std::move(result));
        if (is_signed) result = with_prefixes(part, std::move(result));
    }
    return result;
}

/// a < b < c is a < b and b < c.
Expression ExpressionReader::comparisons(const Phrase& chain) const {
    std::optional<Expression> result;
    Expression left = number(chain.parts.front());
    for (std::size_t i = 1; i < chain.parts.size(); i += 2) {
        const std::string_view symbol = chain.parts[i].text;
        Expression right = number(chain.parts[i + 1]);
        Expression link = combined(binary_operation(symbol), std::move(left), right);
        const TextSpan span = link.span;
        if (symbol == "!=") link = combined(Operation::negation, span, only(std::move(link)));
        result = result ? combined(Operation::conjunction, std::move(*result), std::move(link))
                        : std::move(link);
        left = std::move(right);
    }
    return std::move(result).value();
}

/// The operands at the places from `first` to `last`, from the left. So that the tree stays low, a
/// long chain is cut in two before a +, *, `and` or `or`, where that changes nothing.
Expression ExpressionReader::chain_part(const Phrase& chain, std::size_t first,
                                        std::size_t last) const {
    constexpr std::size_t longest_uncut = 32;
    const auto joint = [&](std::size_t place) { return binary_operation(chain.parts[place].text); };
    if (last - first > longest_uncut) {
        for (std::size_t cut = ((first + last) / 2) | 1U; cut < last; cut += 2) {
            if (joint(cut) == Operation::subtract || joint(cut) == Operation::divide) continue;
            Expression left = chain_part(chain, first, cut - 1);
            return combined(joint(cut), std::move(left), chain_part(chain, cut + 1, last));
        }
    }
    const auto operand = [&](std::size_t place) {
        return is_logical(joint(1)) ? statement(chain.parts[place]) : number(chain.parts[place]);
    };
    Expression result = operand(first);
    for (std::size_t place = first + 1; place < last; place += 2) {
        result = combined(joint(place), std::move(result), operand(place + 1));
    }
    return result;
}

}  // namespace fractile::internal
