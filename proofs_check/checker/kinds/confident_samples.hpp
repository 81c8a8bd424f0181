// The kind `confident-samples`.
#pragma once

#include <optional>
#include <string>

#include "../enclosures/functions.hpp"
#include "../rules/saa_tail.hpp"
#include "../rules/samples.hpp"
#include "../rules/summit.hpp"

namespace fractile::checker {

/// The upper end of exp(-H g(q)) + exp(-H g(1 - q)).
inline Rational chernoff_bound(const Rational& q, const Rational& e, const Integer& horizon,
                               Budget& budget) {
    const auto paid = [&](const Rational& argument) {
        budget.spend(kSeriesEndPrice + operation_price(length(argument)));
        return argument;
    };
    const Rational whole_log = log_end(paid(1 + e), End::upper);
    const auto term = [&](const Rational& p) {
        const Rational least_g = log_end(paid(1 + e * p), End::lower) - p * whole_log;
        return exp_end(paid(-horizon * least_g), End::upper);
    };
    return term(q) + term(1 - q);
}

inline Established check_confident_samples(Reader& in, Budget& budget) {
    in.redefine({"miss", 2});
    in.redefine({"block", 2});
    const Rational q = read_q(in, budget);
    const Rational e = read_level(in.take("target"), budget);
    const Rational confidence = read_counted(in.take("confidence"), budget);
    require(0 < confidence && confidence < 1, "0 < CONFIDENCE < 1");
    const Rational u = 1 - confidence;
    const Integer m = read_m(in);

    if (const std::optional<long> n = read_miss(in, m)) {
        const Chance missed(curves_of(saa(q, *n), budget), e);
        require(read_height(in, missed) > Quotient{u}, "h(T) > U");
    }
    const Integer horizon = check_blocks(
        in, q, m, budget, [&](const Curves& block) { check_summit(in, Chance(block, e), u); });
    require(chernoff_bound(q, e, horizon, budget) <= u, "Chernoff's bound at H to be at most U");

    const std::string subject = "the worst-case chance that " + bad_order_words("SAA", e);
    return {samples_statement(q, subject, u, exactly(m)),
            exactly(m),
            {{key("confident-samples", q, e, confidence), exactly(m)}}};
}

}  // namespace fractile::checker
