#include "solve/peak/rank_sweep.hpp"

#include <algorithm>

#include "model/ratio_series.hpp"
#include "solve/peak/peak_search.hpp"

namespace fractile::internal {
namespace {

/// The under side of a rank r >= 2, at a point that moves towards its peak.
class RankSide {
public:
    RankSide(const Ball& q, const Ball& complement, SampleSize n, Rank r)
        : q_(q), complement_(complement), n_(n), r_(r) {
        move_to(q.approximate() * first_peak_guess(q.approximate(), n, r, 0, Scale::relative));
    }

    /// Halley's step towards the zero of d = lambda (q - a) - q / a, with lambda = B_r' / B_r. It
    /// is a guess, and needs no proof.
    void step() {
        const double q = q_.approximate();
        const auto below = static_cast<double>(r_.value - 1);
        const auto above = static_cast<double>(n_.value - r_.value);
        const double over_a = 1 / a_;
        const double over_rest = 1 / (1 - a_);
        const double lambda = (above + 1) * over_rest / tail_over_term_.approximate();
        const double lead = below * over_a - above * over_rest - lambda;  // lambda' / lambda
        const double lead_slope =
            -below * over_a * over_a - above * over_rest * over_rest - lambda * lead;
        const double gap = q - a_;
        const double d = lambda * gap - q * over_a;
        const double slope = lambda * (lead * gap - 1) + q * over_a * over_a;
        const double bend = lambda * ((lead * lead + lead_slope) * gap - 2 * lead) -
                            2 * q * over_a * over_a * over_a;
        move_to(a_ - 2 * d * slope / (2 * slope * slope - d * bend));
    }

    /// Contains the supremum, by the bound in the header. From 0 to infinity if the point is too
    /// far off.
    [[nodiscard]] DoubleEnds supremum() const {
        const Ball a(a_, 0);
        const Ball gap = q_ - a;
        const Ball d = gap * (n_.value - r_.value + 1) / ((1 - a) * tail_over_term_) - q_ / a;
        const Ball all_over_term =
            ratio_series(n_, r_.value - 1, Direction::down, a_) + 1 + tail_over_term_;
        const Ball value = gap * tail_over_term_ / (complement_ * a * all_over_term);
        const Ball far(d.magnitude(), 0);
        const Ball most = value * (1 + far * far);
        if (!certainly(both(positive(value), positive(most))) || !(d.magnitude() <= 0.5)) {
            return {0, std::numeric_limits<double>::infinity()};
        }
        return {value.ends().lower, most.ends().upper};
    }

private:
    /// The series is not finite unless a lies in (0, 1).
    void move_to(double a) {
        a_ = a;
        tail_over_term_ = ratio_series(n_, r_.value - 1, Direction::up, a);
    }

    Ball q_;
    Ball complement_;
    SampleSize n_;
    Rank r_;
    double a_ = 0;
    /// B_r(a) / b_(r-1)(a).
    Ball tail_over_term_{0, 0};
};

}  // namespace

RankSweep::RankSweep(const Fractile& q, Digits digits)
    : q_(Ball::around(q.value())),
      complement_(Ball::around(1 - q.value())),
      tolerance_(Ball::around(power(10, -digits.value) / 2)) {}

std::optional<DoubleEnds> RankSweep::worst_regret(SampleSize n, Rank r) const {
    constexpr int most_steps = 6;
    constexpr SampleSize longest_sum{10'000'000};
    if (r.value == 1 || r.value == n.value || n > longest_sum) return std::nullopt;
    RankSide under(q_, complement_, n, r);
    RankSide over(complement_, q_, n, Rank{n.value + 1 - r.value});
    // Only the higher side has to be narrow, and the place of the rank mostly tells which that is.
    (static_cast<double>(r.value) - 0.5 < q_.approximate() * static_cast<double>(n.value) ? under
                                                                                          : over)
        .step();
    DoubleEnds first = under.supremum();
    DoubleEnds second = over.supremum();
    for (int steps = 0; steps < most_steps; ++steps) {
        const DoubleEnds worst{std::max(first.lower, second.lower),
                               std::max(first.upper, second.upper)};
        const Ball least(worst.lower, 0);
        if (certainly(less(Ball(worst.upper, 0) - least, tolerance_ * least))) return worst;
        const bool is_under = first.upper >= second.upper;
        RankSide& side = is_under ? under : over;
        side.step();
        (is_under ? first : second) = side.supremum();
    }
    return std::nullopt;
}

}  // namespace fractile::internal
