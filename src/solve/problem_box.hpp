// Many problems and policies at once, and the one of them that bounds the rest.
//
// A policy at position t in [1, n] has its weight on the ranks next to t: at 18.25, a quarter on
// rank 19 and the rest on rank 18. At each a, the under side's curve
//   rises with q, since (q - a) / (1 - q) does;
//   falls as t rises, since B_r falls with r;
//   rises with n at a fixed t, and falls as n rises at a fixed n - t, since B_r does.
// So its supremum does the same, and the over side is the under side of the mirrored box.
#pragma once

#include <optional>

#include "model/curve.hpp"
#include "numeric/range.hpp"

namespace fractile::internal {

struct ProblemBox {
    /// Its ends lie strictly between 0 and 1.
    Range q;
    /// Whole numbers from 1 up, perhaps without end.
    Range n;

    [[nodiscard]] ProblemBox mirrored() const { return {Range::point(1) - q, n}; }
    /// Whether each problem is within the limit on n.
    [[nodiscard]] bool is_solvable() const { return n.is_at_most(max_sample_size.value); }
    [[nodiscard]] SampleSize first() const { return {to_int64(numerator(n.low()))}; }
    [[nodiscard]] SampleSize last() const { return {to_int64(numerator(n.high()))}; }
};

/// The positions t >= 1 that a policy takes in a box, and the values of n - t >= 0.
struct Positions {
    Range from_bottom;
    Range from_top;
    /// Contains r - q n for each rank r that has weight.
    Range rank_offsets = {};

    [[nodiscard]] Positions mirrored() const {
        const Range one = Range::point(1);
        return {from_top + one, from_bottom - one, one - rank_offsets};
    }
};

/// For a solvable box. Nothing for a mixture whose ranks are not adjacent, and for the minimax
/// policy at several n. The digits are those of the minimax policy's weight.
std::optional<Positions> positions_in(const ProblemBox& box, const Policy& policy, Digits digits);

/// One problem and policy whose under side is at least, or at most, every one in a box whose
/// first n is within the limit. Nothing if the box is too long in n for that.
std::optional<Curve> highest_under_curve(const ProblemBox& box, const Positions& positions);
std::optional<Curve> lowest_under_curve(const ProblemBox& box, const Positions& positions);

}  // namespace fractile::internal
