// The section "Identities": the degree of an expression in the V of `(all V (reals) T)`.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "formula.hpp"
#include "numbers.hpp"

namespace fractile::checker {

/// Empty if the expression has none.
using Degree = std::optional<Integer>;

class DegreeFinder {
public:
    using Evaluate = std::function<Number(const Expression&)>;

    /// `binding` is that of V. Only fixed expressions are given to `evaluate`.
    DegreeFinder(std::size_t binding, Evaluate evaluate, Budget& budget)
        : binding_(binding), evaluate_(std::move(evaluate)), budget_(budget) {}

    Degree degree(const Expression& x) const {
        Degree found = by_first_row(x);
        budget_.spend_on_operation(found ? length(Rational(*found)) : 0);
        return found;
    }

private:
    bool is_fixed(const Expression& x) const { return x.bindings_needed <= binding_; }

    Degree by_first_row(const Expression& x) const {
        const std::string_view name = x.name;
        const std::vector<Expression>& operands = x.operands;
        if (is_fixed(x)) return 0;
        if (x.sort == Sort::variable) return x.binding == binding_ ? 1 : 0;
        if (name == "+" || name == "-" || name == "=" || name == "and" || name == "*") {
            return greatest_or_sum(x);
        }
        if (name == "/" && is_fixed(operands[1])) return degree(operands[0]);
        if (name == "^") return multiple(operands[1], operands[0]);
        if (name == "binomial-tail" && is_fixed(operands[1])) {
            return multiple(operands[0], operands[2]);
        }
        if (name == "all" && operands[0].name == "reals") return degree(operands[1]);
        return std::nullopt;
    }

    /// Of the operands' degrees: the sum for a product, and otherwise the greatest.
    Degree greatest_or_sum(const Expression& x) const {
        Degree result = 0;
        for (const Expression& operand : x.operands) {
            Degree part = degree(operand);
            if (!result || !part) {
                result.reset();
            } else if (x.name == "*") {
                *result += *part;
            } else if (*part > *result) {
                result = std::move(part);
            }
        }
        return result;
    }

    /// Y times the degree of X, if Y is fixed, exact, whole and at least 0.
    Degree multiple(const Expression& y, const Expression& x) const {
        if (!is_fixed(y)) return std::nullopt;
        const std::optional<Integer> factor = whole_value(evaluate_(y));
        if (!factor || *factor < 0) return std::nullopt;
        const Degree base = degree(x);
        return base ? Degree(*factor * *base) : std::nullopt;
    }

    std::size_t binding_;
    Evaluate evaluate_;
    Budget& budget_;
};

}  // namespace fractile::checker
