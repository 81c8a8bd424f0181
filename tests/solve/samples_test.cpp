#include "solve/samples.hpp"

#include "base/errors.hpp"
#include "solve/policy_regret.hpp"
#include "solve/saa_bounds.hpp"
#include "support/enclosure.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

std::int64_t samples_for(std::string_view q, std::string_view target, SampleRule rule) {
    return required_samples(Fractile(parse_number(q)), parse_number(target), rule, default_digits)
        .samples.value;
}

Interval saa_regret(const Fractile& q, std::int64_t n) {
    return policy_worst_regret({q, SampleSize{n}}, Saa{}).enclose(default_digits);
}

}  // namespace

TEST_CASE("sample sizes at q = 0.9 follow the reference regrets and the paper's Table 1") {
    CHECK(samples_for("0.9", "5%", SampleRule::saa) == 211);
    CHECK(samples_for("0.9", "15%", SampleRule::saa) == 41);
    CHECK(samples_for("0.9", "10%", SampleRule::saa) == 71);
    CHECK(samples_for("0.9", "5%", SampleRule::optimal) == 161);
    CHECK(samples_for("0.9", "10%", SampleRule::levi) == 29762);
    CHECK(samples_for("0.7", "25%", SampleRule::levi_uncapped) == 3230);
}

TEST_CASE("a regret that equals the target exactly meets it") {
    // At q = 0.9 and n <= 9 the regret is the limit n / 9, or q^n (1 - 1/n)^(n-1) / (n (1 - q)).
    CHECK(samples_for("0.9", "1", SampleRule::saa) == 4);
    CHECK(samples_for("0.9", "0.999999999999999999999999", SampleRule::saa) == 10);
    CHECK(samples_for("0.9", "2.025", SampleRule::saa) == 2);
    CHECK(samples_for("0.9", "9", SampleRule::saa) == 1);
    CHECK(samples_for("0.9", "0.69198046875", SampleRule::optimal) == 4);
    CHECK(samples_for("0.5", "1", SampleRule::optimal) == 1);
    CHECK(samples_for("0.5", "0.25", SampleRule::optimal) == 5);
}

TEST_CASE("the answer agrees with a plain scan far past the horizon") {
    Random random(11);
    for (long i = 0; i < trials(40); ++i) {
        const Fractile q(random.proper_fraction(40));
        const Rational target = fraction(random.between(41, 900), 1009);
        const SampleRequirement found =
            required_samples(q, target, SampleRule::saa, default_digits);
        std::int64_t last_miss = 0;
        for (std::int64_t n = 1; n < 3 * found.horizon.value; ++n) {
            if (!certainly(less(saa_regret(q, n), target))) last_miss = n;
        }
        INFO(q.value().str(), " ", target.str());
        CHECK(found.samples.value == last_miss + 1);
    }
}

TEST_CASE("the envelope never claims a target that a later n misses") {
    Random random(12);
    for (long i = 0; i < trials(150); ++i) {
        const Fractile q(random.proper_fraction(30));
        const std::int64_t from = random.between(1, i % 2 == 0 ? 100 : 20'000);
        Interval worst = saa_regret(q, from);
        for (std::int64_t n = from; n < from + 30; ++n) worst = max(worst, saa_regret(q, n));
        CHECK_FALSE(saa_envelope_meets(q, SampleSize{from}, worst.lower()));
    }
    const Fractile q(fraction(9, 10));
    CHECK(saa_envelope_meets(q, SampleSize{10'000}, saa_regret(q, 9'000).upper()));
}

TEST_CASE("the envelope covers both sides, so it mirrors with q") {
    const Fractile q(fraction(9, 10));
    long met = 0;
    for (long thousandths = 70; thousandths < 130; ++thousandths) {
        const Rational target = fraction(thousandths, 1000);
        const bool meets = saa_envelope_meets(q, SampleSize{100}, target);
        CHECK(meets == saa_envelope_meets(q.mirrored(), SampleSize{100}, target));
        met += meets ? 1 : 0;
    }
    CHECK((met > 0 && met < 60));
}

TEST_CASE("a block bound is at least every regret in its block") {
    Random random(13);
    for (long i = 0; i < trials(300); ++i) {
        const Fractile q(random.proper_fraction(60));
        const std::int64_t first = random.between(20, 300);
        const std::int64_t last = first + random.between(1, 12);
        const Interval bound =
            saa_block_bound(q, SampleSize{first}, SampleSize{last}).value().enclose(default_digits);
        for (std::int64_t n = first; n <= last; ++n) {
            CHECK_FALSE(certainly(less(bound, saa_regret(q, n))));
        }
    }
}

TEST_CASE("a bound for a long block is at least every regret in it") {
    Random random(14);
    for (long i = 0; i < trials(60); ++i) {
        const Fractile q(random.proper_fraction(i % 2 == 0 ? 12 : 5000));
        const std::int64_t first = random.between(30, 3000);
        const std::int64_t last = first + random.between(0, 60);
        const auto block = saa_tooth_curves(q, {SampleSize{first}, SampleSize{last}});
        if (!block) continue;
        const Interval worst = worse_side_of(block->curves, default_digits);
        const Interval bound = worst * exp(Interval(block->growth, worst.bits()));
        for (std::int64_t n = first; n <= last; ++n) {
            CHECK_FALSE(certainly(less(bound, saa_regret(q, n))));
        }
    }
}

TEST_CASE("a large sample size is the one that a scan of each n finds") {
    const Fractile q(fraction(9, 10));
    const Rational target = fraction(1, 2000);
    const SampleRequirement found = required_samples(q, target, SampleRule::saa, default_digits);
    std::int64_t n = found.horizon.value;
    while (certainly(at_most(saa_regret(q, n - 1), target))) --n;
    CHECK(found.samples.value == n);
}

TEST_CASE("targets that cannot be met within the limits are refused") {
    for (const SampleRule rule : {SampleRule::saa, SampleRule::optimal, SampleRule::levi}) {
        CHECK_THROWS_AS(samples_for("0.9", "0", rule), InputError);
        CHECK_THROWS_WITH_AS(samples_for("0.9", "1e-6", rule), doctest::Contains("past the limit"),
                             InputError);
    }
}
