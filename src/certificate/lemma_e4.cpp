// The kind `lemma-e4`: a bracket for each side of each rank, just fine enough to order them.
#include <fmt/format.h>

#include <algorithm>

#include "base/parallel.hpp"
#include "certificate/bracket.hpp"
#include "certificate/certify.hpp"

namespace fractile::internal {
namespace {

/// How much of a summit's value its bracket may give away: less than the gap to either neighbour.
Rational spare_slack(const std::vector<Summit>& summits, std::size_t i) {
    Rational slack = 1;
    const auto limit_by = [&](const Summit& higher, const Summit& lower) {
        slack = std::min(slack, Rational(1 - lower.value.upper / higher.value.lower));
    };
    if (i > 0) limit_by(summits[i - 1], summits[i]);
    if (i + 1 < summits.size()) limit_by(summits[i], summits[i + 1]);
    // A power of 2 keeps the fractions that follow short.
    return slack > 0 ? power(2, -leading_zero_bits(slack) - 1) : Rational(0);
}

/// Brackets on the under curves of ranks 1..n, each one's low above the next one's high.
std::vector<PeakBracket> falling_brackets(const Problem& problem) {
    std::vector<Curve> curves;
    for (std::int64_t r = 1; r <= problem.n.value; ++r) {
        curves.push_back({problem, Mixture(Rank{r})});
    }
    std::vector<PeakBracket> brackets;
    raise_digits(Digits{4}, "the order of the suprema", [&](Digits digits) {
        std::vector<Summit> summits;
        summits.reserve(curves.size());
        for (const Curve& curve : curves) summits.push_back(find_summit(curve, digits));
        brackets.clear();
        for (std::size_t i = 0; i < curves.size(); ++i) {
            brackets.push_back(bracket_summit(curves[i], summits[i], spare_slack(summits, i)));
            if (i > 0 && brackets[i - 1].low <= brackets[i].high) return false;
        }
        return true;
    });
    return brackets;
}

/// The brackets of both sides, by rank.
std::vector<SideBrackets> ordered_ranks(const Problem& problem) {
    const std::vector<PeakBracket> under = falling_brackets(problem);
    const std::vector<PeakBracket> over = falling_brackets({problem.q.mirrored(), problem.n});
    std::vector<SideBrackets> ranks;
    for (std::size_t i = 0; i < under.size(); ++i) {
        const Mixture rank(Rank{static_cast<std::int64_t>(i) + 1});
        ranks.push_back({side_curve(problem, rank, Side::under),
                         side_curve(problem, rank, Side::over), under[i],
                         over[over.size() - 1 - i]});
    }
    return ranks;
}

}  // namespace

Certificate certify_lemma_e4(const Fractile& q, SizeRange sizes) {
    Draft draft("lemma-e4");
    draft.add_size_range(q, sizes);
    require_work_for_all_ranks(sizes);
    map_in_order(
        sizes.count(),
        [&](std::size_t i) {
            return ordered_ranks({q, nth_size(sizes, i)});
        },
        [&](std::size_t /*i*/, const std::vector<SideBrackets>& ranks) {
            draft.add(fmt::format("size {}", ranks.size()));
            add_rank_lines(draft, ranks);
            return true;
        });
    return std::move(draft).finish();
}

}  // namespace fractile::internal
