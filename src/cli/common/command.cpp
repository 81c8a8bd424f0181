#include "cli/common/command.hpp"

#include "base/strings.hpp"
#include "model/distribution.hpp"
#include "model/quantile_rule.hpp"

namespace fractile::internal {

std::vector<Flag> common_flags() {
    return {{"digits", "D", "significant digits to prove (default 10; 4 with --demand)"},
            {"format", "F", one_of_text(format_names()) + " (default text)", format_names},
            {"threads", "T", "threads to use (default: all cores)"},
            {"time-limit", "SECONDS", "refuse longer work, and stop at that time (default 3600)"}};
}

std::vector<Flag> all_flags(const Command& command) {
    std::vector<Flag> flags = command.flags;
    for (Flag& flag : common_flags()) flags.push_back(std::move(flag));
    return flags;
}

std::vector<Flag> program_flags() {
    const auto shells = [] { return std::vector<std::string>{"bash", "zsh", "fish"}; };
    return {{"help", "", "Print the commands, or after a command its flags"},
            {"version", "", "Print the versions of fractile and its arithmetic"},
            {"completion", "SHELL", "Print the completion script for bash, zsh or fish", shells},
            {"manual", "", "Print the manual page, for man -l -"}};
}

std::vector<std::string> named_policies() {
    std::vector<std::string> names{"saa", "optimal", "minimax"};
    names.reserve(names.size() + quantile_rules.size());
    for (const std::string& method : names_in(quantile_rules)) {
        names.push_back("quantile:" + method);
    }
    return names;
}

std::vector<Flag> with_fractile_flags(std::vector<Flag> others) {
    others.insert(others.begin(),
                  {{"q", "Q", "critical fractile in (0, 1), such as 0.9, 9/10 or 90%, or a list"},
                   {"underage", "B", "cost of a unit too few; with --overage, q = B / (B + H)"},
                   {"overage", "H", "cost of a unit too many"}});
    return others;
}

Flag sizes_flag() {
    return {"n", "N", "number of samples, or a list such as 10,20..25,1e6"};
}

Flag target_flag() {
    return {"target", "T", "relative regret to stay within, such as 5%, or a list"};
}

Flag demand_flag() {
    return {"demand", "D", "one distribution instead of the worst case: " + demand_examples()};
}

std::vector<Command> all_commands() {
    std::vector<Command> commands;
    commands.push_back(verify_command());
    commands.push_back(regret_command());
    commands.push_back(optimal_command());
    commands.push_back(samples_command());
    commands.push_back(limit_command());
    commands.push_back(eval_command());
    commands.push_back(prove_command());
    commands.push_back(table_command());
    commands.push_back(figure_command());
    commands.push_back(report_command());
    commands.push_back(order_command());
    return commands;
}

}  // namespace fractile::internal
