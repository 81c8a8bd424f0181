// The worst relative regret of one rank in doubles alone, without its location, for many n.
//
// With x = log a, B_r is the distribution function of a log-concave density in x, and so is
// log-concave itself. It therefore lies below its tangent at any point a0:
//     B_r(a) / a <= (B_r(a0) / a0) (a / a0)^kappa,    where kappa = a0 B_r'(a0) / B_r(a0) - 1.
// Put a = a0 + v (q - a0) and 1 + d = kappa (q - a0) / a0. For kappa >= 0, the curve f is then at
// most f(a0) (1 - v) exp((1 + d) v), whose maximum is f(a0) exp(d) / (1 + d). So if |d| <= 1/2,
//     f(a0) <= sup f <= f(a0) (1 + d^2).
#pragma once

#include <optional>

#include "model/problem.hpp"
#include "numeric/ball.hpp"

namespace fractile::internal {

class RankSweep {
public:
    RankSweep(const Fractile& q, Digits digits);

    /// Contains the worst-case relative regret of the rank, for 1 <= r <= n, and has the digits.
    /// Nothing where doubles are not enough, or a side's supremum may be its limit at 0.
    [[nodiscard]] std::optional<DoubleEnds> worst_regret(SampleSize n, Rank r) const;

private:
    Ball q_;
    Ball complement_;
    /// The most that the width may be, as a share of the value.
    Ball tolerance_;
};

}  // namespace fractile::internal
