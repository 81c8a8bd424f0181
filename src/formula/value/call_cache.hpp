// Solves each distinct call of a quantity once.
#pragma once

#include <memory>

#include <mutex>
#include "base/recent_values.hpp"
#include "formula/value/scalar.hpp"
#include "model/theorem.hpp"
#include "quantity/quantity.hpp"

namespace fractile::internal {

/// It remembers the calls that were used last, so its memory is bounded. Threads may share it, and
/// no result depends on what it holds.
class CallCache {
public:
    /// Throws as the quantity does, and InputError for a count that is forecast to take too long.
    [[nodiscard]] Scalar value(const Quantity& quantity, const Arguments& at);

    /// It also keeps the theorems that bounds on calls have drawn on, for the verdict to name.
    void note(Theorems used);
    [[nodiscard]] Theorems theorems() const;

private:
    class Solution;

    mutable std::mutex mutex_;
    Theorems theorems_;

    static constexpr std::size_t remembered_calls = 4096;
    RecentValues<std::shared_ptr<Solution>> solutions_{remembered_calls};
};

}  // namespace fractile::internal
