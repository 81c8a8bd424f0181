// The section "The formula" of the page "The chance of a bad order": exact values of P and h.
#pragma once

#include <string>

#include "curve.hpp"

namespace fractile::checker {

/// A curve as a function of s, which must lie in [0, 1]. Needs e > 0.
struct ChanceCurve {
    Curve curve;
    Rational e;

    Rational a(const Rational& s) const { return curve.q * s / (s + e * (1 - curve.q)); }

    /// a'(s).
    Rational a_slope(const Rational& s) const {
        const Rational divisor = s + e * (1 - curve.q);
        return curve.q * (1 - curve.q) * e / (divisor * divisor);
    }
};

/// What one evaluation of each rank tells of a curve at s.
struct ChancePoint {
    ChancePoint(const ChanceCurve& side, const Rational& place)
        : s(place), a(side.a(place)), terms(side.curve.terms(a)) {}

    /// P(s).
    const Quotient& p() const { return terms.level; }

    Rational s, a;
    Terms terms;
};

/// The under curve at t, and the over curve at 1 - t.
struct Split {
    ChancePoint under, over;

    const Rational& t() const { return under.s; }
    Quotient h() const { return under.p() + over.p(); }
};

struct Chance {
    Chance(const Curves& curves, const Rational& e)
        : under{curves.under, e}, over{curves.over, e} {}

    /// Needs 0 <= t <= 1.
    Split at(const Rational& t) const { return {{under, t}, {over, 1 - t}}; }

    ChanceCurve under, over;
};

/// Reads the field T, and gives h(T).
inline Quotient read_height(Reader& in, const Chance& chance) {
    const Rational t = in.number();
    require(0 <= t && t <= 1, "0 <= T <= 1");
    return chance.at(t).h();
}

/// Reads the field E.
inline Rational read_level(Reader& in, Budget& budget) {
    Rational e = read_counted(in, budget);
    require(e > 0, "E > 0");
    return e;
}

/// The event whose chance a statement bounds.
inline std::string bad_order_words(const std::string& policy, const Rational& e) {
    return policy + " makes an order whose relative regret is above " + show(e);
}

}  // namespace fractile::checker
