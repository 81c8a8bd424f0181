// For n >= N write a = q - d / sqrt(n) and e = 1 / sqrt(N). On either side SAA's rank r has r / n
// in [q, q + 1/n], and sqrt(n) times the curve is d B_r(a) / ((1 - q) a). Zubkov and Serov bound
// B_r both ways by a normal tail at sqrt(2 n KL), and KL(x || a), the integral of (x - y) / (y (1 -
// y)) from a to x, is bounded both ways through the extremes of y (1 - y).
#include "solve/scaled_range.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "numeric/normal.hpp"
#include "numeric/range.hpp"
#include "solve/limit.hpp"
#include "solve/minimax.hpp"
#include "solve/saa_bounds.hpp"

namespace fractile::internal {
namespace {

constexpr Bits range_bits{128};
constexpr Digits range_digits{8};

/// The bounds below need N q (1 - q) of at least the first, and are fairly tight from the second.
constexpr long least_count_variance = 100;
constexpr long ample_count_variance = 2500;

/// The ends of an enclosure, rounded outward. Unlike an Interval it holds none of GMP's memory, so
/// it may outlive a call of the library.
struct HardwareEnds {
    explicit HardwareEnds(const Interval& x)
        : lower(mpfr_get_d(&x.raw()->left, MPFR_RNDD)),
          upper(mpfr_get_d(&x.raw()->right, MPFR_RNDU)) {}

    double lower;
    double upper;
};

/// The maximum of f(p) = p (1 - Phi(p)) and its place, which are solved for only once.
struct GaussianPeak {
    HardwareEnds height{limit_constant().enclose(default_digits)};
    HardwareEnds place{limit_argmax().enclose(range_digits)};
};

Interval peak_part(HardwareEnds GaussianPeak::*part) {
    static const GaussianPeak peak;
    return Interval::from_doubles((peak.*part).lower, (peak.*part).upper, range_bits);
}

/// Bounds on sqrt(n) times one side's supremum that hold for all n >= N, and for every q in an
/// interval, since each is a formula in q that interval arithmetic encloses.
class ScaledSide {
public:
    ScaledSide(Interval q, const Rational& from)
        : q_(std::move(q)),
          from_(from),
          e_(1 / sqrt(Interval(from_, range_bits))),
          spread_(sqrt(q_ * (1 - q_))) {}

    [[nodiscard]] Interval range() const { return hull(lower().lower_end(), upper().upper_end()); }

private:
    /// The curve at one d near the limiting peak. y (1 - y) is concave, so it is least at an end.
    [[nodiscard]] Interval lower() const {
        const Interval d = spread_ * peak_part(&GaussianPeak::place);
        const Interval left = q_ - d * e_;
        const Interval right = q_ + square(e_);
        const Interval variance = min(left * (1 - left), right * (1 - right));
        return d / square(spread_) * normal_tail((d + e_) / sqrt(variance));
    }

    [[nodiscard]] Interval upper() const {
        const Interval cut = 4 * spread_;
        const Interval before_peak = spread_ * fraction(3, 5);
        const Interval after_peak = 2 * before_peak;
        const Interval near = max(max(near_bound(Interval(0, range_bits), before_peak),
                                      near_bound(before_peak, after_peak)),
                                  near_bound(after_peak, cut));
        return max(near, max(middle_bound(cut), far_bound()));
    }

    /// At least y (1 - y) for y in [q - d e, q].
    [[nodiscard]] Interval variance_up_to(const Interval& d) const {
        return q_ * ((1 - q_) + d * e_);
    }

    /// For d from `first` to `last`. Where d < e, d B_r <= e. Elsewhere let s^2 be the variance and
    /// p = (d - e) / s, so that d B_r <= s f(p) + e (1 - Phi(p)). The second term falls with p, and
    /// f rises to its one peak and then falls, so it is highest at the p nearest to that peak.
    [[nodiscard]] Interval near_bound(const Interval& first, const Interval& last) const {
        const Interval s = sqrt(variance_up_to(last));
        const Interval least = max((first - e_) / s, Interval(0, range_bits));
        const Interval best = max(min(peak_part(&GaussianPeak::place), (last - e_) / s), least);
        const Interval f = min(best * normal_tail(best), peak_part(&GaussianPeak::height));
        const Interval height = max(e_, s * f + e_ * normal_tail(least));
        return height / ((1 - q_) * (q_ - last * e_));
    }

