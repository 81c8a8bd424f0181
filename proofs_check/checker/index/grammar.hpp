// The section "Formulas": each operator and word, its sort, and the sorts of its operands.
#pragma once

#include <string_view>
#include <vector>

namespace fractile::checker {

enum class Sort {
    // Numbers.
    literal,
    variable,
    arithmetic,
    aggregate,
    quantity,
    // The other sorts.
    truth,
    finite_scope,  ///< `list` or `range`
    policy,
    demand,
    bernoulli,
    rule,
    statement,
    // These, as the sort of an operand, admit several of the above.
    number,
    scope,
    any_demand,
    /// The V that a list binds in its last operand.
    new_variable,
};

inline bool is_number(Sort sort) {
    using enum Sort;
    return sort == literal || sort == variable || sort == arithmetic || sort == aggregate ||
           sort == quantity;
}

inline bool admits(Sort place, Sort sort) {
    using enum Sort;
    if (place == number) return is_number(sort);
    if (place == scope) return sort == scope || sort == finite_scope;
    if (place == any_demand) return sort == demand || sort == bernoulli;
    return place == sort;
}

inline const char* name_of(Sort place) {
    using enum Sort;
    if (place == number) return "a number";
    if (place == truth) return "a truth";
    if (place == scope) return "a scope";
    if (place == finite_scope) return "a list or a range";
    if (place == policy) return "a policy";
    if (place == rule) return "a rule";
    if (place == statement) return "the name of a statement";
    return place == bernoulli ? "a Bernoulli demand" : "a demand";
}

struct Operator {
    std::string_view name;
    Sort sort;
    std::vector<Sort> operands;
    std::vector<Sort> repeated = {};  ///< A group that may follow any number of times.
    std::vector<Sort> optional = {};  ///< A group that may follow once.
};

inline const std::vector<Operator>& operators() {
    using enum Sort;
    static const std::vector<Operator> table = {
        // clang-format off
        {"+", arithmetic, {number, number}, {number}},   {"-", arithmetic, {number, number}},
        {"*", arithmetic, {number, number}, {number}},   {"/", arithmetic, {number, number}},
        {"min", arithmetic, {number, number}, {number}}, {"^", arithmetic, {number, number}},
        {"max", arithmetic, {number, number}, {number}},
        {"abs", arithmetic, {number}},  {"floor", arithmetic, {number}},
        {"ceil", arithmetic, {number}}, {"sqrt", arithmetic, {number}},
        {"exp", arithmetic, {number}},  {"log", arithmetic, {number}},
        {"normal-cdf", arithmetic, {number}}, {"choose", arithmetic, {number, number}},
        {"binomial-tail", arithmetic, {number, number, number}},
        {"minimum", aggregate, {new_variable, finite_scope, number}},
        {"maximum", aggregate, {new_variable, finite_scope, number}},
        {"mean", aggregate, {new_variable, finite_scope, number}},

        {"<=", truth, {number, number}}, {"<", truth, {number, number}},
        {">=", truth, {number, number}}, {">", truth, {number, number}},
        {"=", truth, {number, number}},  {"not", truth, {truth}},
        {"and", truth, {truth, truth}, {truth}}, {"or", truth, {truth, truth}, {truth}},
        {"all", truth, {new_variable, scope, truth}},
        {"holds", truth, {statement, number, number}}, {"remark-on-k", truth, {number}},

        {"list", finite_scope, {number}, {number}}, {"range", finite_scope, {number, number}},
        {"between", scope, {number, number}}, {"from", scope, {number}},
        {"reals", scope, {}}, {"at", scope, {number, scope}},

        {"regret", quantity, {number, number, policy}, {}, {any_demand}},
        {"absolute-regret", quantity, {number, number, policy}, {}, {bernoulli}},
        {"under", quantity, {number, number, policy}},
        {"over", quantity, {number, number, policy}},
        {"mu-plus", quantity, {number, number, policy}},
        {"mu-minus", quantity, {number, number, policy}},
        {"k", quantity, {number, number}}, {"gamma", quantity, {number, number}},
        {"rank-share", quantity, {number, number, number, number}},
        {"samples", quantity, {number, number, rule}, {}, {demand}},
        {"chance", quantity, {number, number, number, policy}},
        {"confident-samples", quantity, {number, number, number}},
        {"levi", quantity, {number, number}}, {"levi-uncapped", quantity, {number, number}},
        {"limit-constant", quantity, {}}, {"limit-argmax", quantity, {}},
        {"c-star", quantity, {number}},
        {"first-12", quantity, {number}}, {"first-13", quantity, {number}},

        {"rank", policy, {number}}, {"blend", policy, {number}},
        {"mix", policy, {number, number}, {number, number}},

        {"bernoulli", bernoulli, {number}},
        {"uniform", demand, {number, number}}, {"exponential", demand, {number}},
        {"pareto", demand, {number, number}},  {"lognormal", demand, {number, number}},
        {"discrete", demand, {number, number}, {number, number}},
        // clang-format on
    };
    return table;
}

/// A word that stands without brackets.
struct Word {
    std::string_view name;
    Sort sort;
};

inline constexpr Word kWords[] = {
    {"pi", Sort::arithmetic},
    {"saa", Sort::policy},
    {"optimal", Sort::policy},
    {"saa", Sort::rule},
    {"optimal", Sort::rule},
    {"levi", Sort::rule},
    {"levi-uncapped", Sort::rule},
    {"lemma-e4", Sort::statement},
    {"proposition-2", Sort::statement},
    {"proposition-3", Sort::statement},
    {"proposition-4", Sort::statement},
    {"proposition-5", Sort::statement},
    {"theorem-3", Sort::statement},
    {"theorem-4", Sort::statement},
    {"algorithm-1", Sort::statement},
};

}  // namespace fractile::checker
