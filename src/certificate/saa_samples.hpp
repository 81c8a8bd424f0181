// The proof that SAA meets a target from some size on.
#pragma once

#include "certificate/draft.hpp"

namespace fractile::internal {

struct SaaBlock {
    /// "block N1 N2".
    std::string words;
    /// They lie above SAA's at every size of the block.
    CurvePair curves;
};

/// Covers the sizes from `from` to below the horizon. A block is one size, or else as long as its
/// curves allow.
std::vector<SaaBlock> longest_blocks(const Fractile& q, SampleSize from, SampleSize horizon,
                                     const std::function<bool(const CurvePair&)>& meets);

/// Adds the `block` lines and the `horizon`, which cover every n >= from.
void add_saa_tail(Draft& draft, const Fractile& q, const Rational& target, SampleSize from);

}  // namespace fractile::internal
