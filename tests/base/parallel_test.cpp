#include "base/parallel.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <latch>
#include <stdexcept>
#include <string>
#include <thread>

using namespace fractile::internal;

TEST_CASE("nested work is done once, on no more threads than the limit") {
    for (const std::int64_t most : {1, 2, 5}) {
        const ThreadLimit limit(most);
        std::atomic<std::int64_t> running = 0;
        std::atomic<int> excesses = 0;
        std::vector<int> visits(std::size_t{20} * 20 * 20);
        parallel_for(20, [&](std::size_t i) {
            parallel_for(20, [&](std::size_t j) {
                parallel_for(20, [&](std::size_t k) {
                    if (++running > most) ++excesses;
                    ++visits[(i * 20 + j) * 20 + k];
                    std::this_thread::yield();
                    --running;
                });
            });
        });
        CHECK(std::count(visits.begin(), visits.end(), 1) == std::ssize(visits));
        CHECK(excesses == 0);
    }
}

// Each latch opens only when two threads have reached it, so a failure here is a hang.
TEST_CASE("a thread that has finished its own task helps with the work nested in another") {
    const ThreadLimit limit(2);
    if (allowed_threads() < 2) return;
    const std::thread::id owner = std::this_thread::get_id();
    for (const bool owner_nests : {false, true}) {
        std::latch outer(2);
        std::latch inner(2);
        std::atomic<int> met = 0;
        parallel_for(2, [&](std::size_t /*i*/) {
            outer.arrive_and_wait();
            if ((std::this_thread::get_id() == owner) != owner_nests) return;
            parallel_for(2, [&](std::size_t /*j*/) {
                inner.arrive_and_wait();
                ++met;
            });
        });
        CHECK(met == 2);
    }
}

TEST_CASE("a thread that waits inside a task takes no other task of the same loop") {
    std::atomic<int> overlaps = 0;
    parallel_for(300, [&](std::size_t /*i*/) {
        thread_local bool is_inside = false;
        if (std::exchange(is_inside, true)) ++overlaps;
        parallel_for(4, [](std::size_t /*j*/) { std::this_thread::yield(); });
        is_inside = false;
    });
    CHECK(overlaps == 0);
}

TEST_CASE("the failure of the lowest index is the one that is reported") {
    const auto fail_from_40 = [](std::size_t i) {
        if (i >= 40) throw std::runtime_error(std::to_string(i));
    };
    for (int repeat = 0; repeat < 50; ++repeat) {
        CHECK_THROWS_WITH(parallel_for(100, fail_from_40), "40");
        std::size_t delivered = 0;
        CHECK_THROWS_WITH(
            run_in_order(100, fail_from_40, [&](std::size_t /*i*/) { return ++delivered > 0; }),
            "40");
        CHECK(delivered == 40);
    }
}

TEST_CASE("results arrive in order, and work stays a bounded way ahead of them") {
    std::vector<std::string> taken;
    std::atomic<std::size_t> started = 0;
    map_in_order(
        100000,
        [&](std::size_t i) {
            ++started;
            return std::to_string(i);
        },
        [&](std::size_t i, std::string text) {
            taken.push_back(std::move(text));
            return i < 999;
        });
    REQUIRE(taken.size() == 1000);
    for (std::size_t i = 0; i < taken.size(); ++i) CHECK(taken[i] == std::to_string(i));
    CHECK(started <= 1000 + most_undelivered);
}

// The last task ends only after the first delivery, so a failure here is a hang.
TEST_CASE("a result is delivered before later work is done") {
    std::latch first_delivered(1);
    std::size_t delivered = 0;
    run_in_order(
        2,
        [&](std::size_t i) {
            if (i == 1) first_delivered.wait();
        },
        [&](std::size_t i) {
            if (i == 0) first_delivered.count_down();
            return ++delivered > 0;
        });
    CHECK(delivered == 2);
}
