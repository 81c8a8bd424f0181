#include <doctest/doctest.h>

#include "fuzz/manuscript.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("the fuzzers' seeds are read, and so are spliced copies, or they are refused") {
    Random random(1);
    const auto below = [&](std::size_t end) {
        return static_cast<std::size_t>(random.between(0, static_cast<long>(end) - 1));
    };
    for (const char* seed :
         {"latex/numbers.tex", "latex/rules.tex", "markdown/numbers.md", "markdown/rules.md"}) {
        INFO(seed);
        const std::string ending = std::filesystem::path(seed).extension();
        const std::string text =
            files_on_disk().read(FRACTILE_SOURCE_DIR "/tests/fuzz/seeds/" + std::string(seed));
        CHECK(read_manuscript({"main" + ending}, {}, fuzzed_files(text, ending)).claims.size() >=
              3);
        for (long round = 0; round < trials(200); ++round) {
            std::string spliced = text;
            for (long splice = 0; splice <= round % 3; ++splice) {
                const std::size_t place = below(spliced.size());
                const std::size_t removed = below(4);
                const std::size_t source = below(text.size());
                spliced.replace(place, removed, text, source, below(8));
            }
            INFO(spliced);
            CHECK_NOTHROW(fuzz_manuscript(reinterpret_cast<const std::uint8_t*>(spliced.data()),
                                          spliced.size(), ending));
        }
    }
}
