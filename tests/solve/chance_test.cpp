// The chance of a bad order, against every sample that a small discrete demand can give.
#include <doctest/doctest.h>

#include <algorithm>

#include "numeric/parse.hpp"
#include "solve/chance/many_sizes.hpp"
#include "solve/chance/policy_chance.hpp"
#include "solve/chance/summit.hpp"
#include "solve/minimax.hpp"
#include "support/mixtures.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

Problem chance_problem(const char* q, std::int64_t n) {
    return {Fractile(parse_number(q)), SampleSize{n}};
}

/// From the definitions alone: the cost of each order, and every list of n samples.
class Enumeration {
public:
    Enumeration(Problem problem, Discrete demand, Rational epsilon)
        : problem_(std::move(problem)), demand_(std::move(demand)), epsilon_(std::move(epsilon)) {}

    [[nodiscard]] Rational of_mixture(const Mixture& mixture) const {
        return mean([&](const std::vector<Rational>& sorted) {
            Rational chance = 0;
            for (const auto& [rank, weight] : mixture.terms()) {
                if (is_bad(sorted[static_cast<std::size_t>(rank.value - 1)])) chance += weight;
            }
            return chance;
        });
    }

    [[nodiscard]] Rational of_blend(const BlendAt& blend) const {
        const Mixture weights = blend.weights();
        return mean([&](const std::vector<Rational>& sorted) {
            Rational order = 0;
            for (const auto& [rank, weight] : weights.terms()) {
                order += weight * sorted[static_cast<std::size_t>(rank.value - 1)];
            }
            return Rational(is_bad(order) ? 1 : 0);
        });
    }

private:
    using OfSamples = std::function<Rational(const std::vector<Rational>&)>;

    [[nodiscard]] Rational cost(const Rational& order) const {
        const Rational& q = problem_.q.value();
        Rational sum = 0;
        for (const auto& [value, probability] : demand_.atoms) {
            sum += probability * (value > order ? q * (value - order) : (1 - q) * (order - value));
        }
        return sum;
    }

    [[nodiscard]] bool is_bad(const Rational& order) const {
        return std::ranges::any_of(demand_.atoms, [&](const Atom& best) {
            return cost(order) > (1 + epsilon_) * cost(best.value);
        });
    }

    [[nodiscard]] Rational mean(const OfSamples& f, std::vector<Rational> drawn = {}) const {
        if (std::ssize(drawn) == problem_.n.value) {
            std::ranges::sort(drawn);
            return f(drawn);
        }
        Rational sum = 0;
        drawn.emplace_back();
        for (const auto& [value, probability] : demand_.atoms) {
            drawn.back() = value;
            sum += probability * mean(f, drawn);
        }
        return sum;
    }

    Problem problem_;
    Discrete demand_;
    Rational epsilon_;
};

Discrete few_random_values(Random& random) {
    Discrete demand;
    Rational total = 0;
    for (long i = random.between(2, 4), value = 0; i > 0; --i, value += random.between(1, 20)) {
        demand.atoms.push_back({value, random.between(1, 30)});
        total += demand.atoms.back().probability;
    }
    for (Atom& atom : demand.atoms) atom.probability /= total;
    return demand;
}

Rational random_epsilon(Random& random) {
    return random.proper_fraction(20) * power(4, random.between(-2, 2));
}

Problem small_problem(Random& random, long most_samples) {
    return {Fractile(random.proper_fraction(12)), SampleSize{random.between(1, most_samples)}};
}

bool rounds_to(const Real& x, const char* reference) {
    return compare(x, parse_number(reference) - power(10, -15)) > 0 &&
           compare(x, parse_number(reference) + power(10, -15)) < 0;
}

}  // namespace

TEST_CASE("no discrete demand has more than the worst chance, and the worst demand comes close") {
    Random random(71);
    for (long i = 0; i < trials(120); ++i) {
        const Problem problem = small_problem(random, 4);
        const Mixture mixture = random_mixture(random, problem.n, 3);
        const Rational epsilon = random_epsilon(random);
        INFO(problem.q.value(), " ", problem.n.value, " ", policy_text(mixture), " ", epsilon);
        const Interval worst = worst_chance(problem, mixture, epsilon).enclose(default_digits);
        const Rational other =
            Enumeration(problem, few_random_values(random), epsilon).of_mixture(mixture);
        CHECK(other <= worst.upper());

        const Discrete demand = worst_chance_demand(problem, mixture, epsilon, Digits{8});
        const Rational reached = Enumeration(problem, demand, epsilon).of_mixture(mixture);
        CHECK(demand.atoms.size() <= 3);
        CHECK(reached <= worst.upper());
        CHECK(reached >= worst.lower() * (1 - power(10, -7)));
    }
}

