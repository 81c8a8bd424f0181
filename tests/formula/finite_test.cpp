#include "formula/forecast.hpp"
#include "formula/formulas.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

FormulaCases cases_of(std::string_view text) {
    return FormulaCases(Evaluator(parse_formula(text)));
}

}  // namespace

TEST_CASE("the cases of a scope are those of nested loops") {
    std::vector<Assignment> expected;
    for (const long a : {5, 0, 2, 5}) {
        for (long b = -1; b <= 1; ++b) {
            for (long c = 1; 2 * c <= a + b; ++c) {
                for (const long d : {c, 7L}) {
                    for (long e = 2; e <= 3; ++e) expected.push_back({a, b, c, d, e});
                }
            }
        }
    }
    const FormulaCases cases = cases_of(
        "for a in {5, 0, 2, 5}, b in -1..1, c in 1..(a + b) / 2, d in {c, 7}, e in 1.5..pi: 0");
    REQUIRE(cases.size() == expected.size());
    for (std::size_t i = 0; i < cases.size(); ++i) CHECK(cases[i] == expected[i]);
    CHECK(cases_of("for a in 1..3000, b in 1..3000: 0")[8'999'999] == Assignment{3000, 3000});
    check_refusals({{"for n in 5..4: n < 0", "empty"}, {"for x in {pi}: x > 0", "exact fraction"}});
}

TEST_CASE("a finite scope is certified only if every case is true") {
    check_verdicts(
        "certified",
        {"for q in {0.5, 0.9}, n in 1..25: regret(q, n, optimal) <= regret(q, n, saa)",
         "for q in {0.5, 0.9}, n in 1..25: regret(q, n + 1, optimal) <= regret(q, n, optimal)",
         "for n in 2..8, r in 1..n-1: over(0.7, n, rank(r)) < over(0.7, n, rank(r + 1))"});
    check_verdicts("refuted", {"for n in 1..1000: n != 1000", "for n in 1..1000: n != 1"});
    check_verdicts("undecided", {"for n in 1..3: exp(log(n + 1)) >= 2"});
    CHECK(witness_of("for n in 1..3: exp(log(n + 1)) == 2").starts_with("n = 2:"));
}

TEST_CASE("a witness is exact, has the least n, and shows both sides") {
    CHECK(witness_of("for q in {0.9, 0.5}, n in 1..20: q * n < 9 and (q > 0.6 or n < 4)") ==
          "q = 1/2, n = 4: q = 0.5 and the other side is 0.6; n = 4 and the other side is 4");
    CHECK(witness_of("for m in {40, 10, 20, 500}: regret(0.9, m) <= 10%")
              .starts_with("m = 10: regret(0.9, m) = [0."));
    CHECK(witness_of("pi < 3.14159265358979").starts_with("pi = [3.1415926535897932"));
}

TEST_CASE("the forecast adds up over cases, and counts a repeated call once") {
    const auto seconds = [](const char* text) {
        return table_cost(cases_of(text), Digits{100}).value;
    };
    const double once = seconds("regret(0.9, 1e6)");
    CHECK(seconds("for n in 1..1000: regret(0.9, 1e6 + n)") > 900 * once);
    CHECK(seconds("regret(0.9, 1e6), regret(0.9, 1e6 + 1)") > 1.9 * once);
    CHECK(seconds("for n in 1..10: regret(0.9, 1e6)") < 2 * once);
}

TEST_CASE("a proof that reaches the time limit is undecided") {
    const TimeLimit limit(Seconds{0.05});
    CHECK(verdict_of("for n in 1..1e7: regret(0.9, n) > 0") == "undecided");
}
