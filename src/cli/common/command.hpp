// What a command declares, and what it is given when it runs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/common/console.hpp"
#include "model/settings.hpp"
#include "report/table_writer.hpp"

namespace fractile::internal {

struct Flag {
    /// Without dashes. It is also the name of the Setting.
    std::string name;
    /// What the help calls the value, or empty for a switch.
    std::string value;
    std::string help;
    /// The usual values, which a shell offers. It offers paths for a FILE, CLAIMS or DIR.
    std::vector<std::string> (*choices)() = nullptr;
};

/// The choices of a flag that names one of the things in a list.
template <class List>
std::vector<std::string> names_in(const List& list) {
    std::vector<std::string> names;
    names.reserve(list.size());
    for (const auto& entry : list) names.emplace_back(entry.name);
    return names;
}

struct Invocation {
    const Settings& settings;
    Format format;
    Console& console;
    /// All arguments without a flag. The setting of the command's positional has the last.
    const std::vector<std::string>& operands;
};

struct Command {
    std::string name;
    std::string summary;
    std::string example;
    /// The one argument without a flag, if there is one.
    std::optional<Flag> positional;
    /// Besides common_flags().
    std::vector<Flag> flags;
    /// May throw InputError and Undecided.
    ExitCode (*run)(const Invocation&);
    /// Whether the positional may be given several times.
    bool takes_many = false;
};

/// The flags that every command has, and those after the command's own.
std::vector<Flag> common_flags();
std::vector<Flag> all_flags(const Command& command);
/// The flags that stand in the place of a command.
std::vector<Flag> program_flags();

/// saa, optimal and each quantile:METHOD.
std::vector<std::string> named_policies();

/// --q, --underage and --overage, followed by `others`.
std::vector<Flag> with_fractile_flags(std::vector<Flag> others);
Flag sizes_flag();
Flag target_flag();
Flag demand_flag();

/// In the order of the help.
std::vector<Command> all_commands();

Command verify_command();
Command regret_command();
Command optimal_command();
Command samples_command();
Command limit_command();
Command eval_command();
Command prove_command();
Command table_command();
Command figure_command();
Command report_command();
Command order_command();

}  // namespace fractile::internal