TEST_CASE("a blend stays within its bound, which is not the chance of its mixture") {
    Random random(72);
    int above_the_mixture = 0;
    for (long i = 0; i < trials(150); ++i) {
        const Problem problem{Fractile(random.proper_fraction(12)),
                              SampleSize{random.between(2, 4)}};
        const BlendAt blend(random.between(1, problem.n.value - 1) + random.proper_fraction(10));
        const Rational epsilon = random_epsilon(random);
        const Discrete demand =
            worst_chance_demand(problem, blend.weights(), 2 * epsilon, Digits{3});
        const Rational reached = Enumeration(problem, demand, epsilon).of_blend(blend);
        CHECK(reached <= worst_chance(problem, blend, epsilon).enclose(default_digits).upper());
        if (compare(worst_chance(problem, blend.weights(), epsilon), reached) < 0) {
            ++above_the_mixture;
        }
    }
    CHECK(above_the_mixture > 0);
}

TEST_CASE("the summit is above every point of a grid, wherever the peaks are") {
    Random random(73);
    int inside = 0;
    for (long i = 0; i < trials(60); ++i) {
        const Problem problem = small_problem(random, 40);
        const CurvePair curves = both_curves(problem, random_mixture(random, problem.n, 4));
        const Rational epsilon = random_epsilon(random);
        const ChanceSummit summit = find_summit(curves, epsilon, Digits{30});
        CHECK(summit.chance.has_digits(Digits{30}));
        CHECK(summit.chance.contains(exact_chance_at(curves, epsilon, summit.t)));
        for (int step = 0; step <= 24; ++step) {
            CHECK(exact_chance_at(curves, epsilon, fraction(step, 24)) <= summit.chance.upper());
        }
        if (!summit.is_at_an_end) ++inside;
    }
    CHECK(inside > 5);
    CHECK(inside < trials(60));
}

TEST_CASE("a side's slope and bend contain its exact differences") {
    Random random(74);
    for (long i = 0; i < trials(200); ++i) {
        const Problem problem = small_problem(random, 25);
        const Curve curve{problem, random_mixture(random, problem.n, 2)};
        const Rational epsilon = random_epsilon(random);
        const Rational step = random.proper_fraction(8) * power(4, -random.between(1, 3));
        const Rational first = random.between(0, 8) * (1 - 2 * step) / 8;
        const auto at = [&](int place) {
            return side_chance(curve, epsilon, first + place * step, Bits{512});
        };
        const SlopeAndBend found =
            SideSlopes(curve, epsilon, Bits{128}).on({first, first + 2 * step, Bits{128}});
        CHECK(found.slope.overlaps((at(1) - at(0)) / step));
        CHECK(found.slope.overlaps((at(2) - at(1)) / step));
        CHECK(found.bend.overlaps((at(2) - 2 * at(1) + at(0)) / Rational(step * step)));
    }
}

TEST_CASE("the chance and its quantile meet their reference values") {
    CHECK(rounds_to(worst_chance(chance_problem("0.9", 20), Saa{}, fraction(1, 4)),
                    "0.609136962911250"));
    CHECK(rounds_to(worst_chance(chance_problem("0.9", 211), Saa{}, fraction(1, 20)),
                    "0.678626898376104"));
    CHECK(rounds_to(worst_chance(chance_problem("0.9", 1000), Saa{}, fraction(1, 10)),
                    "0.197583058233857"));
    CHECK(rounds_to(regret_quantile(chance_problem("0.9", 100), Saa{}, fraction(19, 20)),
                    "0.761915174219073"));
    CHECK(rounds_to(regret_quantile(chance_problem("0.9", 20), Saa{}, fraction(1, 2)),
                    "0.364239331806977"));
    // With one sample at q = 1/2 the chance is 1 / (1 + epsilon), and with two it is 1 - (11/12)^2
    // at 10.
    CHECK(regret_quantile(chance_problem("1/2", 1), Saa{}, fraction(3, 4))
              .enclose(Digits{200})
              .contains(3));
    CHECK(worst_chance(chance_problem("1/2", 2), Saa{}, 10).exact() == fraction(23, 144));
    CHECK_FALSE(worst_chance(chance_problem("0.9", 20), Saa{}, fraction(1, 4)).exact());
}

