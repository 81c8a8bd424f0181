// Cuts the text of a formula into nested phrases, without asking what any name means.
#pragma once

#include <string_view>
#include <vector>

#include "formula/syntax/marked_error.hpp"

namespace fractile::internal {

enum class PhraseKind {
    formula,     ///< definitions, then bindings, then columns
    definition,  ///< its name, the names of its parameters, and an expression
    binding,     ///< a name and one of the next three
    list,        ///< the items
    range,       ///< the start, and perhaps the end
    interval,    ///< the two ends
    column,      ///< perhaps a name, and an expression
    chain,       ///< operands of one precedence, with a symbol between each two
    prefixed,    ///< symbols (signs, or `not`), and then an operand
    tower,       ///< operands with ^ between them
    group,       ///< one expression in parentheses
    call,        ///< a name, and perhaps `arguments` or `scoped`
    arguments,   ///< expressions or pairs
    scoped,      ///< bindings, and an expression
    pair,        ///< "18: 1/4"
    number,
    name,
    symbol,
};

struct Phrase {
    PhraseKind kind;
    TextSpan span;
    std::string_view text;
    std::vector<Phrase> parts;
};

/// The phrases point into `text`. A chain, prefixed operand, tower or pair of one part is replaced
/// by that part. Throws MarkedError for bad syntax, or text past the limits on length and depth.
Phrase read_phrases(std::string_view text);

/// The same for one definition as it stands after `let`, with or without its semicolon.
Phrase read_definition(std::string_view text);

/// Throws the MarkedError for a formula that is nested too deeply.
[[noreturn]] void refuse_depth(std::string_view text, TextSpan span);

}  // namespace fractile::internal
