// Reads the text of a formula into a tree that keeps to the grammar.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "../core/lines.hpp"
#include "grammar.hpp"

namespace fractile::checker {

struct Expression {
    Sort sort;
    std::string_view name = {};             ///< An operator or a word, as in the grammar's tables.
    std::vector<Expression> operands = {};  ///< Without the V of a list that binds one.
    Rational literal = 0;
    std::size_t binding = 0;  ///< For a variable: which of the bindings around it, from outside.
    std::size_t bindings_needed = 0;  ///< Every variable in it has a `binding` below this.
};

inline bool is_variable_name(std::string_view word) {
    constexpr std::string_view kAlphabet =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789";
    return consists_of(word, kAlphabet) && !consists_of(word.substr(0, 1), kDigits) && word != "pi";
}

/// One parser reads all the formulas of an index, and so counts their expressions.
class FormulaParser {
public:
    /// The words of the text have single spaces between them.
    Expression parse(std::string_view text, Sort place) {
        rest_ = text;
        Expression formula = expression(place, 0);
        if (!peek().empty()) refuse("there is text after the formula");
        return formula;
    }

private:
    /// The next token, which is empty at the end.
    std::string_view peek() {
        strip_prefix(rest_, " ");
        return rest_.substr(0, std::max<std::size_t>(1, rest_.find_first_of("() ")));
    }

    std::string_view take() {
        const std::string_view token = peek();
        if (token.empty()) refuse("the formula stops too soon");
        rest_.remove_prefix(token.size());
        return token;
    }

    [[noreturn]] static void refuse_token(std::string_view token, const std::string& expected) {
        refuse("expected " + expected + ", not " + quote(token));
    }

    Expression expression(Sort place, long depth) {
        kExpressions.enforce(++expressions_);
        const std::string_view token = take();
        if (token == "(") return list(place, depth + 1);
        for (const Word& word : kWords) {
            if (word.name == token && admits(place, word.sort)) return {word.sort, word.name};
        }
        if (place != Sort::number || token == ")") refuse_token(token, name_of(place));
        if (!is_variable_name(token)) {
            return {.sort = Sort::literal, .literal = parse_number(token)};
        }
        for (std::size_t binding = bound_.size(); binding-- > 0;) {
            if (bound_[binding] != token) continue;
            return {.sort = Sort::variable, .binding = binding, .bindings_needed = binding + 1};
        }
        refuse("the variable " + quote(token) + " is not bound");
    }

    static const Operator& operator_named(std::string_view name) {
        for (const Operator& each : operators()) {
            if (each.name == name) return each;
        }
        refuse("unknown operator " + quote(name));
    }

    /// Reads what follows a `(`.
    Expression list(Sort place, long depth) {
        kListDepth.enforce(depth);
        const Operator& form = operator_named(take());
        if (!admits(place, form.sort)) refuse_token(form.name, name_of(place));
        Expression result{form.sort, form.name};
        const auto read_group = [&](const std::vector<Sort>& group) {
            for (const Sort sort : group) result.operands.push_back(expression(sort, depth));
        };
        if (!form.operands.empty() && form.operands[0] == Sort::new_variable) {
            result.operands = scope_and_body(form, depth);
        } else {
            read_group(form.operands);
        }
        while (!form.repeated.empty() && peek() != ")") read_group(form.repeated);
        if (peek() != ")") read_group(form.optional);
        if (take() != ")") refuse(quote(form.name) + " has too many operands");
        for (const Expression& operand : result.operands) {
            result.bindings_needed = std::max(result.bindings_needed, operand.bindings_needed);
        }
        return result;
    }

    std::vector<Expression> scope_and_body(const Operator& form, long depth) {
        const std::string_view variable = take();
        if (!is_variable_name(variable)) refuse_token(variable, "a variable");
        std::vector<Expression> operands;
        operands.push_back(expression(form.operands[1], depth));
        bound_.push_back(variable);
        operands.push_back(expression(form.operands[2], depth));
        bound_.pop_back();
        return operands;
    }

    std::string_view rest_;
    std::vector<std::string_view> bound_;  // The innermost is the last.
    long expressions_ = 0;
};

}  // namespace fractile::checker
