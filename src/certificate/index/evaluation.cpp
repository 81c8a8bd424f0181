#include "certificate/index/evaluation.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/deadline.hpp"
#include "certificate/index/degree.hpp"
#include "certificate/index/source.hpp"

namespace fractile::internal {
namespace {

constexpr long most_scope_members = 1'000'000;

void require_few_trials(const Integer& count) {
    if (count > most_scope_members) {
        throw Uncertifiable("the scope has too many members for exact checking");
    }
}

}  // namespace

KnownBounds IndexEvaluation::number(const Term& term) {
    return operand(term).bounds;
}

IndexEvaluation::Operand IndexEvaluation::operand(const Term& term) {
    check_deadline();
    if (!term.is_list()) return {atom(term), std::nullopt};
    if (is_aggregate(term.name())) return {aggregate(term), std::nullopt};
    if (is_arithmetic(term.name())) {
        return {apply_arithmetic(term.name(), numbers(term.operands()), meter_), std::nullopt};
    }
    std::optional<Term> key = key_of(term);
    KnownBounds bounds = key ? facts_(*key) : std::nullopt;
    meter_.operate(bounds ? length_of(*bounds) : 0);
    return {std::move(bounds), std::move(key)};
}

KnownBounds IndexEvaluation::atom(const Term& term) {
    KnownBounds value;
    if (term.is_number()) {
        value = {term.number(), term.number()};
    } else if (term.name() == "pi") {
        value = pi_bounds();
    } else {
        const auto bound =
            std::find_if(variables_.rbegin(), variables_.rend(),
                         [&](const auto& each) { return each.first == term.name(); });
        if (bound == variables_.rend()) throw std::logic_error("unbound variable " + term.name());
        value = bound->second;
    }
    meter_.operate(value ? length_of(*value) : 0);
    return value;
}

std::vector<KnownBounds> IndexEvaluation::numbers(const std::vector<Term>& terms) {
    std::vector<KnownBounds> values;
    values.reserve(terms.size());
    for (const Term& term : terms) values.push_back(number(term));
    return values;
}

KnownBounds IndexEvaluation::aggregate(const Term& term) {
    std::vector<KnownBounds> values;
    for (KnownBounds& member : trials(term[1]).values) {
        variables_.emplace_back(term[0].name(), std::move(member));
        values.push_back(number(term[2]));
        variables_.pop_back();
    }
    if (values.empty()) return std::nullopt;
    if (term.name() != "mean") {
        return apply_arithmetic(term.name() == "minimum" ? "min" : "max", values, meter_);
    }
    const Rational count = values.size();
    return apply_arithmetic("/", {apply_arithmetic("+", values, meter_), {{count, count}}}, meter_);
}

/// The quantity with each numeric operand evaluated, or nothing if one is not as it must be.
std::optional<Term> IndexEvaluation::key_of(const Term& term) {
    const bool may_span_fractiles =
        term.name() == "regret" && term.operands().size() == 3 && term[2].name() == "saa";
    bool is_exact = true;
    const auto evaluated = [&](const Term& part, bool may_span) -> Term {
        const KnownBounds value = number(part);
        if (const std::optional<Rational> exact = exact_value(value)) return *exact;
        if (value && may_span) return {"between", {value->lower, value->upper}};
        is_exact = false;
        return 0;
    };
    std::vector<Term> operands;
    for (const Term& part : term.operands()) {
        if (takes_number_at(term.name(), operands.size())) {
            operands.push_back(evaluated(part, may_span_fractiles && operands.empty()));
            continue;
        }
        std::vector<Term> parameters;
        for (const Term& each : part.operands()) parameters.push_back(evaluated(each, false));
        operands.push_back(part.is_list() ? Term(part.name(), std::move(parameters)) : part);
    }
    return is_exact ? std::optional(Term(term.name(), std::move(operands))) : std::nullopt;
}

Truth IndexEvaluation::truth(const Term& term) {
    const std::string& op = term.name();
    meter_.operate(0);
    if (op == "all") return for_all(term);
    if (is_statement_key(term)) return number(term) ? Truth::yes : Truth::unknown;
    if (op == "not") return negation(truth(term[0]));
    if (op != "and" && op != "or") return comparison(term);
    const auto signed_truth = [&](Truth value) { return op == "or" ? negation(value) : value; };
    Truth result = Truth::yes;
    for (const Term& part : term.operands()) {
        result = both(result, signed_truth(truth(part)));
    }
    return signed_truth(result);
}

Truth IndexEvaluation::comparison(const Term& term) {
    const Operand left = operand(term[0]);
    const Operand right = operand(term[1]);
    const auto is_at_most = [&](const Operand& x, const Operand& y) {
        if (x.key && y.key && is_at_most_by_tie(*x.key, *y.key)) return Truth::yes;
        if (!x.bounds || !y.bounds) return Truth::unknown;
        meter_.operate(length_of(*x.bounds) + length_of(*y.bounds));
        if (x.bounds->upper <= y.bounds->lower) return Truth::yes;
        return x.bounds->lower > y.bounds->upper ? Truth::no : Truth::unknown;
    };
    const std::string& op = term.name();
    if (op == "<=") return is_at_most(left, right);
    if (op == ">=") return is_at_most(right, left);
    if (op == "<") return negation(is_at_most(right, left));
    if (op == ">") return negation(is_at_most(left, right));
    if (op == "=") return both(is_at_most(left, right), is_at_most(right, left));
    throw std::logic_error("the index has no truth " + op);
}

Truth IndexEvaluation::for_all(const Term& term) {
    Trials scope = term[1].name() == "reals" ? identity_trials(term) : trials(term[1]);
    has_members_[&term] |= !scope.is_covered || !scope.values.empty();
    Truth result = scope.is_covered ? Truth::yes : Truth::unknown;
    for (KnownBounds& member : scope.values) {
        variables_.emplace_back(term[0].name(), std::move(member));
        result = both(result, truth(term[2]));
        variables_.pop_back();
    }
    return result;
}

bool IndexEvaluation::has_empty_scope() const {
    return std::ranges::any_of(has_members_, [](const auto& entry) { return !entry.second; });
}

IndexEvaluation::Trials IndexEvaluation::trials(const Term& scope) {
    if (scope.name() == "at") {
        const KnownBounds witness = number(scope[0]);
        const std::optional<Rational> value = exact_value(witness);
        const bool is_tried = is_member(value.value_or(0), scope[1]) && value;
        return is_tried ? Trials{{witness}} : Trials{};
    }
    const std::vector<KnownBounds> ends = numbers(scope.operands());
    if (scope.name() == "list") return {ends, true};
    if (scope.name() == "from") return {};
    if (scope.name() == "between") {
        const std::optional<Rational> first = exact_value(ends.at(0));
        const std::optional<Rational> last = exact_value(ends.at(1));
        if (!first || !last) return {};
        return *first > *last ? Trials{{}, true} : Trials{{ValueBounds{*first, *last}}, true};
    }
    const std::optional<Integer> first = whole_value(ends.at(0));
    const std::optional<Integer> last = whole_value(ends.at(1));
    if (!first || !last) return {};
    require_few_trials(*last - *first + 1);
    Trials range{{}, true};
    for (Integer n = *first; n <= *last; ++n) range.values.emplace_back(ValueBounds{n, n});
    return range;
}

IndexEvaluation::Trials IndexEvaluation::identity_trials(const Term& identity) {
    const std::optional<Integer> degree = identity_degree(
        identity, [&](const Term& part) { return number(part); }, meter_);
    if (!degree) return {};
    require_few_trials(*degree + 1);
    Trials points{{}, true};
    for (Integer i = 1; i <= *degree + 1; ++i) {
        const Rational point = Rational(i) / (*degree + 2);
        points.values.emplace_back(ValueBounds{point, point});
    }
    return points;
}

bool IndexEvaluation::is_member(const Rational& value, const Term& scope) {
    if (scope.name() == "reals") return false;
    const std::vector<KnownBounds> ends = numbers(scope.operands());
    if (scope.name() == "list") {
        return std::ranges::any_of(ends, [&](const auto& x) { return exact_value(x) == value; });
    }
    const std::optional<Rational> first = exact_value(ends.at(0));
    const std::optional<Rational> last = scope.name() == "from" ? value : exact_value(ends.at(1));
    if (!first || !last || value < *first || value > *last) return false;
    return scope.name() == "between" || (is_whole(*first) && is_whole(*last) && is_whole(value));
}

}  // namespace fractile::internal
