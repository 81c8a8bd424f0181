// Discrete demand, against an enumeration of every sample in exact fractions.
#include <algorithm>
#include <vector>

#include "indexes.hpp"
#include "second_route.hpp"

namespace fractile::checker::examples {
namespace {

constexpr const char* kThreeAtoms =
    "demand-regret;q 1/2;n 2;demand discrete;atom 0 1/4;atom 1 1/2;atom 3 1/4;policy blend 3/2;"
    "lower 5/12;upper 5/12";

struct Lottery {
    std::vector<Exact> values, chances;

    std::string lines() const {
        std::string text = ";demand discrete";
        for (std::size_t i = 0; i < values.size(); ++i) {
            text += ";atom " + values[i].get_str() + " " + chances[i].get_str();
        }
        return text;
    }

    Exact cost(const Exact& q, const Exact& order) const {
        Exact total = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            total += chances[i] * abs(values[i] - order) * (values[i] > order ? q : Exact(1 - q));
        }
        return total;
    }

    /// The mean cost of the blend at t, when `left` more samples join those that are drawn.
    Exact mean_cost(const Exact& q, const Exact& t, long left, std::vector<Exact> drawn) const {
        if (left == 0) {
            std::sort(drawn.begin(), drawn.end());
            const std::size_t below = mpz_class(t).get_ui();
            const Exact gap = t == below ? Exact(0) : Exact(drawn[below] - drawn[below - 1]);
            return cost(q, drawn[below - 1] + (t - below) * gap);
        }
        Exact total = 0;
        drawn.emplace_back();
        for (std::size_t i = 0; i < values.size(); ++i) {
            drawn.back() = values[i];
            total += chances[i] * mean_cost(q, t, left - 1, drawn);
        }
        return total;
    }

    Exact regret(const Exact& q, long n, const Exact& t) const {
        std::size_t quantile = 0;
        for (Exact reached = chances[0]; reached < q;) reached += chances[++quantile];
        return mean_cost(q, t, n, {}) / cost(q, values[quantile]) - 1;
    }
};

Lottery draw_lottery(std::mt19937& random) {
    Lottery lottery;
    Exact value = ratio(draw(random, 3) - 1, 2), total = 0;
    for (long atoms = 1 + draw(random, 4); atoms > 0; --atoms) {
        lottery.values.push_back(value);
        value += Exact(draw(random, 20)) / 6;
        total += lottery.chances.emplace_back(draw(random, 9));
    }
    for (Exact& chance : lottery.chances) chance /= total;
    return lottery;
}

void expect_exact_regret(const std::string& head, const Exact& truth) {
    INFO(head, " is ", truth.get_str());
    CHECK(accepts(head, truth, truth, ""));
    CHECK_FALSE(accepts(head, truth + tiny(), truth + 1, ""));
    CHECK_FALSE(accepts(head, -1, truth - tiny(), ""));
}

TEST_CASE("the regret against discrete demand is exactly that of an enumeration") {
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round) {
        const Lottery lottery = draw_lottery(random);
        const long tenths = draw(random, 9), n = draw(random, 5);
        const Exact q = ratio(tenths, 10), t = 1 + ratio(draw(random, 7 * (n - 1) + 1) - 1, 7);
        const std::string head =
            "demand-regret;q " + q.get_str() + ";n " + std::to_string(n) + lottery.lines();
        expect_exact_regret(head + ";policy blend " + t.get_str(), lottery.regret(q, n, t));
        expect_exact_regret(head + ";policy saa", lottery.regret(q, n, (tenths * n + 9) / 10));
    }
}

TEST_CASE("the minimax blend is enclosed with the mean of the demand as it is") {
    const Lottery lottery{{2, 3, 7}, {ratio(1, 6), ratio(1, 2), ratio(1, 3)}};  // E = 25/6
    const Exact q = ratio(2, 5), t2 = ratio(17, 13);  // By kWeight, t* = T2.
    const Exact truth = lottery.regret(q, 2, t2);
    const Exact slack = ratio(1, 1300) * 2 * ratio(25, 6) / lottery.cost(q, 3);
    const std::string head = "demand-regret;q 2/5;n 2" + lottery.lines() + ";policy optimal";
    const std::string position = ";after 1699/1300 0 0 0 0;by 17/13 0 0 0 0";
    CHECK(accepts(head, truth - slack, truth + slack, position));
    CHECK_FALSE(accepts(head, truth - slack + tiny(), truth + slack, position));
    CHECK_FALSE(accepts(head, truth - slack, truth + slack - tiny(), position));
}

