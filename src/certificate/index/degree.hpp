// The degree by which the index proves an identity of polynomials.
#pragma once

#include <functional>

#include "certificate/index/arithmetic.hpp"
#include "certificate/index/term.hpp"

namespace fractile::internal {

/// For (all V (reals) T), the degree of T in V as the specification defines it, if there is one.
/// `value_of` evaluates a part that has only the variables of the lists around this one.
std::optional<Integer> identity_degree(const Term& identity,
                                       const std::function<KnownBounds(const Term&)>& value_of,
                                       WorkMeter& meter);

}  // namespace fractile::internal
