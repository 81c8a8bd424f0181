#include "cli/common/last_resort.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "cli/common/console.hpp"

namespace fractile::internal {
namespace {

/// Filled beforehand, since a signal handler may not allocate.
std::array<char, 256> last_words{};
std::size_t last_words_length = 0;

void on_alarm(int /*signal*/) {
    pollfd errors{STDERR_FILENO, POLLOUT, 0};
    if (poll(&errors, 1, 0) == 1 && errors.revents == POLLOUT) {
        [[maybe_unused]] const ssize_t written =
            write(STDERR_FILENO, last_words.data(), last_words_length);
    }
    _exit(static_cast<int>(ExitCode::undecided));
}

}  // namespace

void end_even_if_blocked(const Deadline& deadline, std::chrono::milliseconds delay) {
    const std::string words =
        fmt::format("fractile: undecided: {}; the output was not read, and is cut short\n",
                    OutOfTime(deadline.limit).what());
    last_words_length = words.copy(last_words.data(), last_words.size());
    std::signal(SIGALRM, on_alarm);
    // The program that started this one may have blocked the signal.
    sigset_t alarm_only;
    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, SIGALRM);
    pthread_sigmask(SIG_UNBLOCK, &alarm_only, nullptr);

    const auto left = deadline.end - std::chrono::steady_clock::now() + delay;
    const auto seconds = std::chrono::floor<std::chrono::seconds>(left);
    const auto rest = std::chrono::floor<std::chrono::microseconds>(left - seconds);
    const itimerval once{.it_interval = {}, .it_value = {seconds.count(), rest.count()}};
    setitimer(ITIMER_REAL, &once, nullptr);
}

}  // namespace fractile::internal
