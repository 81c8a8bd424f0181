// Reads the command line.
#pragma once

#include <variant>

#include "cli/common/command.hpp"

namespace fractile::internal {

struct Request {
    Command command;
    Settings settings;
    std::vector<std::string> operands;
};

/// The command to run, or the help or version text that was asked for instead.
/// Throws InputError for an unknown command or flag.
std::variant<Request, std::string> parse_arguments(int count, const char* const* arguments);

}  // namespace fractile::internal
