// Definitions, and the forms with a scope of their own.
#include <fmt/format.h>

#include "formula/formulas.hpp"
#include "formula/scoped/scan.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

/// Each formula must agree to 30 digits with a plain one that needs no search.
void check_same_values(const std::vector<std::pair<std::string, std::string>>& pairs) {
    for (const auto& pair : pairs) {
        const Interval found = value_of(pair.first).enclose(Digits{30});
        INFO(pair.first, " is ", found);
        CHECK(found.overlaps(value_of(pair.second).bound(Digits{50})));
    }
}

void check_no_value(const std::vector<std::pair<std::string, const char*>>& cases) {
    for (const auto& open : cases) {
        INFO(open.first);
        CHECK_THROWS_WITH_AS(static_cast<void>(value_of(open.first).enclose(Digits{5})),
                             doctest::Contains(open.second), Undecided);
    }
}

}  // namespace

TEST_CASE("a definition means its text, with the names of the place where it was written") {
    check_verdicts("certified", {"let a = 2; let f(x) = a * x; let g(a) = f(a + 1); g(5) == 12",
                                 "let f(x) = sum(for j in 1..3: x * j); for j in {10}: f(j) == 60",
                                 "let twice(x) = 2 * x; twice(1 + 2)^2 == 36",
                                 "let loss(p) = regret(0.9, 20, p); loss(optimal) < loss(saa)",
                                 "let fits(n) = regret(0.9, n) <= 5%; fits(211) and not fits(210)",
                                 "for let in {1}, sum in {2}, first in {3}: let + sum == first"});
    check_refusals(
        {{"let f(x) = f(x - 1); f(2) > 0", "no recursion"},
         {"let f(x) = g(x); let g(x) = f(x); f(2) > 0", "no recursion"},
         {"let f(x) = x; let f(y) = y; f(2) > 0", "used twice"},
         {"let f(x) = x; f(1, 2) > 0", "too many arguments"},
         {"let f(x) = x + n; for n in {1}: f(1) > 0", "variable 'n'"},
         {"let a(x) = x + x; let b(x) = a(a(a(x))); let c(x) = b(b(b(x))); c(c(c(1))) > 0",
          "past the limit"}});
}

TEST_CASE("a finite aggregate is exact where its deciding cases are") {
    check_verdicts(
        "certified",
        {"for n in 1..20: sum(for j in 0..n: choose(n, j)) == 2^n",
         "mean(for i in 1..3, j in 1..i: i * j) == 25/6",
         "min(for x in {3, -1, 2}: x) == -1 and max(for x in {3, -1, 2}: x) == 3",
         "sum(for j in 1..3: j * pi) == 6 * pi", "max(for j in 1..3: sqrt(j)) == sqrt(3)",
         // Against Bernoulli(1/2), one sample costs 1/4, and the best order (1 - q) / 2.
         ("let r(q) = regret(q, 1, saa, bernoulli(1/2)); "
          "max(for q in {0.9, 0.75, 0.8}: r(q)) == 4 and "
          "min(for q in {0.9, 0.75, 0.8}: r(q)) == 1 and "
          "mean(for q in {0.9, 0.75, 0.8}: r(q)) == 13/6"),
         "max(for q in {0.7, 0.8, 0.9}, t in {25%, 15%}: sample_saving(q, t)) == 16/41",
         "for x in [0, 1]: mean(for j in 1..3: j * x) <= 2"});
    check_verdicts("refuted", {"for x in [0, 1]: mean(for j in 1..3: j * x) <= 1.99",
                               "for x in [0, 1]: min(for j in 1..3: j - x) >= 0.01"});
}

TEST_CASE("all and exists are statements about any scope") {
    check_verdicts("certified", {"exists(for n in 1..: regret(0.9, n + 1) > regret(0.9, n))",
                                 "not exists(for x in [0, 1]: x^2 > x)",
                                 "for n in 2..9: exists(for j in 1..n: 2 * j > n)",
                                 "for x in [0, 1]: exists(for y in [0, 2]: y > x + 1/2)",
                                 "for x in [0, 1]: not exists(for y in [0, 1]: y > x + 2)",
                                 "all(for x in (0, 1): 0 < x < 1)"});
    check_verdicts("refuted", {"all(for x in [0, 1): 0 < x < 1)", "all(for x in (0, 1]: 0 < x < 1)",
                               "for x in [0, 1]: exists(for y in [0, 1]: y > x)",
                               "for x in [0, 1]: exists(for y in [0, 1]: y < abs(x - 0.37) - 0.01)",
                               "for x in [0, 1]: all(for y in [0, 1]: x + y < 1.999)"});
}

