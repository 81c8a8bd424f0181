// A statement at one point of a scope with intervals or tails. A tail reaches past the solvers'
// limit on n, and there the bounds for large n stand in for them.
#pragma once

#include "formula/continuum/box.hpp"

namespace fractile::internal {

/// Throws InputError unless the statement is defined there.
Truth truth_at(const BoxScope& scope, const Assignment& point);

/// As witness_text.
std::string false_point_text(const BoxScope& scope, const Assignment& point);

/// The forecast for the body's calls and parts with a scope: at a point, or at some point of the
/// box.
Seconds forecast_at(const Evaluator& evaluator, const Assignment& point);
Seconds forecast_at(const BoxScope& scope, const Box& box);

}  // namespace fractile::internal
