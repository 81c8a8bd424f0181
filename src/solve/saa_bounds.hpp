// Upper bounds on SAA's worst-case regret that cover many sample sizes at once.
#pragma once

#include <optional>

#include "model/problem.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {

/// Contains KL(x || a) = x log(x / a) + (1 - x) log((1 - x) / (1 - a)), for x and a in (0, 1).
Interval kl_divergence(const Rational& x, const Rational& a, Bits bits);

/// A number that is at least SAA's worst-case regret at every n in [first, last], or nothing if the
/// block is too long for the argument. For first = last it is that regret.
std::optional<Real> saa_block_bound(const Fractile& q, SampleSize first, SampleSize last);

/// The same in another way: the worst tooth of the saw near `first`, times about last / first. It
/// is the tighter of the two for a block of many teeth. Nothing if `first` is too small.
std::optional<Interval> saa_long_block_bound(const Fractile& q, SampleSize first, SampleSize last,
                                             Digits digits);

/// True only if SAA's worst-case regret is proved to be at most `target` for every n >= from.
bool saa_envelope_meets(const Fractile& q, SampleSize from, const Rational& target);

}  // namespace fractile::internal
