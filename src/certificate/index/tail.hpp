// A constant bound for all n from some size on is a bound on a sample size.
#pragma once

#include "certificate/index/term.hpp"

namespace fractile::internal {

/// A truth without the variable, which implies that `truth` holds for each whole value of it from
/// `first` on. Throws Uncertifiable unless the variable occurs only as the n of regrets, or of
/// U(n), that are bounded above by what does not depend on it.
Term tail_as_sample_sizes(const Term& truth, std::string_view variable, const Term& first);

}  // namespace fractile::internal
