// The kind `rank-remark`: at q = j / n, rank j has the higher peak on its under side.
#include <fmt/format.h>

#include <optional>

#include "base/parallel.hpp"
#include "certificate/bracket.hpp"
#include "certificate/certify.hpp"

namespace fractile::internal {
namespace {

SideBrackets leaning_under(SampleSize n, Rank rank) {
    const Problem problem{Fractile(fraction(rank.value, n.value)), n};
    std::optional<SideBrackets> sides;
    raise_digits(Digits{2}, "the order of the two sides", [&](Digits digits) {
        sides = bracket_sides(problem, Mixture(rank), Scale::relative, digits);
        return sides->under.low > sides->over.high;
    });
    return std::move(sides).value();
}

std::vector<SideBrackets> ranks_at_their_fractiles(SampleSize n) {
    std::vector<SideBrackets> ranks;
    for (Rank rank{1}; rank.value < n.value; ++rank.value) ranks.push_back(leaning_under(n, rank));
    return ranks;
}

}  // namespace

Certificate certify_rank_remark(SizeRange sizes) {
    Draft draft("rank-remark");
    draft.add_sizes(sizes);
    require_work_for_all_ranks(sizes);
    map_in_order(
        sizes.count(), [&](std::size_t i) { return ranks_at_their_fractiles(nth_size(sizes, i)); },
        [&](std::size_t /*i*/, const std::vector<SideBrackets>& ranks) {
            draft.add(fmt::format("size {}", ranks.size() + 1));
            add_rank_lines(draft, ranks);
            return true;
        });
    return std::move(draft).finish();
}

}  // namespace fractile::internal
