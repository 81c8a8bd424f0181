#include <doctest/doctest.h>

#include <atomic>
#include <fractile/fractile.hpp>
#include <numeric>

TEST_CASE("regrets agree with worst_case for every kind of policy, on any number of threads") {
    std::vector<std::int64_t> sizes(150);
    std::iota(sizes.begin(), sizes.end(), 3);
    sizes.push_back(1'000'000'000);
    for (const char* q : {"0.9", "0.3333333333333333333333"}) {
        for (const char* policy : {"saa", "rank:3", "quantile:linear", "optimal"}) {
            const fractile::Enclosures all = fractile::regrets({q}, sizes, policy);
            for (std::size_t i = 0; i < sizes.size(); i += 10) {
                const auto one = fractile::worst_case({q}, sizes[i], policy, {20}).regret;
                CHECK(all.lower[i] <= one.lower);
                CHECK(one.upper <= all.upper[i]);
                CHECK(all.upper[i] - all.lower[i] <= 1e-10 * all.lower[i]);
            }
            const fractile::WithLimits alone({.threads = 1});
            CHECK(fractile::regrets({q}, sizes, policy).upper == all.upper);
        }
    }
    CHECK(fractile::regrets({"0.9"}, {}).lower.empty());
    CHECK_THROWS_AS(fractile::regrets({"0.9"}, {5, 0}), fractile::InputError);
    CHECK_THROWS_AS(fractile::regrets({"0.9"}, {5, 2}, "rank:3"), fractile::InputError);
}

TEST_CASE("a table has a cell of the right kind in each column") {
    const fractile::Table table =
        fractile::table("for n in 19..20: R = regret(0.9, n), K = k(0.9, n), even = n == 20");
    CHECK(table.headings == std::vector<std::string>{"n", "R", "K", "even"});
    REQUIRE(table.rows.size() == 2);
    CHECK(std::get<fractile::Fraction>(table.rows[1][0]).text == "20");
    CHECK(std::get<fractile::Enclosure>(table.rows[1][1]).lo.starts_with("0.26809683"));
    CHECK(std::get<fractile::Fraction>(table.rows[1][2]).text == "19");
    CHECK(std::get<bool>(table.rows[1][3]));
    CHECK_FALSE(std::get<bool>(table.rows[0][3]));
}

TEST_CASE("an order from values is sorted by its dates, and refuses a bad value by its place") {
    fractile::Demand demand;
    for (std::int64_t i = 0; i < 20; ++i) {
        demand.values.push_back(std::to_string(10 * (7 * i % 20)));
        demand.dates.push_back(86400 * (7 * i % 20));
    }
    const fractile::Order dated = fractile::order(demand, {"0.9"});
    CHECK(dated.order.lo.starts_with("174.7488921"));  // 170 + 10 gamma
    CHECK(dated.saa_order.hi == "170");
    CHECK(dated.whole.value().up == 175);
    CHECK(dated.warnings == std::vector<std::string>{"trend"});
    CHECK(fractile::order({demand.values}, {"0.9"}).warnings.empty());
    for (const char* bad : {"-1", "nan", "3/4", "5%", ""}) {
        CHECK_THROWS_WITH_AS(fractile::order({{"1", bad}}, {"0.9"}),
                             doctest::Contains("position 1"), fractile::InputError);
    }
    CHECK_THROWS_AS(fractile::order({}, {"0.9"}), fractile::InputError);
    CHECK_THROWS_AS(fractile::order({{"1", "2"}, {5, 5}}, {"0.9"}), fractile::InputError);
    CHECK_THROWS_AS(fractile::order({{"1", "2"}, {5}}, {"0.9"}), fractile::InputError);
}

TEST_CASE("limits refuse or stop the work while they live") {
    const auto work = [] { return fractile::sample_size({"0.9"}, {"0.1%"}).samples; };
    {
        const fractile::WithLimits brief({.seconds = 1e-9});
        CHECK_THROWS_AS(work(), fractile::InputError);
    }
    {
        const std::atomic<bool> stop = true;
        const fractile::WithLimits stopped({.stop = &stop});
        CHECK_THROWS_WITH_AS(work(), doctest::Contains("stopped"), fractile::Undecided);
    }
    CHECK(work() > 300'000);
    CHECK_THROWS_AS(fractile::WithLimits({.seconds = 0}), fractile::InputError);
}
