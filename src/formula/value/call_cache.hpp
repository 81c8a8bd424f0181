// Solves each distinct call of a quantity once.
#pragma once

#include <memory>

#include "base/recent_values.hpp"
#include "formula/value/scalar.hpp"
#include "quantity/quantity.hpp"

namespace fractile::internal {

/// It remembers the calls that were used last, so its memory is bounded. Threads may share it, and
/// no result depends on what it holds.
class CallCache {
public:
    /// Throws as the quantity does, and InputError for a count that is forecast to take too long.
    [[nodiscard]] Scalar value(const Quantity& quantity, const Arguments& at);

private:
    class Solution;

    static constexpr std::size_t remembered_calls = 4096;
    RecentValues<std::shared_ptr<Solution>> solutions_{remembered_calls};
};

}  // namespace fractile::internal
