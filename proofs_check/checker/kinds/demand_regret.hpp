// The kind `demand-regret`.
#pragma once

#include <string>

#include "../demand/fit.hpp"

namespace fractile::checker {

/// Reads POLICY at one size.
inline BlendPolicy read_blend_policy(Reader& in, long n) {
    BlendPolicy policy{in.take("policy").choice({"saa", "optimal", "blend"})};
    if (policy.name == "blend") {
        policy.t = short_number(in.number());
        require(1 <= policy.t && policy.t <= n, "1 <= T <= n");
    }
    return policy;
}

inline Established check_demand_regret(Reader& in, Budget& budget) {
    const Rational q = short_number(read_q(in, budget));
    const long n = read_n(in);
    const Demand demand = read_demand(in, budget);
    const BlendPolicy policy = read_blend_policy(in, n);
    const Enclosure bounds = read_bounds(in, budget);
    const FixedDemand regret(in, q, demand, budget);
    const Fit fit = regret.read_fit(in, policy, n);
    require(bounds.lower <= regret.low(fit), "LOWER <= low(N)");
    require(regret.high(fit) <= bounds.upper, "high(N) <= UPPER");

    const std::string policy_key = policy.is_optimal() ? "optimal" : key("blend", fit.blend.t);
    return {at_q_and_n(q, n) + regret_words(policy, demand) + " is " + between(bounds) + ".",
            bounds,
            {{key("regret", q, n, policy_key, demand.key()), bounds}}};
}

}  // namespace fractile::checker
