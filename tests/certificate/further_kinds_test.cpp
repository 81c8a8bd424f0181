// Sides, the saddle point, Levi's bound and fixed demand are written, re-proved by the checker, and
// set against the interval solvers.
#include <fmt/format.h>

#include "certificate/checked.hpp"
#include "certificate/truth.hpp"
#include "numeric/parse.hpp"
#include "support/random.hpp"

namespace fractile::internal::test {
namespace {

void check_true(const Certificate& certificate) {
    INFO(certificate.text.substr(0, 400));
    CHECK(claim_is_true(certificate.text, statement_of(certificate)));
}

/// With its witness unchanged, neither bound may be moved just past the true value.
void check_unforgeable(const Certificate& certificate, Digits digits) {
    check_true(certificate);
    const Interval value = true_value(certificate.text).value().enclose(digits);
    const Rational step = power(10, -40);
    INFO(certificate.text.substr(0, 400));
    CHECK(code_of(with_field(certificate.text, "lower", value.upper() + step)) == 1);
    CHECK(code_of(with_field(certificate.text, "upper", value.lower() - step)) == 1);
}

Problem random_small_problem(Random& random, long largest) {
    return {Fractile(random.proper_fraction(20)), SampleSize{random.between(1, largest)}};
}

BlendPolicy random_blend(Random& random, SampleSize n) {
    const long choice = random.between(0, 2);
    if (choice == 0) return Saa{};
    if (choice == 1) return Optimal{};
    return fraction(random.between(4, 4 * n.value), 4);
}

}  // namespace

TEST_CASE("the sides of random blends round-trip") {
    check_contains(certify_side_regret(problem_at("0.9", 20), Saa{}, Side::under, {}),
                   "0.26809683356416354828308879998425");
    Random random(51);
    for (long trial = 0; trial < trials(40); ++trial) {
        const Problem problem = random_small_problem(random, 30);
        const BlendAt blend(fraction(random.between(3, 3 * problem.n.value), 3));
        const Side side = trial % 2 == 0 ? Side::under : Side::over;
        const Certificate certificate = certify_side_regret(problem, blend, side, {});
        check_value(certificate);
        check_unforgeable(certificate, Digits{20});
    }
}

TEST_CASE("a bound on SAA over a range of q sees the limit at a jump of the rank") {
    const Certificate fifty = certify_saa_range(
        Fractile(fraction(3, 5)), Fractile(fraction(19, 20)), SampleSize{50}, default_digits);
    check_true(fifty);
    // It is 20.128%, as q falls to 0.94. A grid of step 0.05 sees 14.75%.
    CHECK(field_of(fifty.text, "upper") < parse_number("20.129%"));
    CHECK(code_of(with_field(fifty.text, "upper", parse_number("20.127%"))) == 1);

    Random random(52);
    for (long trial = 0; trial < trials(20); ++trial) {
        const Problem problem = random_small_problem(random, 12);
        const Rational other = random.proper_fraction(20);
        check_true(certify_saa_range(Fractile(std::min(problem.q.value(), other)),
                                     Fractile(std::max(problem.q.value(), other)), problem.n,
                                     Digits{5}));
    }
}

TEST_CASE("the saddle point round-trips through degenerate sizes, end points and ties") {
    for (const char* q : {"0.001", "0.1", "1/3", "0.5", "2/3", "0.9", "0.999999"}) {
        check_true(certify_saddle(problem_at(q, 1).q, {SampleSize{1}, SampleSize{14}}, Digits{3}));
    }
}

TEST_CASE("Levi's bound and its sample sizes round-trip") {
    for (const LeviIntegrand integrand : {LeviIntegrand::capped, LeviIntegrand::uncapped}) {
        for (const std::int64_t n : {1, 30, 100}) {
            check_unforgeable(certify_levi(problem_at("0.7", n), integrand, {}), Digits{20});
        }
        for (const std::int64_t n : {1000, 1'000'000'000}) {
            check_value(certify_levi(problem_at("0.1", n), integrand, {}));
        }
    }
    const auto samples = [](std::int64_t m) {
        return certify_levi_samples(problem_at("0.7", 1).q, fraction(1, 20), SampleSize{m},
                                    LeviIntegrand::capped, {});
    };
    check_true(samples(38'779));
    for (const std::int64_t wrong : {38'778, 38'780}) {
        CHECK(code_of(with_field(samples(38'779).text, "samples", wrong)) == 1);
        CHECK_THROWS_AS(samples(wrong), Uncertifiable);
    }
}

TEST_CASE("regrets against uniform and exponential demand have the digits") {
    Random random(53);
    for (long trial = 0; trial < trials(40); ++trial) {
        const Problem problem = random_small_problem(random, 60);
        const Distribution demand =
            parse_distribution(trial % 2 == 0 ? "uniform:2,5" : "exponential:3");
        const Certificate certificate =
            certify_demand_regret(problem, random_blend(random, problem.n), demand, {});
        check_value(certificate);
        check_unforgeable(certificate, Digits{20});
    }
}

TEST_CASE("a rule that cannot reach the digits gives what it can") {
    const Problem twenty = problem_at("0.9", 20);
    check_value(certify_demand_regret(twenty, Saa{}, Exponential{1}, {Digits{40}}), Digits{24});
}

TEST_CASE("sums over a table hold the regret against Pareto and log-normal demand") {
    Random random(54);
    const CertificateGoal coarse{Digits{1}, PrintedClaim{Relation::at_least, 0, 1}};
    for (long trial = 0; trial < trials(16); ++trial) {
        const Problem problem = random_small_problem(random, 25);
        const std::string demand = trial % 4 == 0
                                       ? fmt::format("lognormal:1,{}/4", random.between(1, 8))
                                       : fmt::format("pareto:{}/4,2", random.between(6, 20));
        check_unforgeable(certify_demand_regret(problem, random_blend(random, problem.n),
                                                parse_distribution(demand), coarse),
                          Digits{3});
    }
}

TEST_CASE("a table grows until it decides the printed claim, or says that it cannot") {
    const auto rounding_to = [](std::string_view figure, std::string_view unit) {
        const PrintedClaim printed{Relation::rounds_to, parse_number(figure), parse_number(unit)};
        return certify_demand_regret(problem_at("0.9", 20), Saa{},
                                     parse_distribution("pareto:1.5,1"), {Digits{1}, printed});
    };
    const Certificate coarse = rounding_to("0.9", "0.1");
    CHECK(statement_of(coarse).find("refutes") != std::string::npos);
    const Rational value = true_value(coarse.text).value().enclose(Digits{12}).lower();
    CHECK(refusal_of([&] { rounding_to(fraction_text(value), "1e-8"); }).find("about 3 digits") !=
          std::string::npos);
}

TEST_CASE("sample sizes against a fixed demand round-trip") {
    for (const char* demand : {"uniform:0,1", "exponential:1", "pareto:1.5,1"}) {
        for (const SampleRule rule : {SampleRule::saa, SampleRule::optimal}) {
            const Certificate certificate = demand_samples_of("0.9", "15%", rule, demand);
            check_true(certificate);
            CHECK(field_of(certificate.text, "lower") == field_of(certificate.text, "upper"));
        }
    }
    CHECK(refusal_of([] {
              demand_samples_of("0.9", "25%", SampleRule::saa, "poisson:4");
          }).find("only for uniform, exponential, pareto, lognormal or discrete") !=
          std::string::npos);
}

}  // namespace fractile::internal::test
