#include "cli/common/completion.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"

namespace fractile::internal {
namespace {

/// What a shell offers as the value of a flag.
enum class Offer { nothing, choices, files, folders };

Offer offer_for(const Flag& flag) {
    if (flag.choices != nullptr) return Offer::choices;
    if (flag.value == "DIR") return Offer::folders;
    return flag.value == "FILE" || flag.value == "CLAIMS" ? Offer::files : Offer::nothing;
}

std::string choices_text(const Flag& flag) {
    return joined(flag.choices(), " ");
}

std::vector<Flag> flags_and_help(const Command& command) {
    std::vector<Flag> flags = all_flags(command);
    flags.push_back({"help", "", "describe this command"});
    return flags;
}

std::string with_backslashes(std::string_view text, std::string_view special) {
    std::string out;
    for (const char c : text) {
        if (special.find(c) != std::string_view::npos) out += '\\';
        out += c;
    }
    return out;
}

std::string flag_words(const std::vector<Flag>& flags) {
    std::string words;
    for (const Flag& flag : flags) words += (words.empty() ? "--" : " --") + flag.name;
    return words;
}

std::string bash_offer(const Flag& flag) {
    switch (offer_for(flag)) {
        case Offer::choices:
            return fmt::format("words='{}'", choices_text(flag));
        case Offer::files:
            return "paths=-f";
        case Offer::folders:
            return "paths=-d";
        default:
            return ":";
    }
}

/// The branches for the word before the cursor.
std::string bash_values(const std::vector<Flag>& flags) {
    std::string out;
    for (const Flag& flag : flags) {
        if (flag.value.empty()) continue;
        out += fmt::format("        --{},*) {} ;;\n", flag.name, bash_offer(flag));
    }
    return out + fmt::format("        *,-*) words='{}' ;;\n", flag_words(flags));
}

// Bash ends a word at each colon and equals sign, so the word is put together again.
constexpr std::string_view bash_frame =
    R"(# Completion for fractile, written by fractile --completion bash.
_fractile() {{
    local line=${{COMP_LINE:0:COMP_POINT}} typed word before= words= paths= name
    read -r -a typed <<<"$line"
    [[ $line == *[[:space:]] ]] && typed+=('')
    word=${{typed[-1]}} before=${{typed[-2]}}
    [[ $word == --*=* ]] && before=${{word%%=*}} word=${{word#*=}}
    case ${{typed[1]}} in
{}    *)
        case $before,$word in
{}        *) ((${{#typed[@]}} == 2)) && words='{}' ;;
        esac ;;
    esac
    COMPREPLY=()
    if [[ -n $paths ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t COMPREPLY < <(compgen "$paths" -- "$word")
    fi
    for name in $words; do
        [[ $name == "$word"* ]] && COMPREPLY+=("${{name#"${{word%"${{word##*:}}"}}"}}")
    done
    return 0
}}
complete -F _fractile fractile
)";

std::string bash_script(const std::vector<Command>& commands) {
    std::string branches;
    std::string names;
    for (const Command& command : commands) {
        names += (names.empty() ? "" : " ") + command.name;
        branches += fmt::format(
            "    {})\n        case $before,$word in\n{}        *) {} ;;\n        esac ;;\n",
            command.name, bash_values(flags_and_help(command)),
            command.positional ? bash_offer(*command.positional) : ":");
    }
    return fmt::format(bash_frame, branches, bash_values(program_flags()), names);
}

std::string zsh_quoted(std::string_view text) {
    std::string out = "'";
    for (const char c : text) out += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return out + "'";
}

std::string zsh_value(const Flag& flag) {
    const std::string label = ':' + flag.value + ':';
    switch (offer_for(flag)) {
        case Offer::choices:
            return label + '(' + with_backslashes(choices_text(flag), ":") + ')';
        case Offer::files:
            return label + "_files";
        case Offer::folders:
            return label + "_files -/";
        default:
            return label + ' ';
    }
}

std::string zsh_arguments(const std::vector<Flag>& flags, const std::string& positional) {
    std::string out = "_arguments";
    for (const Flag& flag : flags) {
        const bool is_switch = flag.value.empty();
        out += " \\\n    " + zsh_quoted(fmt::format("--{}{}[{}]{}", flag.name, is_switch ? "" : "=",
                                                    with_backslashes(flag.help, "[]:\\"),
                                                    is_switch ? "" : zsh_value(flag)));
    }
    return positional.empty() ? out : out + " \\\n    " + zsh_quoted(positional);
}

std::string zsh_script(const std::vector<Command>& commands) {
    std::string names;
    std::string branches;
    for (const Command& command : commands) {
        names += "    " + zsh_quoted(command.name + ':' + command.summary) + '\n';
        const std::string positional = (command.takes_many ? "*" : "") +
                                       (command.positional ? zsh_value(*command.positional) : "");
        branches += fmt::format("{}) {} ;;\n", command.name,
                                zsh_arguments(flags_and_help(command), positional));
    }
    return fmt::format(
        "#compdef fractile\n# Written by fractile --completion zsh.\nlocal -a known=(\n{})\n"
        "if [[ $words[2] == -* ]]; then\n{}\nreturn\nfi\n"
        "if ((CURRENT == 2)); then _describe command known; return; fi\n"
        "shift words\n((CURRENT--))\ncase $words[1] in\n{}esac\n",
        names, zsh_arguments(program_flags(), ""), branches);
}

std::string fish_quoted(std::string_view text) {
    return '\'' + with_backslashes(text, "'\\") + '\'';
}

std::string fish_offer(const Flag& flag) {
    switch (offer_for(flag)) {
        case Offer::choices:
            return " -a " + fish_quoted(choices_text(flag));
        case Offer::files:
            return " -F";
        case Offer::folders:
            return " -f -a '(__fish_complete_directories)'";
        default:
            return "";
    }
}

std::string fish_flags(const std::string& start, const std::vector<Flag>& flags) {
    std::string out;
    for (const Flag& flag : flags) {
        const char* takes = offer_for(flag) == Offer::files ? " -r" : " -x";
        out +=
            fmt::format("{} -l {}{} -d {}\n", start, flag.name,
                        flag.value.empty() ? "" : takes + fish_offer(flag), fish_quoted(flag.help));
    }
    return out;
}

std::string fish_script(const std::vector<Command>& commands) {
    const std::string first = "complete -c fractile -n __fish_use_subcommand";
    std::string out = "# Written by fractile --completion fish.\ncomplete -c fractile -f\n" +
                      fish_flags(first, program_flags());
    for (const Command& command : commands) {
        const std::string later =
            fmt::format("complete -c fractile -n '__fish_seen_subcommand_from {}'", command.name);
        out += fmt::format("{} -a {} -d {}\n", first, command.name, fish_quoted(command.summary));
        out += fish_flags(later, flags_and_help(command));
        if (command.positional) out += later + fish_offer(*command.positional) + '\n';
    }
    return out;
}

}  // namespace

std::string completion_script(std::string_view shell, const std::vector<Command>& commands) {
    if (shell == "bash") return bash_script(commands);
    if (shell == "zsh") return zsh_script(commands);
    if (shell == "fish") return fish_script(commands);
    throw InputError("--completion takes bash, zsh or fish, not " + in_quotes(shell));
}

}  // namespace fractile::internal
