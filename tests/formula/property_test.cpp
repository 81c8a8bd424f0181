// Random formulas: no certified one has a counterexample, and every witness is false alone.
#include <fmt/format.h>

#include <cmath>
#include <map>
#include <numbers>

#include "base/strings.hpp"
#include "formula/formulas.hpp"
#include "support/random.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

std::string any_of(Random& random, const std::vector<std::string>& choices) {
    return choices.at(static_cast<std::size_t>(random.between(0, std::ssize(choices) - 1)));
}

/// A scope of q and n, and many exact points of it.
struct SampledScope {
    std::string text;
    /// A statement that is true at each point of it.
    std::string membership;
    std::vector<Assignment> points;
};

/// The ends, a grid, and for a small n both sides of each place where a rank may jump.
std::vector<Rational> dense_fractiles(const Rational& low, const Rational& high, long n) {
    constexpr long steps = 7;
    std::vector<Rational> fractiles;
    for (long i = 0; i <= steps; ++i) fractiles.push_back(low + (high - low) * i / steps);
    for (long j = 1; n <= 40 && j < 2 * n; ++j) {
        for (const long side : {-1, 0, 1}) {
            const Rational q = fraction(j, 2 * n) + side * power(10, -9);
            if (low <= q && q <= high) fractiles.push_back(q);
        }
    }
    return fractiles;
}

