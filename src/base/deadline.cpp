#include "base/deadline.hpp"

#include <fmt/format.h>

#include <utility>

namespace fractile::internal {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int calls_between_readings = 256;

thread_local Deadline thread_deadline;
thread_local int calls_until_reading = 0;

std::string duration_text(Seconds time) {
    constexpr double minute = 60;
    constexpr double hour = 60 * minute;
    if (time.value > 2 * hour) return fmt::format("{:.1f} hours", time.value / hour);
    if (time.value > 2 * minute) return fmt::format("{:.0f} minutes", time.value / minute);
    return fmt::format("{:.3g} s", time.value);
}

Deadline deadline_after(Seconds limit, const std::atomic<bool>* stop) {
    const std::chrono::duration<double> span(limit.value);
    return {limit, Clock::now() + std::chrono::duration_cast<Clock::duration>(span), stop};
}

}  // namespace

TimeLimit::TimeLimit(Seconds limit, const std::atomic<bool>* stop)
    : TimeLimit(deadline_after(limit, stop)) {}

TimeLimit::TimeLimit(const Deadline& deadline) : outer_(std::exchange(thread_deadline, deadline)) {}

TimeLimit::~TimeLimit() {
    thread_deadline = outer_;
}

Deadline current_deadline() {
    return thread_deadline;
}

void require_affordable(Seconds forecast) {
    if (forecast.value <= thread_deadline.limit.value) return;
    throw InputError(fmt::format(
        "this would take about {} on one core, past the limit of {}; ask for fewer cases, fewer "
        "digits or a smaller n, or raise --time-limit",
        duration_text(forecast), duration_text(thread_deadline.limit)));
}

OutOfTime::OutOfTime(Seconds limit)
    : Undecided(fmt::format("the time limit of {} was reached", duration_text(limit))) {}

OutOfTime::OutOfTime() : Undecided("the work was stopped on request") {}

void require_time_left() {
    if (thread_deadline.stop != nullptr && *thread_deadline.stop) throw OutOfTime();

    if (Clock::now() >= thread_deadline.end) throw OutOfTime(thread_deadline.limit);
}

void check_deadline() {
    if (calls_until_reading-- > 0) return;
    calls_until_reading = 0;  // Once the deadline has passed, every call throws.
    require_time_left();
    calls_until_reading = calls_between_readings;
}

}  // namespace fractile::internal
