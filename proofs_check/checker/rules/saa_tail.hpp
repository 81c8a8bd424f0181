// "Cover", "Block" and "Horizon" of the kind saa-samples: SAA meets a target from some size on.
#pragma once

#include "peak.hpp"
#include "quadratic.hpp"

namespace fractile::checker {

/// Two curves whose G is at least that of SAA's at each n in n1..n2.
inline Curves block_curves(const Rational& q, const Integer& n1, const Integer& n2,
                           Budget& budget) {
    const auto r = [&](const Integer& n) -> Integer { return ceiling(q * n); };
    const auto z = [&](const Integer& n) -> Integer { return n - r(n); };
    const long under_size = sample_size(r(n1) + z(n2));
    const long over_size = sample_size(z(n1) + r(n2));
    return {{single_rank(q, under_size, r(n1).get_si()), Side::under, budget},
            {single_rank(1 - q, over_size, z(n1).get_si() + 1), Side::over, budget}};
}

/// Reads the blocks and the horizon, which must cover the sizes from m on, and returns H.
/// `check_block` gets the curves of each block, and reads what follows its N1 N2.
template <class CheckBlock>
Integer check_blocks(Reader& in, const Rational& q, const Integer& m, Budget& budget,
                     CheckBlock check_block) {
    Integer next = m;  // Every n from M to just below this one is in a block.
    while (in.next_is("block")) {
        const Integer n1 = in.take("block").whole();
        const Integer n2 = in.whole();
        require(n1 == next, "N1 one after the last block, or M in the first");
        require(n1 <= n2, "N1 <= N2");
        check_block(block_curves(q, n1, n2, budget));
        next = n2 + 1;
    }
    require(in.take("horizon").whole() == next, "H one after the last block, or M with none");
    return next;
}

/// Proves that SAA's curve with the fractile q is at most the target for every n >= horizon.
inline void check_horizon(const Rational& q, const Rational& target, const Integer& horizon) {
    // c (a (1 - a) + H (q - a)^2) - (q - a) (1 - a), by powers of a.
    const Rational c = target * (1 - q);
    const Quadratic slack{c * horizon * q * q - q, c * (1 - 2 * horizon * q) + 1 + q,
                          c * (horizon - 1) - 1};
    require(slack.is_non_negative_on(0, q),
            "Cantelli's bound at H to be at most TARGET on both sides");
}

/// Reads the blocks and the horizon, and proves that SAA meets the target for every n >= m.
inline void check_saa_tail(Reader& in, const Rational& q, const Rational& target, const Integer& m,
                           Budget& budget) {
    const Integer horizon = check_blocks(in, q, m, budget, [&](const Curves& block) {
        block.under.need(check_peak(in, block.under).high <= Quotient{target}, "high <= TARGET");
        block.over.need(check_peak(in, block.over).high <= Quotient{target}, "high <= TARGET");
    });
    check_horizon(q, target, horizon);
    check_horizon(1 - q, target, horizon);
}

}  // namespace fractile::checker
