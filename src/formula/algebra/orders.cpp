// The part of Algebra that knows which calls are at most others, where ranges could never show it.
#include <algorithm>
#include <utility>

#include "formula/algebra/algebra.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

std::string_view rule_of(const Expression& call) {
    const Expression* rule = call.argument(Parameter::rule);
    return rule == nullptr ? "saa" : std::string_view(rule->word);
}

/// The position of a rank or a blend, or null.
const Expression* position_in_call(const Expression& call) {
    const Expression* policy = call.argument(Parameter::policy);
    const bool has_one = policy != nullptr && (policy->operation == Operation::rank ||
                                               policy->operation == Operation::blend);
    return has_one ? &policy->operands.front() : nullptr;
}

bool is_only_zero(const Range& x) {
    return x.is_point() && x.low() == 0;
}

}  // namespace

NormalForm Algebra::unordered(const Expression& call) {
    return call.operation == Operation::binomial_tail ? binomial_tail(call) : regret_or_size(call);
}

/// No call is negative, so the share is from 0 to 1.
NormalForm Algebra::ordered(const Expression& call) {
    calls_.push_back(&call);
    NormalForm form = unordered(call);
    // The arguments of the ordered calls may hold this very call, which then stays as it is.
    const Expression* least = std::exchange(facts_.least, nullptr);
    if (least == nullptr) return form;
    const auto is_this = [&](const Expression* other) {
        return unordered(*other).terms() == form.terms();
    };
    if (facts_.is_share && is_this(least)) {
        form = symbols_.atom("share of the greater", Range::closed(0, 1)) *
               unordered(*facts_.greater.front());
    } else if (!facts_.is_share && std::ranges::any_of(facts_.greater, is_this)) {
        form = unordered(*least) + symbols_.atom("distance to " + form.text(), {closed_end(0), {}});
    }
    facts_.least = least;
    return form;
}

std::vector<Facts> Algebra::known_orders() {
    constexpr std::size_t most_ordered_calls = 8;
    std::vector<const Expression*> calls = calls_;
    calls.resize(std::min(calls.size(), most_ordered_calls));
    std::vector<Facts> attempts;
    for (const Expression* low : calls) {
        Facts all{.least = low};
        for (const Expression* high : calls) {
            if (unordered(*low).terms() == unordered(*high).terms() || !is_at_most(*low, *high)) {
                continue;
            }
            attempts.push_back({.least = low, .greater = {high}, .is_share = true});
            all.greater.push_back(high);
        }
        if (!all.greater.empty()) attempts.push_back(std::move(all));
    }
    return attempts;
}

/// Contains the first less the second.
Range Algebra::lead(const Expression& first, const Expression& second) {
    return narrowed_by_algebra(
        values_, {}, [&](Algebra& algebra) { return algebra.of(first) - algebra.of(second); },
        [](const Range& range) { return range.is_at_least(0) || range.is_below(0); });
}

/// A binomial tail rises with n and a, and falls with r. At one q, Levi's bound falls as n grows,
/// and a sample size as the target does; the minimax policy needs no more samples than SAA.
bool Algebra::is_at_most(const Expression& low, const Expression& high) {
    if (low.operation != high.operation) return false;
    if (low.operation == Operation::binomial_tail) {
        return lead(high.operands[0], low.operands[0]).is_at_least(0) &&
               lead(low.operands[1], high.operands[1]).is_at_least(0) &&
               lead(high.operands[2], low.operands[2]).is_at_least(0);
    }
    const auto lead_in = [&](Parameter parameter) {
        return lead(*low.argument(parameter), *high.argument(parameter));
    };
    if (!is_only_zero(lead_in(Parameter::q))) return false;
    if (is_some_regret(low) && is_some_regret(high)) return is_lower_regret(low, high);
    if (low.quantity != high.quantity) return false;
    if (low.quantity == &quantity::levi()) return lead_in(Parameter::n).is_at_least(0);
    const bool has_no_worse_rule =
        rule_of(low) == rule_of(high) || (rule_of(low) == "optimal" && rule_of(high) == "saa");
    return has_no_worse_rule && high.argument(Parameter::demand) == nullptr &&
           lead_in(Parameter::target).is_at_least(0);
}

/// At one q:
///  - the minimax policy is at least as good as any policy with as many samples or fewer;
///  - a side, or the regret against any demand, is at most the same policy's worst case;
///  - a higher position lowers the under side, and raises the over side.
bool Algebra::is_lower_regret(const Expression& low, const Expression& high) {
    if (scale_of(low) != scale_of(high)) return false;
    const Range more_samples = lead(*low.argument(Parameter::n), *high.argument(Parameter::n));
    const std::string policy = policy_keys(low).own;
    if (is_worst_case(high) && policy == minimax_key && scale_of(low) == Scale::relative) {
        return more_samples.is_at_least(0);
    }
    if (!is_only_zero(more_samples)) return false;
    if (is_worst_case(high)) {
        return policy == policy_keys(high).own || values_.have_same_policy(low, high);
    }

    const Expression* of_low = position_in_call(low);
    const Expression* of_high = position_in_call(high);
    if (low.quantity != high.quantity || of_low == nullptr || of_high == nullptr) return false;
    if (low.quantity == &quantity::under()) return lead(*of_low, *of_high).is_at_least(0);
    return low.quantity == &quantity::over() && lead(*of_high, *of_low).is_at_least(0);
}

}  // namespace fractile::internal