SampledScope random_scope(Random& random) {
    const Rational low = fraction(random.between(10, 80), 100);
    const Rational high = low + fraction(random.between(1, 15), 100);
    const long first = random.between(3, 25);
    const bool is_interval = random.between(0, 1) == 0;
    const bool is_tail = random.between(0, 2) == 0;
    const long last = first + (is_tail ? 12 : random.between(0, 3));
    std::vector<long> sizes;
    for (long n = first; n <= last; ++n) sizes.push_back(n);
    for (long n = 2 * last; is_tail && n < 300'000; n = 3 * n + 1) sizes.push_back(n);

    SampledScope scope{
        fmt::format("for q in {}{}, {}{}, n in {}..{}: ", is_interval ? '[' : '{', exact_text(low),
                    exact_text(high), is_interval ? ']' : '}', first,
                    is_tail ? "" : std::to_string(last)),
        fmt::format("{} <= q <= {} and {} <= n <= {} and floor(n) == n", exact_text(low),
                    exact_text(high), first, is_tail ? max_sample_size.value : last),
        {}};
    for (const long n : sizes) {
        for (const Rational& q :
             is_interval ? dense_fractiles(low, high, n) : std::vector{low, high}) {
            scope.points.push_back({q, n});
        }
    }
    return scope;
}

std::string random_term(Random& random) {
    const std::string policy =
        any_of(random, {"saa", "saa", "optimal", "rank(2)", "blend(2.5)", "rank(ceil(q * n))",
                        "quantile(linear)", "quantile(closest_observation)",
                        "quantile(averaged_inverted_cdf)"});
    return any_of(random, {"regret(q, n, " + policy + ")", "regret(q, n)", "sqrt(n) * regret(q, n)",
                           "under(q, n, " + policy + ")", "over(q, n, " + policy + ")",
                           "regret(0.7, n, saa, bernoulli(q))", "c_star(q) / sqrt(n)",
                           "q * (1 - q)", "abs(q - 1/2) + 1 / n", "log(n) / n", "exp(-q) + q^3",
                           "ceil(q * n) / n", "normal_cdf(q) - q / 3"});
}

std::string random_side(Random& random) {
    std::string first = random_term(random);
    if (random.between(0, 1) == 0) return first;
    const std::string second = random_term(random);
    return fmt::format(fmt::runtime(any_of(random, {"{} + {}", "{} - ({})", "({}) * ({})",
                                                    "max({}, {})", "({}) / (1 + {})"})),
                       first, second);
}

/// A bound near the extreme of the sampled values, on either side of it, so that both verdicts
/// occur and a false one is false only narrowly.
std::string random_comparison(Random& random, const SampledScope& scope) {
    const std::string side = random_side(random);
    const Evaluator evaluator(parse_formula(scope.text + side));
    const bool is_upper = random.between(0, 1) == 0;
    std::optional<double> extreme;
    for (const Assignment& point : scope.points) {
        const double value = evaluator.number(evaluator.formula().columns[0].value, point)
                                 .bound(Digits{5})
                                 .approximate();
        extreme = is_upper ? std::max(extreme.value_or(value), value)
                           : std::min(extreme.value_or(value), value);
    }
    const double slack = std::abs(extreme.value()) * std::pow(10, -random.between(1, 4));
    return fmt::format("{} {} {:.8e}", side,
                       any_of(random, is_upper ? std::vector<std::string>{"<", "<="}
                                               : std::vector<std::string>{">", ">="}),
                       extreme.value() + (random.between(0, 1) == 0 ? slack : -slack));
}

std::string random_statement(Random& random, const SampledScope& scope) {
    std::string first = random_comparison(random, scope);
    if (random.between(0, 3) > 0) return first;
    return first + any_of(random, {" and ", " or ", " or not "}) + random_comparison(random, scope);
}

/// "q = 9/10, n = 20: ..." as the scope of that one case.
std::string scope_of_witness(const std::string& witness) {
    std::vector<std::string> bindings;
    for (const std::string_view value :
         split(std::string_view(witness).substr(0, witness.find(':')), ',')) {
        const std::vector<std::string_view> parts = split(value, '=');
        bindings.push_back(fmt::format("{} in {{{}}}", parts.at(0), parts.at(1)));
    }
    return "for " + joined(bindings, ", ") + ": ";
}

/// A limit that is reached makes the verdict undecided, which no check here objects to.
StatementResult brief_proof(const Evaluator& evaluator) {
    const TimeLimit limit(Seconds{0.3});
    try {
        return prove_formula(evaluator);
    } catch (const OutOfTime&) {
        return {Verdict::undecided, "", {}, {}};
    }
}

/// An elementary expression, and its value in hardware arithmetic.
struct Estimated {
    std::string text;
    long double value;
};

Estimated random_expression(Random& random, int depth) {
    if (depth == 0) {
        const long number = random.between(0, 4);
        if (number == 0) return {"pi", std::numbers::pi_v<long double>};
        return {std::to_string(number), static_cast<long double>(number)};
    }
    const auto [x, a] = random_expression(random, depth - 1);
    const auto [y, b] = random_expression(random, static_cast<int>(random.between(0, depth - 1)));
    const std::vector<Estimated> choices{
        {fmt::format("({} + {})", x, y), a + b},
        {fmt::format("({} - {})", x, y), a - b},
        {fmt::format("({} * {})", x, y), a * b},
        {fmt::format("({} / (1 + {}^2))", x, y), a / (1 + b * b)},
        {fmt::format("sqrt(1 + {}^2)", x), std::sqrt(1 + a * a)},
        {fmt::format("log(1 + abs({}))", x), std::log1p(std::abs(a))},
        {fmt::format("min({}, {})", x, y), std::min(a, b)},
        {fmt::format("normal_cdf({})", x), std::erfc(-a / std::sqrt(2.0L)) / 2}};
    return choices.at(static_cast<std::size_t>(random.between(0, std::ssize(choices) - 1)));
}

/// A function of x that is defined on [-1, 3], and may have kinks and jumps.
std::string random_function(Random& random, int depth) {
    if (depth == 0) return any_of(random, {"x", "x", "(x - 1/3)", "(2 - x)", "(3/2)"});
    const std::string form = any_of(
        random, {"({} + {})", "({} - {})", "({} * {})", "({} / (1 + {}^2))", "(exp(-{}^2) * {})",
                 "min({}, {})", "(abs({}) - {})", "(sqrt({}^2 + 1/9) - {})", "(floor({}) + {})",
                 "(log(2 + {}^2) * {})", "binomial_tail(9, 4, normal_cdf({} * {}))",
                 "(poisson_tail({}^2, 2) - {})", "mean(for j in {{1, 3}}: {}^j + {})"});
    std::string first = random_function(random, depth - 1);
    if (first.find("for j") != std::string::npos) return first;
    return fmt::format(fmt::runtime(form), first, random_function(random, 0));
}

}  // namespace