TEST_CASE("a supremum is global, also at a spike, a kink, a jump or an open end") {
    check_same_values(
        {{"max(for x in [0, 1]: x * exp(-3 * x))", "exp(-1) / 3"},
         {"max(for x in [0, 1]: max(x / 2, 2 - 1e12 * (x - 1 / pi)^2))", "2"},
         {"min(for x in [0, 2]: abs(x^2 - 2) + 1)", "1"},
         {"max(for x in [0, 2): x - floor(x))", "1"},
         {"max(for x in [0, 1]: floor(x))", "1"},
         {"max(for x in (0, 1]: -x * log(x))", "exp(-1)"},
         {"min(for x in (0, 1]: (exp(2 * x) - 1) / x)", "2"},
         {"max(for x in (0, 1]: (1 - exp(-5 * x)) / x - 3 * x / x)", "2"},
         {"max(for x in [0, pi]: x^2)", "pi^2"},
         {"max(for x in [-3, 3]: x^2 * (1 - x^2) + x^2 / 4)", "25/64"},
         {"max(for m in [0, 9]: poisson_tail(m, 3) - poisson_tail(m, 4))", "27 / 6 * exp(-3)"},
         {"max(for x in [-9, 9]: normal_cdf(x + 1) - normal_cdf(x - 1))", "2 * normal_cdf(1) - 1"},
         {"max(for n in 1..: n * exp(-n / 7))", "7 * exp(-1)"}});
    CHECK(value_of("max(for x in [0, 1], y in [0, x]: x * y * (1 - x - y))")
              .enclose(Digits{4})
              .contains(fraction(1, 27)));
    CHECK(value_of("max(for x in [0, 1]: min(for y in [0, 1]: (x - y)^2 + x * (1 - x)))")
              .enclose(Digits{4})
              .contains(fraction(1, 4)));
}

TEST_CASE("a function without a bound, or with a hole, has no supremum") {
    check_no_value({{"max(for x in (0, 1]: 1 / x)", "bounded above near x = 0"},
                    {"max(for x in (0, 1]: (exp(x) - 1) / x^2)", "bounded above"},
                    {"min(for x in (0, 1]: log(x))", "bounded below"},
                    {"max(for x in [1, 2]: 1 / (x^2 - 2)^2)", "near x = 1.414"},
                    {"max(for n in 1..: log(n))", "infinity"}});
    check_refusals({{"max(for x in [0, 1]: 0 / (x - 1/3)) < 1", "division by zero"},
                    {"max(for x in [0, 1]: x / x) < 2", "division by zero"}});
}

