// How long a formula will take, and how many digits it can be expected to give.
//
// A forecast evaluates arguments at a sample of the cases, so it throws as the evaluator does
// there. It also throws InputError for nested scopes that multiply past the limit on cases.
#pragma once

#include "formula/cases.hpp"

namespace fractile::internal {

/// Most comparisons are settled by their first few digits.
constexpr Digits usual_comparison_digits{4};

/// For all columns at all cases. A call counts once for all values of a variable that it does not
/// use.
Seconds table_cost(const FormulaCases& cases, Digits digits);

/// For the parts with a scope, at one point. Those without variables are left out, since they are
/// computed once.
Seconds scoped_cost_at(const Evaluator& evaluator, const Assignment& values, Digits digits);

/// For all parts with a scope, at one point.
Seconds scoped_cost_once(const Evaluator& evaluator, const Assignment& values, Digits digits);

/// What a search may spend, as the sum of the forecasts of its steps.
Seconds search_budget();
constexpr std::string_view search_budget_is_spent =
    "the search reached its limit on work, which --time-limit raises";

/// The digits that a formula's values have unless others are asked for.
Digits usual_digits(const Formula& formula);

}  // namespace fractile::internal
