// The least m such that the regret meets a target for all n >= m.
#include "quantity/quantities.hpp"
#include "solve/fixed/least_samples.hpp"
#include "solve/size_scan.hpp"

namespace fractile::internal::quantity {
namespace {

/// A sample size is a claim about a tail, so bounds on the regret over a range of q bound it.
class SizeBracket {
public:
    SizeBracket(const ArgumentBox& at, Digits digits) : at_(at), digits_(digits) {
        if (at.rule == SampleRule::optimal) at_.policy = Policy(Optimal{});
    }

    Bounds bounds() && {
        const std::optional<Integer> horizon = tail_that_meets();
        if (!horizon) return {.value = {closed_end(1), {}}, .closes_in = false};
        const Integer enough = least_proved(*horizon);
        Range sizes = Range::closed(1, enough);
        // Any n at which every q misses the target is below the sample size.
        for (Integer step = 1; step < enough && sizes.low() == 1; step *= 2) {
            if (regret_on(Range::point(enough - step)).is_above(at_.target->high())) {
                sizes.lower = closed_end(enough - step + 1);
            }
        }
        return {.value = sizes, .theorems = theorems_};
    }

private:
    Range regret_on(const Range& sizes) {
        at_.n = sizes;
        const Quantity& bounded = at_.rule == SampleRule::levi ? levi() : regret();
        const Bounds found = bounded.bounds(at_, digits_).value();
        theorems_ |= found.theorems;
        return found.value;
    }

    bool meets(const Range& sizes) { return regret_on(sizes).is_at_most(at_.target->low()); }

    std::optional<Integer> tail_that_meets() {
        for (Integer n = 64; n <= max_sample_size.value; n *= 2) {
            if (meets({closed_end(n), {}})) return n;
        }
        return std::nullopt;
    }

    /// A size from which on the target is met, within a budget of blocks.
    Integer least_proved(const Integer& horizon) {
        int blocks_left = 2000;
        const auto block_meets = [&](SizeRange sizes) {
            return blocks_left-- > 0 && meets(Range::closed(sizes.first.value, sizes.last.value));
        };
        return scan_down(SampleSize{to_int64(horizon)}, block_meets, to_int64(horizon) / 4).value;
    }

    ArgumentBox at_;
    Digits digits_;
    Theorems theorems_;
};

/// A looser target never takes more samples.
std::optional<Bounds> samples_bounds(const ArgumentBox& at, Digits digits) {
    if (!at.target->is_bounded() || at.mu) return std::nullopt;
    if (!at.q->is_point()) {
        if (at.demand || at.rule == SampleRule::levi_uncapped) return std::nullopt;
        return SizeBracket(at, digits).bounds();
    }
    const auto needed = [&](const Rational& target) {
        return samples().count(
            {.q = Fractile(at.q->low()), .target = target, .rule = at.rule, .demand = at.demand});
    };
    return Bounds{Range::closed(needed(at.target->high()), needed(at.target->low()))};
}

}  // namespace

const Quantity& samples() {
    static const Quantity descriptor{
        .name = "samples",
        .summary = "the least sample size from which on the regret stays within a target",
        .parameters = {{Parameter::q, Parameter::target}, {Parameter::rule, Parameter::demand}},
        .value = [](const Arguments& at) -> Value {
            return sample_requirement(at, counting_digits).samples.value;
        },
        .cost = [](const Arguments& at,
                   Digits /*digits*/) { return requirement_cost(at, counting_digits); },
        .formula = "(samples q target rule)",
        .kind = ValueKind::count,
        .command = "samples",
        .bounds = samples_bounds};
    return descriptor;
}

SampleRequirement sample_requirement(const Arguments& at, Digits digits) {
    return at.demand ? required_samples(*at.q, *at.target, at.rule, *at.demand, digits)
                     : required_samples(*at.q, *at.target, at.rule, digits);
}

Seconds requirement_cost(const Arguments& at, Digits digits) {
    return at.demand ? samples_cost(*at.q, *at.target, at.rule, *at.demand, digits)
                     : samples_cost(*at.q, *at.target, at.rule, digits);
}

}  // namespace fractile::internal::quantity
