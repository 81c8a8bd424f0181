// What `order --confidence` adds: the regret that each order stays within, with a given chance.
#pragma once

#include <map>
#include <mutex>

#include "model/settings.hpp"
#include "order/book.hpp"
#include "report/table.hpp"

namespace fractile::internal {

/// It adds nothing without the flag. Safe to use from several threads.
class ConfidenceColumn {
public:
    ConfidenceColumn(const Settings& settings, Digits digits);

    /// In a planner's words, or else as data.
    void add_to(TableHead& head, bool is_brief) const;
    /// The cells of those columns.
    Row cells(const Order& order);

private:
    Interval bound_for(const Order& order);

    std::optional<Rational> confidence_;
    Digits digits_;
    std::mutex mutex_;
    std::map<const OrderRule*, Interval> bounds_;
};

}  // namespace fractile::internal
