// The commands that `order` suggests, as they are to be typed.
#pragma once

#include "demand/demand_file.hpp"

namespace fractile::internal {

/// The command that has these settings, starting as the program was called.
std::string order_command_line(const Settings& settings);

/// The question's text, each whole command with what it would read, and the forms to fill in.
std::string question_text(const Question& question, const Settings& settings);

}  // namespace fractile::internal
