// The tests of a history: how seldom they flag a sound one, and that they flag the others.
#include "demand/check/doubts.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "demand/check/backtest.hpp"
#include "demand/check/rank_tests.hpp"
#include "support/random.hpp"

namespace fractile::internal::test {
namespace {

/// Draws that are the same with every standard library.
class DemandDraws {
public:
    double uniform() { return (static_cast<double>(engine_() >> 11U) + 0.5) / 0x1p53; }
    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }
    double poisson(double mean) {
        int count = 0;
        double time = -std::log(uniform());
        for (; time < mean; ++count) time -= std::log(uniform());
        return count;
    }

private:
    std::mt19937_64 engine_{2026};
};

/// Values are kept to three decimals. A step of 0 gives a history without dates.
std::string doubts_of(std::size_t size, std::int64_t step,
                      const std::function<double(double)>& at) {
    constexpr std::int64_t monday = 19'723;  // 1 January 2024
    History file;
    DemandSeries& series = file.series.emplace_back();
    for (std::size_t i = 0; i < size; ++i) {
        const std::string digits =
            std::to_string(std::llround(1000 * std::abs(at(static_cast<double>(i)))));
        series.values.add(Numeral{digits, {}, -3});
        file.last_day = monday + static_cast<std::int64_t>(i) * step;
        if (step > 0) series.moments.push_back(file.last_day * seconds_in_day);
    }
    if (step > 0) file.spacing = PeriodSpacing{step};
    return doubts_about(series, file).words();
}

TEST_CASE("at most 1% of sound histories are flagged, continuous or mostly zero") {
    DemandDraws draw;
    const std::vector<std::function<double(double)>> demands{
        [&](double) { return 100 + 10 * draw.normal(); },
        [&](double) { return std::exp(2 * draw.normal()); },
        [&](double) { return std::floor(20 * draw.uniform()); },
        [&](double) { return draw.poisson(5); },
        [&](double) { return draw.poisson(0.3); },
        [&](double) { return draw.poisson(0.02); },
        [&](double) { return draw.uniform() < 0.9 ? 0 : -30 * std::log(draw.uniform()); }};
    long all_flagged = 0;
    long all = 0;
    for (std::size_t demand = 0; demand < demands.size(); ++demand) {
        for (const std::size_t size : {12U, 30U, 100U, 730U}) {
            const long rounds = trials(1000);
            long flagged = 0;
            for (long i = 0; i < rounds; ++i) {
                flagged += doubts_of(size, i % 2, demands[demand]).empty() ? 0 : 1;
            }
            INFO("demand ", demand, ", size ", size);
            CHECK(100 * flagged <= rounds);
            all_flagged += flagged;
            all += rounds;
        }
    }
    MESSAGE(all_flagged, " of ", all, " sound histories were flagged");
}

TEST_CASE("over all orders of some values, the share that is called rare is within its chance") {
    for (std::vector<double> values :
         {std::vector<double>{1, 2, 3, 4, 5, 6, 7, 8},
          std::vector<double>{0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3},
          std::vector<double>{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3}}) {
        constexpr double chance = 0.05;
        double orders = 0;
        double rare = 0;
        do {
            const RankedValues ranked(values);
            double pairs = 0;
            for (auto later = values.begin(); later != values.end(); ++later) {
                for (auto one = values.begin(); one != later; ++one) {
                    pairs += *one < *later ? 1 : (*one > *later ? -1 : 0);
                }
            }
            REQUIRE_UNARY(ranked.rising_pairs() == pairs);
            const std::vector<double>& scores = ranked.scores();
            const RankGroup first{3, scores[0] + scores[1] + scores[2]};
            rare +=
                ranked.is_rare_trend(pairs, chance / 2) || ranked.is_rare_group(first, chance / 2)
                    ? 1
                    : 0;
            ++orders;
        } while (std::ranges::next_permutation(values).found);
        CHECK(rare > 0);
        CHECK(rare <= chance * orders);
    }
}

TEST_CASE("each kind of fault gets its own word") {
    DemandDraws draw;
    const auto noise = [&] { return 100 + 10 * draw.normal(); };
    const auto is_saturday = [](double day) { return std::fmod(day, 7) == 5; };
    CHECK(doubts_of(40, 1, [&](double t) { return noise() + t; }) == "trend");
    CHECK(doubts_of(730, 1, [&](double t) { return noise() - t / 10; }) == "trend");
    CHECK(doubts_of(200, 0, [&](double t) { return noise() + (t > 190 ? 50 : 0); }) == "trend");
    CHECK(doubts_of(120, 1, [&](double t) { return noise() + (t > 45 && t < 75 ? 40 : 0); }) ==
          "trend");
    CHECK(doubts_of(28, 1, [&](double t) { return noise() + (is_saturday(t) ? 100 : 0); }) ==
          "weekday");
    CHECK(doubts_of(140, 0, [&](double t) {
              return is_saturday(t) ? draw.poisson(2) : draw.poisson(0.1);
          }) == "weekday");
    CHECK(doubts_of(140, 1, [&](double t) { return noise() + t + (is_saturday(t) ? 30 : 0); }) ==
          "trend weekday");
    CHECK(doubts_of(156, 7, [&](double t) {
              return noise() + 20 * std::cos(t * 2 * std::numbers::pi / 52);
          }) == "season");
    CHECK(doubts_of(60, 1, [&](double) { return std::min(noise(), 105.0); }) == "capped");
    CHECK(doubts_of(300'000, 0, [&](double t) { return noise() + (is_saturday(t) ? 1 : 0); }) ==
          "weekday");
    CHECK(doubts_of(60, 0, [&](double t) { return noise() + (std::fmod(t, 6) == 5 ? 100 : 0); }) ==
          "weekday");
    CHECK(doubts_of(50, 1, [](double) { return 0; }).empty());
}

TEST_CASE("days without a value are gaps, unless the shop is always closed on them") {
    const auto words_for = [](const std::function<bool(std::int64_t)>& has_row) {
        History file{.spacing = PeriodSpacing{}, .last_day = 99};
        DemandSeries series;
        for (std::int64_t day = 0; day <= file.last_day; ++day) {
            if (!has_row(day)) continue;
            series.values.add(Numeral{});
            series.moments.push_back(day * seconds_in_day);
        }
        return doubts_about(series, file).words();
    };
    CHECK(words_for([](std::int64_t day) { return day % 3 == 0; }) == "gaps");
    CHECK(words_for([](std::int64_t day) { return day < 30; }) == "gaps");
    CHECK(words_for([](std::int64_t day) { return day > 60; }).empty());
    CHECK(words_for([](std::int64_t day) { return weekday_of(day) < 5 && day % 20 != 4; }).empty());
}

TEST_CASE("a backtest orders from earlier periods only") {
    Amounts values;
    for (const int value : {9, 2, 4, 3, 10, 5}) values.add(Rational(value));
    const auto largest = [](std::size_t size) { return RankBlend{size, 1}; };
    // The orders are 9, 9 and 10, for demands of 3, 10 and 5.
    const Backtest all = backtest(values, {6, std::nullopt}, {7, 1}, largest);
    CHECK(all.periods == 3);
    CHECK(all.covered == 2);
    CHECK(all.cost == doctest::Approx((6 + 7 + 5) / 3.0));
    // Half way between the two latest values, they are 3, 3.5 and 6.5.
    const Backtest recent = backtest(values, {6, 2}, {7, 1}, [](std::size_t) {
        return RankBlend{2, 0.5};
    });
    CHECK(recent.covered == 2);
    CHECK(recent.cost == doctest::Approx((0 + 7 * 6.5 + 1.5) / 3));
}

}  // namespace
}  // namespace fractile::internal::test
