#include "cli/common/manual.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"

namespace fractile::internal {
namespace {

/// Hyphens and quotes stay the characters that a shell reads, and no line is taken for a request.
std::string roff_text(std::string_view text) {
    std::string out = text.starts_with('.') ? "\\&" : "";
    for (const char c : text) {
        if (c == '-') {
            out += "\\-";
        } else if (c == '\'') {
            out += "\\(aq";
        } else if (c == '\\') {
            out += "\\e";
        } else {
            out += c;
        }
    }
    return out;
}

std::string roff_flags(const std::vector<Flag>& flags) {
    std::string out;
    for (const Flag& flag : flags) {
        out += fmt::format(".TP\n\\fB{}\\fR{}\n{}\n", roff_text("--" + flag.name),
                           flag.value.empty() ? "" : " \\fI" + roff_text(flag.value) + "\\fR",
                           roff_text(flag.help));
    }
    return out;
}

std::string roff_command(const Command& command) {
    const std::optional<Flag>& positional = command.positional;
    std::string out = fmt::format(
        ".SS fractile {}{}\n{}.\n", command.name,
        positional ? ' ' + roff_text(positional->value) + (command.takes_many ? "..." : "") : "",
        roff_text(command.summary));
    if (positional) {
        out += fmt::format(".TP\n.I {}\n{}\n", roff_text(positional->value),
                           roff_text(positional->help));
    }
    out += roff_flags(command.flags) + ".PP\nExample:\n.RS\n";
    for (const std::string_view line : split(command.example, '\n')) {
        out += fmt::format("\\fB{}\\fR\n.br\n", roff_text(line));
    }
    return out + ".RE\n";
}

constexpr std::string_view manual_ending = R"(.SH EXIT STATUS
.TP
.B 0
Done, and every verdict is the expected one.
.TP
.B 1
A verdict is not the expected one.
.TP
.B 2
Bad input, input past a limit, a failed read or write, or no memory left.
.TP
.B 3
Undecided within the precision or the time limit.
.SH SEE ALSO
.B fractile\-check \-\-help
describes the independent program that checks certificates.
The full manual is in the folder share/doc/fractile/docs of the installation.
)";

}  // namespace

std::string manual_page(const std::vector<Command>& commands) {
    std::string out = fmt::format(
        ".TH FRACTILE 1 \"\" \"fractile {}\" \"User Commands\"\n.nh\n.ad l\n"
        ".SH NAME\nfractile \\- {}\n"
        ".SH SYNOPSIS\n.B fractile\n.I COMMAND\n.RI [ OPTIONS ]\n.SH DESCRIPTION\n{}\n"
        ".SH OPTIONS\nEvery command takes these:\n{}.PP\nThese stand alone:\n{}.SH COMMANDS\n",
        FRACTILE_VERSION, roff_text(program_summary), roff_text(program_terms),
        roff_flags(common_flags()), roff_flags(program_flags()));
    for (const Command& command : commands) out += roff_command(command);
    return out.append(manual_ending);
}

}  // namespace fractile::internal
