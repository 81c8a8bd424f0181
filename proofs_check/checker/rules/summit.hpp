// The group SUMMIT, and its rules "Convex" and "Cuts".
#pragma once

#include <algorithm>
#include <utility>

#include "chance.hpp"

namespace fractile::checker {

/// Proves that P is convex on [0, 1].
inline void check_convex_ranks(const ChanceCurve& side) {
    const auto& [curve, e] = side;
    const Rational& q = curve.q;
    for (const Weight& weight : curve.weights) {
        const long r = weight.rank;
        curve.need((r - 1) * (1 - q) * e * e + (r - q * curve.n - 3 + q) * e >= 2,
                   "(r - 1) (1 - q) E^2 + (r - q n - 3 + q) E >= 2");
    }
}

/// Proves h <= bound on [0, 1]. The two values come first, since they pay for the rest.
inline void check_convex(const Chance& chance, const Quotient& bound) {
    require(chance.at(0).h() <= bound, "h(0) <= U");
    require(chance.at(1).h() <= bound, "h(1) <= U");
    check_convex_ranks(chance.under);
    check_convex_ranks(chance.over);
}

/// P' lies between these on a piece.
struct Slopes {
    Quotient least, most;
};

/// Needs first.s < last.s.
inline Slopes slopes_between(const ChanceCurve& side, const ChancePoint& first,
                             const ChancePoint& last) {
    return {side.curve.flattest(first.terms, last.terms) * side.a_slope(last.s),
            side.curve.steepest(first.a, last.a) * side.a_slope(first.s)};
}

/// Whether one of the three bounds of the rule "Cuts" shows h <= bound from x to y.
inline bool is_piece_below(const Chance& chance, const Split& x, const Split& y,
                           const Quotient& bound) {
    if (y.under.p() + x.over.p() <= bound) return true;
    const Slopes under = slopes_between(chance.under, x.under, y.under);
    const Slopes over = slopes_between(chance.over, y.over, x.over);
    const auto rise = [&](const Quotient& slope) {
        return std::max(Quotient{0}, slope) * (y.t() - x.t());
    };
    return x.h() + rise(under.most - over.least) <= bound ||
           y.h() + rise(over.most - under.least) <= bound;
}

/// Reads the lines `cut`, and proves h <= bound on [0, 1]. Neighbours share their common end.
inline void check_cuts(Reader& in, const Chance& chance, const Quotient& bound) {
    Split x = chance.at(0);
    do {
        const Rational t = in.take("cut").number();
        require(x.t() < t && t <= 1, "the cuts to rise strictly from 0, to at most 1");
        Split y = chance.at(t);
        require(is_piece_below(chance, x, y, bound), "one of the piece's bounds to be at most U");
        x = std::move(y);
    } while (in.next_is("cut"));
    require(x.t() == 1, "the last cut to be 1");
}

/// Reads SUMMIT, and proves h <= bound on [0, 1].
inline void check_summit(Reader& in, const Chance& chance, const Rational& bound) {
    if (in.next_is("convex")) {
        in.take("convex");
        check_convex(chance, {bound});
    } else {
        check_cuts(in, chance, {bound});
    }
}

}  // namespace fractile::checker
