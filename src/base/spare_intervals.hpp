// The storage of short intervals that a thread has done with. Allocating it anew would take longer
// than most operations do.
#pragma once

#include <mpfi.h>

#include <array>
#include <cstddef>

namespace fractile::internal {

struct SpareIntervals {
    static constexpr long most_bits = 512;
    static constexpr std::size_t capacity = 64;

    std::array<__mpfi_struct, capacity> values;
    std::size_t count;
    /// Spares are kept only under StandardArithmetic, which frees them when it ends.
    bool is_open;
};

inline constinit thread_local SpareIntervals spare_intervals{};

}  // namespace fractile::internal
