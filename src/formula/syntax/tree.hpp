// A formula after parsing: its names are resolved, and each operand has the type that it needs.
// docs/formulas.md describes the language.
#pragma once

#include <bitset>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "formula/syntax/marked_error.hpp"
#include "quantity/quantity.hpp"

namespace fractile::internal {

constexpr std::size_t max_formula_length = 10'000;
constexpr std::size_t max_formula_depth = 100;
constexpr std::size_t max_formula_variables = 32;

/// A set of variables, by their places in a scope.
using Variables = std::bitset<max_formula_variables>;

enum class Operation {
    // Numbers.
    number,
    variable,
    pi,
    negate,
    add,
    subtract,
    multiply,
    divide,
    power,
    sqrt,
    exp,
    log,
    abs,
    min,  ///< of two operands or more, as is max
    max,
    floor,
    ceil,
    normal_cdf,
    normal_quantile,
    binomial_tail,
    poisson_tail,
    choose,
    quantity,

    // Numbers with a scope of their own.
    sum,
    mean,
    infimum,
    supremum,
    first,
    threshold,
    solve,  ///< the body is the left side minus the right

    // Statements. A comparison has two operands, and so have `and` and `or`.
    less,
    at_most,
    greater,
    at_least,
    equal,
    conjunction,
    disjunction,
    negation,

    // Statements with a scope of their own.
    all,
    exists,  ///< the body is the negation of what was written, so this is the opposite of `all`

    // Arguments of quantities.
    named_policy,  ///< `word` is as in --policy: "saa", "quantile:linear" or "levi"
    rank,
    mix,  ///< a rank, its weight, the next rank and so on
    blend,
    bernoulli,
    demand,        ///< `word` is the family
    demand_atoms,  ///< the same, with a value, its probability, the next value and so on
};

struct Formula;

struct Expression {
    Operation operation;
    TextSpan span;
    std::vector<Expression> operands = {};
    /// The variables that occur in it, without those of its own scope.
    Variables uses = {};
    /// The longest way down to a leaf, which the parser keeps short enough for recursion.
    std::size_t height = 0;

    // Each of these belongs to the operation of its name.
    Rational number = 0;
    std::size_t variable = 0;
    const Quantity* quantity = nullptr;
    std::string word = {};
    /// A demand that was read from a claim's keys, and so has no operands.
    std::shared_ptr<const Distribution> distribution = {};
    /// For an operation with a scope, which has no operands: that scope and the body, as a formula
    /// of one column. `word` then spells all of it out, so that equal words mean equal values.
    std::shared_ptr<const Formula> inner = {};

    [[nodiscard]] bool is_comparison() const {
        return operation >= Operation::less && operation <= Operation::equal;
    }
    [[nodiscard]] bool is_extreme() const {
        return operation == Operation::infimum || operation == Operation::supremum;
    }
    /// Whether it is a call of a quantity that counts. For programs a column keeps one type, so
    /// this is asked of the formula and not of a value.
    [[nodiscard]] bool is_count() const {
        return operation == Operation::quantity && quantity->kind == ValueKind::count;
    }
    [[nodiscard]] bool is_statement() const {
        return operation >= Operation::less && operation <= Operation::exists;
    }
    /// What a call of a quantity gives for the parameter, or null. bernoulli(mu) is a `demand`.
    [[nodiscard]] const Expression* argument(Parameter parameter) const;
};

Expression number_expression(Rational value, TextSpan span);
Expression variable_expression(std::size_t place, TextSpan span);
Expression combined_expression(Operation operation, TextSpan span,
                               std::vector<Expression> operands);
Expression scoped_expression(Operation operation, TextSpan span, Formula inner);

/// The parameters that a formula gives to the quantity, in order.
Parameters formula_parameters(const Quantity& quantity);

/// Whether the policy of a call, which is null if it has none, is SAA by its name.
bool is_saa(const Expression* policy);

/// The calls of quantities in the expression, each after those in its arguments. It does not look
/// into a part with a scope of its own.
std::vector<const Expression*> quantity_calls(const Expression& expression);

enum class DomainKind {
    list,      ///< {a, b, c}
    range,     ///< a..b, the whole numbers from a to b, which need not be whole themselves
    tail,      ///< a.., all whole numbers from a on
    interval,  ///< [a, b], all real numbers from a to b
    given,     ///< a variable of the formula around this one
};

/// "n in 2..50".
struct Binding {
    std::string name;
    TextSpan span;
    DomainKind kind;
    /// The items of a list, or the ends. They use only earlier variables.
    std::vector<Expression> items;
    /// Whether its form shows that all its values are whole.
    bool is_whole_valued = false;
    /// Whether an interval leaves out that end.
    bool is_open_below = false;
    bool is_open_above = false;

    [[nodiscard]] bool is_finite() const {
        return kind != DomainKind::tail && kind != DomainKind::interval;
    }
};

struct FormulaColumn {
    /// "value" for a single column without a name, and its own text for one of several.
    std::string name;
    bool is_named;
    /// A number or a statement.
    Expression value;
    /// Whether its name is also that of a number, so that its = may be a slip for ==.
    bool has_taken_name = false;
};

struct Formula {
    std::string text;
    std::vector<Binding> scope;
    /// At least one.
    std::vector<FormulaColumn> columns;
    /// The scope starts with this many given variables, and the rest are its own.
    std::size_t given = 0;
    /// What its definitions may not be meant to say.
    std::vector<std::string> warnings = {};

    [[nodiscard]] const Expression& body() const { return columns.front().value; }
    [[nodiscard]] std::span<const Binding> own_scope() const {
        return std::span(scope).subspan(given);
    }
    /// The variables that the ends and items of its scope use.
    [[nodiscard]] Variables used_by_scope() const;
    [[nodiscard]] std::string_view text_of(TextSpan span) const {
        return std::string_view(text).substr(span.begin, span.end - span.begin);
    }
    [[nodiscard]] bool is_finite() const;
    /// The one statement that it makes. Throws InputError if it is anything else.
    [[nodiscard]] const Expression& statement() const;
    /// The one number that it is, without a scope. Throws InputError if it is anything else.
    [[nodiscard]] const Expression& single_number() const;
    /// The names of a table's variables, and then of its columns. Throws InputError if two are the
    /// same.
    [[nodiscard]] std::vector<std::string> headings() const;
    /// Whether the number is whole at every case, judged by its form alone.
    [[nodiscard]] bool is_whole_valued(const Expression& value) const;
    /// Those of all columns.
    [[nodiscard]] std::vector<const Expression*> calls() const;
    /// The parts of its columns that have a scope of their own, without those within them.
    [[nodiscard]] std::vector<const Expression*> scoped_parts() const;
    /// Calls `visit` for this formula, and for the inner one of each part with a scope.
    void for_each_formula(const std::function<void(const Formula&)>& visit) const;
    /// The variable that counts samples, if there is one: a witness makes it as small as it can.
    [[nodiscard]] std::optional<std::size_t> size_variable() const;
};

/// Throws MarkedError.
Formula parse_formula(std::string_view text);

}  // namespace fractile::internal
