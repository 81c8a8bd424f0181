// Each general method certifies true claims, and none certifies a twin that is false at one point
// or only for a huge n.
#include <fmt/format.h>

#include "formula/algebra/algebra.hpp"
#include "formula/continuum/box_truth.hpp"
#include "formula/formulas.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

/// For a twin whose witness is too far out to be found soon.
void check_far_tails_open(const std::vector<std::string>& statements) {
    for (const std::string& statement : statements) {
        INFO(statement);
        const Evaluator evaluator(parse_formula("for n in 1..: " + statement));
        for (const int digits : {4, 7, 30}) {
            const Cells tail{{closed_end(power(10, digits)), {}}};
            CHECK(truth_on(evaluator, tail, Variables().set(0)).truth != Truth::yes);
        }
    }
}

std::string random_choice(Random& random, const std::vector<std::string>& choices) {
    return choices.at(static_cast<std::size_t>(random.between(0, std::ssize(choices) - 1)));
}

/// A positive expression in n >= 3 and x in [1/4, 3/4], and in y from 0 to x.
std::string random_positive(Random& random, int depth) {
    if (depth == 0) {
        return random_choice(
            random, {"n", "(n + 1)", "x", "(1 + y)", "(2 - y)", "log(n)", "(3/2)", "ceil(x * n)",
                     "floor(n / 3)", "k(0.8, n)", "regret(0.8, n)", "regret(0.8, n, optimal)",
                     "c_star(x)", "under(x, 2 * n)", "binomial_tail(n, ceil(0.8 * n), x)",
                     "binomial_tail(n, 2, x)", "absolute_regret(0.8, n, quantile(linear))"});
    }
    const std::string form =
        random_choice(random, {"({0} + {1})", "({0} * {1})", "({0} / {1})", "sqrt({0} + {1})",
                               "log(1 + {0} / {1})", "exp(-min({0}, 9 + {1}) / 9)", "max({0}, {1})",
                               "(abs({0} - {1}) + 1 / n)", "({0} + {1})^(-3/2)"});
    const std::string first = random_positive(random, depth - 1);
    return fmt::format(fmt::runtime(form), first, random_positive(random, 0));
}

}  // namespace

