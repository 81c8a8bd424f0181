// The kinds `chance` and `confident-samples`, against plain sums of fractions and lotteries.
#include <set>
#include <vector>

#include "facts.hpp"
#include "indexes.hpp"
#include "second_route.hpp"

namespace fractile::checker::examples {
namespace {

// h(t) = t / (2 t + 1) + (1 - t) / (3 - 2 t), whose maximum is h(1/2) = 1/2.
constexpr const char* kChanceByCuts =
    "chance;q 1/2;n 1;exceeds 1;saa;lower 1/2;upper 3/5;point 1/2;cut 1/4;cut 1/2;cut 3/4;cut 1";

// a(1) = 1/12. At n = 2, h(1) = 1 - (11/12)^2 = 23/144 and h(0) = 1/144.
constexpr const char* kConfident =
    "confident-samples;q 1/2;target 10;confidence 7/8;samples 3;miss 2 1;block 3 3;convex;"
    "block 4 4;convex;horizon 5";

Exact plain_power(const Exact& x, long exponent) {
    return exponent == 0 ? Exact(1) : x * plain_power(x, exponent - 1);
}

Exact plain_choose(long n, long j) {
    return j == 0 ? Exact(1) : plain_choose(n - 1, j - 1) * n / j;
}

/// One curve of the specification, term by term.
struct PlainChance {
    Exact q, e;
    long n;
    std::map<long, Exact> weights;

    PlainChance mirrored() const {
        PlainChance over{1 - q, e, n, {}};
        for (const auto& [r, w] : weights) over.weights[n + 1 - r] = w;
        return over;
    }

    /// The A with (1 - q) A / (q - A) = s / E.
    Exact a(const Exact& s) const { return q - q * (1 - q) / (1 - q + s / e); }
    Exact a_slope(const Exact& s) const { return plain_power(q - a(s), 2) / (q * (1 - q) * e); }

    static Exact mass(long size, long j, const Exact& x) {
        return plain_choose(size, j) * plain_power(x, j) * plain_power(1 - x, size - j);
    }

    Exact density(long r, const Exact& x) const { return n * mass(n - 1, r - 1, x); }

    Exact p(const Exact& s) const {
        Exact sum;
        for (const auto& [r, w] : weights) {
            for (long j = r; j <= n; ++j) sum += w * mass(n, j, a(s));
        }
        return sum;
    }

    Exact h(const Exact& t) const { return p(t) + mirrored().p(1 - t); }

    Exact least(const Exact& s1, const Exact& s2) const {
        Exact sum;
        for (const auto& [r, w] : weights) {
            sum += w * std::min(density(r, a(s1)), density(r, a(s2)));
        }
        return sum * a_slope(s2);
    }

    Exact most(const Exact& s1, const Exact& s2) const {
        Exact sum;
        for (const auto& [r, w] : weights) {
            sum += w * density(r, std::clamp(ratio(r - 1, std::max(n - 1, 1L)), a(s1), a(s2)));
        }
        return sum * a_slope(s1);
    }

    std::vector<Exact> bounds(const Exact& x, const Exact& y) const {
        const PlainChance over = mirrored();
        return {p(y) + over.p(1 - x),
                h(x) + (y - x) * std::max<Exact>(0, most(x, y) - over.least(1 - y, 1 - x)),
                h(y) + (y - x) * std::max<Exact>(0, over.most(1 - y, 1 - x) - least(x, y))};
    }

