// The tables of `regret` and `samples` that speak of one order's chance, and not of the mean.
#pragma once

#include "cli/common/command.hpp"

namespace fractile::internal {

Flag confidence_flag(std::string_view meaning);

/// For `regret --exceeds` and `regret --confidence`.
void print_chances(const Invocation& call);

/// For `samples --confidence`.
void print_confident_samples(const Invocation& call);

}  // namespace fractile::internal