TEST_CASE("the chance at a billion samples is near its normal limit") {
    // Two standard deviations from q: epsilon sqrt(n q (1 - q)) = 2, and 1 - Phi(2) = 0.02275.
    const Real chance =
        worst_chance(chance_problem("1/2", 900'000'000), Saa{}, fraction(2, 15'000));
    CHECK(compare(chance, parse_number("0.02275")) > 0);
    CHECK(compare(chance, parse_number("0.02277")) < 0);
}

TEST_CASE("the minimax policy has the chance of a mixture with nearly its weight") {
    const Problem problem = chance_problem("0.9", 20);
    const Mixture near =
        Mixture::adjacent(Rank{19}, parse_number("0.47488921566048917537802716267049"));
    const Interval gap = worst_chance(problem, Optimal{}, fraction(1, 4)).enclose(Digits{40}) -
                         worst_chance(problem, near, fraction(1, 4)).enclose(Digits{40});
    CHECK(certainly(less(abs(gap), power(10, -30))));
    const Interval level = regret_quantile(problem, Optimal{}, fraction(9, 10)).enclose(Digits{20});
    CHECK(compare(worst_chance(problem, near, level.lower() - power(10, -25)), fraction(1, 10)) >
          0);
    CHECK(compare(worst_chance(problem, near, level.upper() + power(10, -25)), fraction(1, 10)) <
          0);
}

TEST_CASE("a confident sample size is the one that a scan of each n finds") {
    CHECK(confident_samples(Fractile(fraction(9, 10)), fraction(1, 10), fraction(19, 20)).value ==
          3450);
    Random random(75);
    for (long i = 0; i < trials(12); ++i) {
        const Fractile q(random.proper_fraction(12));
        const Rational epsilon = fraction(random.between(3, 20), 10);
        const Rational risk = fraction(random.between(1, 60), 101);
        INFO(q.value(), " ", epsilon, " ", risk);
        const SampleSize horizon = chernoff_horizon(q, epsilon, risk);
        const auto chance = [&](std::int64_t n) {
            return worst_chance({q, SampleSize{n}}, Saa{}, epsilon);
        };
        std::int64_t n = horizon.value + 20;
        while (n > 1 && compare(chance(n - 1), risk) <= 0) --n;
        CHECK(confident_samples(q, epsilon, 1 - risk).value == n);
        CHECK(certainly(
            less(chance(n).enclose(default_digits), chernoff_chance(q, epsilon, n, Bits{64}))));
    }
}

TEST_CASE("the range of the chance on a box holds its value at each point tried") {
    Random random(76);
    for (long i = 0; i < trials(80); ++i) {
        const Rational q = fraction(random.between(5, 85), 100);
        const std::int64_t n = random.between(6, 200);
        const Rational epsilon = random_epsilon(random);
        const Policy policy =
            i % 2 == 0 ? Policy(Saa{}) : Policy(Mixture(Rank{random.between(1, n)}));
        const ProblemBox box{Range::closed(q, q + fraction(1, 20)), Range::closed(n, n + 4)};
        const Range levels = Range::closed(epsilon, 2 * epsilon);
        const Problem problem{Fractile(q + fraction(random.between(0, 2), 40)),
                              SampleSize{n + random.between(0, 4)}};
        const Range value = Range::of(
            worst_chance(problem, policy, epsilon * random.between(1, 2)).enclose(Digits{20}));
        CHECK(intersection(chance_range({box, policy}, levels, default_digits), value));
        if (i % 2 != 0) continue;
        CHECK(intersection(saa_chance_range(box, levels, default_digits), value));
        const Rational rate = saa_chance_decay(box.q, levels, default_digits).value();
        CHECK(certainly(less(value.high(), 2 * exp(Interval(-rate * problem.n.value, Bits{64})))));
    }
}
