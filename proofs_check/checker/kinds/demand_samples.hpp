// The kind `demand-samples`.
#pragma once

#include "../demand/fit.hpp"
#include "../rules/ceiling.hpp"
#include "../rules/saa_tail.hpp"
#include "../rules/samples.hpp"

namespace fractile::checker {

inline Established check_demand_samples(Reader& in, Budget& budget) {
    in.redefine({"miss", 1});
    const Rational q = short_number(read_q(in, budget));
    const Rational target = read_target(in, budget);
    const Demand demand = read_demand(in, budget);
    const BlendPolicy policy{in.take("policy").choice({"saa", "optimal"})};
    const Enclosure bounds = read_bounds(in, budget);
    const auto& [lower, upper] = bounds;
    require(is_whole(lower) && is_whole(upper), "LOWER and UPPER to be whole");
    require(1 <= lower && lower <= upper, "1 <= LOWER <= UPPER");
    const FixedDemand regret(in, q, demand, budget);

    require(in.next_is("miss") == (lower > 1), "a 'miss' line exactly when LOWER > 1");
    if (lower > 1) {
        const long n = sample_size(in.take("miss").whole());
        require(n == lower - 1, "N = LOWER - 1");
        require(regret.low(regret.read_fit(in, policy, n)) > target, "low(N) > TARGET");
    }

    Integer next = upper.get_num();  // Every n from UPPER to just below this one meets the target.
    for (; in.next_is("size"); ++next) {
        const long n = sample_size(in.take("size").whole());
        require(n == next, "the sizes to be exactly UPPER, ..., H - 1");
        require(regret.high(regret.read_fit(in, policy, n)) <= target, "high(N) <= TARGET");
    }

    const long h = sample_size(in.take("from").whole());
    require(h == next, "H one after the last size, or UPPER with none");
    if (policy.is_optimal()) {
        check_ceiling(in, read_mixture(in, q, h).mixture, target, budget);
    } else {
        check_saa_tail(in, q, target, h, budget);
    }

    return {samples_statement(q, regret_words(policy, demand), target, bounds),
            bounds,
            {{key("samples", q, target, policy.name, demand.key()), bounds}}};
}

}  // namespace fractile::checker
