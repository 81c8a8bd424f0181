// The kind `chance`.
#pragma once

#include "../rules/summit.hpp"

namespace fractile::checker {

inline Established check_chance(Reader& in, Budget& budget) {
    in.redefine({"point", 1});
    const Rational q = read_q(in, budget);
    const long n = read_n(in);
    const Rational e = read_level(in.take("exceeds"), budget);
    const auto [mixture, name] = read_mixture(in, q, n);
    const Enclosure bounds = read_bounds(in, budget);
    const Chance chance(curves_of(mixture, budget), e);
    require(read_height(in.take("point"), chance) >= Quotient{bounds.lower}, "h(T) >= LOWER");
    check_summit(in, chance, bounds.upper);

    return {at_q_and_n(q, n) + "the worst-case chance over all demand distributions that " +
                bad_order_words(name, e) + " is " + between(bounds) + ".",
            bounds,
            {{key("chance", q, n, e, key_of(mixture.weights)), bounds}}};
}

}  // namespace fractile::checker
