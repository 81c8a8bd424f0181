#include "solve/saa_bounds.hpp"

#include <deque>

#include "numeric/normal.hpp"
#include "solve/problem_box.hpp"
#include "solve/worst_case.hpp"

namespace fractile::internal {
namespace {

/// Bounds the under side of any rank r >= q n, for all n >= N at once. SAA's rank qualifies on both
/// sides, since mirroring ceil(q n) gives more than (1 - q) n.
///
/// Let x = q - 1/N, so that (r - 1) / n >= x. For a <= x, Zubkov and Serov's inequality gives
/// B_r(a) <= 1 - Phi(sqrt(2 n KL((r - 1) / n || a))), and that is largest at n = N, (r - 1) / n =
/// x.
class Envelope {
public:
    Envelope(const Rational& q, SampleSize from)
        : q_(q), from_(from.value), x_(q - fraction(1, from.value)) {}

    [[nodiscard]] bool meets(const Rational& target) const {
        constexpr int most_cells = 20'000;
        // On [x, q] the factor alone is the bound, as B_r <= 1.
        if (x_ * from_ <= 1 || factor(x_) > target) return false;
        std::deque<std::pair<Rational, Rational>> open{{0, x_}};
        for (int count = 0; !open.empty(); ++count) {
            const auto [left, right] = open.front();
            open.pop_front();
            const Interval tail = tail_bound(right);
            if (certainly(
                    at_most(left == 0 ? bound_near_zero(right) : factor(left) * tail, target))) {
                continue;
            }
            if (count > most_cells || !certainly(less(factor(right) * tail, target))) return false;
            const Rational middle = (left + right) / 2;
            open.emplace_back(left, middle);
            open.emplace_back(middle, right);
        }
        return true;
    }

private:
    static constexpr Bits bits{128};

    /// Falls with a, while the tail bound rises, so a cell takes one from each end.
    [[nodiscard]] Rational factor(const Rational& a) const { return (q_ - a) / ((1 - q_) * a); }

    [[nodiscard]] Interval exponent(const Rational& a) const {
        return max(kl_divergence(x_, a, bits) * from_, Interval(0, bits));
    }

    [[nodiscard]] Interval tail_bound(const Rational& a) const {
        return normal_tail(sqrt(2 * exponent(a)));
    }

    /// A bound on (0, a]. 1 - Phi(z) <= exp(-z^2 / 2), and exp(-N KL(x || a)) / a rises with a up
    /// to (x N - 1) / (N - 1).
    [[nodiscard]] Interval bound_near_zero(const Rational& a) const {
        if (a * (from_ - 1) > x_ * from_ - 1) return Interval::whole_line(bits);
        return exp(-exponent(a)) * Rational(q_ / ((1 - q_) * a));
    }

    Rational q_;
    std::int64_t from_;
    Rational x_;
};

struct OffsetRank {
    SampleSize n;
    Rank r;
    /// r - q n.
    Rational offset;
};

/// Among the sizes just up to `first`, the rank whose offset is nearest to `least` from below.
OffsetRank reference_rank(const Rational& q, SampleSize first, const Rational& least) {
    constexpr std::int64_t window = 400;
    std::optional<OffsetRank> best;
    for (std::int64_t n = first.value; n > std::max(first.value - window, std::int64_t{0}); --n) {
        const Integer r = floor_of(q * n + least);
        const Rational offset = r - q * n;
        if (!best || offset > best->offset) best = {SampleSize{n}, Rank{to_int64(r)}, offset};
        if (offset == least) break;
    }
    return best.value();
}

struct Tooth {
    Curve curve;
    Rational growth;
};

/// Stands for the under side at each of the sizes, for each rank r >= q n + least.
///
/// B_r(a) is the distribution function of Beta(r, n + 1 - r), so it is at most that of
/// Beta(q n + t, (1 - q) n + 1 - t) for the offset t of the reference. That has the density
/// exp(-n KL(q || y)) times a function of y, over a total Z(n). The first factor falls with n, and
/// -Z' / Z is the mean of KL(q || y), which falls too. As KL(q || y) <= (y - q)^2 / (y (1 - y)),
/// that mean is at most `rate`. So B_r at n is at most exp(rate (n - N)) times that at the
/// reference N.
std::optional<Tooth> worst_tooth(const Fractile& q, SizeRange sizes, const Rational& least) {
    const auto [n, r, t] = reference_rank(q.value(), sizes.first, least);
    if (r.value < 2 || r.value >= n.value) return std::nullopt;
    const Rational rate =
        q.value() * (1 - t) / (r.value - 1) + (1 - q.value()) * t / (n.value - r.value);
    return Tooth{{{q, n}, Mixture(r)}, rate * (sizes.last.value - n.value)};
}

}  // namespace

Interval kl_divergence(const Rational& x, const Rational& a, Bits bits) {
    return x * log1p(Interval((x - a) / a, bits)) +
           Rational(1 - x) * log1p(Interval((a - x) / (1 - a), bits));
}

std::optional<BlockCurves> saa_corner_curves(const Fractile& q, SizeRange sizes) {
    const ProblemBox box{Range::point(q.value()),
                         Range::closed(sizes.first.value, sizes.last.value)};
    const Positions ranks = positions_in(box, Saa{}, default_digits).value();
    const std::optional<Curve> under = highest_under_curve(box, ranks);
    const std::optional<Curve> over = highest_under_curve(box.mirrored(), ranks.mirrored());
    if (!under || !over) return std::nullopt;
    return BlockCurves{{*under, *over}};
}

/// SAA's rank is at least q n. Mirrored, it is more than (1 - q) n, by a multiple of 1 over q's
/// denominator.
std::optional<BlockCurves> saa_tooth_curves(const Fractile& q, SizeRange sizes) {
    const std::optional<Tooth> under = worst_tooth(q, sizes, 0);
    const std::optional<Tooth> over =
        worst_tooth(q.mirrored(), sizes, fraction(1, denominator(q.value())));
    if (!under || !over) return std::nullopt;
    return BlockCurves{{under->curve, over->curve}, std::max(under->growth, over->growth)};
}

Interval worse_side_of(const CurvePair& curves, Digits digits) {
    const auto supremum = [&](const Curve& curve) {
        return side_supremum(curve.problem, curve.mixture, Side::under).enclose(digits);
    };
    return max(supremum(curves.under), supremum(curves.over));
}

bool saa_block_meets(const Fractile& q, SizeRange sizes, const PairMeasure& measure,
                     const Rational& target) {
    constexpr std::int64_t least_long_block = 4;
    const auto meets = [&](const std::optional<BlockCurves>& block, Digits digits) {
        if (!block) return false;
        const Interval value = measure(block->curves, digits);
        return certainly(at_most(value * exp(Interval(block->growth, value.bits())), target));
    };
    return meets(saa_corner_curves(q, sizes), Digits{5}) ||
           (sizes.count() >= least_long_block && meets(saa_tooth_curves(q, sizes), Digits{8}));
}

std::optional<Real> saa_block_bound(const Fractile& q, SampleSize first, SampleSize last) {
    if (first == last) return worst_regret({q, first}, Mixture(saa_rank({q, first})));
    const std::optional<BlockCurves> block = saa_corner_curves(q, {first, last});
    if (!block) return std::nullopt;
    return Real([curves = block->curves](Digits digits) { return worse_side_of(curves, digits); });
}

bool saa_envelope_meets(const Fractile& q, SampleSize from, const Rational& target) {
    return Envelope(q.value(), from).meets(target) && Envelope(1 - q.value(), from).meets(target);
}

}  // namespace fractile::internal
