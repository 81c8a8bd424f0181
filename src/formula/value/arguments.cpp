// The part of Evaluator that turns the operands of a call into a quantity's Arguments.
#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "formula/value/elementary.hpp"
#include "formula/value/evaluator.hpp"
#include "model/curve.hpp"

namespace fractile::internal {
namespace {

/// Sets the members of Arguments one at a time. Each step throws InputError for a bad value.
class ArgumentSetter {
public:
    ArgumentSetter(const Evaluator& evaluator, const Quantity& quantity, const Assignment& values)
        : evaluator_(evaluator), quantity_(quantity), values_(values) {}

    void set(Parameter parameter, const Expression& operand, Arguments& at) const {
        switch (parameter) {
            case Parameter::q:
                at.q = Fractile(evaluator_.fraction(operand, values_, "q"));
                break;
            case Parameter::n:
                at.n = SampleSize{required_count(evaluator_.number(operand, values_), "n")};
                break;
            case Parameter::target:
                at.target = evaluator_.fraction(operand, values_, "the target");
                require_target(*at.target);
                break;
            case Parameter::policy:
                at.policy = evaluator_.policy(operand, values_);
                if (at.n) require_fits(at.policy, *at.n);
                break;
            case Parameter::rule:
                at.rule = parse_sample_rule(operand.word);
                break;
            case Parameter::offset:
                at.offset = required_count(evaluator_.number(operand, values_), "the offset",
                                           -max_sample_size.value);
                break;
            default:
                set_demand(operand, at);
        }
    }

private:
    [[nodiscard]] bool takes(Parameter parameter) const {
        return std::ranges::count(quantity_.parameters.all(), parameter) > 0;
    }

    void set_demand(const Expression& operand, Arguments& at) const {
        if (operand.operation != Operation::bernoulli) {
            if (!takes(Parameter::demand)) throw InputError("only bernoulli demand fits here");
            at.demand = evaluator_.demand(operand, values_);
            return;
        }
        const Rational mu = evaluator_.fraction(operand.operands.front(), values_, "the mean");
        require_mean(mu);
        if (takes(Parameter::mu)) {
            at.mu = mu;
        } else {
            at.demand = std::make_shared<const Distribution>(parse_distribution(
                fmt::format("discrete:0={},1={}", exact_text(1 - mu), exact_text(mu))));
        }
    }

    const Evaluator& evaluator_;
    const Quantity& quantity_;
    const Assignment& values_;
};

}  // namespace

Arguments Evaluator::arguments(const Expression& call, const Assignment& values) const {
    const std::vector<Parameter> places = formula_parameters(*call.quantity).all();
    const ArgumentSetter setter(*this, *call.quantity, values);
    Arguments at;
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        const Expression& operand = call.operands[i];
        marked(operand.span, values, [&] { setter.set(places[i], operand, at); });
    }
    return at;
}

/// It is written as --demand takes it, so that one function knows the conditions on each family.
std::shared_ptr<const Distribution> Evaluator::demand(const Expression& expression,
                                                      const Assignment& values) const {
    if (expression.distribution) return expression.distribution;
    std::string text = expression.word + ":";
    for (std::size_t i = 0; i < expression.operands.size(); ++i) {
        const bool is_chance = expression.operation == Operation::demand_atoms && i % 2 == 1;
        if (i > 0) text += is_chance ? '=' : ',';
        text += exact_text(fraction(expression.operands[i], values, "a parameter of demand"));
    }
    return std::make_shared<const Distribution>(parse_distribution(text));
}

Policy Evaluator::policy(const Expression& expression, const Assignment& values) const {
    const std::vector<Expression>& operands = expression.operands;
    const auto rank = [&](std::size_t i) {
        return Rank{required_count(number(operands[i], values), "a rank")};
    };
    return marked(expression.span, values, [&]() -> Policy {
        if (expression.operation == Operation::named_policy) return parse_policy(expression.word);
        if (expression.operation == Operation::rank) return Mixture(rank(0));
        if (expression.operation == Operation::blend) {
            return BlendAt(fraction(operands.front(), values, "the position of a blend"));
        }
        std::vector<WeightedRank> terms;
        for (std::size_t i = 0; i < operands.size(); i += 2) {
            terms.push_back({rank(i), fraction(operands[i + 1], values, "a weight")});
        }
        return Mixture(std::move(terms));
    });
}

}  // namespace fractile::internal
