// Claims over real intervals and tails whose truth is known by another route.
#include <doctest/doctest.h>

#include "formula/proof.hpp"

using namespace fractile::internal;

namespace {

StatementResult continuum_result(const std::string& text) {
    return prove_formula(Evaluator(parse_formula(text)));
}

void check_all_certified(std::initializer_list<const char*> formulas) {
    for (const std::string text : formulas) {
        INFO(text);
        CHECK(continuum_result(text).verdict == Verdict::certified);
    }
}

/// Each witness must start with the given text.
void check_all_refuted(std::initializer_list<std::pair<const char*, const char*>> formulas) {
    for (const auto& [formula, start] : formulas) {
        const std::string text = formula;
        const std::string witness = continuum_result(text).witness.value_or("none").text();
        INFO(text, "\n", witness);
        CHECK(witness.starts_with(start));
    }
}

}  // namespace

TEST_CASE("an interval of q is covered whole, jumps of the rank included") {
    // The supremum is the limit 20.128% as q falls to 47/50, which no grid sees.
    check_all_certified({
        "for q in [0.6, 0.95]: regret(q, 50) <= 20.13%",
        "for q in [0.6, 0.94]: regret(q, 50) <= 20.12%",
        "for q in [0.3, 0.7]: regret(q, 20, optimal) <= 11%",
        "for q in [0.5, 0.9]: regret(q, 1) <= 9",
        "for q in [0.5, 0.9]: regret(q, 20, quantile(hazen)) <= 20%",
        "for q in [0.85, 0.9]: regret(q, 20, rank(18)) <= 26.81%",
        "for q in [0.1, 0.9]: regret(q, 20) == regret(q, 20, rank(ceil(20 * q)))",
        "for q in [0.1, 0.9]: c_star(q) <= 0.5666",
    });
    check_all_refuted({
        {"for q in [0.6, 0.95]: regret(q, 50) <= 20.12%", "q = "},
        {"for q in [0.5, 0.9]: regret(q, 1) < 9", "q = 9/10:"},
        {"for q in [0.85, 0.9]: regret(q, 20, rank(18)) <= 26.80%", "q = 9/10:"},
    });
}

TEST_CASE("an interval of means is covered whole, with its ends") {
    // The worst case is 0.268096833564163548.
    check_all_certified({
        "for mu in [0, 1]: regret(0.9, 20, saa, bernoulli(mu)) <= 0.26809683356417",
        "for mu in [0, 1]: regret(0.9, 20, saa, bernoulli(mu)) <= regret(0.9, 20)",
        "for mu in [0.15, 0.2]: regret(0.9, 20, saa, bernoulli(mu)) >= 20%",
    });
    check_all_refuted({
        {"for mu in [0, 1]: regret(0.9, 20, saa, bernoulli(mu)) <= 0.268", "mu = "},
        {"for mu in [0.5, 1]: regret(0.9, 1, saa, bernoulli(mu)) >= 1", "mu = 1:"},
    });
}

TEST_CASE("elementary claims are decided, even where they touch") {
    check_all_certified({
        "for x in [0, 1]: x * (1 - x) <= 1/4",
        "for x in [-1, 1]: exp(x) >= 1 + x",
        "for x in [0, 0.9]: sqrt(0.9 - x) >= 0",
        "for x in [0, 1]: x + x == 2 * x",
        "for x in [0, 1], y in [0, x]: y <= 1",
        "for x in [0, 3]: floor(x) <= x",
        "for x in [0, 1]: min(x, 1 - x) <= 0.5",
        "for x in [0, pi]: x < 3.15",
        "for n in 1..: n^2 >= n and 1 / n > 0",
    });
    check_all_refuted({
        {"for x in [0, 1]: x * (1 - x) < 1/4", "x = 1/2:"},
        {"for x in [0, 1]: abs(x - 3/7) > 0", "x = 3/7:"},
        {"for x in [0, 1]: floor(x) <= x / 2", "x = 1:"},
        {"for x in [0, 1]: abs(x - 1 / pi) > 1e-30", "x = "},
        {"for x in [-1, 1]: x^3 >= -0.99", "x = -1:"},
        {"for n in 1..: log(n) <= 30", "n = 10686474581525:"},
        {"for n in 1..: floor(n / 3) * 3 >= n - 1", "n = 2:"},
    });
}

