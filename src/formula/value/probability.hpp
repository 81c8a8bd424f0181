// The functions of the language that come from probability, at exact points. Each throws as
// apply_elementary does.
#pragma once

#include "formula/value/scalar.hpp"

namespace fractile::internal {

Scalar scalar_normal_cdf(const Scalar& x);
Scalar scalar_normal_quantile(const Scalar& p);
/// P(Binomial(trials, a) >= least).
Scalar scalar_binomial_tail(const Scalar& trials, const Scalar& least, const Scalar& a);
/// P(Poisson(mean) >= least).
Scalar scalar_poisson_tail(const Scalar& mean, const Scalar& least);
/// It is 0 unless `chosen` is from 0 to `total`.
Scalar scalar_choose(const Scalar& total, const Scalar& chosen);

}  // namespace fractile::internal
