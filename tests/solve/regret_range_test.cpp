// Ranges over boxes against the solver at single problems inside them.
#include "solve/regret_range.hpp"

#include <doctest/doctest.h>

#include <random>

#include <array>
#include "solve/levi.hpp"
#include "solve/limit.hpp"
#include "solve/policy_regret.hpp"
#include "support/random.hpp"

using namespace fractile::internal;

namespace {

bool meets_range(const Range& range, const Interval& value) {
    return intersection(range, Range::of(value)).has_value();
}

Policy draw_box_policy(std::mt19937& generator, std::int64_t least_n) {
    const auto kind = static_cast<int>(generator() % 14);
    if (kind < 9) return quantile_rules.at(static_cast<std::size_t>(kind)).rule;
    if (kind == 9) return BlendAt(1 + (least_n - 1) * fraction(generator() % 9, 8));
    return kind < 12 ? Policy(Saa{}) : Policy(Optimal{});
}

}  // namespace

TEST_CASE("the range over a box contains each side, the worst case and the Bernoulli regret") {
    std::mt19937 generator(3);
    constexpr Digits digits{8};
    for (int trial = 0; trial < test::trials(250); ++trial) {
        const auto first = static_cast<std::int64_t>(1 + generator() % 40);
        const std::int64_t last = first + static_cast<std::int64_t>(generator() % 3) * 2;
        const Rational low = fraction(1 + generator() % 34, 40);
        const Rational high = low + fraction(1 + generator() % 5, 40);
        const Range q{{low, generator() % 2 == 0}, {high, generator() % 2 == 0}};
        const Rational least_mean = fraction(generator() % 16, 16);
        const Range means = Range::closed(least_mean, least_mean + fraction(1, 16));
        const Policy policy = draw_box_policy(generator, first);
        const Scale scale = trial % 5 == 0 ? Scale::absolute : Scale::relative;
        const RegretBox box{{q, Range::closed(first, last)}, policy, scale};
        const Range worst = worst_regret_range(box, digits);
        const Range over = side_range(box, Side::over, digits);
        const Range bernoulli = bernoulli_regret_range(box, means, digits);
        const Rational nudge = power(10, -6);
        for (const Rational& at : {low, low + nudge, (low + high) / 2, high - nudge, high}) {
            if (!q.contains(at)) continue;
            const std::int64_t n =
                first + static_cast<std::int64_t>(generator()) % (last - first + 1);
            const Problem problem{Fractile(at), {n}};
            const Rational mu = least_mean + fraction(generator() % 3, 32);
            INFO(policy_text(policy), " q=", exact_text(at), " n=", n, " mu=", exact_text(mu));
            CHECK(meets_range(worst, policy_worst_regret(problem, policy, scale).enclose(digits)));
            CHECK(meets_range(bernoulli,
                              policy_regret_at(problem, policy, mu, scale).enclose(digits)));
            if (scale == Scale::absolute) continue;
            CHECK(
                meets_range(over, policy_side_regret(problem, policy, Side::over).enclose(digits)));
        }
    }
}

TEST_CASE("the two terms of a tail contain every later n, at every q of an interval") {
    std::mt19937 generator(4);
    constexpr Digits digits{12};
    for (int trial = 0; trial < test::trials(60); ++trial) {
        const Rational low = fraction(2 + generator() % 32, 40);
        const Rational high = low + fraction(generator() % 3, 20);
        const std::int64_t first = std::int64_t{9000} << (generator() % 12);
        const ProblemBox tail{Range::closed(low, high), {closed_end(first), {}}};
        const Range levi = scaled_levi_range(tail, digits);
        const Policy policy =
            std::array<Policy, 3>{Saa{}, Optimal{}, quantile_rules.at(generator() % 9).rule}.at(
                generator() % 3);
        for (const std::int64_t n : {first, first + 7, first + 19, 50 * first}) {
            const Problem problem{Fractile(generator() % 2 == 0 ? low : high), {n}};
            const Rational variance = problem.q.value() * (1 - problem.q.value());
            const Interval root = sqrt(Interval(n, Bits{128}));
            const auto check = [&](Scale scale, std::optional<Side> side, const Real& regret) {
                const TwoTerms terms = two_terms_of({tail, policy, scale}, side).value();
                const Interval limit = c_star(problem.q).enclose(digits) *
                                       (scale == Scale::absolute ? variance : Rational(1));
                CHECK(meets_range(terms.excess, n * regret.enclose(digits) - limit * root));
                CHECK(meets_range(terms.scaled(tail.n), root * regret.enclose(digits)));
            };
            for (const Scale scale : {Scale::relative, Scale::absolute}) {
                check(scale, std::nullopt, policy_worst_regret(problem, policy, scale));
            }
            for (const Side side : {Side::under, Side::over}) {
                check(Scale::relative, side, policy_side_regret(problem, policy, side));
            }
            CHECK(meets_range(levi,
                              root * levi_bound(problem, LeviIntegrand::capped).enclose(digits)));
        }
    }
}

TEST_CASE("the excess of a rank far from q n lies in its range, from the first n that has one") {
    for (const long offset : {-12, -3, 0, 4, 15}) {
        for (const Rational& q : {fraction(1, 10), fraction(1, 2), fraction(19, 20)}) {
            std::int64_t n = 20;
            const auto sides = [&] {
                return two_term_sides(Range::point(q), n, Range::point(offset), Scale::relative);
            };
            while (!sides()) n += 20 * (1 + n / 400);
            const Problem problem{Fractile(q), {n}};
            const Mixture rank(Rank{saa_rank(problem).value + offset});
            const Interval leading =
                c_star(problem.q).enclose(Digits{12}) * sqrt(Interval(n, Bits{128}));
            for (const Side side : {Side::under, Side::over}) {
                CHECK(meets_range(
                    sides().value().of(side).excess,
                    n * side_supremum(problem, rank, side).enclose(Digits{12}) - leading));
            }
        }
    }
}

TEST_CASE("the bounds for large n are not used before they hold") {
    const ProblemBox tail{Range::closed(fraction(1, 2), fraction(99, 100)), {closed_end(5000), {}}};
    CHECK_FALSE(two_terms_of({tail, Saa{}}, std::nullopt).has_value());
}
