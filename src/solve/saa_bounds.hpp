// Upper bounds on SAA's worst-case regret that cover many sample sizes at once.
#pragma once

#include <functional>
#include <optional>

#include "model/curve.hpp"
#include "model/size_list.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {

/// Contains KL(x || a) = x log(x / a) + (1 - x) log((1 - x) / (1 - a)), for x and a in (0, 1).
Interval kl_divergence(const Rational& x, const Rational& a, Bits bits);

/// Two curves that stand for SAA at every size of a block: at each a up to q, the G of either side
/// is at most exp(growth) times theirs.
struct BlockCurves {
    CurvePair curves;
    Rational growth = 0;
};

/// From the ranks at the block's ends. Nothing if the block is too long for the argument.
std::optional<BlockCurves> saa_corner_curves(const Fractile& q, SizeRange sizes);

/// From the worst tooth of the saw near the first size, with a growth of about last / first - 1.
/// They are the tighter for a block of many teeth. Nothing if the first size is too small.
std::optional<BlockCurves> saa_tooth_curves(const Fractile& q, SizeRange sizes);

/// Encloses a number that rises with G, and by no more than in proportion to it.
using PairMeasure = std::function<Interval(const CurvePair&, Digits)>;

/// The larger of the two curves' suprema. For a mixture's curves, that is its worst-case regret.
Interval worse_side_of(const CurvePair& curves, Digits digits);

/// True only if the measure of SAA's curves is proved to be at most `target` at each of the sizes.
bool saa_block_meets(const Fractile& q, SizeRange sizes, const PairMeasure& measure,
                     const Rational& target);

/// A number that is at least SAA's worst-case regret at every n in [first, last], or nothing if the
/// block is too long for the argument. For first = last it is that regret.
std::optional<Real> saa_block_bound(const Fractile& q, SampleSize first, SampleSize last);

/// True only if SAA's worst-case regret is proved to be at most `target` for every n >= from.
bool saa_envelope_meets(const Fractile& q, SampleSize from, const Rational& target);

}  // namespace fractile::internal
