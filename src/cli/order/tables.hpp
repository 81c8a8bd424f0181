// The two tables of `order`: all its figures, or what a planner needs at a terminal.
#pragma once

#include <map>
#include <mutex>

#include "order/book.hpp"
#include "report/table.hpp"

namespace fractile::internal {

TableHead full_order_head();
Row full_order_row(Order order, Digits digits);

/// For text without --digits. Safe to use from several threads.
class PlannerTable {
public:
    PlannerTable(const std::vector<DemandSeries>& series, const Policy& policy, Digits digits);

    [[nodiscard]] const TableHead& head() const { return head_; }
    Row row(Order order);

private:
    /// The two regrets of a rule, rounded once for all its histories.
    const Row& regrets_of(const OrderRule& rule);

    TableHead head_;
    Digits digits_;
    std::mutex mutex_;
    std::map<const OrderRule*, Row> regrets_;
};

}  // namespace fractile::internal
