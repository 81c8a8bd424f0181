// The part of Algebra that knows which calls of quantities are the same number, and what they are
// for large n.
#include <fmt/format.h>

#include <algorithm>

#include "formula/algebra/algebra.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

bool is_call_of(const Expression& call, std::initializer_list<const Quantity*> quantities) {
    return std::ranges::count(quantities, call.quantity) > 0;
}

const Expression& fractile_in(const Expression& call) {
    return *call.argument(Parameter::q);
}

const Expression& size_in_call(const Expression& call) {
    return *call.argument(Parameter::n);
}

bool is_side(const Expression& call) {
    return is_call_of(call, {&quantity::under(), &quantity::over()});
}

}  // namespace

bool is_some_regret(const Expression& call) {
    return is_side(call) || is_call_of(call, {&quantity::regret(), &quantity::absolute_regret(),
                                              &quantity::scaled_regret()});
}

bool is_worst_case(const Expression& call) {
    return is_some_regret(call) && !is_side(call) && call.argument(Parameter::demand) == nullptr;
}

Scale scale_of(const Expression& call) {
    return call.quantity == &quantity::absolute_regret() ? Scale::absolute : Scale::relative;
}

NormalForm Algebra::call(const Expression& expression, const Range& range) {
    const auto is = [&](const Quantity& quantity) { return expression.quantity == &quantity; };
    if (is(quantity::c_star())) return limit(expression, Scale::relative);
    if (is(quantity::limit_constant())) return symbols_.atom("limit constant", range);
    if (is(quantity::k()) || is(quantity::gamma())) {
        return minimax_atom(expression, *expression.quantity, range);
    }
    if (is(quantity::saving()) && values_.call(expression) != nullptr) {
        return NormalForm(1) -
               regret_within(expression, Optimal{}) *
                   symbols_.power(regret_within(expression, Saa{}), Range::positive(), -1);
    }
    if (const BoxValues::Call* known = values_.call(expression);
        known != nullptr && known->bounds.decay) {
        has_large_n_ = true;
        if (facts_.large_n) {
            return NormalForm(2) *
                   decaying(of(size_in_call(expression)), *known->bounds.decay, key(expression));
        }
    }
    if (!is_some_regret(expression) && !is(quantity::levi()) && !is(quantity::samples())) {
        return symbols_.atom(key(expression), range);
    }
    const NormalForm form = ordered(expression);
    return is(quantity::scaled_regret()) ? root_of_n(expression) * form : form;
}

/// The call itself or, for a scaled regret, the regret in it.
NormalForm Algebra::regret_or_size(const Expression& call) {
    const BoxValues::Call* known = values_.call(call);
    Bounds bounds = known != nullptr ? known->bounds : Bounds{values_.range(call).value()};
    if (call.quantity == &quantity::scaled_regret()) {
        bounds = known != nullptr
                     ? quantity::regret().bounds(known->arguments, values_.digits()).value()
                     : Bounds{Range::positive()};
    }
    if (is_worst_case(call) || is_side(call)) return worst_case(call, policy_keys(call), bounds);
    if (call.quantity != &quantity::levi()) return regret_atom(call, key(call), bounds);
    const NormalForm& q = of(fractile_in(call));
    const std::string either = std::min(q.text(), (NormalForm(1) - q).text());
    return regret_atom(call, fmt::format("levi {}; {}", either, of(size_in_call(call)).text()),
                       bounds);
}

NormalForm Algebra::regret_within(const Expression& call, const Policy& policy) {
    ArgumentBox arguments = values_.call(call)->arguments;
    arguments.policy = policy;
    const std::string minimax(minimax_key);
    return worst_case(
        call, std::holds_alternative<Saa>(policy) ? saa_keys(call) : PolicyKeys{minimax, minimax},
        quantity::regret().bounds(arguments, values_.digits()).value());
}

/// The over side is the under side at 1 - q with the mirrored policy, and the regret is the larger.
NormalForm Algebra::worst_case(const Expression& call, const PolicyKeys& policy,
                               const Bounds& bounds) {
    const NormalForm& q = of(fractile_in(call));
    const auto side_key = [&](const NormalForm& fractile, const std::string& position) {
        return fmt::format("under {}; {}; {}; {}", static_cast<int>(scale_of(call)),
                           fractile.text(), of(size_in_call(call)).text(), position);
    };
    const std::string under = side_key(q, policy.own);
    const std::string over = side_key(NormalForm(1) - q, policy.mirrored);
    if (is_side(call) && !(policy.own == minimax_key && has_equal_sides(call))) {
        return regret_atom(call, call.quantity == &quantity::under() ? under : over, bounds);
    }
    const NormalForm first = symbols_.atom(under, Range::positive());
    return regret_atom(call, Symbols::max_key(first, symbols_.atom(over, Range::positive())),
                       bounds);
}

