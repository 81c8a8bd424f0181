// The sum, mean, minimum or maximum over a finite scope, holding few values at a time.
#pragma once

#include "formula/cases.hpp"
#include "formula/scoped/scoped.hpp"

namespace fractile::internal {

/// It is defined only if the body is, at every case.
Scalar finite_aggregate(const ScopedPart& part);

/// The cases at which the body may have the value of `extreme`, which is its minimum or maximum.
std::vector<std::size_t> deciding_cases(const FormulaCases& cases, const Scalar& extreme);

}  // namespace fractile::internal
