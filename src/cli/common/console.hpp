// The program's standard output and error, and the clock that looks after them while work goes on.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "base/deadline.hpp"

namespace fractile::internal {

enum class ExitCode { done = 0, unexpected_verdict = 1, bad_input = 2, undecided = 3 };

/// Safe to use from several threads. If standard error is a terminal, it gets a progress line.
class Console {
public:
    Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console();

    /// Writes to standard output at once. Throws InputError if that fails.
    void print(std::string_view text);
    /// The same within a tenth of a second, which spares a system call for each row.
    void print_soon(std::string_view text);
    /// Writes "fractile: message" as a line to standard error.
    void note(std::string_view message);
    void warn(const std::vector<std::string>& warnings);
    [[nodiscard]] bool has_warned() const { return has_warned_; }

    /// Announces how many steps the work has, and counts one as done.
    void expect_steps(std::size_t total);
    void step_done() { ++steps_done_; }

    /// Work stops itself at the deadline. Should one step be too long to notice, this ends the
    /// program a little later, as undecided.
    void enforce(const Deadline& deadline);
    /// What completes the output if the program has to be ended.
    void set_closing(std::string text);
    /// Completes the output without allocating, and blocks any more. The caller ends the program.
    void close_for_good();

private:
    void tick();
    void flush();
    void flush_with_closing();
    void show_progress(long seconds);
    void erase_progress();
    [[noreturn]] void end_overdue_work();

    const bool shows_progress_;
    std::atomic<bool> has_warned_ = false;
    std::atomic<std::size_t> steps_ = 0;
    std::atomic<std::size_t> steps_done_ = 0;

    /// Guards what follows.
    std::mutex mutex_;
    std::string pending_;
    std::string closing_;
    /// The errno of a failed write, or 0.
    int write_error_ = 0;
    Deadline deadline_;
    bool is_progress_visible_ = false;
    bool is_finished_ = false;
    std::condition_variable wake_;
    std::thread clock_;
};

}  // namespace fractile::internal
