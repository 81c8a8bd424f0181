#include "cli/common/arguments.hpp"

#include <fmt/format.h>
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>

#include "base/strings.hpp"
#include "cli/common/completion.hpp"
#include "cli/common/manual.hpp"
#include "report/terminal_text.hpp"

namespace fractile::internal {
namespace {

std::string version_text() {
    return fmt::format("fractile {}\nGMP {}, MPFR {}, MPFI {}\n", FRACTILE_VERSION, gmp_version,
                       mpfr_get_version(), mpfi_get_version());
}

void declare_flag(CLI::App& app, const Flag& flag) {
    if (flag.value.empty()) {
        app.add_flag("--" + flag.name)->description(flag.help)->disable_flag_override();
    } else {
        app.add_option("--" + flag.name)->description(flag.help)->type_name(flag.value);
    }
}

void declare(CLI::App& app, const Command& command) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    subcommand->footer("Example:\n  " + command.example);
    if (command.positional) {
        CLI::Option* option = subcommand->add_option(command.positional->value);
        option->description(command.positional->help);
        if (command.takes_many) option->expected(1, -1)->allow_extra_args();
    }
    for (const Flag& flag : all_flags(command)) declare_flag(*subcommand, flag);
}

/// A long description goes on under its start.
std::string fitted_help(const CLI::App& app, const std::string& help) {
    return wrapped_lines(help, app.get_formatter()->get_column_width());
}

std::string program_help(CLI::App& app, const std::vector<Command>& commands) {
    for (const Flag& flag : program_flags()) {
        if (flag.name != "help") declare_flag(app, flag);
    }
    app.footer(wrapped(program_terms) +
               "\nExample:\n  fractile verify\n\nfractile COMMAND --help describes one command.");
    for (const Command& command : commands) declare(app, command);
    return fitted_help(app, app.help());
}

Settings given_settings(const CLI::App& parsed, const Command& command) {
    Settings settings(command.name + " needs --");
    for (const Flag& flag : all_flags(command)) {
        const std::string label = "--" + flag.name;
        if (parsed.count(label) == 0) continue;
        const std::string& value = parsed.get_option(label)->results().back();
        settings.set({flag.name, flag.value.empty() ? "true" : value, label});
    }
    if (const std::optional<Flag>& flag = command.positional;
        flag && parsed.count(flag->value) > 0) {
        settings.set({flag->name, parsed.get_option(flag->value)->results().back(), flag->value});
    }
    return settings;
}

/// A formula such as -sqrt(2) would pass for a flag, so it goes last, behind "--".
std::vector<const char*> with_formula_last(std::vector<const char*> words) {
    const auto is_formula = [](std::string_view word) {
        return word.starts_with('-') && !word.starts_with("--") && word != "-h" && word != "-";
    };
    for (auto word = words.begin() + 2; word != words.end(); ++word) {
        const std::string_view before = *(word - 1);
        const bool is_value = before.starts_with("--") && before != "--strict" &&
                              before.find('=') == std::string_view::npos;
        if (is_value || !is_formula(*word)) continue;
        std::rotate(word, word + 1, words.end());
        words.insert(words.end() - 1, "--");
        break;
    }
    return words;
}

[[noreturn]] void reject_command(const std::vector<Command>& commands, const std::string& problem) {
    std::string names;
    for (const Command& command : commands) names += (names.empty() ? "" : ", ") + command.name;
    throw InputError(fmt::format("{}; the commands are {} (see fractile --help)", problem, names));
}

}  // namespace

std::variant<Request, std::string> parse_arguments(int count, const char* const* arguments) {
    const std::vector<Command> commands = all_commands();
    if (count < 2) reject_command(commands, "no command was given");
    const std::string_view name = arguments[1];
    if (name == "--version") return version_text();
    if (name == "--manual") return manual_page(commands);
    if (name == "--completion") return completion_script(count > 2 ? arguments[2] : "", commands);
    if (name.starts_with("--completion=")) {
        return completion_script(name.substr(name.find('=') + 1), commands);
    }
    const auto chosen = std::find_if(commands.begin(), commands.end(),
                                     [&](const Command& command) { return command.name == name; });

    CLI::App app(std::string(program_summary), "fractile");
    if (name == "--help" || name == "-h") return program_help(app, commands);
    if (chosen == commands.end()) reject_command(commands, "unknown command " + in_quotes(name));

    declare(app, *chosen);
    app.require_subcommand(1);
    std::vector<const char*> words(arguments, arguments + count);
    if (name == "eval" || name == "prove") words = with_formula_last(std::move(words));
    try {
        app.parse(static_cast<int>(words.size()), words.data());
    } catch (const CLI::CallForHelp&) {
        return fitted_help(app, app.get_subcommand(chosen->name)->help("fractile"));
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("{} (see fractile {} --help)", error.what(), name));
    }
    const CLI::App& parsed = *app.get_subcommand(chosen->name);
    return Request{*chosen, given_settings(parsed, *chosen),
                   chosen->positional ? parsed.get_option(chosen->positional->value)->results()
                                      : std::vector<std::string>()};
}

}  // namespace fractile::internal
