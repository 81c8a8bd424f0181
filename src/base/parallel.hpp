// Runs independent tasks on all allowed cores, with results that do not depend on their number.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace fractile::internal {

/// While it lives, the tasks that this thread starts run on at most this many threads. Without one
/// they may use all cores.
class ThreadLimit {
public:
    explicit ThreadLimit(std::int64_t threads);
    ThreadLimit(const ThreadLimit&) = delete;
    ThreadLimit& operator=(const ThreadLimit&) = delete;
    ~ThreadLimit();

private:
    int outer_;
};

/// How many threads the tasks that this thread starts may run on.
std::size_t allowed_threads();

/// Calls task(0), ..., task(count - 1) in any order. If some throw, the exception of the lowest
/// index is rethrown, and later tasks may be skipped. The tasks share this thread's deadline, and
/// run under StandardArithmetic.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task);

/// The results of task(0), ..., task(count - 1), in that order.
template <class Task, class Result = std::invoke_result_t<Task, std::size_t>>
std::vector<Result> parallel_map(std::size_t count, const Task& task) {
    std::vector<std::optional<Result>> slots(count);
    parallel_for(count, [&](std::size_t i) { slots[i].emplace(task(i)); });
    std::vector<Result> results;
    results.reserve(count);
    for (std::optional<Result>& slot : slots) results.push_back(std::move(*slot));
    return results;
}

/// How far run_in_order's work may get ahead of its delivery.
constexpr std::size_t most_undelivered = 256;

/// Calls work(0), ..., work(count - 1) on all cores, and deliver(i) for each i in turn as soon as
/// work(i) is done, until a delivery returns false. Deliveries never overlap. If work(i) throws,
/// the exception is rethrown after deliver(i - 1), unless delivery stopped before.
void run_in_order(std::size_t count, const std::function<void(std::size_t)>& work,
                  const std::function<bool(std::size_t)>& deliver);

/// Calls take(i, task(i)) for each i in turn, as run_in_order does, so in bounded memory.
template <class Task, class Take>
void map_in_order(std::size_t count, const Task& task, const Take& take) {
    std::vector<std::optional<std::invoke_result_t<Task, std::size_t>>> slots(
        std::min(count, most_undelivered));
    run_in_order(
        count, [&](std::size_t i) { slots[i % most_undelivered].emplace(task(i)); },
        [&](std::size_t i) { return take(i, std::move(*slots[i % most_undelivered])); });
}

}  // namespace fractile::internal