NormalForm Algebra::regret_atom(const Expression& call, const std::string& key,
                                const Bounds& bounds) {
    has_large_n_ = has_large_n_ || bounds.excess;
    if (!bounds.scaled) return symbols_.atom(key, bounds.value);
    const NormalForm& n = of(size_in_call(call));
    const Range& sizes = values_.range(size_in_call(call)).value();
    const NormalForm one_over_root = symbols_.power(n, sizes, fraction(-1, 2));
    if (!facts_.large_n || !bounds.excess) {
        return symbols_.atom(key, bounds.value,
                             Growth{*bounds.scaled} * symbols_.growth(one_over_root));
    }
    return limit(call, scale_of(call)) * one_over_root +
           symbols_.atom("excess of " + key, *bounds.excess) * symbols_.power(n, sizes, -1);
}

/// For the minimax policy. By the proof of the remark on k, n is not degenerate if q n and (1 - q)
/// n are at least 1.
bool Algebra::has_equal_sides(const Expression& call) {
    const Range& q = values_.range(fractile_in(call)).value();
    const Range rarer = min(q, Range::point(1) - q) * values_.range(size_in_call(call)).value();
    if (rarer.is_at_least(1)) theorems_ |= {Theorem::remark_on_k};
    return rarer.is_at_least(1);
}

NormalForm Algebra::root_of_n(const Expression& call) {
    const Expression& n = size_in_call(call);
    return symbols_.power(of(n), values_.range(n).value(), fraction(1, 2));
}

/// The limit of sqrt(n) times the worst case: the limit constant over sqrt(q (1 - q)), or times
/// that.
NormalForm Algebra::limit(const Expression& call, Scale scale) {
    const NormalForm& q = of(fractile_in(call));
    const NormalForm constant =
        symbols_.atom("limit constant",
                      Range::of(values_.evaluator().solve(quantity::limit_constant(), {}).real(),
                                values_.digits()));
    return constant * symbols_.power(q * (NormalForm(1) - q),
                                     variance_of(values_.range(fractile_in(call)).value()),
                                     fraction(scale == Scale::relative ? -1 : 1, 2));
}

/// k or gamma, at the q and n of the call.
NormalForm Algebra::minimax_atom(const Expression& call, const Quantity& quantity,
                                 const Range& range) {
    const NormalForm& q = of(fractile_in(call));
    const NormalForm& n = of(size_in_call(call));
    const std::string name = fmt::format("{} {}; {}", quantity.name, q.text(), n.text());
    if (&quantity != &quantity::k()) return symbols_.atom(name, range);
    has_large_n_ = true;
    if (!facts_.large_n) return symbols_.atom(name, range);
    theorems_ |= {Theorem::remark_on_k};
    return symbols_.atom("step of " + name, Range::closed(0, 1)) -
           symbols_.floor(NormalForm(-1) * q * n);
}

bool Algebra::is_minimax_position(const Expression& position, const Expression& call) {
    const std::vector<const Expression*> calls = quantity_calls(position);
    const auto form_of = [&](const Quantity& quantity) -> std::optional<NormalForm> {
        for (const Expression* each : calls) {
            if (each->quantity == &quantity &&
                of(fractile_in(*each)).terms() == of(fractile_in(call)).terms() &&
                of(size_in_call(*each)).terms() == of(size_in_call(call)).terms()) {
                return of(*each);
            }
        }
        return std::nullopt;
    };
    const std::optional<NormalForm> k = form_of(quantity::k());
    const std::optional<NormalForm> gamma = form_of(quantity::gamma());
    return k && gamma && (*k + *gamma - of(position)).rational() == 1;
}

Algebra::PolicyKeys Algebra::saa_keys(const Expression& call) {
    const NormalForm& n = of(size_in_call(call));
    const NormalForm rank =
        NormalForm(-1) * symbols_.floor(NormalForm(-1) * of(fractile_in(call)) * n);
    return {rank.text(), (n + NormalForm(1) - rank).text()};
}

Algebra::PolicyKeys Algebra::policy_keys(const Expression& call) {
    const Expression* policy = call.argument(Parameter::policy);
    if (is_saa(policy)) return saa_keys(call);
    const bool has_position =
        policy->operation == Operation::rank || policy->operation == Operation::blend;
    if (policy->word == "optimal" ||
        (has_position && is_minimax_position(policy->operands[0], call))) {
        return {std::string(minimax_key), std::string(minimax_key)};
    }
    if (has_position) {
        const NormalForm& position = of(policy->operands[0]);
        return {position.text(), (of(size_in_call(call)) + NormalForm(1) - position).text()};
    }
    const bool is_own_mirror = policy->operation == Operation::named_policy &&
                               is_symmetric(std::get<QuantileRule>(parse_policy(policy->word)));
    return {key(*policy), is_own_mirror ? key(*policy) : "mirror of " + key(*policy)};
}

}  // namespace fractile::internal
