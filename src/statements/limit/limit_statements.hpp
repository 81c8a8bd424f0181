// Statements about large n. Each check takes the formula under test as an argument.
#pragma once

#include <functional>

#include "numeric/real.hpp"
#include "statements/statement.hpp"

namespace fractile::internal {

/// The claimed C*(q).
using LimitConstant = std::function<Real(const Fractile&)>;
Check check_theorem_5(const LimitConstant& constant);
Statement theorem_5();

/// The ell that goes into H+ and H-, from the limit of (r - q n) / sqrt(n).
using RankDrift = std::function<Rational(const Rational&)>;
/// A claimed lower bound on sqrt(n) times the worst case of the rank q n - ell sqrt(n), for ell >
/// 0.
using FarGrowth = std::function<Interval(const Fractile&, const Interval& ell)>;
Check check_lemma_c1(const RankDrift& drift, const FarGrowth& growth);
Statement lemma_c1();
Statement lemma_c1_as_printed();
Statement lemma_c1_proof_as_printed();

Check check_lemma_c2(const LimitConstant& constant);
Statement lemma_c2();

/// A claimed bound on sqrt(n) times the under side's regret, at delta = sqrt(n) (mu - 1 + q) and
/// ell = (r - q n) / sqrt(n) with delta + ell > 0.
using FarEnvelope =
    std::function<Interval(const Fractile&, const Interval& delta, const Interval& ell)>;
Check check_lemma_d1(const FarEnvelope& envelope);
Statement lemma_d1();

/// The claim that 18 + 8 e may be replaced by `near` for e <= 9/4, and by `far` e beyond.
struct SplitDenominators {
    long near;
    long far;
};
Check check_lemma_e5(SplitDenominators split);
Statement lemma_e5();
Statement lemma_e5_as_printed();

/// The claim that SAA's worst case is at most `share` times U(n).
Check check_levi_bound(const Rational& share);
Statement levi_bound_on_saa();
Statement levi_bound_as_printed();
Statement levi_cap_as_printed();

}  // namespace fractile::internal
