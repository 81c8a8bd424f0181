// The part of BoxValues that bounds a call of a quantity.
#include <algorithm>

#include "formula/algebra/algebra.hpp"
#include "formula/continuum/box_values.hpp"

namespace fractile::internal {
namespace {

/// The one position that the policy has in the whole box. Against a fixed distribution a blend is
/// not the mixture of its ranks, so there only a whole position says what the policy is.
std::optional<Rational> only_position(const ArgumentBox& box, Digits digits) {
    if (!box.problems().is_solvable()) return std::nullopt;
    const auto* policy = std::get_if<Policy>(&box.policy);
    const std::optional<Positions> positions = policy != nullptr
                                                   ? positions_in(box.problems(), *policy, digits)
                                                   : std::get<Positions>(box.policy);
    if (!positions || !positions->from_bottom.is_point()) return std::nullopt;
    const Rational& position = positions->from_bottom.low();
    return box.demand && !is_whole(position) ? std::nullopt : std::optional(position);
}

bool is_one_solvable_case(const ArgumentBox& box) {
    const auto is_exact = [](const std::optional<Range>& x) { return !x || x->is_point(); };
    const auto* positions = std::get_if<Positions>(&box.policy);
    return is_exact(box.q) && is_exact(box.target) && is_exact(box.confidence) &&
           is_exact(box.mu) && (positions == nullptr || positions->from_bottom.is_point()) &&
           (!box.n || box.problems().is_solvable());
}

}  // namespace

const BoxValues::Call* BoxValues::call(const Expression& expression) const {
    const auto found = calls_.find(&expression);
    return found == calls_.end() ? nullptr : &found->second;
}

std::optional<Range> BoxValues::call_range(const Expression& call) {
    try {
        std::optional<ArgumentBox> box = argument_box(call);
        if (!box) return std::nullopt;
        if (!varies(call) && is_one_solvable_case(*box)) {
            return Range::of(evaluator_.number(call, fixed_values()).real(), digits_);
        }
        const auto bound = call.quantity->bounds;
        const std::optional<Bounds> bounds = bound != nullptr ? bound(*box, digits_) : std::nullopt;
        if (!bounds || !bounds->closes_in) loose_call_ = &call;
        if (!bounds) return std::nullopt;
        evaluator_.note(bounds->theorems);
        return calls_.emplace(&call, Call{std::move(*box), *bounds}).first->second.bounds.value;
    } catch (const InputError&) {
        return std::nullopt;  // Evaluation at a point will say why.
    }
}

std::optional<ArgumentBox> BoxValues::argument_box(const Expression& call) {
    ArgumentBox box;
    const std::vector<Parameter> parameters = formula_parameters(*call.quantity).all();
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        if (take_argument(call, parameters[i], box)) continue;
        const Operation form = call.operands[i].operation;
        if (form == Operation::mix || form >= Operation::demand) loose_call_ = &call;
        return std::nullopt;
    }
    return box;
}

/// False unless the argument is proved valid at every point.
bool BoxValues::take_argument(const Expression& call, Parameter parameter, ArgumentBox& box) {
    const Expression& argument = *call.argument(parameter);
    switch (parameter) {
        case Parameter::q:
            box.q = range(argument);
            return box.q && box.q->closure().is_above(0) && box.q->closure().is_below(1);
        case Parameter::n:
            if (is_whole_everywhere(argument)) box.n = whole_numbers_in(*range(argument));
            return box.n && box.n->is_at_least(1);
        case Parameter::target:
            box.target = range(argument);
            return box.target && box.target->closure().is_above(0);
        case Parameter::epsilon:
            box.target = range(argument);
            return box.target && box.target->is_above(0);
        case Parameter::confidence:
            box.confidence = range(argument);
            return box.confidence && box.confidence->is_above(0) && box.confidence->is_below(1);
        case Parameter::policy:
            return take_policy(call, box);
        case Parameter::rule:
            box.rule = parse_sample_rule(argument.word);
            return true;
        case Parameter::demand:
            return take_demand(call, box);
        default:
            return !varies(argument);
    }
}

/// For a rank or a blend. Where n varies too, algebra tells how the position stands to n and to q
/// n.
bool BoxValues::take_position(const Expression& call, ArgumentBox& box) {
    const Expression& policy = *call.argument(Parameter::policy);
    const Expression& position = policy.operands.front();
    const Expression& n = *call.argument(Parameter::n);
    const bool is_rank = policy.operation == Operation::rank;
    const std::optional<Range>& from_bottom = range(position);
    if (!from_bottom || (is_rank && !is_whole_everywhere(position))) return false;
    if (!quantity_calls(position).empty() &&
        Algebra(*this, {}).is_minimax_position(position, call)) {
        box.policy = Policy(Optimal{});
        return true;
    }
    Positions positions{*from_bottom, *box.n - *from_bottom};
    if (varies(position) && varies(n)) {
        const auto never = [](const Range& /*range*/) { return false; };
        positions.from_top = narrowed_by_algebra(
            *this, positions.from_top,
            [&](Algebra& algebra) { return algebra.of(n) - algebra.of(position); }, never);
        if (is_rank) {
            positions.from_top = whole_numbers_in(positions.from_top).value_or(positions.from_top);
        }
        const Range offsets = narrowed_by_algebra(
            *this, {},
            [&](Algebra& algebra) {
                return algebra.of(position) -
                       algebra.of(*call.argument(Parameter::q)) * algebra.of(n);
            },
            never);
        positions.rank_offsets = is_rank ? offsets : offsets + Range::closed(-1, 1);
    }
    box.policy = positions;
    return from_bottom->is_at_least(1) && positions.from_top.is_at_least(0);
}

bool BoxValues::take_policy(const Expression& call, ArgumentBox& box) {
    const Expression& policy = *call.argument(Parameter::policy);
    if (policy.operation == Operation::rank || policy.operation == Operation::blend) {
        return take_position(call, box);
    }
    if (varies(policy)) return false;
    const Policy fixed =
        is_saa(&policy) ? Policy(Saa{}) : evaluator_.policy(policy, fixed_values());
    if (const auto* mixture = std::get_if<Mixture>(&fixed)) {
        if (!box.n->is_at_least(mixture->highest().value)) return false;
    }
    box.policy = fixed;
    return true;
}

bool BoxValues::take_demand(const Expression& call, ArgumentBox& box) {
    const Expression& demand = *call.argument(Parameter::demand);
    if (demand.operation == Operation::bernoulli) {
        box.mu = range(demand.operands.front());
        return box.mu && box.mu->is_at_least(0) && box.mu->is_at_most(1);
    }
    const bool takes_any =
        std::ranges::count(call.quantity->parameters.all(), Parameter::demand) > 0;
    if (varies(demand) || !takes_any) return false;
    box.demand = evaluator_.demand(demand, fixed_values());
    return true;
}

bool BoxValues::have_same_policy(const Expression& first, const Expression& second) {
    const Expression* one = first.argument(Parameter::policy);
    const Expression* other = second.argument(Parameter::policy);
    if (is_saa(one) && is_saa(other)) return true;
    if (one != nullptr && other != nullptr && are_same(*one, *other)) return true;
    if (call(first) == nullptr || call(second) == nullptr) return false;
    const std::optional<Rational> position = only_position(call(first)->arguments, digits_);
    return position && position == only_position(call(second)->arguments, digits_);
}

}  // namespace fractile::internal
