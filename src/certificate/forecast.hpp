// Rough times for making each kind of certificate and writing its file, fitted to timings. No
// result depends on them. Past the checker's limit on n there is no certificate, and so no work.
#pragma once

#include "base/deadline.hpp"
#include "certificate/certify.hpp"

namespace fractile::internal {

/// For a worst case, a side, a regret against Bernoulli demand, or the minimax policy.
Seconds peak_certificate_cost(const Problem& problem, const Policy& policy, Digits digits);
Seconds saa_range_certificate_cost(const Fractile& least, const Fractile& most, SampleSize n,
                                   Digits digits);
Seconds demand_certificate_cost(const Problem& problem, const Distribution& demand);

Seconds samples_certificate_cost(const Fractile& q, const Rational& target, SampleRule rule);
/// Throws InputError as samples_cost does.
Seconds samples_certificate_cost(const Fractile& q, const Rational& target, SampleRule rule,
                                 const Distribution& demand);

Seconds saddle_certificate_cost(const Fractile& q, SizeRange sizes, Digits digits);
/// For Lemma E-4, or the remark on k.
Seconds all_ranks_certificate_cost(SizeRange sizes);
Seconds assumption_1_certificate_cost();
Seconds levi_certificate_cost(const Fractile& q, Digits digits);
Seconds limit_certificate_cost(Digits digits);

}  // namespace fractile::internal
