// The only file that uses oneTBB.
#include "base/parallel.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <exception>
#include <limits>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

#include "base/arithmetic_state.hpp"
#include "base/deadline.hpp"
#include "base/handover.hpp"

namespace fractile::internal {
namespace {

thread_local int thread_limit = std::numeric_limits<int>::max();
thread_local bool is_inside_a_loop = false;

/// One parallel loop, and what its tasks inherit from the thread that starts it.
class ParallelLoop {
public:
    /// Calls `algorithm`, which spreads tasks over the threads and waits for them.
    ///
    /// A thread that waits runs other tasks meanwhile. An outermost loop has an arena of its own,
    /// so those are never a host program's. A nested one is isolated, since a task of the loop
    /// around it might need a lock that this thread holds.
    void run(const std::function<void()>& algorithm) {
        start_.give();
        if (is_inside_a_loop) {
            tbb::this_task_arena::isolate(algorithm);
        } else {
            tbb::task_arena(static_cast<int>(allowed_threads())).execute(algorithm);
        }
        end_.take();
    }

    /// One lives for the whole of each call that oneTBB makes, which comes after the loop's start
    /// and before its end.
    class Turn {
    public:
        explicit Turn(ParallelLoop& loop) : loop_(loop) { loop_.start_.take(); }
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;
        ~Turn() { loop_.end_.give(); }

    private:
        ParallelLoop& loop_;
    };

    /// Runs a task on whichever thread oneTBB chose, and returns what it threw, if anything.
    template <class Task>
    std::exception_ptr attempt(const Task& task) {
        const bool was_inside = std::exchange(is_inside_a_loop, true);
        std::exception_ptr failure;
        try {
            std::optional<StandardArithmetic> arithmetic;
            if (std::this_thread::get_id() != starter_) arithmetic.emplace();
            const TimeLimit shared(deadline_);
            task();
        } catch (...) {
            failure = std::current_exception();
        }
        is_inside_a_loop = was_inside;
        return failure;
    }

private:
    Deadline deadline_ = current_deadline();
    /// It has standard arithmetic already, and setting that costs as much as a short task.
    std::thread::id starter_ = std::this_thread::get_id();
    Handover start_;
    Handover end_;
};

/// The three stages of run_in_order: numbering, the work, and the delivery.
class OrderedRun {
public:
    OrderedRun(std::size_t count, const std::function<void(std::size_t)>& work,
               const std::function<bool(std::size_t)>& deliver)
        : count_(count),
          work_(work),
          deliver_(deliver),
          slots_(std::min(count, most_undelivered)) {}

    void run() {
        constexpr auto in_turn = tbb::filter_mode::serial_in_order;
        const auto numbering = tbb::make_filter<void, std::size_t>(
            in_turn, [this](tbb::flow_control& flow) { return next_index(flow); });
        const auto working = tbb::make_filter<std::size_t, std::size_t>(
            tbb::filter_mode::parallel, [this](std::size_t i) { return work_on(i); });
        const auto delivery =
            tbb::make_filter<std::size_t, void>(in_turn, [this](std::size_t i) { deliver(i); });
        loop_.run([&] { tbb::parallel_pipeline(slots_.size(), numbering & working & delivery); });
        if (failure_) std::rethrow_exception(failure_);
    }

private:
    /// Serves one index after another. The pipeline never holds more indices than there are slots.
    struct Slot {
        std::exception_ptr failure;
        Handover contents;
    };

    std::size_t next_index(tbb::flow_control& flow) {
        const ParallelLoop::Turn turn(loop_);
        if (next_ == count_ || is_stopped_) flow.stop();
        return next_++;
    }

    std::size_t work_on(std::size_t i) {
        const ParallelLoop::Turn turn(loop_);
        if (is_stopped_) return i;
        Slot& slot = slots_[i % slots_.size()];
        slot.contents.take();
        slot.failure = loop_.attempt([&] {
            check_deadline();
            work_(i);
        });
        slot.contents.give();
        return i;
    }

    void deliver(std::size_t i) {
        const ParallelLoop::Turn turn(loop_);
        if (is_stopped_) return;
        Slot& slot = slots_[i % slots_.size()];
        slot.contents.take();
        delivered_.take();
        failure_ = loop_.attempt([&] {
            if (slot.failure) std::rethrow_exception(slot.failure);
            if (!deliver_(i)) is_stopped_ = true;
        });
        if (failure_) is_stopped_ = true;
        delivered_.give();
        slot.contents.give();
    }

    std::size_t count_;
    const std::function<void(std::size_t)>& work_;
    const std::function<bool(std::size_t)>& deliver_;
    ParallelLoop loop_;
    std::vector<Slot> slots_;
    Handover delivered_;
    std::size_t next_ = 0;
    std::atomic<bool> is_stopped_ = false;
    std::exception_ptr failure_;
};

bool is_worth_threads(std::size_t count) {
    return count > 1 && thread_limit > 1 && allowed_threads() > 1;
}

}  // namespace

std::size_t allowed_threads() {
    const int available = is_inside_a_loop ? tbb::this_task_arena::max_concurrency()
                                           : tbb::info::default_concurrency();
    return static_cast<std::size_t>(std::min(thread_limit, available));
}

ThreadLimit::ThreadLimit(std::int64_t threads) : outer_(thread_limit) {
    thread_limit = static_cast<int>(std::min<std::int64_t>(threads, outer_));
}

ThreadLimit::~ThreadLimit() {
    thread_limit = outer_;
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task) {
    const StandardArithmetic arithmetic;
    if (!is_worth_threads(count)) {
        for (std::size_t i = 0; i < count; ++i) task(i);
        return;
    }
    ParallelLoop loop;
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> first_failed = count;
    std::mutex mutex;
    std::exception_ptr failure;

    // Each thread draws the lowest index left, so little is wasted after a failure.
    const auto take_part = [&](std::size_t /*thread*/) {
        const ParallelLoop::Turn turn(loop);

        std::size_t i = 0;
        const std::exception_ptr thrown = loop.attempt([&] {
            for (i = next++; i < first_failed; i = next++) task(i);
        });
        const std::scoped_lock lock(mutex);
        if (!thrown || i > first_failed) return;
        first_failed = i;
        failure = thrown;
    };
    const std::size_t threads = std::min(count, allowed_threads());
    loop.run(
        [&] { tbb::parallel_for(std::size_t{0}, threads, take_part, tbb::simple_partitioner()); });

    if (failure) std::rethrow_exception(failure);
}

void run_in_order(std::size_t count, const std::function<void(std::size_t)>& work,
                  const std::function<bool(std::size_t)>& deliver) {
    const StandardArithmetic arithmetic;
    if (is_worth_threads(count)) return OrderedRun(count, work, deliver).run();
    for (std::size_t i = 0; i < count; ++i) {
        check_deadline();
        work(i);
        if (!deliver(i)) return;
    }
}

}  // namespace fractile::internal