TEST_CASE("a tail is proved by its bounds for large n, or refuted at its least n") {
    check_all_certified({
        "for n in 1000..: regret(0.9, n) <= 0.637 / sqrt(n)",
        "for n in 211..: regret(0.9, n) <= 5%",
        "for q in [0.6, 0.95], n in 150..: regret(q, n) <= 10%",
        "for n in 1..: regret(0.9, n + 1, optimal) <= regret(0.9, n, optimal)",
        "for n in 1..: regret(0.9, n) <= levi(0.9, n)",
        "for n in 1..: levi(0.9, n + 1) <= levi(0.9, n)",
        "for n in 100..: regret(0.7, 4 * n, optimal) <= 0.7 * regret(0.7, n)",
    });
    check_all_refuted({
        {"for n in 1000..: regret(0.9, n) <= 0.636 / sqrt(n)", "n = 1000:"},
        {"for n in 100200.., q in [0.4, 0.5]: scaled_regret(q, n) >= 0.35", "n = 100200,"},
        {"for n in 1..: levi(0.9, n) <= levi(0.9, n + 1)", "n = 1:"},
        {"for n in 205..: regret(0.9, n) <= 5%", "n = 210:"},
        {"for n in 1..: regret(0.9, n + 1) <= regret(0.9, n)", "n = "},
        {"for n in 1..: regret(0.9, n) >= 1e-7", "n = "},
        {"for n in 1..: regret(0.9, n, optimal) <= regret(0.9, n + 1, optimal)", "n = 1:"},
    });
}

TEST_CASE("what no method covers is undecided, and named") {
    for (const auto& [formula, part] : std::vector<std::pair<std::string, std::string>>{
             {"for n in 9..: regret(0.9, n, mix(1: 1/2, 9: 1/2)) >= 1", "large n"},
             {"for q in [0.8, 0.9]: delta(q, 20) <= 1", "delta(q, 20)"},
             {"for x in [1, 2]: abs(x * x - 2) > 0", "x in (1.414213562, 1.414213563):"},
         }) {
        const std::string text = formula;
        const StatementResult result = continuum_result(text);
        INFO(text, "\n", result.findings.at(0));
        CHECK(result.verdict == Verdict::undecided);
        CHECK(result.findings.at(0).find(part) != std::string::npos);
    }
}

TEST_CASE("a formula that is undefined at one point of its scope is not certified") {
    for (const std::string text : {
             "for x in [0, 1]: 1 / (x - 1/3) * 0 == 0",
             "for x in [0, 1]: log(x) <= 1",
             "for x in [0, 1]: 1 < 2 or sqrt(0.9 - x) >= 0",
             "for q in [0.5, 1]: regret(q, 5) > 0",
             "for n in 1..: regret(0.9, n, rank(2)) > 0",
             "for x in [1, 2]: regret(0.9, x) > 0",
             "for n in 1.., x in [0, 1 / (n - 3)]: x < 9",
             "for x in [1, 0]: x > 5",
         }) {
        INFO(text);
        CHECK_THROWS_AS(continuum_result(text), InputError);
    }
}

TEST_CASE("nothing is certified on an empty scope whose ends vary or are irrational") {
    for (const std::string text : {
             "for x in [0, 1], y in [x + 0.1, x]: 1 < 0",
             "for x in [0, 1], y in [x + 0.1, x]: y >= 0",
             "for n in 1..50, q in [0.6, 0.9], r in n + 1..n: q > 2",
         }) {
        INFO(text);
        CHECK_THROWS_WITH_AS(continuum_result(text), doctest::Contains("empty"), InputError);
    }
    const StatementResult doubtful = continuum_result("for x in [pi + 1e-200, pi]: x > 3");
    CHECK(doubtful.verdict == Verdict::undecided);
    CHECK(doubtful.findings.at(0).find("may be empty") != std::string::npos);
    for (const std::string text : {
             "for n in 1.., r in 100000..n: r > 5",
             "for x in [0, 1], y in [1, x]: y > 0",
             "for x in [1, 2], y in {pi * x}, z in [3, y]: z < 7",
         }) {
        INFO(text);
        CHECK(continuum_result(text).verdict == Verdict::certified);
    }
}

TEST_CASE("precision rises where rounding puts one side exactly on the other") {
    // The least whole number above e^100, by Python's decimal module.
    const StatementResult result = continuum_result("for n in 1..: log(n) < 100");
    CHECK(result.witness.value().text().starts_with(
        "n = 26881171418161354484126255515800135873611119:"));
}
