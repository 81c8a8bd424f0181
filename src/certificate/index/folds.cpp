#include "certificate/index/folds.hpp"

namespace fractile::internal {
namespace {

Term indicator_of_at_most(const Term& x, const Term& y) {
    return parse_term("(+ 1 (floor (max -1 (min 0 (- y x)))))", {{"x", x}, {"y", y}});
}

/// A number that is 1 where the truth holds, and otherwise 0.
Term indicator(const Term& truth) {
    const std::string& op = truth.name();
    const auto opposite = [](Term flag) { return Term("-", {1, std::move(flag)}); };
    if (op == "not") return opposite(indicator(truth[0]));
    if (op == "all") return {"minimum", {truth[0], truth[1], indicator(truth[2])}};
    if (op == "and" || op == "or") {
        std::vector<Term> parts;
        for (const Term& part : truth.operands()) parts.push_back(indicator(part));
        return {op == "and" ? "min" : "max", std::move(parts)};
    }
    Term at_most = indicator_of_at_most(truth[0], truth[1]);
    Term at_least = indicator_of_at_most(truth[1], truth[0]);
    if (op == "<=") return at_most;
    if (op == ">=") return at_least;
    if (op == "=") return {"min", {at_most, at_least}};
    return opposite(op == "<" ? at_least : at_most);
}

/// Whether the form of a `list` or a `range` shows that it has a member.
bool is_filled(const Term& scope) {
    return scope.name() == "list" ||
           (scope[0].is_number() && scope[1].is_number() && scope[0].number() <= scope[1].number());
}

Term member_count(const Term& scope) {
    if (scope.name() == "list") return scope.operands().size();
    if (is_filled(scope)) return Rational(scope[1].number() - scope[0].number() + 1);
    return parse_term("(max 0 (+ (- b a) 1))", {{"a", scope[0]}, {"b", scope[1]}});
}

}  // namespace

/// A mean needs a member, so an empty range gets one, which then counts 0 times.
Term sum_term(const Term& variable, const Term& scope, const Term& number) {
    const Term members =
        is_filled(scope) ? scope : Term("range", {scope[0], Term("max", scope.operands())});
    return {"*", {member_count(scope), Term("mean", {variable, members, number})}};
}

/// The quotient is 1 / p at the p-th member if the truth holds there, and otherwise 0.
Term first_term(const Term& variable, const Term& range, const Term& truth) {
    const Term before =
        range[0].is_number() ? Term(Rational(range[0].number() - 1)) : Term("-", {range[0], 1});
    return parse_term(
        "(+ before (/ 1 (maximum n range (/ holds (- n before)))))",
        {{"before", before}, {"n", variable}, {"range", range}, {"holds", indicator(truth)}});
}

}  // namespace fractile::internal
