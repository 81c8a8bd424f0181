#include "claims/key_formula.hpp"

#include <algorithm>

#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

constexpr TextSpan untyped{0, 0};

std::vector<Expression> literals(const std::vector<Rational>& values) {
    std::vector<Expression> items;
    items.reserve(values.size());
    for (const Rational& value : values) items.push_back(number_expression(value, untyped));
    return items;
}

Binding list_binding(std::string name, const std::vector<Rational>& values) {
    return {std::move(name), untyped, DomainKind::list, literals(values)};
}

Binding fractile_binding(const std::vector<Fractile>& fractiles) {
    std::vector<Rational> values;
    values.reserve(fractiles.size());
    for (const Fractile& q : fractiles) values.push_back(q.value());
    return list_binding("q", values);
}

Binding size_binding(const SizeList& sizes) {
    if (sizes.size() > 1 && sizes.ranges().size() == 1) {
        const auto [first, last] = sizes.ranges().front();
        return {"n", untyped, DomainKind::range, literals({first.value, last.value}), true};
    }
    std::vector<Rational> values;
    for (const SampleSize n : sizes) values.emplace_back(n.value);
    return list_binding("n", values);
}

Expression policy_named(std::string word) {
    return {.operation = Operation::named_policy, .span = untyped, .word = std::move(word)};
}

Expression policy_literal(const Policy& policy) {
    if (const auto* blend = std::get_if<BlendAt>(&policy)) {
        return combined_expression(Operation::blend, untyped, literals({blend->position()}));
    }
    const auto* mixture = std::get_if<Mixture>(&policy);
    if (mixture == nullptr) return policy_named(policy_text(policy));
    std::vector<Rational> pairs;
    for (const auto& [rank, weight] : mixture->terms()) {
        pairs.insert(pairs.end(), {rank.value, weight});
    }
    return combined_expression(Operation::mix, untyped, literals(pairs));
}

Expression demand_literal(const std::shared_ptr<const Distribution>& demand) {
    return {.operation = Operation::demand,
            .span = untyped,
            .word = std::string(family_of(*demand).name),
            .distribution = demand};
}

/// Makes the call of a quantity. In an aggregate, each list becomes a variable.
class CallBuilder {
public:
    CallBuilder(const Scope& scope, bool is_aggregate)
        : scope_(scope), is_aggregate_(is_aggregate) {}

    Formula formula_of(const Quantity& quantity) && {
        std::vector<Expression> operands;
        for (const Parameter parameter : formula_parameters(quantity).all()) {
            if (std::optional<Expression> next = argument(parameter)) {
                operands.push_back(std::move(*next));
            }
        }
        Expression call = combined_expression(Operation::quantity, untyped, std::move(operands));
        call.quantity = &quantity;
        return {"", std::move(variables_), {{"value", false, std::move(call)}}};
    }

private:
    /// Nothing for the demand of a worst case, which is the last parameter.
    std::optional<Expression> argument(Parameter parameter) {
        const Arguments& shared = scope_.shared;
        switch (parameter) {
            case Parameter::q:
                return member_of(fractile_binding(scope_.fractiles));
            case Parameter::n:
                return member_of(size_binding(scope_.sizes));
            case Parameter::target:
                return member_of(list_binding("target", scope_.targets));
            case Parameter::epsilon:
                return member_of(list_binding("epsilon", scope_.targets));
            case Parameter::confidence:
                return member_of(list_binding("confidence", scope_.confidences));
            case Parameter::policy:

                return policy_literal(shared.policy);
            case Parameter::rule:
                return policy_named(std::string(sample_rule_text(shared.rule)));
            case Parameter::offset: {
                const Integer most = max_sample_size.value;  // No two ranks are as far apart.
                return number_expression(std::clamp<Integer>(shared.offset, -most, most), untyped);
            }
            default:
                if (shared.demand) return demand_literal(shared.demand);
                if (scope_.means.empty()) return std::nullopt;
                return combined_expression(Operation::bernoulli, untyped,
                                           {member_of(list_binding("mu", scope_.means))});
        }
    }

    Expression member_of(Binding list) {
        if (!is_aggregate_) return std::move(list.items.front());
        variables_.push_back(std::move(list));
        return variable_expression(variables_.size() - 1, untyped);
    }

    const Scope& scope_;
    bool is_aggregate_;
    std::vector<Binding> variables_;
};

}  // namespace

Formula key_formula(const Quantity& quantity, const Scope& scope,
                    std::optional<Operation> aggregate) {
    const bool is_absolute = scope.shared.scale == Scale::absolute;
    Formula call = CallBuilder(scope, aggregate.has_value())
                       .formula_of(is_absolute ? quantity::absolute_regret() : quantity);
    if (!aggregate) return call;
    return {"", {}, {{"value", false, scoped_expression(*aggregate, untyped, std::move(call))}}};
}

}  // namespace fractile::internal
