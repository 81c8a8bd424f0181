// Runs one command and turns its outcome into an exit code.
#include <fmt/format.h>

#include <csignal>
#include <exception>

#include "base/arithmetic_state.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "cli/common/arguments.hpp"
#include "cli/common/out_of_memory.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

Seconds parse_time_limit(std::string_view text) {
    const Rational seconds = parse_number(text);
    if (seconds.sign() <= 0 || seconds > most_seconds || text.ends_with('%')) {
        throw InputError(fmt::format("write a number of seconds above 0 and at most {}, not {}",
                                     most_seconds, in_quotes(text)));
    }
    return {truncated_double(seconds)};
}

ExitCode run_request(const Request& request, Console& console) {
    constexpr std::int64_t most_threads = 1024;
    const Settings& settings = request.settings;
    const Format format = settings.read_or("format", parse_format, Format::text);
    static_cast<void>(settings.digits());  // A bad value is an error for every command.
    const auto parse_threads = [](std::string_view text) {
        return parse_count(text, "the number of threads", most_threads);
    };
    const ThreadLimit limit(settings.read_or("threads", parse_threads, most_threads));
    const TimeLimit time(settings.read_or("time-limit", parse_time_limit, default_time_limit));
    console.enforce(current_deadline());
    console.warn(settings.warnings());
    return request.command.run({settings, format, console, request.operands});
}

ExitCode run_program(int count, const char* const* arguments) {
    exit_when_out_of_memory();
    keep_spare_memory();
    const StandardArithmetic arithmetic;
    Console console;
    close_when_out_of_memory(console);
    try {
        const std::variant<Request, std::string> parsed = parse_arguments(count, arguments);
        if (const auto* request = std::get_if<Request>(&parsed)) {
            return run_request(*request, console);
        }
        console.print(std::get<std::string>(parsed));
        return ExitCode::done;
    } catch (const InputError& error) {
        console.note(error.what());
        return ExitCode::bad_input;
    } catch (const Undecided& error) {
        console.note(std::string("undecided: ") + error.what());
        return ExitCode::undecided;
    } catch (const std::exception& error) {
        if (const auto message = shortage_message(error)) {
            console.note(*message);
            return ExitCode::bad_input;
        }
        console.note(std::string("undecided, after an internal error: ") + error.what());
        return ExitCode::undecided;
    }
}

}  // namespace
}  // namespace fractile::internal

int main(int count, char** arguments) {
    // A closed pipe ends the program silently, as it does any filter. A file that grows past the
    // size limit is a failed write like any other.
    std::signal(SIGPIPE, SIG_DFL);
    std::signal(SIGXFSZ, SIG_IGN);
    return static_cast<int>(fractile::internal::run_program(count, arguments));
}
