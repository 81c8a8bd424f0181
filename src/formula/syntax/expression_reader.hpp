// Gives phrases their meaning: resolves names, and checks the type and number of operands.
#pragma once

#include "formula/syntax/names.hpp"
#include "formula/syntax/tree.hpp"

namespace fractile::internal {

/// What all readers of one text share.
struct ReadingProgress {
    /// All of its definitions, also those that do not hold yet.
    Names definitions = {};
    /// Definitions are written out at each use, so these are held to limits.
    std::size_t size = 0;
    std::size_t depth = 0;
};

/// Reads in a formula whose scope holds the variables that are known so far. Each function throws
/// MarkedError.
class ExpressionReader {
public:
    ExpressionReader(const Formula& formula, Names names, ReadingProgress& progress)
        : formula_(formula), names_(std::move(names)), progress_(progress) {}

    /// A number or a statement.
    [[nodiscard]] Expression any(const Phrase& phrase) const;

    /// Adds the bindings among the phrases to the formula's scope, and gives the names after them.
    static Names read_scope(std::span<const Phrase> phrases, Formula& formula, Names names,
                            ReadingProgress& progress);

private:
    using Read = Expression (ExpressionReader::*)(const Phrase&) const;

    [[noreturn]] void refuse(TextSpan span, std::string_view cause) const;

    // Operators, in operators.cpp.
    [[nodiscard]] Expression by_kind(const Phrase& phrase) const;
    [[nodiscard]] Expression number(const Phrase& phrase) const;
    [[nodiscard]] Expression statement(const Phrase& phrase) const;
    [[nodiscard]] Expression combined(Operation operation, TextSpan span,
                                      std::vector<Expression> operands) const;
    [[nodiscard]] Expression combined(Operation operation, Expression left, Expression right) const;
    [[nodiscard]] Expression with_prefixes(const Phrase& prefixed, Expression operand) const;
    [[nodiscard]] Expression tower(const Phrase& phrase) const;
    [[nodiscard]] Expression comparisons(const Phrase& chain) const;
    [[nodiscard]] Expression chain_part(const Phrase& chain, std::size_t first,
                                        std::size_t last) const;

    // Names and calls, in calls.cpp.
    [[nodiscard]] Expression call(const Phrase& phrase) const;
    [[nodiscard]] Expression quantity_call(const Phrase& phrase, const Quantity& quantity) const;
    [[nodiscard]] Expression policy(const Phrase& phrase) const;
    [[nodiscard]] Expression sample_rule(const Phrase& phrase) const;
    [[nodiscard]] Expression demand(const Phrase& phrase) const;
    [[nodiscard]] Expression of_numbers(Operation operation, const Phrase& phrase) const;
    [[nodiscard]] Expression of_pairs(Operation operation, const Phrase& phrase,
                                      std::string_view form) const;
    [[nodiscard]] std::string one_of(const Phrase& phrase, std::string_view kind,
                                     const std::vector<std::string>& names) const;
    void require_arguments(const Phrase& phrase, std::size_t least, std::size_t most,
                           std::string_view form) const;
    [[noreturn]] void refuse_name(const Phrase& phrase) const;

    // Definitions, in definitions.cpp.
    /// If the phrase is a use of a definition or of a parameter: what `read` makes of its meaning.
    [[nodiscard]] std::optional<Expression> expanded(const Phrase& phrase, Read read) const;
    [[nodiscard]] Expression within_limits(const Phrase& phrase, Read read) const;
    void count_size(std::size_t more, TextSpan span) const;

    // Scopes, in scopes.cpp.
    [[nodiscard]] Binding binding(const Phrase& phrase) const;
    [[nodiscard]] Expression scoped_call(const Phrase& phrase) const;
    [[nodiscard]] Expression body(Operation operation, const Phrase& phrase) const;

    const Formula& formula_;
    Names names_;
    ReadingProgress& progress_;
};

}  // namespace fractile::internal
