// Bounds of the form: a range, times a power of n, times a power of log(n).
//
// Two numbers that both tend to 0 have ranges that overlap on every tail. As multiples of the same
// power of n they can still be told apart, for all n at once.
#pragma once

#include "numeric/range.hpp"

namespace fractile::internal {

/// n^power log(n)^log_power. The greater of two is the one that grows faster.
struct Rate {
    Rational power = 0;
    Rational log_power = 0;

    bool operator==(const Rate&) const = default;
    bool operator<(const Rate& other) const {
        return power != other.power ? power < other.power : log_power < other.log_power;
    }
};

/// At each n, the value is the rate times some number in `factor`.
struct Growth {
    Range factor;
    Rate rate = {};
};

Growth operator*(const Growth& x, const Growth& y);

/// The operations that depend on the values of n. Each result holds at all of them.
class GrowthRules {
public:
    /// For values of n that are at least 1.
    GrowthRules(Range sizes, Bits bits) : sizes_(std::move(sizes)), bits_(bits) {}

    [[nodiscard]] Bits bits() const { return bits_; }

    /// The factor that goes with another rate. For the rate 1 that is the plain range.
    [[nodiscard]] Range factor_at(const Growth& x, const Rate& rate = {}) const;

    /// For a sum, a difference or an extreme, which all let a positive factor out.
    [[nodiscard]] Growth joined(const Growth& x, const Growth& y,
                                Range (*join)(const Range&, const Range&)) const;

    // These give nothing if the factor does not show that the result is defined.
    [[nodiscard]] std::optional<Growth> raised(const Growth& x, const Rational& exponent) const;
    [[nodiscard]] std::optional<Growth> logarithm(const Growth& x) const;

    [[nodiscard]] Growth exponential(const Growth& x) const;

private:
    [[nodiscard]] Range range_of(const Rate& rate) const;
    [[nodiscard]] std::optional<Growth> decay(const Growth& x) const;

    Range sizes_;
    Bits bits_;
};

}  // namespace fractile::internal
