// A host may change GMP's allocator between calls, so no call may leave a block of GMP's behind.
#include <doctest/doctest.h>
#include <gmp.h>

#include <atomic>
#include <cstdlib>
#include <fractile/fractile.hpp>
#include <functional>
#include <vector>

namespace {

/// While it lives, it counts the blocks that GMP takes and gives back.
class CountingAllocator {
public:
    CountingAllocator() {
        mp_get_memory_functions(&allocate_, &reallocate_, &release_);
        mp_set_memory_functions(
            [](std::size_t size) {
                ++taken;
                return std::malloc(size);
            },
            reallocate_,
            [](void* block, std::size_t /*size*/) {
                ++returned;
                std::free(block);
            });
    }
    CountingAllocator(const CountingAllocator&) = delete;
    CountingAllocator& operator=(const CountingAllocator&) = delete;
    ~CountingAllocator() { mp_set_memory_functions(allocate_, reallocate_, release_); }

    static inline std::atomic<long> taken = 0;
    static inline std::atomic<long> returned = 0;

private:
    void* (*allocate_)(std::size_t) = nullptr;
    void* (*reallocate_)(void*, std::size_t, std::size_t) = nullptr;
    void (*release_)(void*, std::size_t) = nullptr;
};

}  // namespace

TEST_CASE("a call gives back every block that it took from GMP, on every thread") {
    const std::vector<std::function<void()>> calls{
        [] { fractile::worst_case({"0.9"}, 2000, "saa", {60}); },
        [] { fractile::worst_case({"0.9"}, 20, "mix:10=1/2,19=1/2"); },
        [] { fractile::minimax({"0.9"}, 20, {40}); },
        [] { fractile::sample_size({"0.9"}, {"5%"}); },
        [] { fractile::limit({"0.9"}, {100}); },
        [] { fractile::evaluate("regret(0.9, 20, optimal, lognormal(1, 1)) + log(pi)", {4}); },
        [] { fractile::evaluate("samples(0.9, 20%, saa, poisson(4)) + levi(0.9, 50)"); },
        [] { fractile::prove("for n in 1..300: regret(0.9, n) < exp(3) / sqrt(n)"); },
        [] { fractile::prove("for q in [0.6, 0.9], n in 150..: regret(q, n) <= 10%"); },
        [] { CHECK_THROWS(fractile::evaluate("log(2) / (exp(0) - 1)")); }};
    for (std::size_t i = 0; i < calls.size(); ++i) {
        INFO(i);
        const long before = CountingAllocator::taken;
        const CountingAllocator counting;
        calls[i]();
        CHECK(CountingAllocator::taken > before);
        CHECK(CountingAllocator::taken == CountingAllocator::returned);
    }
}