TEST_CASE("algebra's range of a random difference contains its value at points of the scope") {
    Random random(27);
    for (long i = 0; i < trials(120); ++i) {
        const std::string shared = random_positive(random, 1);
        const std::string first = random_positive(random, 1);
        const std::string text =
            fmt::format("for n in 3.., x in [1/4, 3/4], y in [0, x]: {0} * {1} - {0} * {2}", shared,
                        first, random_positive(random, 1));
        const long start =
            random.between(0, 1) == 0 ? random.between(3, 50) : random.between(5000, 20'000);
        const Rational low = fraction(random.between(25, 70), 100);
        const Rational high = low + fraction(random.between(0, 5), 100);
        INFO(text, " from ", start, " and ", fraction_text(low));
        const Evaluator evaluator(parse_formula(text));
        const Expression& body = evaluator.formula().body();
        BoxValues values(
            evaluator, {{closed_end(start), {}}, Range::closed(low, high), Range::closed(0, high)},
            Variables().set(0), Digits{9});
        values.keep_within_scope();
        if (!values.range(body)) continue;
        const Range range = narrowed_by_algebra(
            values, {}, [&](Algebra& algebra) { return algebra.of(body); },
            [](const Range& /*range*/) { return false; });
        for (const long n : {start, start + random.between(1, 9), 30 * start}) {
            const Rational x = random.between(0, 1) == 0 ? low : high;
            const Scalar value = evaluator.number(body, {n, x, x * random.between(0, 2) / 2});
            CHECK(intersection(range, Range::of(value.bound(Digits{12}))).has_value());
        }
    }
}

TEST_CASE("a tail has two terms, with the limit as a symbol") {
    check_verdicts(
        "certified",
        {"for n in 20..: abs(regret(0.9, n) - c_star(0.9) / sqrt(n)) <= 10 / n",
         "for n in 20..: abs(scaled_regret(0.7, n, optimal) / c_star(0.7) - 1) <= 20 / sqrt(n)",
         "for n in 10..: abs(regret(0.7, n + 1) - regret(0.7, n)) <= 5 / n",
         "for n in 20..: regret(0.5, n, quantile(linear)) <= 1.5 * regret(0.5, n)",
         "for n in 20..: regret(0.6, n, blend(0.6 * n + 1/2)) <= 1 / sqrt(n)",
         "for n in 2..: absolute_regret(0.9, n) <= 0.2 / sqrt(n)"});
    check_far_tails_open(
        {"abs(regret(0.9, n) - c_star(0.9) / sqrt(n)) <= 10 / n^1.01",
         "abs(regret(0.9, n) - c_star(0.9 + 1e-12) / sqrt(n)) <= 10 / n",
         "abs(regret(0.9, n) - c_star(0.9) / sqrt(n)) <= 2 / n",
         "abs(regret(0.9, n + 1) - regret(0.9, n)) <= 1 / n",
         "regret(0.9, n, rank(ceil(0.9 * n + sqrt(n)))) <= 1 / sqrt(n)",
         "regret(0.9, n, rank(ceil(0.9 * n) + 9)) <= c_star(0.9) / sqrt(n) + 10 / n",
         "absolute_regret(0.9, n) <= 0.05099 / sqrt(n)"});
}

TEST_CASE("logarithms, exponentials and binomial tails are compared by their rates") {
    check_verdicts("certified",
                   {"for n in 1..: log(n) <= sqrt(n)", "for n in 4..: n^2 <= 2^n <= 3^n",
                    "for n in 1..: 1 - exp(-n / 1000) >= 1 - 400 / n",
                    "for n in 1..: log(n + 1) - log(n) < 1 / n and (1 + 1 / n)^n < exp(1)",
                    "for n in 1..: sqrt(n + 1) - sqrt(n) < 1 / (2 * sqrt(n))",
                    "for n in 93..: binomial_tail(n, 2, 0.05) >= 0.95",
                    "for n in 1..: binomial_tail(n, ceil(0.6 * n), 0.5) <= exp(-0.02 * n)",
                    "for n in 1..: binomial_tail(n, ceil(0.4 * n), 0.5) >= 1 - 5 / n",
                    "for n in 1..: binomial_tail(n, ceil(0.9 * n), 0.9) >= 0.3",
                    ("threshold(for n in 1..: binomial_tail(n, ceil(0.9 * n), 0.95) >= 0.99) == "
                     "threshold(for n in 1..999: binomial_tail(n, ceil(0.9 * n), 0.95) >= 0.99)")});
    check_verdicts("refuted",
                   {"for n in 1..: 1.0000001^n <= 1e9 * n^5", "for n in 1..: log(n) <= 9 + n^0.01",
                    "for n in 92..: binomial_tail(n, 2, 0.05) >= 0.95",
                    "for n in 1..: exp(-n / 1000) <= 367 / n"});
    // KL(0.6 || 0.5) is 0.020136.
    check_far_tails_open({"binomial_tail(n, ceil(0.6 * n), 0.5) <= exp(-0.02014 * n)",
                          "binomial_tail(n, ceil(0.9 * n), 0.9) >= 0.5",
                          "binomial_tail(n, ceil(0.9 * n), 0.9) <= 0.5",
                          "log(n + 1) - log(n) >= 1 / n",
                          "sqrt(n + 1) - sqrt(n) >= 1 / (2 * sqrt(n))", "log(n)^2 <= 1e9 * log(n)",
                          "exp(-n) >= 1 / n^1000"});
}

TEST_CASE("a sample size is bounded over an interval of q") {
    check_verdicts("certified",
                   {"for q in [0.85, 0.9]: 48 <= samples(q, 10%) <= 71",
                    "for q in [0.5, 0.95]: samples(q, 25%, optimal) <= samples(q, 25%)"});
    check_verdicts("refuted", {"for q in [0.85, 0.9]: samples(q, 10%) <= 70",
                               "for q in [0.85, 0.9]: samples(q, 10%) >= 49"});
}

TEST_CASE("a known order holds however it is spelt, and only where it is known") {
    check_verdicts(
        "certified",
        {"for n in 1..: regret(0.9, n, optimal) - regret(0.9, n) <= 0",
         "for n in 1..: scaled_regret(0.9, n, optimal) / sqrt(n) / regret(0.9, n) <= 1",
         "for n in 1..: regret(0.9, n, optimal) <= min(regret(0.9, n), regret(0.9, n, rank(n)))",
         "for n in 1.., m in n..: regret(0.9, m, optimal) <= regret(0.9, n, optimal)",
         "for n in 2.., r in 2..n: under(0.9, n, rank(r)) <= under(0.9, n, rank(r - 1))",
         "for n in 1..: binomial_tail(n + 1, 2, 0.05) >= binomial_tail(n, 2, 0.05)",
         "for n in 30..: regret(0.9, n, rank(n)) >= regret(0.9, n)"});
    check_verdicts("refuted",
                   {"for n in 1..: regret(0.9, n, optimal) - regret(0.9, n) < 0",
                    "for n in 1..: absolute_regret(0.9, n, optimal) <= absolute_regret(0.9, n)",
                    "for n in 1..: regret(0.9, n, optimal) <= regret(0.89, n)",
                    "for n in 1..: regret(0.9, n, optimal) <= under(0.9, n)",
                    "for n in 1..: under(0.9, n, quantile(linear)) <= regret(0.9, n, rank(n))",
                    "for n in 2..: over(0.9, n, rank(n)) <= over(0.9, n, rank(n - 1))",
                    "for n in 1..: binomial_tail(n + 1, 3, 0.05) >= binomial_tail(n, 2, 0.05)"});
}

TEST_CASE("the remark on k is a fact, and a verdict names it") {
    check_verdicts("certified",
                   {"for q in [0.05, 0.95], n in 1..: 0 <= k(q, n) - ceil(q * n) <= 1",
                    "for n in 1..: k(0.7, n) == ceil(0.7 * n) or k(0.7, n) == ceil(0.7 * n + 1)",
                    "for n in 1..: k(0.7, n) <= floor(0.7 * n) + 2"});
    check_far_tails_open({"k(0.9, n) <= ceil(0.9 * n)", "k(0.9, n) > ceil(0.9 * n)",
                          "k(0.9, n) <= 0.9 * n + 1",
                          "k(0.9, n) == ceil(0.9 * n) or k(0.9, n) == ceil(0.9 * n) + 2",
                          "k(0.9, n) <= ceil((0.9 - 1e-40) * n) + 1"});
    CHECK(proof_of("for n in 1..: k(0.9, n) <= ceil(0.9 * n) + 1")
              .theorems.starts_with("the remark on k"));
    CHECK(proof_of("for n in 1..: 1 / n <= 1").theorems.empty());
}

TEST_CASE("an identity holds with variables in it") {
    check_verdicts("certified",
                   {"for q in [0.05, 0.95]: regret(q, 20, optimal) == regret(1 - q, 20, optimal)",
                    ("for q in [0.05, 0.95], r in 1..20: under(q, 20, rank(r)) == over(1 - q, 20, "
                     "rank(21 - r))"),
                    "for q in [0.05, 0.95], n in 1..: regret(q, n) == max(under(q, n), over(q, n))",
                    ("for q in [0.05, 0.95]: regret(q, 9, quantile(linear)) == regret(1 - q, 9, "
                     "quantile(linear))"),
                    "for q in [0.05, 0.95]: under(q, 20, optimal) == over(q, 20, optimal)",
                    "for q in [0.05, 0.95]: c_star(1 - q) * sqrt(q * (1 - q)) == limit_constant",
                    "for n in 1..: 1 / n - 1 / (n + 1) == 1 / (n * (n + 1))",
                    ("for x in [-5, 5], y in [1, 2]: exp(x + y) == exp(x) * exp(y) and "
                     "normal_cdf(x) + normal_cdf(-x) == 1"),
                    "for a in [0, 1]: binomial_tail(20, 18, a) + binomial_tail(20, 3, 1 - a) == 1",
                    "for a in [0, 1]: binomial_tail(3, 2, a) == 3 * a^2 - 2 * a^3"});
    check_verdicts(
        "refuted",
        {"for q in [0.05, 0.95]: regret(q, 20) == regret(1 - q, 20)",
         "for q in [0.01, 0.95]: under(q, 20, optimal) == over(q, 20, optimal)",
         ("for q in [0.1, 0.9]: regret(q, 9, quantile(interpolated_inverted_cdf)) == "
          "regret(1 - q, 9, quantile(interpolated_inverted_cdf))"),
         "for q in [0.1, 0.9]: regret(q, 9, optimal) == absolute_regret(q, 9, optimal)",
         "for x in [-1, 1]: sqrt(x^2) == x", "for x in [0, 2]: floor(x) + floor(-x) == -1",
         "for a in [0, 1]: binomial_tail(20, 18, a) + binomial_tail(20, 2, 1 - a) == 1"});
}

TEST_CASE("a scope's own constraints are facts") {
    check_verdicts("certified", {"for x in [0, 1], y in [0, x], z in [0, y]: z <= x",
                                 "for x in (0, 1], y in [0, x): y < x",
                                 "for x in [0, 1], y in [x, 1]: x^2 <= y^2 and sqrt(y - x) >= 0",
                                 "for x in [0, 1], y in [0, x]: exp(y) <= exp(x)"});
    check_verdicts("refuted", {"for x in (0, 1], y in [0, x]: y < x",
                               "for x in [0, 1], y in [0, x]: y <= 0.999 * x",
                               "for x in [0, 1], y in [0, 1]: x < y or x > y"});
    check_refusals({{"for x in [0, 1], y in [0, x]: 1 / (x - y) > 0", "division by zero"}});
}

TEST_CASE("sides may touch to any order at a fraction") {
    check_verdicts("certified", {"for x in [0, 1]: exp(x) >= 1 + x + x^2 / 2",
                                 "for x in [-1, 1]: exp(x) >= 1 + x + x^2 / 2 + x^3 / 6",
                                 "for x in (0, 1]: log(1 + x) > x - x^2 / 2",
                                 "for a in [0, 0.1]: binomial_tail(20, 18, a) <= 190 * a^18"});
    check_verdicts("refuted", {"for x in [0, 1]: exp(x) > 1 + x + x^2 / 2",
                               "for x in [-0.001, 1]: exp(x) >= 1 + x + x^2 / 2",
                               "for x in [0, 1]: exp(x) >= 1 + x + 0.501 * x^2",
                               "for a in [0, 0.1]: binomial_tail(20, 18, a) <= 189 * a^18"});
}

TEST_CASE("a blend may stand at any real position") {
    check_verdicts("certified", {"for n in 1..: regret(0.9, n, blend(k(0.9, n) - 1 + gamma(0.9, "
                                 "n))) == regret(0.9, n, optimal)",
                                 "regret(0.9, 20, blend(k(0.9, 20) - 1 + gamma(0.9, 20)), "
                                 "uniform(0, 1)) == regret(0.9, 20, optimal, uniform(0, 1))",
                                 "under(0.9, 20, blend(18.31831)) < under(0.9, 20, blend(18 + 1 / "
                                 "pi)) < under(0.9, 20, blend(18.3183))"});
    check_refusals({{"regret(0.9, 20, blend(20 + 1 / pi)) > 0", "from 1 to n"},
                    {"regret(0.9, 20, blend(pi), uniform(0, 1)) > 0", "exact fraction"}});
}
