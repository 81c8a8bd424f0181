// The part of Evaluator that turns the operands of a call into a quantity's Arguments.
#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "formula/value/call_identity.hpp"
#include "formula/value/elementary.hpp"
#include "formula/value/evaluator.hpp"
#include "model/curve.hpp"
#include "quantity/quantities.hpp"
#include "solve/chance/policy_chance.hpp"

namespace fractile::internal {
namespace {

/// Sets the members of Arguments one at a time. Each step throws InputError for a bad value.
class ArgumentSetter {
public:
    ArgumentSetter(const Evaluator& evaluator, const Quantity& quantity, const Assignment& values)
        : evaluator_(evaluator), quantity_(quantity), values_(values) {}

    /// The position of a blend, if it is no fraction. The policy is then left as SAA.
    std::optional<Scalar> inexact_position;

    Arguments of(const Expression& call) {
        const std::vector<Parameter> places = formula_parameters(quantity_).all();
        Arguments at;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            const Expression& operand = call.operands[i];
            evaluator_.marked(operand.span, values_, [&] { set(places[i], operand, at); });
        }
        if (inexact_position && at.demand) {
            throw InputError(
                "against a fixed distribution, the position of a blend must be an exact fraction");
        }
        return at;
    }

private:
    void set(Parameter parameter, const Expression& operand, Arguments& at) {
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
            case Parameter::epsilon:
                at.target = evaluator_.fraction(operand, values_, "epsilon");
                require_epsilon(*at.target);
                break;
            case Parameter::confidence:
                at.confidence = evaluator_.fraction(operand, values_, "the confidence");
                require_confidence(*at.confidence);
                break;
            case Parameter::policy:
                set_policy(operand, at);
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

    void set_policy(const Expression& operand, Arguments& at) {
        if (operand.operation == Operation::blend) {
            const Scalar position = evaluator_.number(operand.operands.front(), values_);
            if (!position.exact()) return set_inexact_blend(position, at);
        }
        at.policy = evaluator_.policy(operand, values_);
        if (at.n) require_fits(at.policy, *at.n);
    }

    void set_inexact_blend(const Scalar& position, Arguments& at) {
        const Scalar one = whole_scalar(1);
        const Scalar minimax =
            evaluator_.solve(quantity::k(), at) - one + evaluator_.solve(quantity::gamma(), at);
        if (std::is_eq(compare(position, minimax))) {
            at.policy = Optimal{};
            return;
        }
        if (proved_sign(position - one, "a position less 1") < 0 ||
            proved_sign(whole_scalar(at.n.value().value) - position, "n less a position") < 0) {
            throw InputError("the position of a blend must be from 1 to n");
        }
        inexact_position = position;
    }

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

/// The bounds for a range of positions close in on the value at the one that it holds.
Scalar value_at_position(const Quantity& quantity, const Arguments& at, const Scalar& position) {
    const auto bound = [&quantity, at, position](Digits digits) {
        const Range n = Range::point(at.n.value().value);
        const Range near =
            intersection(Range::of(position.bound(digits)), {closed_end(1), n.upper}).value();
        ArgumentBox box{
            .q = Range::point(at.q.value().value()), .n = n, .policy = Positions{near, n - near}};
        if (at.mu) box.mu = Range::point(*at.mu);
        const Range value = quantity.bounds(box, digits).value().value;
        return Interval(value.low(), value.high(), bits_for(digits));
    };
    const auto form = [text = call_text(quantity, at), position] {
        return NormalForm::atom(text + " at " + position.form().text());
    };
    return Scalar(Scalar::Recipe{
        bound, form, Digits{std::min(position.most_digits().value, most_compared_digits.value)}});
}

}  // namespace

Scalar Evaluator::call_value(const Expression& call, const Assignment& values) const {
    ArgumentSetter setter(*this, *call.quantity, values);
    const Arguments at = setter.of(call);
    return setter.inexact_position ? value_at_position(*call.quantity, at, *setter.inexact_position)
                                   : solve(*call.quantity, at);
}

Seconds Evaluator::cost(const Expression& call, const Assignment& values, Digits digits) const {
    return marked(call.span, values, [&] {
        return call.quantity->cost(ArgumentSetter(*this, *call.quantity, values).of(call), digits);
    });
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
