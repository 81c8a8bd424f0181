#include "cli/common/console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "cli/common/last_resort.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr long ticks_in_a_second = 10;
constexpr std::chrono::milliseconds tick_length{1000 / ticks_in_a_second};
/// How long past the deadline work may take to stop itself.
constexpr std::chrono::seconds grace{3};
/// And how long the last of the output may then take.
constexpr std::chrono::milliseconds last_grace{500};
constexpr std::size_t most_pending_bytes = 1 << 16;

void require_written(int error) {
    if (error == 0) return;
    throw InputError("cannot write the output: " + std::generic_category().message(error));
}

/// "FILE:LINE: ", which editors and CI logs link only at the start of a line.
bool starts_with_place(std::string_view message) {
    const std::size_t colon = message.find(':');
    const std::size_t end = message.find(": ");
    return end != std::string_view::npos && colon < end &&
           is_digits(message.substr(colon + 1, end - colon - 1));
}

void write_note(std::string_view message) {
    const std::string_view program = starts_with_place(message) ? "" : "fractile: ";
    std::fputs(fmt::format("{}{}\n", program, message).c_str(), stderr);
}

}  // namespace

Console::Console() : shows_progress_(isatty(STDERR_FILENO) != 0), clock_([this] { tick(); }) {}

Console::~Console() {
    {
        const std::scoped_lock lock(mutex_);
        flush();
        erase_progress();
        is_finished_ = true;
    }
    wake_.notify_one();
    clock_.join();
}

void Console::print(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    pending_ += text;
    flush();
    require_written(write_error_);
}

void Console::print_soon(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    pending_ += text;
    if (pending_.size() > most_pending_bytes) flush();
    require_written(write_error_);
}

void Console::note(std::string_view message) {
    const std::scoped_lock lock(mutex_);
    flush();
    erase_progress();
    write_note(message);
}

void Console::warn(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) note(warning);
    if (!warnings.empty()) has_warned_ = true;
}

void Console::expect_steps(std::size_t total) {
    steps_done_ = 0;
    steps_ = total;
}

void Console::enforce(const Deadline& deadline) {
    const std::scoped_lock lock(mutex_);
    deadline_ = deadline;
    end_even_if_blocked(deadline, grace + last_grace);
}

void Console::set_closing(std::string text) {
    const std::scoped_lock lock(mutex_);
    closing_ = std::move(text);
}

void Console::tick() {
    std::unique_lock lock(mutex_);
    const auto is_finished = [this] { return is_finished_; };
    for (long ticks = 1; !wake_.wait_for(lock, tick_length, is_finished); ++ticks) {
        flush();
        if (std::chrono::steady_clock::now() - grace > deadline_.end) end_overdue_work();
        if (shows_progress_ && ticks % ticks_in_a_second == 0) {
            show_progress(ticks / ticks_in_a_second);
        }
    }
}

void Console::flush() {
    if (pending_.empty() || write_error_ != 0) return;
    erase_progress();
    if (std::fwrite(pending_.data(), 1, pending_.size(), stdout) != pending_.size() ||
        std::fflush(stdout) != 0) {
        write_error_ = errno;
    }
    pending_.clear();
}

void Console::show_progress(long seconds) {
    const std::string count =
        steps_ > 1 ? fmt::format(", {} of {} done", steps_done_.load(), steps_.load()) : "";
    std::fputs(fmt::format("\r\033[Kworking for {} s{}", seconds, count).c_str(), stderr);
    is_progress_visible_ = true;
}

void Console::erase_progress() {
    if (std::exchange(is_progress_visible_, false)) std::fputs("\r\033[K", stderr);
}

void Console::flush_with_closing() {
    flush();
    pending_.swap(closing_);
    flush();
    erase_progress();
}

void Console::close_for_good() {
    mutex_.lock();
    flush_with_closing();
}

void Console::end_overdue_work() {
    flush_with_closing();
    write_note(std::string("undecided: ") + OutOfTime(deadline_.limit).what());
    std::_Exit(static_cast<int>(ExitCode::undecided));
}

}  // namespace fractile::internal
