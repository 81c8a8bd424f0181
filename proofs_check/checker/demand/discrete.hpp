// The section "Discrete demand": the least cost c*, and the mean cost C of a blend, both exact.
#pragma once

#include <algorithm>
#include <vector>

#include "../rules/binomial.hpp"
#include "demand.hpp"

namespace fractile::checker {

/// Chances are counted in units of 1 / d for one sample, and of 1 / d^n for n samples, where d is
/// the least common denominator of the P. So no long fraction is cancelled but the last.
class DiscreteCosts {
public:
    /// Needs a discrete demand.
    DiscreteCosts(const Rational& q, const Demand& demand) {
        const std::vector<Atom> atoms = demand.atoms();
        for (const Atom& atom : atoms) d_ = lcm(d_, atom.probability.get_den());
        Rational f = 0;
        Corner last{0, q * demand.mean().lower, -q, 0, 0};  // c(0) = q E
        for (const auto& [v, probability] : atoms) {
            f += probability;
            last = {v, last.cost_at(v), f - q, last.up_to, Integer(f * d_)};
            corners_.push_back(last);
        }
    }

    /// c*.
    Rational least_cost() const {
        const auto is_cheaper = [](const Corner& x, const Corner& y) { return x.cost < y.cost; };
        return std::min_element(corners_.begin(), corners_.end(), is_cheaper)->cost;
    }

    /// C, which it pays for.
    Rational mean_cost(const Blend& blend, Budget& budget) const {
        budget.spend(fit_price(blend));
        const auto& [n, k, m, t, g] = blend;
        const Integer whole = power(d_, n);
        Rational total = g * rank_cost(n, k, whole);
        if (g < 1) total += (1 - g) * rank_cost(n, k - 1, whole) - mean_saving(blend);
        return total / whole;
    }

private:
    /// The graph of c at an atom i.
    struct Corner {
        Rational v, cost;
        Rational slope;         ///< From here to the next atom.
        Integer before, up_to;  ///< d F_(i-1) and d F_i

        Rational cost_at(const Rational& x) const { return cost + slope * (x - v); }
    };

    Integer fit_price(const Blend& blend) const {
        const Integer atoms = corners_.size();
        const long b = binary_digits(d_);
        const Integer s = 32 + Integer(blend.n) * (b + 2) / kWordBits;
        const Integer w = s * (64 * sqrt(s) + 500);
        const Integer ranks =
            2 * atoms * (s * std::min(blend.k, blend.m + 1) * (1 + b / kWordBits) + 4 * w);
        return blend.g == 1 ? ranks : Integer(ranks + atoms * atoms * (2 * w + 20'000));
    }

    /// c(x), for x >= v_1.
    Rational cost(const Rational& x) const {
        const auto is_before = [](const Rational& y, const Corner& corner) { return y < corner.v; };
        return (std::upper_bound(corners_.begin(), corners_.end(), x, is_before) - 1)->cost_at(x);
    }

    /// d^n R(r). `whole` is d^n.
    Rational rank_cost(long n, long r, const Integer& whole) const {
        Rational total = 0;
        Integer previous = 0;
        for (const Corner& corner : corners_) {
            const Integer tail = scaled_tail(n, r, corner.up_to, d_, whole);
            total += (tail - previous) * corner.cost;
            previous = tail;
        }
        return total;
    }

    /// J_ij.
    Rational saving(const Corner& i, const Corner& j, const Rational& g) const {
        return (1 - g) * i.cost + g * j.cost - cost((1 - g) * i.v + g * j.v);
    }

    /// d^n times the sum of P_ij J_ij. Needs g < 1.
    Rational mean_saving(const Blend& blend) const {
        const auto& [n, k, m, t, g] = blend;
        std::vector<Integer> greatest_at;  // The factor of P_ij that depends on i, for each i < j.
        Rational total = 0;
        for (const Corner& upper : corners_) {
            Rational column = 0;
            for (std::size_t i = 0; i < greatest_at.size(); ++i) {
                column += greatest_at[i] * saving(corners_[i], upper, g);
            }
            total += column * (power(d_ - upper.before, m) - power(d_ - upper.up_to, m));
            greatest_at.emplace_back(power(upper.up_to, k - 1) - power(upper.before, k - 1));
        }
        return binomial_coefficient(n, k - 1) * total;
    }

    Integer d_ = 1;
    std::vector<Corner> corners_;
};

}  // namespace fractile::checker
