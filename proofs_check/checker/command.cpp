// The section "The checker": the arguments and the exit code.
#include <gmp.h>

#include <ostream>

#include "checker.hpp"
#include "files.hpp"

namespace fractile::checker {
namespace {

constexpr std::string_view kHelp =
    R"(Usage: fractile-check [--help] [--version] [--format json] [--] FILE_OR_DIR...

Re-proves fractile's certificates in exact arithmetic, and prints each claim that holds.
A folder stands for the files in it and below it. If it has a claims.index, the verdict on each
claim in that is derived from the proved bounds. docs/certificates.md is the guide.

Example:
  fractile regret --q 0.9 --n 20 --certificates out
  fractile-check out

Exit code: 0 if every certificate and index holds; 1 if one does not; 2 if one is unreadable,
malformed or past a limit, if a folder is empty, if memory runs out, or if the output cannot be
written.
)";

Outcome obey(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err) {
    std::vector<std::string> paths;
    bool past_options = false;
    Style style = Style::text;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        std::string argument = arguments[i];
        if (!past_options && argument == "--format" && i + 1 < arguments.size()) {
            argument += "=" + arguments[++i];
        }
        if (past_options || !argument.starts_with('-')) {
            paths.push_back(argument);
        } else if (argument == "--") {
            past_options = true;
        } else if (argument == "--format=json" || argument == "--format=text") {
            style = argument == "--format=json" ? Style::json : Style::text;
        } else if (argument == "--help" || argument == "-h") {
            out << kHelp;
            return Outcome::holds;
        } else if (argument == "--version") {
            out << "fractile-check, certificate format 1, GMP " << gmp_version << '\n';
            return Outcome::holds;
        } else {
            err << "fractile-check: unknown option " << printable(argument) << "; try --help\n";
            return Outcome::cannot_be_checked;
        }
    }
    if (paths.empty()) {
        err << "fractile-check: name a file or a folder to check; try --help\n";
        return Outcome::cannot_be_checked;
    }
    Output output(style, out, err);
    Run run(output);
    for (const std::string& path : paths) run.visit_argument(path);
    return run.finish();
}

}  // namespace

int run_command(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err) {
    const Outcome outcome = obey(arguments, out, err);
    if (out.flush()) return static_cast<int>(outcome);
    err << "fractile-check: the output cannot be written\n";
    return static_cast<int>(Outcome::cannot_be_checked);
}

}  // namespace fractile::checker
