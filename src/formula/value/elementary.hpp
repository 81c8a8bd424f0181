// The elementary functions of the language, at exact points.
#pragma once

#include <vector>

#include "formula/syntax/tree.hpp"
#include "formula/value/scalar.hpp"

namespace fractile::internal {

/// The result of an arithmetic operator, an elementary function or pi. Throws InputError where it
/// is undefined or too large, and Undecided where it is not proved to be defined.
Scalar apply_elementary(Operation operation, const std::vector<Scalar>& operands);

/// Throws InputError if the number with this logarithm is too large to work with.
void require_moderate(const Scalar& logarithm);

/// Throws Undecided if x may be whole, and is not proved to be.
Integer proved_floor(const Scalar& x);

/// The value as a fraction of moderate length. Throws InputError, naming `what`, if it is not.
Rational required_fraction(const Scalar& x, std::string_view what);

/// The same for a whole number from `least` to max_sample_size.
std::int64_t required_count(const Scalar& x, std::string_view what, std::int64_t least = 1);

}  // namespace fractile::internal
