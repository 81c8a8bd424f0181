// The section "Curves": exact values of G, G' and f, each paid for before it is computed.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "binomial.hpp"
#include "mixture.hpp"

namespace fractile::checker {

enum class Side { under, over };

/// G(a), and the sign of s(a).
struct LevelAndSlope {
    Quotient level;
    int slope;
};

/// G(a), and D_r(a) for each rank in turn, times the bottom of `level`.
struct Terms {
    Quotient level;
    std::vector<Integer> densities;
};

/// Every point given to a curve must lie in [0, q].
class Curve : public Mixture {
public:
    /// Takes q and the ranks as they are evaluated. The side only names the curve in messages.
    Curve(const Mixture& mixture, Side side, Budget& budget)
        : Mixture(mixture), side_(side), budget_(budget), other_lengths_(budget.claim_length) {
        for (const Weight& weight : weights) other_lengths_ += length(weight.share);
    }

    /// One of a mixture's two curves: mirrors q and the ranks on the over side.
    static Curve of(Mixture mixture, Side side, Budget& budget) {
        if (side == Side::over) {
            mixture.q = 1 - mixture.q;
            for (Weight& weight : mixture.weights) weight.rank = mixture.n + 1 - weight.rank;
            std::reverse(mixture.weights.begin(), mixture.weights.end());
        }
        return {mixture, side, budget};
    }

    Terms terms(const Rational& a) const {
        for (const Weight& weight : weights) charge(weight.rank, a);
        const Integer& u = a.get_num();
        const Integer& v = a.get_den();
        Terms result{{0, power(v, n)}, {}};
        for (const auto& [r, share] : weights) {
            result.level.top += share * scaled_tail(n, r, u, v, result.level.bottom);
            result.densities.push_back(scaled_density(n, r, u, v));
        }
        return result;
    }

    LevelAndSlope evaluate(const Rational& a) const {
        const auto [level, densities] = terms(a);
        Rational density;  // G'(a), times the bottom
        for (std::size_t i = 0; i < weights.size(); ++i) density += weights[i].share * densities[i];
        const int slope = scale == Scale::relative ? cmp(a * (q - a) * density, q * level.top)
                                                   : cmp((q - a) * density, level.top);
        return {level, slope};
    }

    /// f(a).
    Quotient value(const Rational& a) const {
        if (a > 0) return evaluate(a).level * ((q - a) / divisor(a));
        for (const Weight& weight : weights) charge(weight.rank, a);
        return scale == Scale::relative ? Quotient{w1() * n * q / (1 - q)} : Quotient{0};
    }

    /// The M of the rule "Piece", which is at least G' on [x, y].
    Quotient steepest(const Rational& x, const Rational& y) const {
        // Each m_r is written over v: the denominator of x, that of y, or n - 1.
        std::map<Integer, Rational> sum_for_v;
        for (const auto& [r, share] : weights) {
            const Rational m = n == 1 ? x : std::clamp(fraction(r - 1, n - 1), x, y);
            charge(r, m);
            const Integer v = m == x || m == y ? m.get_den() : Integer(n - 1);
            sum_for_v[v] += share * scaled_density(n, r, v / m.get_den() * m.get_num(), v);
        }
        Quotient total;
        for (const auto& [v, sum] : sum_for_v) total = total + Quotient{sum, power(v, n)};
        return total;
    }

    /// The sum of w_r min(D_r(x), D_r(y)), which is at most G' between the two points.
    Quotient flattest(const Terms& x, const Terms& y) const {
        Quotient from_x{0, x.level.bottom};
        Quotient from_y{0, y.level.bottom};
        for (std::size_t i = 0; i < weights.size(); ++i) {
            if (x.densities[i] * from_y.bottom < y.densities[i] * from_x.bottom) {
                from_x.top += weights[i].share * x.densities[i];
            } else {
                from_y.top += weights[i].share * y.densities[i];
            }
        }
        return from_x + from_y;
    }

    /// d(a).
    Rational divisor(const Rational& a) const {
        return scale == Scale::relative ? Rational((1 - q) * a) : Rational(1);
    }

    Rational w1() const { return weights[0].rank == 1 ? weights[0].share : Rational(0); }

    /// As require(), but names the curve.
    void need(bool condition, const std::string& what) const {
        require(condition, what + (side_ == Side::under ? " (under curve)" : " (over curve)"));
    }

private:
    void charge(long r, const Rational& a) const {
        budget_.spend(evaluation_price(n, r, a, other_lengths_));
    }

    Side side_;
    Budget& budget_;
    long other_lengths_;
};

struct Curves {
    Curve under, over;
};

inline Curves curves_of(const Mixture& mixture, Budget& budget) {
    return {Curve::of(mixture, Side::under, budget), Curve::of(mixture, Side::over, budget)};
}

}  // namespace fractile::checker
