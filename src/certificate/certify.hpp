// One function for each kind of certificate.
//
// Each proves, with intervals or exactly, every inequality that the checker will test, and counts
// the checker's work. So it returns a certificate that holds, or throws Uncertifiable or Undecided.
// Only the sums over a table of demand are forecast in doubles instead.
#pragma once

#include <variant>
#include <vector>

#include "certificate/certificate.hpp"
#include "model/distribution.hpp"
#include "model/policy.hpp"
#include "model/size_list.hpp"
#include "solve/levi.hpp"
#include "solve/samples.hpp"

namespace fractile::internal {

/// The worst-case regret. For the minimax policy this is certify_minimax.
Certificate certify_regret(const Problem& problem, const Policy& policy, Scale scale,
                           const CertificateGoal& goal);

/// The regret against Bernoulli(mu).
Certificate certify_bernoulli_regret(const Problem& problem, const Policy& policy,
                                     const Rational& mu, Scale scale, const CertificateGoal& goal);

/// The supremum on one side of a mixture's curve, and the mean at its peak.
Certificate certify_side_regret(const Problem& problem, const Policy& policy, Side side,
                                const CertificateGoal& goal);

/// A bound on SAA's worst case for every q from `least` to `most`, with the digits.
Certificate certify_saa_range(const Fractile& least, const Fractile& most, SampleSize n,
                              Digits digits);

/// The minimax regret, with a policy and a prior that enclose it.
Certificate certify_minimax(const Problem& problem, const CertificateGoal& goal);

/// The rank k of the minimax policy, and its weight gamma.
Certificate certify_minimax_weight(const Problem& problem, const CertificateGoal& goal);

/// The share of the sizes at which the minimax policy has k = ceil(q n) + offset.
Certificate certify_rank_share(const Fractile& q, SizeRange sizes, std::int64_t offset,
                               const CertificateGoal& goal);

/// That `samples` is the least m such that the target is met for all n >= m.
Certificate certify_saa_samples(const Fractile& q, const Rational& target, SampleSize samples,
                                const CertificateGoal& goal);
Certificate certify_minimax_samples(const Fractile& q, const Rational& target, SampleSize samples,
                                    const CertificateGoal& goal);

/// The worst-case chance that the order's regret is above epsilon, for SAA or a mixture.
Certificate certify_chance(const Problem& problem, const Policy& policy, const Rational& epsilon,
                           const CertificateGoal& goal);

/// That `samples` is the least m such that SAA's chance is at most 1 - confidence for all n >= m.
Certificate certify_confident_samples(const Fractile& q, const Rational& epsilon,
                                      const Rational& confidence, SampleSize samples,
                                      const CertificateGoal& goal);

Certificate certify_lemma_e4(const Fractile& q, SizeRange sizes);

/// The least sizes from which the two conditions of Assumption 1 hold.
Certificate certify_assumption_1(const Fractile& q);

/// That k is ceil(q n) or ceil(q n) + 1 for every q, at each of the sizes.
Certificate certify_rank_remark(SizeRange sizes);

/// The statements about the minimax policy, at each of the sizes.
Certificate certify_saddle(const Fractile& q, SizeRange sizes, Digits digits);

/// Levi's bound U(n), and that `samples` is the least n at which it meets the target.
Certificate certify_levi(const Problem& problem, LeviIntegrand integrand,
                         const CertificateGoal& goal);
Certificate certify_levi_samples(const Fractile& q, const Rational& target, SampleSize samples,
                                 LeviIntegrand integrand, const CertificateGoal& goal);

/// SAA, the minimax blend, or the blend at a position in the sorted sample.
using BlendPolicy = std::variant<Saa, Optimal, Rational>;

/// Throws Uncertifiable for a family that has no rule.
void require_demand_family(std::string_view family);

/// The regret against a fixed demand. For Pareto and log-normal demand the bounds decide the goal's
/// claim, but need not have its digits.
Certificate certify_demand_regret(const Problem& problem, const BlendPolicy& policy,
                                  const Distribution& demand, const CertificateGoal& goal);

/// Bounds on the sample size that was `found`, for Saa or Optimal. They decide the goal's claim,
/// and are equal unless the regret at some n is near the target.
Certificate certify_demand_samples(const Fractile& q, const Rational& target,
                                   const BlendPolicy& policy, const Distribution& demand,
                                   const SampleRequirement& found, const CertificateGoal& goal);

/// The maximum of p (1 - Phi(p)), and C*.
Certificate certify_limit_constant(const CertificateGoal& goal);
Certificate certify_c_star(const Fractile& q, const CertificateGoal& goal);

}  // namespace fractile::internal
