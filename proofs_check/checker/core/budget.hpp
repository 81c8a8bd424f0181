// What one file may still spend. Work is counted before it is done.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

#include "exact.hpp"
#include "fault.hpp"

namespace fractile::checker {

inline constexpr long kWordBits = 64;

/// The price of one operation on fractions whose lengths add up to this.
inline Integer operation_price(const Integer& total_length) {
    const Integer s = 1 + total_length / kWordBits;
    return s * (64 * sqrt(s) + 500);
}

class Budget {
public:
    explicit Budget(std::uint64_t limit) : left_(std::to_string(std::min(limit, kMaxWork))) {}

    /// Refuses the file at once if it cannot pay for work that is sure to come.
    void foresee(const Integer& units) const {
        if (units > left_) refuse("the file is over the limit on work");
    }

    void spend(const Integer& units) {
        foresee(units);
        left_ -= units;
    }

    void spend_on_operation(long total_length) { spend(operation_price(total_length)); }

    long claim_length = 0;  ///< The lengths of Q, LOWER, UPPER, TARGET, E and CONFIDENCE.

private:
    Integer left_;
};

}  // namespace fractile::checker