    /// For d >= cut and a >= q / 2. With z^2 = (d - e)^2 / variance, the tail is at most
    /// exp(-z^2 / 2) / 2, and d times that falls once z^2 >= 2. At the cut z^2 > 10.
    [[nodiscard]] Interval middle_bound(const Interval& cut) const {
        return cut * exp(-square(cut - e_) / variance_up_to(cut) / 2) / square(spread_);
    }

    /// For a <= q / 2. With x = q - 1/N, exp(-n KL(x || a)) / a rises with a there, and sqrt(n)
    /// times it falls with n, since N q >= 100 makes N KL(x || q / 2) > 12. The bound on KL
    /// is (x - a)^2 / (2 x), as y (1 - y) <= x.
    [[nodiscard]] Interval far_bound() const {
        const Interval divergence = square(q_ / 2 - square(e_)) / (2 * q_);
        return 2 * exp(-divergence * from_) / (e_ * (1 - q_));
    }

    Interval q_;
    Rational from_;
    Interval e_;
    Interval spread_;
};

ScaledRange range_by_normal_bounds(const Fractile& q, const Rational& from) {
    return scaled_range_of(scaled_saa_sides(q.value(), q.value(), from).value());
}

/// For n in [first, last], using that the minimax regret never rises.
ScaledRange range_on_block(const Fractile& q, SampleSize first, SampleSize last) {
    const Interval roots = sqrt(Interval(Rational(first.value), Rational(last.value), range_bits));
    const Interval saa = saa_block_bound(q, first, last).value().enclose(range_digits);
    const Interval least = minimax_regret({q, last}).enclose(range_digits);
    if (first == last) return {roots * saa, roots * least};
    const Interval most = minimax_regret({q, first}).enclose(range_digits);
    return {roots * hull(least, saa), roots * hull(least, most)};
}

/// The first n of each block from `from` on, and then `end`. Blocks start as single sizes.
std::vector<std::int64_t> block_starts(std::int64_t from, std::int64_t end) {
    constexpr std::int64_t blocks_per_e_fold = 1024;
    std::vector<std::int64_t> starts;
    for (std::int64_t n = from; n < end; n += 1 + n / blocks_per_e_fold) starts.push_back(n);
    starts.push_back(end);
    return starts;
}

}  // namespace

std::optional<ScaledSides> scaled_saa_sides(const Rational& low, const Rational& high,
                                            const Rational& from) {
    if (std::min(low * (1 - low), high * (1 - high)) * from < least_count_variance) return {};
    return ScaledSides{ScaledSide(Interval(low, high, range_bits), from).range(),
                       ScaledSide(Interval(1 - high, 1 - low, range_bits), from).range()};
}

ScaledRange scaled_range_of(const ScaledSides& saa) {
    const Interval higher = max(saa.under, saa.over);
    return {higher, hull(min(saa.under, saa.over), higher)};
}

Interval scaled_regret_limit(const Fractile& q) {
    const Integer from = ceil_of(power(10, 24) / (q.value() * (1 - q.value())));
    const ScaledRange range = range_by_normal_bounds(q, from);
    return hull(range.saa, range.optimal);
}

Seconds scaled_range_cost(const Problem& problem) {
    const Rational variance = problem.q.value() * (1 - problem.q.value());
    return {variance * problem.n.value < ample_count_variance ? 0.5 : 1e-3};
}

ScaledRange scaled_regret_from(const Fractile& q, SampleSize from) {
    const Rational variance = q.value() * (1 - q.value());
    if (variance * max_sample_size.value < least_count_variance) {
        throw InputError(fmt::format(
            "q is too near 0 or 1: the bound for all large n would start past the limit of n = {}",
            max_sample_size.value));
    }
    const std::int64_t ample = to_int64(ceil_of(ample_count_variance / variance));
    const std::int64_t tail_start = std::max(from.value, std::min(ample, max_sample_size.value));

    const std::vector<std::int64_t> starts = block_starts(from.value, tail_start);
    const std::vector<ScaledRange> blocks = parallel_map(starts.size() - 1, [&](std::size_t i) {
        return range_on_block(q, SampleSize{starts[i]}, SampleSize{starts[i + 1] - 1});
    });
    ScaledRange range = range_by_normal_bounds(q, tail_start);
    for (const ScaledRange& block : blocks) {
        range = {hull(range.saa, block.saa), hull(range.optimal, block.optimal)};
    }
    return range;
}

}  // namespace fractile::internal
