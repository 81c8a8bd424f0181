#include "solve/peak/rank_sweep.hpp"

#include <doctest/doctest.h>

#include "solve/worst_case.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("the sweep's doubles hold the worst case that intervals find, at any rank and digits") {
    Random random(81);
    long answered = 0;
    for (long i = 0; i < trials(1500); ++i) {
        const Fractile q(random.proper_fraction());
        const Problem problem{q, SampleSize{random.between(1, i % 10 == 0 ? 200'000 : 300)}};
        const Rank rank = i % 3 == 0 ? Rank{random.between(1, problem.n.value)} : saa_rank(problem);
        const Digits digits{static_cast<int>(random.between(1, 12))};
        const std::optional<DoubleEnds> ends = RankSweep(q, digits).worst_regret(problem.n, rank);
        if (!ends) continue;
        ++answered;
        INFO(q.value(), " ", problem.n.value, " ", rank.value, " ", digits.value);
        const Interval quick = Interval::from_doubles(ends->lower, ends->upper, Bits{64});
        CHECK(quick.has_digits(digits));
        CHECK(quick.contains(worst_regret(problem, Mixture(rank)).enclose(Digits{25})));
    }
    CHECK(answered > trials(1000));
}