    std::string head() const {
        std::string text =
            "chance;q " + q.get_str() + ";n " + std::to_string(n) + ";exceeds " + e.get_str();
        for (const auto& [r, w] : weights) {
            text += ";weight " + std::to_string(r) + " " + w.get_str();
        }
        return text;
    }
};

PlainChance draw_chance(std::mt19937& random, long most_n) {
    PlainChance plain{
        ratio(draw(random, 9), 10), ratio(draw(random, 40), 8), draw(random, most_n), {}};
    const long parts = draw(random, 3);
    for (long i = 0; i < parts; ++i) plain.weights[draw(random, plain.n)] += ratio(1, parts);
    return plain;
}

/// The chance of a bad order for three atoms, from the cost of each order and every sample.
Exact enumerated_chance(const PlainChance& plain, const Exact& low, const Exact& high) {
    const Exact& q = plain.q;
    const std::vector<Exact> masses = {low, 1 - low - high, high};
    const std::vector<Exact> atoms = {0, 1 / (q - low), 1 / (q - low) + 1 / (1 - q - high)};
    std::vector<Exact> costs(3);
    for (std::size_t i = 0; i < 9; ++i) {
        const Exact excess = atoms[i / 3] - atoms[i % 3];
        costs[i / 3] += masses[i % 3] * std::max<Exact>((1 - q) * excess, -q * excess);
    }
    const Exact allowed = (1 + plain.e) * *std::min_element(costs.begin(), costs.end());
    Exact total;
    for (std::size_t code = 0; code < plain_power(3, plain.n); ++code) {
        std::multiset<std::size_t> sample;
        Exact mass = 1;
        for (std::size_t rest = code; std::ssize(sample) < plain.n; rest /= 3) {
            mass *= masses[*sample.insert(rest % 3)];
        }
        for (const auto& [r, w] : plain.weights) {
            if (costs[*std::next(sample.begin(), r - 1)] > allowed) total += w * mass;
        }
    }
    return total;
}

TEST_CASE("the statements, facts and refutations of the kinds on chance") {
    expect_statement(std::string(kChanceByCuts) + ";refutes at-most 2/5",
                     "At q = 0.5 and n = 1, the worst-case chance over all demand distributions "
                     "that SAA (rank 1) makes an order whose relative regret is above 1 is between "
                     "0.5 and 0.6. This refutes the printed claim that it is at most 0.4.");
    expect_statement(std::string(kConfident) + ";refutes at-least 4",
                     "At q = 0.5, the worst-case chance that SAA makes an order whose relative "
                     "regret is above 10 is at most 0.125 for every n >= 3, and above it at n = 2. "
                     "So the number of samples needed is exactly 3. This refutes the printed claim "
                     "that it is at least 4.");
    expect_statement("confident-samples;q 1/2;target 99;confidence 1/2;samples 1;horizon 1",
                     "At q = 0.5, the worst-case chance that SAA makes an order whose relative "
                     "regret is above 99 is at most 0.5 for every n >= 1. So the number of samples "
                     "needed is exactly 1.");
    breaks(kChanceByCuts, "3/4;cut 1", "3/4;cut 1;refutes at-most 1/2", "LOWER > P");
    breaks(kConfident, "horizon 5", "horizon 5;refutes at-least 3", "UPPER < P");
    CHECK(facts_of(kChanceByCuts) == FactTexts{{"(chance 1/2 1 1 (mix 1 1))", "1/2 3/5"}});
    CHECK(facts_of(kConfident) == FactTexts{{"(confident-samples 1/2 10 7/8)", "3 3"}});
}

TEST_CASE("the conditions of chance") {
    breaks(kChanceByCuts, "exceeds 1", "exceeds 0", "E > 0");
    breaks(kChanceByCuts, "point 1/2", "point -1/9", "0 <= T <= 1");
    breaks(kChanceByCuts, "point 1/2", "point 10/9", "0 <= T <= 1");
    breaks(kChanceByCuts, "point 1/2", "point 499/1000", "h(T) >= LOWER");
    breaks(kChanceByCuts, "upper 3/5", "upper 499/1000", "piece's bounds");
    breaks(kChanceByCuts, "cut 1/4", "cut 0;cut 1/4", "rise strictly");
    breaks(kChanceByCuts, "cut 1/2", "cut 1/2;cut 1/2", "rise strictly");
    breaks(kChanceByCuts, "cut 1/2", "cut 1/2;cut 1/4", "rise strictly");
    breaks(kChanceByCuts, "3/4;cut 1", "3/4;cut 9/8", "at most 1");
    breaks(kChanceByCuts, "3/4;cut 1", "3/4", "the last cut to be 1");
    refused(kChanceByCuts, ";cut 1/4;cut 1/2;cut 3/4;cut 1", "", "expected 'cut'");
    refused(kChanceByCuts, "3/4;cut 1", "3/4;cut 1;convex", "expected 'end'");
    refused(kChanceByCuts, "point 1/2", "point under 1/2", "takes 1 field");
    refused(kChanceByCuts, "n 1", "n 100001", "limit of 100,000");
}

TEST_CASE("h is the limit of the chance of a bad order for three atoms") {
    std::mt19937 random(1);
    const Exact shrink = 1 - ratio(1, 1'000'000'000), reach = ratio(1, 1'000'000);
    for (int trial = 0; trial < 30; ++trial) {
        const PlainChance plain = draw_chance(random, 4);
        const Exact t = ratio(draw(random, 7) - 1, 6);
        const Exact chance =
            enumerated_chance(plain, shrink * plain.a(t), shrink * plain.mirrored().a(1 - t));
        const std::string tail = ";point " + t.get_str() + ";cut 1";
        INFO(plain.head(), tail);
        CHECK(accepts(plain.head(), chance, 1, tail));
        CHECK_FALSE(accepts(plain.head(), chance + reach, 1, tail));
        CHECK(accepts(plain.head(), plain.h(t), 1, tail));
        CHECK_FALSE(accepts(plain.head(), plain.h(t) + tiny(), 1, tail));
    }
}

TEST_CASE("a piece between two cuts gets the least of its three bounds") {
    std::mt19937 random(2);
    std::set<long> deciding;
    for (int trial = 0; trial < 150; ++trial) {
        const PlainChance plain = draw_chance(random, 7);
        std::string tail = ";point 0";
        Exact upper;
        long decider = 0;
        for (Exact x = 0, y; x < 1; x = y) {
            y = std::min<Exact>(1, x + ratio(draw(random, 12), 24));
            tail += ";cut " + y.get_str();
            const std::vector<Exact> bounds = plain.bounds(x, y);
            const auto least = std::min_element(bounds.begin(), bounds.end());
            CHECK(plain.h((x + y) / 2) <= *least);
            if (*least > upper) decider = least - bounds.begin();
            upper = std::max(upper, *least);
        }
        deciding.insert(decider);
        INFO(plain.head(), tail);
        CHECK(accepts(plain.head(), 0, upper, tail));
        CHECK_FALSE(accepts(plain.head(), 0, upper - tiny(), tail));
    }
    CHECK(deciding.size() == 3);
}

TEST_CASE("convex needs both ends") {
    // a(1) = 1/12. Rank 2 of 4 has h(1) = 771/20736 and h(0) = 45/20736, and rank 3 the reverse.
    const std::string body =
        "chance;q 1/2;n 4;exceeds 10;weight 2 1;lower 0;upper 771/20736;point 0;convex";
    breaks(body, "771", "770", "h(1) <= U");
    breaks(edited(body, "weight 2", "weight 3"), "771", "770", "h(0) <= U");
}

TEST_CASE("convex needs its inequality for each rank of each curve") {
    // For rank 2 of 4 at q = 1/4, the under curve needs 3 E^2 - 7 E >= 8, or E >= 3.173...
    const std::string body = "chance;q 1/4;n 4;exceeds 9;weight 2 1;lower 0;upper 1;point 0;convex";
    breaks(body, "exceeds 9", "exceeds 317/100", ">= 2 (under curve)");
    // The over curve needs 2 E^2 - 9 E >= 8, or E >= 5.260...
    breaks(edited(body, "exceeds 9", "exceeds 527/100"), "527", "526", ">= 2 (over curve)");
    breaks(body, "weight 2 1", "weight 1 1/9;weight 2 8/9", ">= 2 (under curve)");
    breaks(body, "weight 2 1", "weight 2 8/9;weight 4 1/9", ">= 2 (over curve)");
    // For rank 4 of 7 at q = 1/2, equality holds at E = 2.
    const std::string tie = "chance;q 1/2;n 7;exceeds 2;saa;lower 0;upper 1;point 0;convex";
    breaks(tie, "exceeds 2", "exceeds 1999/1000", ">= 2 (under curve)");
}

TEST_CASE("the conditions of confident-samples") {
    breaks(kConfident, "target 10", "target 0", "E > 0");
    breaks(kConfident, "7/8", "0", "0 < CONFIDENCE < 1");
    breaks(kConfident, "7/8", "1", "0 < CONFIDENCE < 1");
    breaks(kConfident, "samples 3", "samples 0", "M >= 1");
    breaks(kConfident, "samples 3", "samples 1", "exactly when M > 1");
    breaks(kConfident, "miss 2 1;", "", "exactly when M > 1");
    breaks(kConfident, "miss 2", "miss 1", "N = M - 1");
    breaks(kConfident, "miss 2 1", "miss 2 2", "0 <= T <= 1");
    breaks(kConfident, "miss 2 1", "miss 2 0", "h(T) > U");
    breaks(edited(kConfident, "7/8", "121001/144000"), "121001", "121000", "h(T) > U");
    breaks(kConfident, "block 3 3;convex;", "", "N1 one after");
    breaks(kConfident, "block 4 4", "block 5 5", "N1 one after");
    breaks(kConfident, "block 4 4", "block 4 3", "N1 <= N2");
    breaks(kConfident, "horizon 5", "horizon 6", "H one after");
    refused(kConfident, "3 3;convex", "3 3", "expected 'cut'");
    refused(kConfident, "block 3 3", "block 3 3 0 0 0 0", "takes 2 field");
    refused(kConfident, "block 4 4", "block 4 999999", "limit of 100,000");
}

TEST_CASE("a summit is held to the curves of its block") {
    // At q = 1/3 the block 1..5 has rank 1 of 4 under, and rank 1 of 2 over.
    const PlainChance under{ratio(1, 3), 50, 4, {{1, 1}}}, over{ratio(2, 3), 50, 2, {{1, 1}}};
    const Exact u =
        std::max<Exact>(under.p(ratio(1, 2)) + over.p(1), under.p(1) + over.p(ratio(1, 2)));
    const std::string body =
        "confident-samples;q 1/3;target 50;confidence C;samples 1;block 1 5;cut 1/2;cut 1;horizon "
        "6";
    expect(check_certificate(certificate(edited(body, "C", Exact(1 - u).get_str()))),
           Outcome::holds, "");
    expect(
        check_certificate(certificate(edited(body, "C", Exact(1 - over.p(1) + tiny()).get_str()))),
        Outcome::does_not_hold, "piece's bounds");
    // The block 3..4 has rank 2 of 4, whose h(1) is 771/20736. The block 3..7 has rank 2 of 5.
    const std::string wide =
        "confident-samples;q 1/2;target 10;confidence 19965/20736;samples 3;miss 2 1;block 3 4;"
        "convex;block 5 7;convex;horizon 8";
    breaks(wide, "19965", "19966", "h(1) <= U");
    breaks(wide, "4;convex;block 5 7", "7", "h(0) <= U");
}

TEST_CASE("the horizon is Chernoff's bound on both sides") {
    // With q H whole, exp(-H g(q)) is the fraction (1 + E)^(q H) / (1 + E q)^H.
    const Exact e = 10;
    const Exact bound = plain_power(1 + e, 1) / plain_power(1 + e / 4, 4) +
                        plain_power(1 + e, 3) / plain_power(1 + 3 * e / 4, 4);
    const auto confidence = [&](const Exact& slack) { return Exact(1 - bound - slack).get_str(); };
    const Exact margin = Exact(1) >> 120;
    const std::string body = "confident-samples;q 1/4;target 10;confidence " + confidence(margin) +
                             ";samples 1;block 1 1;cut 1;block 2 3;cut 1/2;cut 1;horizon 4";
    breaks(body, confidence(margin), confidence(-(tiny() >> 180)), "Chernoff's bound");
}

TEST_CASE("the work of a summit and of the horizon") {
    // Each evaluation here has s = t = p = 1, and so costs 165. A value of h takes two.
    const std::string head = "chance;q 1/2;n 1;exceeds 1;saa;lower 0;upper 1;point 0;";
    expect_work(head + "cut 1/2;cut 1", 8 * 165UL);
    expect_work(edited(head, "upper 1", "upper 5/8") + "cut 1/2;cut 1", 8 * 165UL);
    expect_work(edited(head, "upper 1", "upper 11/20") + "cut 1/2;cut 1", 12 * 165UL);
    // Five ends, and an operation on each argument: one word for a log, up to seven for an exp.
    const std::string horizon =
        certificate("confident-samples;q 1/2;target 99;confidence 1/2;samples 1;horizon 1");
    expect(check_certificate(horizon, 500'000 + 3 * 564 + 2 * 7 * 628), Outcome::holds, "");
    expect(check_certificate(horizon, 500'000 + 5 * 564), Outcome::cannot_be_checked, "work");
}

TEST_CASE("an index takes the chance of a mixture, but no chance of a blend") {
    const std::string mixed =
        "chance;q 1/2;n 2;exceeds 3;weight 1 1/2;weight 2 1/2;lower 0;upper 1;point 0;cut 1";
    CHECK(value_of("(chance 1/2 2 3 (mix 1 1/2 2 1/2))", {mixed}) == "between 0 and 1");
    for (const char* policy : {"saa", "(rank 1)", "(blend 2/2)", "(mix 1 1)"}) {
        CHECK(value_of("(chance 1/2 1 1 " + std::string(policy) + ")", {kChanceByCuts}) ==
              "between 0.5 and 0.6");
    }
    for (const char* quantity :
         {"(chance 1/2 2 3 (blend 3/2))", "(chance 1/2 2 2 (mix 1 1/2 2 1/2))",
          "(chance 1/2 2 3 saa)", "(chance 1/2 2 3 optimal)", "(chance 1/2 2 3 (rank 3))",
          "(chance 1/2 2 pi (mix 1 1/2 2 1/2))", "(regret 1/2 2 (mix 1 1/2 2 1/2))"}) {
        CHECK_MESSAGE(value_of(quantity, {mixed}).find("irrelevant") != std::string::npos,
                      quantity);
    }
    CHECK(truth_of("(<= (chance 1/2 2 3 optimal) (chance 1/2 2 3 saa))") == "unknown");
    CHECK(value_of("(confident-samples 1/2 10 7/8)", {kConfident}) == "3");
    for (const char* quantity : {"(confident-samples 1/2 10 1/8)", "(samples 1/2 10 saa)"}) {
        CHECK(value_of(quantity, {kConfident}).find("irrelevant") != std::string::npos);
    }
}

}  // namespace
}  // namespace fractile::checker::examples
