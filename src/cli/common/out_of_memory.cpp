#include "cli/common/out_of_memory.hpp"

#include <gmp.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <new>
#include <system_error>

#include "cli/common/limb_pool.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view no_memory = "out of memory";

Console* console_to_close = nullptr;

/// Allocates nothing. A second thread that fails waits here for the end.
[[noreturn]] void exit_saying(std::string_view message, Console* console) {
    static std::mutex first_to_fail;
    first_to_fail.lock();
    if (console != nullptr) console->close_for_good();
    std::fprintf(stderr, "fractile: %.*s\n", static_cast<int>(message.size()), message.data());
    std::_Exit(static_cast<int>(ExitCode::bad_input));
}

void* granted(void* block) {
    if (block == nullptr) exit_saying(no_memory, console_to_close);
    return block;
}

constinit thread_local LimbPool limb_pool;

void* allocate_limbs(std::size_t size) {
    void* const kept = limb_pool.take(size);
    return kept != nullptr ? kept : granted(std::malloc(size));
}

void free_limbs(void* block, std::size_t size) {
#ifndef FRACTILE_SANITIZED  // A sanitizer must see each block freed.
    if (limb_pool.keep(block, size)) return;
#endif
    static_cast<void>(size);
    std::free(block);
}

void* reallocate_limbs(void* block, std::size_t old_size, std::size_t size) {
    if (!LimbPool::has_shelf(size)) return granted(std::realloc(block, size));
    void* const moved = std::memcpy(allocate_limbs(size), block, std::min(old_size, size));
    free_limbs(block, old_size);
    return moved;
}

/// For what is thrown on a thread with no handler. The console is left alone, since this thread may
/// hold its lock.
void on_uncaught_exception() {
    try {
        if (std::current_exception()) throw;
    } catch (const std::exception& error) {
        if (const auto message = shortage_message(error)) exit_saying(*message, nullptr);
        std::fprintf(stderr, "fractile: internal error: %s\n", error.what());
    }
    std::abort();
}

}  // namespace

void exit_when_out_of_memory() {
    mp_set_memory_functions(allocate_limbs, reallocate_limbs, free_limbs);
    std::set_terminate(on_uncaught_exception);
}

void close_when_out_of_memory(Console& console) {
    console_to_close = &console;
}

std::optional<std::string_view> shortage_message(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return no_memory;
    const auto* failure = dynamic_cast<const std::system_error*>(&error);
    if (failure != nullptr && failure->code() == std::errc::resource_unavailable_try_again) {
        return "out of memory or of threads, so a thread cannot start";
    }
    return std::nullopt;
}

}  // namespace fractile::internal
