// The kind `rank-remark`.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "../rules/peak.hpp"

namespace fractile::checker {

/// Reads the `rank` lines of one size: each rank J < n has a positive excess at q = J / n.
inline void check_positive_excesses(Reader& in, long n, Budget& budget) {
    constexpr std::string_view kEveryRank = "the ranks to be exactly 1, ..., N - 1";
    long rank = 0;
    while (in.next_is("rank")) {
        ++rank;
        require(in.take("rank").whole() == rank && rank < n, kEveryRank);
        const Peaks peaks = check_peaks(in, single_rank(fraction(rank, n), n, rank), budget);
        require(peaks.under.low > peaks.over.high, "low_under > high_over");
    }
    require(rank == n - 1, kEveryRank);
}

inline Established check_rank_remark(Reader& in, Budget& budget) {
    const Sizes sizes = read_sizes(in);
    std::vector<Fact> facts;
    for (long n = sizes.first; read_size(in, n, sizes); ++n) {
        check_positive_excesses(in, n, budget);
        facts.push_back({key("remark-on-k", n), {}});
    }
    return {"For " + sizes.words() +
                " and every q, the rank k of the minimax policy is ceil(q n) or ceil(q n) + 1.",
            std::nullopt, facts};
}

}  // namespace fractile::checker
