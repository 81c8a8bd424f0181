// Holds the time limit when every thread waits, as they do when nobody reads the output.
#pragma once

#include <chrono>

#include "base/deadline.hpp"

namespace fractile::internal {

/// If the program still runs `delay` after the deadline, a signal ends it as undecided. The cause
/// goes to standard error, unless that is full too.
void end_even_if_blocked(const Deadline& deadline, std::chrono::milliseconds delay);

}  // namespace fractile::internal
