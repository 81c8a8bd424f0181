// The walk down to the last sample size that misses a target.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "model/size_list.hpp"

namespace fractile::internal {

/// The least m such that `meets` has held on blocks that cover the sizes from m to below the
/// horizon. Blocks grow while it holds and shrink where it does not, so unless m = 1 it has failed
/// at the one size m - 1.
inline SampleSize scan_down(SampleSize horizon, const std::function<bool(SizeRange)>& meets,
                            std::int64_t length = 1) {
    std::int64_t met_from = horizon.value;
    while (met_from > 1 && length > 0) {
        length = std::min(length, met_from - 1);
        if (meets({SampleSize{met_from - length}, SampleSize{met_from - 1}})) {
            met_from -= length;
            length += length / 4 + 1;
        } else {
            length /= 2;
        }
    }
    return SampleSize{met_from};
}

}  // namespace fractile::internal
