// Replays a history: how an ordering rule would have fared, had it been used period by period. The
// result is an estimate in floating point, and no guarantee.
#pragma once

#include <functional>

#include "demand/cell/amounts.hpp"

namespace fractile::internal {

/// The order is (1 - gamma) D(k-1) + gamma D(k), where D(r) is the r-th smallest value.
struct RankBlend {
    std::size_t k;
    double gamma;
};

struct UnitCosts {
    double underage;
    double overage;
};

struct Backtest {
    std::size_t periods = 0;
    /// Those in which the order would have been at least the demand.
    std::size_t covered = 0;
    /// The mean over the periods.
    double cost = 0;
};

/// Which periods of a history are replayed, and from which of the earlier ones each order is made.
struct BacktestPlan {
    /// The later half of the periods, up to a limit. An order rests on all those before it, or on
    /// the `window` latest.
    BacktestPlan(std::size_t periods, std::optional<std::size_t> window);

    [[nodiscard]] std::size_t samples_before(std::size_t period) const {
        return std::min(period, most_samples);
    }

    std::size_t first;
    std::size_t end;
    std::size_t most_samples;
};

/// `values` are in the order of time. `rule_for` takes the number of samples.
Backtest backtest(const Amounts& values, const BacktestPlan& plan, UnitCosts costs,
                  const std::function<RankBlend(std::size_t)>& rule_for);

}  // namespace fractile::internal
