// The section "The regret at one size".
#pragma once

#include <algorithm>
#include <optional>

#include "../rules/position.hpp"
#include "closed_forms.hpp"
#include "discrete.hpp"
#include "table_cost.hpp"

namespace fractile::checker {

/// What FIT says at one size.
struct Fit {
    Blend blend;
    Rational e;  ///< The policy's mean cost is within this of the blend's.
    Strides strides;
    std::optional<Rational> exact_cost = {};  ///< C for discrete demand, which serves both ends.
};

/// A fractile and a demand, with what serves every size.
class FixedDemand {
public:
    /// Reads NODES.
    FixedDemand(Reader& in, const Rational& q, const Demand& demand, Budget& budget)
        : q_(q), demand_(demand), mean_(demand.mean()), budget_(budget) {
        if (demand.needs_table()) {
            table_ = read_table(in, demand, mean_, 1 - q, budget);
        } else if (in.next_is("node")) {
            refuse("this demand takes no 'node' line");
        }
        if (demand.is_discrete()) discrete_.emplace(q, demand);
        least_cost_ = least_cost();
        require(least_cost_.lower > 0, "c*- > 0");
    }

    /// Reads FIT.
    Fit read_fit(Reader& in, const BlendPolicy& policy, long n) const {
        Fit fit = policy.is_optimal() ? read_optimal(in, n)
                                      : Fit{Blend(n, policy.position(q_, n)), 0, {}};
        if (demand_.needs_table()) fit.strides = read_strides(in);
        if (demand_.family == "uniform") budget_.spend(kUniformFitPrice);
        if (demand_.family == "exponential") budget_.spend(exponential_fit_price(fit.blend));
        if (discrete_) fit.exact_cost = discrete_->mean_cost(fit.blend, budget_);
        return fit;
    }

    /// At most the regret.
    Rational low(const Fit& fit) const {
        return std::max<Rational>(0, (cost(fit, End::lower) - fit.e) / least_cost_.upper - 1);
    }

    /// At least the regret.
    Rational high(const Fit& fit) const {
        return (cost(fit, End::upper) + fit.e) / least_cost_.lower - 1;
    }

private:
    Fit read_optimal(Reader& in, long n) const {
        const Position position = check_position(in, q_, n, budget_);
        const Blend blend(n, short_number(position.t2));
        return {blend, (position.t2 - position.earliest()) * n * mean_.upper / blend.m, {}};
    }

    /// Encloses c*.
    Enclosure least_cost() const {
        if (demand_.family == "uniform") return exactly(uniform_least_cost(q_));
        if (demand_.family == "exponential") return exponential_least_cost(q_);
        if (discrete_) return exactly(discrete_->least_cost());
        return table_least_cost(table_, 1 - q_);
    }

    /// C- or C+.
    Rational cost(const Fit& fit, End end) const {
        if (demand_.family == "uniform") return uniform_cost(q_, fit.blend);
        if (demand_.family == "exponential") return exponential_cost(q_, fit.blend, end);
        if (fit.exact_cost) return *fit.exact_cost;
        return table_cost(table_, 1 - q_, fit.blend, fit.strides, end, budget_);
    }

    Rational q_;
    Demand demand_;
    Enclosure mean_;
    Budget& budget_;
    Table table_;
    std::optional<DiscreteCosts> discrete_;
    Enclosure least_cost_;
};

}  // namespace fractile::checker
