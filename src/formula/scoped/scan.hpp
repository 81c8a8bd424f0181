// `first` and `threshold`: scans of whole numbers, which skip every block that bounds can decide.
#pragma once

#include "formula/scoped/scoped.hpp"

namespace fractile::internal {

// Each throws InputError if there is no such number, and Undecided if a size that matters is open.

/// The statement is true there, and false at every earlier number of the scope.
Integer first_true(const ScopedPart& part);
/// The statement is true from there to the end of the scope, and false just before, unless the
/// scope starts there.
Integer threshold_of(const ScopedPart& part);

/// A sentence for each `first` in the columns whose statement is soon false again, so that it is no
/// threshold. It looks at the first few cases of a finite scope, and not far, so silence proves
/// nothing.
std::vector<std::string> later_failures(const Evaluator& evaluator);

}  // namespace fractile::internal
