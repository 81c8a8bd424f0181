// Lemma D-1: sqrt(n) times the regret tends to 0 when the mean stays many 1 / sqrt(n) from 1 - q.
//
// Chebyshev's inequality bounds it by delta / ((1 - q) (delta + ell)^2) for every n, which tends
// to 0 as delta grows. That bound is tried against the binomial sums.
#include <algorithm>

#include "model/curve.hpp"
#include "statements/limit/limit_curves.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

Interval chebyshev_envelope(const Fractile& q, const Interval& delta, const Interval& ell) {
    return delta / ((1 - q.value()) * square(delta + ell));
}

/// SAA's rank, and the ranks about one standard deviation to either side.
std::vector<Rank> ranks_near_saa(const Problem& problem, const Interval& root) {
    const std::int64_t centre = saa_rank(problem).value;
    const std::int64_t spread = to_int64(ceil_of((root * spread_unit(problem.q)).lower()));
    return {Rank{centre}, Rank{std::max<std::int64_t>(1, centre - spread)},
            Rank{std::min(problem.n.value, centre + spread)}};
}

std::optional<CaseOutcome> envelope_failure(const Problem& problem, const FarEnvelope& envelope) {
    const Rational& q = problem.q.value();
    const std::int64_t n = problem.n.value;
    const Interval root = sqrt(Interval(n, working_bits(problem.q)));
    for (const Rank r : ranks_near_saa(problem, root)) {
        for (const long thousandths : {1, 500, 900, 990, 999}) {
            const Rational a = q * thousandths / 1000;
            if (r.value <= n * a) continue;
            const Interval scaled =
                root * bernoulli_regret(problem, Mixture(r), 1 - a, root.bits());
            const Interval bound = envelope(problem.q, root * (q - a), (r.value - q * n) / root);
            if (const Truth holds = at_most(scaled, bound); !certainly(holds)) {
                return CaseOutcome::of(holds,
                                       scaled_regret_phrase(problem.q, r, 1 - a, scaled, bound));
            }
        }
    }
    return std::nullopt;
}

/// The over side is the under side of the mirror image.
CaseOutcome far_means_outcome(const Problem& problem, const FarEnvelope& envelope) {
    for (const Fractile& q : {problem.q, problem.q.mirrored()}) {
        if (auto failure = envelope_failure({q, problem.n}, envelope)) return *failure;
    }
    return CaseOutcome::holds(
        {"sqrt(n) regret <= delta / ((1 - q) (delta + ell)^2), which tends to 0"});
}

}  // namespace

Check check_lemma_d1(const FarEnvelope& envelope) {
    return {.defaults = {paper_fractiles, "100,1e4,1e6"},
            .effort = {SampleSize{10'000'000}, 150, 0.25},
            .verdict = Verdict::spot_checked,
            .covers =
                "a bound that tends to 0, tried for 3 ranks near $q n$ and up to 5 means on each "
                "side of $1 - q$",
            .at = [=](const Problem& problem) { return far_means_outcome(problem, envelope); }};
}

Statement lemma_d1() {
    return {"lemma-d1", "Means far from 1 - q add nothing to the limit",
            check_lemma_d1(chebyshev_envelope)};
}

}  // namespace fractile::internal