TEST_CASE("the number of samples for discrete demand") {
    const Lottery lottery{{0, 1}, {ratio(1, 4), ratio(3, 4)}};
    REQUIRE(lottery.regret(ratio(1, 2), 2, 1) == ratio(7, 8));
    REQUIRE(lottery.regret(ratio(1, 2), 3, 2) == ratio(5, 16));
    REQUIRE(lottery.regret(ratio(1, 2), 4, 2) == ratio(67, 128));
    const std::string body = "demand-samples;q 1/2;target 67/128" + lottery.lines() +
                             ";policy saa;lower 3;upper 3;miss 2;size 3;size 4;size 5;size 6;size "
                             "7;size 8;from 9;horizon 9";
    CHECK(value_of("(samples 1/2 67/128 saa (discrete 0 1/4 1 3/4))", {body}) == "3");
    breaks(body, "67/128", "523/1000", "high(N) <= TARGET");
    breaks(body, "67/128", "7/8", "low(N) > TARGET");
}

TEST_CASE("discrete demand: its statement, conditions and facts") {
    expect_statement(kThreeAtoms,
                     "At q = 0.5 and n = 2, the relative regret of the blend at 1.5 against "
                     "discrete(0=0.25, 1=0.5, 3=0.25) demand is between 5/12 and 5/12.");
    breaks(kThreeAtoms, "atom 0", "atom -1", "V >= 0");
    breaks(kThreeAtoms, "atom 3", "atom 1", "the values to rise strictly");
    breaks(kThreeAtoms, "atom 3", "atom 2 0;atom 3", "P > 0");
    breaks(kThreeAtoms, "atom 3 1/4", "atom 3 1/5", "add up to 1");
    breaks(kThreeAtoms, "atom 3 1/4", "atom 3 1/3", "add up to 1");
    breaks(kThreeAtoms, "atom 0 1/4;atom 1 1/2;atom 3 1/4", "atom 1 1", "two or more atoms");
    breaks(kThreeAtoms, "atom 0 1/4;atom 1 1/2;atom 3 1/4;", "", "two or more atoms");
    refused(kThreeAtoms, "discrete", "discrete 0 1", "takes 1 field");
    refused(kThreeAtoms, "discrete", "uniform 0 1", "expected 'policy'");
    refused(kThreeAtoms, "atom 0 1/4", "atom 0", "takes 2 field");
    refused(kThreeAtoms, "upper 5/12", "upper 5/12;node 1", "takes no 'node'");
    refused(kThreeAtoms, "upper 5/12", "upper 5/12;strides 1 1", "expected 'end'");

    const std::string regret = "(regret 1/2 2 (blend 3/2) (discrete 0 2/8 1 1/2 3 1/4))";
    CHECK(value_of(regret, {kThreeAtoms}) == "5/12");
    CHECK(value_of("(+ " + regret + " " + edited(regret, "3 1/4", "4 1/4") + ")", {kThreeAtoms}) ==
          "unknown");
    for (const char* demand : {"(discrete)", "(discrete 0)", "(discrete 0 1/2 1)"}) {
        const std::string formula = "(< 0 (regret 1/2 2 saa " + std::string(demand) + "))";
        expect(check_claim("formula " + formula + ";verdict certified").verdict,
               Outcome::cannot_be_checked, "expected a number");
    }
}

/// A certificate for the values 1, ..., count, all as likely.
std::string with_even_atoms(long count, const std::string& position) {
    std::string body = "demand-regret;q 1/2;n 2;demand discrete";
    for (long v = 1; v <= count; ++v) {
        body += ";atom " + std::to_string(v) + " 1/" + std::to_string(count);
    }
    return certificate(body + ";policy blend " + position + ";lower 0;upper 1");
}

TEST_CASE("discrete demand: its limits and work") {
    // G = 3, s = 32, W = 26,240 and min(k, m + 1) = 2.
    expect_work(kThreeAtoms, 120'000 + 630'144 + 652'320);
    expect_work(edited(edited(kThreeAtoms, "3/2", "2"), "upper 5/12", "upper 9"),
                120'000 + 630'144);
    expect(check_certificate(with_even_atoms(20'000, "1")), Outcome::holds, "");
    expect(check_certificate(with_even_atoms(20'001, "1")), Outcome::cannot_be_checked,
           "20,000 atoms");
    expect(check_certificate(with_even_atoms(400, "3/2")), Outcome::cannot_be_checked, "work");

    const std::string big = mpz_class(mpz_class(1) << 254).get_str();
    refused(kThreeAtoms, "atom 3", "atom " + big + "0", "a number is over 256");
    // 3 2^254 has 256 binary digits, and 5 2^254 has 257.
    const std::string head =
        "demand-regret;q 1/2;n 1;demand discrete;atom 1/" + big + " 1/2;atom 1/3 1/2;policy saa";
    CHECK(accepts(head, 0, 0, ""));
    refused(head, "1/3", "1/5", "common denominator");
}

}  // namespace
}  // namespace fractile::checker::examples