TEST_CASE("a random supremum is at least every sample, and no more than the prover allows") {
    Random random(14);
    long enclosed = 0;
    for (long i = 0; i < trials(40); ++i) {
        const std::string body = random_function(random, 3);
        const Rational low = fraction(random.between(-10, 10), 10);
        const Rational high = low + fraction(random.between(1, 20), 10);
        const std::string scope =
            fmt::format("for x in ({}, {}]: ", exact_text(low), exact_text(high));
        INFO(scope, body);
        const std::optional<Interval> top = unless_undecided(
            [&] { return value_of(fmt::format("max({}{})", scope, body)).bound(Digits{12}); });
        if (!top) continue;
        ++enclosed;
        const Evaluator evaluator(parse_formula(scope + body));
        for (long step = 1; step <= 60; ++step) {
            const Scalar value =
                evaluator.number(evaluator.formula().body(), {low + (high - low) * step / 60});
            REQUIRE(value.bound(Digits{20}).lower() <= top->upper());
        }
        const std::string lower = fraction_text(top->lower() - fraction(1, 10'000));
        CHECK(verdict_of(fmt::format("{}{} <= {}", scope, body, lower)) == "refuted");
    }
    CHECK(enclosed >= trials(30));
}

TEST_CASE("a random first and threshold are those of a plain scan") {
    Random random(15);
    for (long i = 0; i < trials(30); ++i) {
        const std::string statement =
            fmt::format("binomial_tail(n, ceil(n * {}), 1/2) + {} / n <= {}",
                        exact_text(fraction(random.between(55, 90), 100)), random.between(0, 3),
                        exact_text(fraction(random.between(5, 30), 101)));
        INFO(statement);
        const Evaluator evaluator(parse_formula("for n in 1..400: " + statement));
        std::optional<long> first;
        long threshold = 1;
        for (long n = 1; n <= 400; ++n) {
            const bool holds = certainly(evaluator.truth(evaluator.formula().statement(), {n}));
            if (holds && !first) first = n;
            if (!holds) threshold = n + 1;
        }
        if (threshold > 400) continue;
        CHECK(value_of("first(for n in 1..: " + statement + ")").exact() ==
              Rational(first.value()));
        CHECK(value_of("threshold(for n in 1..400: " + statement + ")").exact() ==
              Rational(threshold));
    }
}

TEST_CASE("a random root is the only change of sign among many samples") {
    Random random(16);
    long solved = 0;
    for (long i = 0; i < trials(60); ++i) {
        const std::string body = random_function(random, 2) + " - 0.4321";
        INFO(body);
        std::optional<Interval> root;
        try {
            const TimeLimit limit(Seconds{0.3});
            root = value_of("solve(for x in [0, 2]: " + body + " == 0)").enclose(Digits{12});
        } catch (const std::runtime_error&) {
            continue;  // It has no root, several, or a place that stays open.
        }
        ++solved;
        const Evaluator evaluator(parse_formula("for x in [0, 2]: " + body));
        const auto at = [&](const Rational& x) {
            return evaluator.number(evaluator.formula().body(), {x}).bound(Digits{30});
        };
        CHECK(hull(at(root->lower()), at(root->upper())).contains(Rational(0)));
        if (body.find("floor") != std::string::npos) continue;
        for (long step = 0; step < 50; ++step) {
            const Interval cell(fraction(step, 25), fraction(step + 1, 25), Bits{64});
            CHECK(
                (cell.overlaps(*root) || certainly(positive(at(cell.lower()) * at(cell.upper())))));
        }
    }
    CHECK(solved >= trials(15));
}

TEST_CASE("no random formula is certified against a sample, or refuted by a true witness") {
    Random random(12);
    std::map<Verdict, long> counts;
    const long formulas = trials(60);
    for (long i = 0; i < formulas; ++i) {
        const SampledScope scope = random_scope(random);
        const std::string statement = random_statement(random, scope);
        INFO(scope.text, statement);
        const Evaluator evaluator(parse_formula(scope.text + statement));
        const StatementResult result = brief_proof(evaluator);
        ++counts[result.verdict];
        if (result.verdict == Verdict::refuted) {
            const std::string place = scope_of_witness(result.witness.value().text());
            CHECK(verdict_of(place + statement) == "refuted");
            CHECK(verdict_of(place + scope.membership) == "certified");
        }
        if (result.verdict != Verdict::certified) continue;
        for (const Assignment& point : scope.points) {
            INFO(evaluator.assignment_text(point));
            REQUIRE(!certainly_not(evaluator.truth(evaluator.formula().statement(), point)));
        }
    }
    CHECK(counts[Verdict::certified] >= formulas / 12);
    CHECK(counts[Verdict::refuted] >= formulas / 12);
}

TEST_CASE("a random expression has its hardware value, and any exact value lies in its enclosure") {
    Random random(13);
    for (long i = 0; i < trials(300); ++i) {
        const Estimated expression = random_expression(random, 3);
        INFO(expression.text);
        const Scalar value = value_of(expression.text);
        const Interval bound = value.bound(Digits{40});
        CHECK(bound.approximate() ==
              doctest::Approx(static_cast<double>(expression.value)).epsilon(1e-9));
        if (const std::optional<Rational> exact = value.exact()) CHECK(bound.contains(*exact));
    }
}
