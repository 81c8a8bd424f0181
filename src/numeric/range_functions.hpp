// Elementary functions of ranges. Each result contains the value at every point, and is absent
// unless the function is defined at every point. `bits` is the precision of inexact ends.
#pragma once

#include "numeric/range.hpp"

namespace fractile::internal {

std::optional<Range> sqrt(const Range& x, Bits bits);
Range exp(const Range& x, Bits bits);
std::optional<Range> log(const Range& x, Bits bits);
Range normal_cdf(const Range& x, Bits bits);
std::optional<Range> normal_quantile(const Range& p, Bits bits);
Range normal_density(const Range& x, Bits bits);

/// x^y for x > 0, for x >= 0 with y > 0, and for one whole y, unless x may be 0 with y <= 0.
std::optional<Range> pow(const Range& x, const Range& y, Bits bits);

}  // namespace fractile::internal
