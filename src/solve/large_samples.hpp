// Theorem 5 with a rate. For all large n, the worst regret is its limit over sqrt(n), plus a
// bounded term over n. docs/continuum.md has the proof.
#pragma once

#include "model/policy.hpp"
#include "numeric/range.hpp"

namespace fractile::internal {

/// At every q and n of a box, a regret is limit / sqrt(n) + x / n for some x in `excess`.
struct TwoTerms {
    /// Contains the limit at every q: C*, or on the absolute scale q (1 - q) C*.
    Range limit;
    Range excess;

    /// Contains sqrt(n) times the regret at every n in `sizes`.
    [[nodiscard]] Range scaled(const Range& sizes) const;
};

struct TwoTermSides {
    TwoTerms under;
    TwoTerms over;

    [[nodiscard]] const TwoTerms& of(Side side) const { return side == Side::under ? under : over; }
    [[nodiscard]] TwoTerms worse() const { return {under.limit, max(under.excess, over.excess)}; }
    /// For the relative scale: the minimax regret is between the two sides of any one rank.
    [[nodiscard]] TwoTerms minimax() const {
        return {under.limit, hull(min(under.excess, over.excess), worse().excess)};
    }
};

/// The values of q (1 - q).
Range variance_of(const Range& q);

/// Contains r - q n for SAA's rank r. At one q that is a multiple of 1 over its denominator.
inline Range saa_rank_offsets(const Range& q) {
    return Range::closed(0, q.is_point() ? 1 - fraction(1, denominator(q.low())) : Rational(1));
}

/// For every q in the range, every n >= from, and every mixture whose ranks r all have r - q n in
/// `offsets`. Nothing if `from` is too small for the argument.
std::optional<TwoTermSides> two_term_sides(const Range& q, const Rational& from,
                                           const Range& offsets, Scale scale);

}  // namespace fractile::internal
