// The one rule for work: what is forecast to pass the time limit is refused, and what reaches the
// limit all the same ends as undecided. A forecast never decides a result.
#pragma once

#include <atomic>
#include <chrono>

#include "base/errors.hpp"

namespace fractile::internal {

/// As a forecast, time on one core of a current desktop, to within a factor of about 3.
struct Seconds {
    double value;

    Seconds& operator+=(Seconds more) {
        value += more.value;
        return *this;
    }
    friend Seconds operator+(Seconds first, Seconds second) { return first += second; }
    friend Seconds operator*(double times, Seconds each) { return {times * each.value}; }
};

constexpr Seconds default_time_limit{3600};
constexpr long most_seconds = 1'000'000'000;

struct Deadline {
    Seconds limit = default_time_limit;
    std::chrono::steady_clock::time_point end = std::chrono::steady_clock::time_point::max();
    /// If there is one, the deadline comes as soon as it is set.
    const std::atomic<bool>* stop = nullptr;
};

/// While it lives, this thread and the tasks that it starts work against a deadline.
class TimeLimit {
public:
    /// `limit` from now.
    explicit TimeLimit(Seconds limit, const std::atomic<bool>* stop = nullptr);
    explicit TimeLimit(const Deadline& deadline);
    TimeLimit(const TimeLimit&) = delete;
    TimeLimit& operator=(const TimeLimit&) = delete;
    ~TimeLimit();

private:
    Deadline outer_;
};

/// Without a TimeLimit it never comes, and forecasts are held to the default limit.
Deadline current_deadline();

/// Throws InputError, giving both times, if the forecast is past the time limit. A command passes
/// the sum over all its work, once, before it starts.
void require_affordable(Seconds forecast);

class OutOfTime : public Undecided {
public:
    explicit OutOfTime(Seconds limit);
    /// For a request to stop.
    OutOfTime();
};

/// Throws OutOfTime if the deadline has passed.
void require_time_left();

/// The same for loops: it reads the clock at only one call in some hundreds. Interval arithmetic
/// and `power` call it, so only a long loop that uses neither has to.
void check_deadline();

}  // namespace fractile::internal
