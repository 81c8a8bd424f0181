// Small blocks that GMP has freed, kept for the thread's next request. GMP says how long each block
// is, so this needs none of the bookkeeping that makes malloc a sixth of the time of exact work.
// Only the program uses it: the library must leave GMP's memory to its host.
#pragma once

#include <gmp.h>

#include <array>
#include <cstddef>

namespace fractile::internal {

class LimbPool {
public:
    /// A block of that many bytes, or null.
    void* take(std::size_t size) {
        if (!has_shelf(size)) return nullptr;
        Shelf& shelf = shelves_[size / limb];
        return shelf.count > 0 ? shelf.blocks[--shelf.count] : nullptr;
    }

    /// False if there is no room, and the caller must free the block.
    bool keep(void* block, std::size_t size) {
        if (!has_shelf(size)) return false;
        Shelf& shelf = shelves_[size / limb];
        if (shelf.count == shelf.blocks.size()) return false;
        shelf.blocks[shelf.count++] = block;
        return true;
    }

    static constexpr bool has_shelf(std::size_t size) {
        return size % limb == 0 && size / limb < shelf_count;
    }

private:
    static constexpr std::size_t limb = sizeof(mp_limb_t);
    static constexpr std::size_t shelf_count = 32;
    static constexpr std::size_t blocks_on_a_shelf = 127;

    /// Its blocks all have as many limbs as its place says.
    struct Shelf {
        std::size_t count;
        std::array<void*, blocks_on_a_shelf> blocks;
    };

    std::array<Shelf, shelf_count> shelves_{};
};

}  // namespace fractile::internal
