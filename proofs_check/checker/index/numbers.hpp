// The table of numbers in the section "Formulas": the operations, each paid for before it is done.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "../core/limits.hpp"
#include "../enclosures/arithmetic.hpp"
#include "../enclosures/functions.hpp"
#include "../rules/binomial.hpp"

namespace fractile::checker {

/// Empty if it is unknown.
using Number = std::optional<Enclosure>;

inline constexpr std::nullopt_t kUnknown = std::nullopt;

inline long length(const Number& x) {
    return x ? length(*x) : 0;
}

inline Number within_limit(Number x) {
    if (x) kEndLength.enforce(std::max(length(x->lower), length(x->upper)));
    return x;
}

inline std::optional<Rational> exact_value(const Number& x) {
    if (x && x->is_exact()) return x->lower;
    return std::nullopt;
}

inline std::optional<Integer> whole_value(const Number& x) {
    if (x && x->is_exact() && is_whole(x->lower)) return x->lower.get_num();
    return std::nullopt;
}

inline void spend_on_function(long end_price, const Enclosure& x, Budget& budget) {
    for (const End end : {End::lower, End::upper}) {
        budget.spend(end_price + operation_price(length(x.at(end))));
    }
}

inline Number apply_unary(std::string_view name, const Number& operand, Budget& budget) {
    budget.spend_on_operation(length(operand));
    if (!operand) return kUnknown;
    const Enclosure& x = *operand;
    if (name == "abs") return absolute(x);
    if (name == "floor" || name == "ceil") {
        const End direction = name == "floor" ? End::lower : End::upper;
        return Enclosure{rounded(x.lower, direction), rounded(x.upper, direction)};
    }
    spend_on_function(name == "sqrt" ? kRootEndPrice : kSeriesEndPrice, x, budget);
    if (name == "sqrt") return x.lower >= 0 ? Number(square_root(x)) : kUnknown;
    if (name == "log") return x.lower > 0 ? Number(logarithm(x)) : kUnknown;
    return name == "exp" ? exponential(x) : normal_cdf(x);
}

inline Number apply_power(const Enclosure& x, const Enclosure& y, Budget& budget) {
    if (const std::optional<Integer> exponent = whole_value(y)) {
        if (*exponent < 0 && x.holds_zero()) return kUnknown;
        const Integer result_length = abs(*exponent) * std::max(length(x.lower), length(x.upper));
        kEndLength.enforce(result_length);
        budget.spend(operation_price(result_length));
        return whole_power(x, exponent->get_si());
    }
    const Number log_x = apply_unary("log", x, budget);
    return log_x ? apply_unary("exp", y * *log_x, budget) : kUnknown;
}

inline Number apply_choose(const Enclosure& size, const Enclosure& chosen, Budget& budget) {
    const std::optional<Integer> n = whole_value(size);
    const std::optional<Integer> j = whole_value(chosen);
    if (!n || *n < 0 || !j) return kUnknown;
    kSampleSize.enforce(*n);
    budget.spend(operation_price(*n));
    if (*j < 0 || *j > *n) return exactly(0);
    return exactly(binomial_coefficient(n->get_si(), j->get_si()));
}

inline Number apply_binary(std::string_view name, const Number& left, const Number& right,
                           Budget& budget) {
    budget.spend_on_operation(length(left) + length(right));
    if (!left || !right) return kUnknown;
    const Enclosure& x = *left;
    const Enclosure& y = *right;
    if (name == "+") return within_limit(x + y);
    if (name == "-") return within_limit(x - y);
    if (name == "*") return within_limit(x * y);
    if (name == "/") return y.holds_zero() ? kUnknown : within_limit(x / y);
    if (name == "^") return within_limit(apply_power(x, y, budget));
    if (name == "choose") return apply_choose(x, y, budget);
    return name == "min" ? minimum(x, y) : maximum(x, y);
}

/// P(Binomial(N, A) >= R), which never falls as A rises.
inline Number apply_binomial_tail(const Number& size, const Number& rank, const Number& a,
                                  Budget& budget) {
    budget.spend_on_operation(length(size) + length(rank) + length(a));
    const std::optional<Integer> n = whole_value(size);
    const std::optional<Integer> r = whole_value(rank);
    if (!n || *n < 0 || !r || !a || a->lower < 0 || a->upper > 1) return kUnknown;
    kSampleSize.enforce(*n);
    if (*r <= 0) return exactly(1);
    if (*r > *n) return exactly(0);
    const auto tail_at = [&, trials = n->get_si(), least = r->get_si()](const Rational& chance) {
        budget.spend(evaluation_price(trials, least, chance, 0));
        return binomial_tail(trials, least, chance).cancelled();
    };
    return Enclosure{tail_at(a->lower), tail_at(a->upper)};
}

}  // namespace fractile::checker
