#include "demand/check/backtest.hpp"

#include <algorithm>

#include "base/deadline.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_replayed = 365;

}  // namespace

BacktestPlan::BacktestPlan(std::size_t periods, std::optional<std::size_t> window)
    : first(periods - std::min(periods / 2, most_replayed)),
      end(periods),
      most_samples(window.value_or(periods)) {}

Backtest backtest(const Amounts& values, const BacktestPlan& plan, UnitCosts costs,
                  const std::function<RankBlend(std::size_t)>& rule_for) {
    std::vector<double> sorted;
    for (std::size_t i = plan.first - plan.samples_before(plan.first); i < plan.first; ++i) {
        sorted.push_back(values.approximate(i));
    }
    std::ranges::sort(sorted);
    Backtest result{.periods = plan.end - plan.first};
    for (std::size_t period = plan.first; period < plan.end; ++period) {
        check_deadline();
        const auto [k, gamma] = rule_for(sorted.size());
        const double lower = sorted[std::max<std::size_t>(k, 2) - 2];
        const double order = sorted[k - 1] - (1 - gamma) * (sorted[k - 1] - lower);
        const double demand = values.approximate(period);
        result.covered += order >= demand ? 1U : 0U;
        const double cost =
            order >= demand ? costs.overage * (order - demand) : costs.underage * (demand - order);
        result.cost += cost / static_cast<double>(result.periods);
        if (sorted.size() == plan.most_samples) {
            sorted.erase(
                std::ranges::lower_bound(sorted, values.approximate(period - sorted.size())));
        }
        sorted.insert(std::ranges::upper_bound(sorted, demand), demand);
    }
    return result;
}

}  // namespace fractile::internal