TEST_CASE("the paper's curve, typed as a formula, has the solver's supremum") {
    std::vector<std::pair<std::string, std::string>> pairs;
    const auto add = [&](const Rational& q, long n, long r) {
        pairs.emplace_back(
            fmt::format("let q = {}; max(for a in (0, q]: (q - a) * binomial_tail({}, {}, a) / "
                        "((1 - q) * a))",
                        fraction_text(q), n, r),
            fmt::format("under({}, {}, rank({}))", fraction_text(q), n, r));
    };
    add(fraction(9, 10), 20, 18);
    add(fraction(9, 10), 10'000, 9000);
    Random random(26);
    for (long i = 0; i < trials(12); ++i) {
        const long n = random.between(1, 60);
        add(random.proper_fraction(50), n, random.between(1, n));
    }
    check_same_values(pairs);
}

TEST_CASE("first is the least true size, and threshold the start of all true ones") {
    // 0.95^59 is the first power below 0.05; 165 and 211 are in the paper's sweep.
    check_verdicts(
        "certified",
        {"first(for n in 1..: 0.95^n <= 5%) == 59",
         "first(for n in 2..: binomial_tail(n, 2, 5%) >= 95%) == 93",
         "first(for n in 3..: binomial_tail(n, 3, 5%) >= 95%) == 124",
         "threshold(for n in 1..: regret(0.9, n) <= 5%) == samples(0.9, 5%)",
         "first(for n in 1..: n == 7 or n > 1e6) == 7",
         "first(for n in 1..: n^2 > 1e24) == 1e12 + 1",
         "threshold(for n in 1..: n != 1234567) == 1234568",
         "threshold(for n in 3..9: n > 0) == 3 and threshold(for n in 3..9: n != 8) == 9"});
    check_refusals({{"first(for n in 1..: n < 0) > 0", "there is no first"},
                    {"threshold(for n in 1..: n < 5) > 0", "there is no threshold"},
                    {"threshold(for n in 1..9: n < 9) > 0", "false at the last n"}});
    check_no_value(
        {{"threshold(for n in 1..: floor(n / 2) * 2 == n)", "no bound for all large n"}});

    const auto remarks = [](const char* text) {
        return later_failures(Evaluator(parse_formula(text)));
    };
    CHECK(remarks("first(for n in 1..: n == 3 or n > 5)").at(0).ends_with("false again at n = 4"));
    CHECK(remarks("first(for n in 1..: n > 5)").empty());
}

TEST_CASE("solve gives the only root, and a jump is none") {
    check_same_values(
        {{"solve(for x in [0, 2]: x^2 == 2)", "sqrt(2)"},
         {"solve(for x in (0, 1]: x^2 == x)", "1"},
         {"solve(for p in [0, 1]: binomial_tail(15, 15, p) == 5%)", "0.05^(1/15)"},
         {"solve(for x in [0, 3]: x + floor(x) == 2.5)", "1.5"},
         {"solve(for x in [-9, 9]: normal_cdf(x) == 0.975)", "normal_quantile(0.975)"}});
    check_refusals({{"solve(for x in [0, 3]: x + floor(x) == 1.5) > 0", "no root"},
                    {"solve(for x in (0, 1): x^2 == x) > 0", "no root"},
                    {"solve(for x in [-2, 2]: x^2 == 2) > 0", "more than one root"},
                    {"solve(for x in [0, 1]: (x - 1/pi)^2 == 1e-40) > 0", "more than one root"},
                    {"solve(for x in [0, 1]: x < 1) > 0", "one equation"}});
    check_no_value({{"solve(for x in [0, 2]: floor(x^2 / 2) == 1/2)", "roots near x = 1.414"},
                    {"solve(for x in [0, 2]: (x^2 - 2)^2 == 0)", "may touch"}});
}

TEST_CASE("the Poisson tail and the normal quantile agree with Arb") {
    Random random(27);
    for (long i = 0; i < trials(40); ++i) {
        const Rational mean = random.proper_fraction() * power(10, random.between(0, 3));
        const long r = random.between(1, 3 + 2 * to_int64(floor_of(mean)));
        const std::string text = fmt::format("poisson_tail({}, {})", fraction_text(mean), r);
        INFO(text);
        CHECK(value_of(text).enclose(Digits{30}).overlaps(tight([&](long bits) {
            const Arb rate = arb_of(mean, bits);
            Arb term = exp(Arb(0, bits) - rate);
            Arb rest(1, bits);
            for (long j = 0; j < r; ++j) {
                rest = rest - term;
                term = term * rate / Arb(j + 1, bits);
            }
            return rest;
        })));

        // Phi(z) = erfc(-z / sqrt(2)) / 2.
        const Rational p = random.proper_fraction();
        const Interval z =
            value_of(fmt::format("normal_quantile({})", fraction_text(p))).enclose(Digits{30});
        const Arb chance =
            ldexp((arb_of(-z, 256) / Arb(2, 256).apply(arb_sqrt)).apply(arb_hypgeom_erfc), -1);
        CHECK(arb_overlaps(chance.raw(), arb_of(p, 256).raw()) != 0);
    }
    check_verdicts("certified", {"choose(5, 2) == 10 and choose(5, 6) == 0 and choose(5, -1) == 0",
                                 "poisson_tail(0, 1) == 0 and poisson_tail(3, 0) == 1"});
}

TEST_CASE("an empty scope, too many cases and the habits of other notations get a clear message") {
    check_refusals({{"sum(for j in 1..0: j) == 0", "the scope is empty"},
                    {"max(for x in (1, 1): x) == 1", "the scope is empty"},
                    {"sum(for x in [0, 1]: x) > 0", "takes a finite scope"},
                    {"for n in 1..5: n > 1 => n > 0", "`not A or B`"},
                    {"ln(2) > 0", "write log"},
                    {"for n in 1..inf: n > 0", "`n in 1..`"},
                    {"forall n in 1..5: n > 0", "all(for n in"}});
    const Evaluator nested(parse_formula("sum(for i in 1..1e4: sum(for j in 1..1e4: i * j)) > 0"));
    CHECK_THROWS_WITH_AS(proof_cost(nested), doctest::Contains("nested scopes multiply"),
                         InputError);
}
