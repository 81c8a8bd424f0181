// Alters certificates at random. The checker may accept one only if what it then claims is true.
#include <algorithm>
#include <array>
#include <iterator>

#include "certificate/mutator.hpp"
#include "certificate/truth.hpp"
#include "numeric/parse.hpp"
#include "solve/chance/many_sizes.hpp"
#include "support/random.hpp"

namespace fractile::internal::test {
namespace {

/// Keeps a mutant with a large n quick; it then counts as past a limit.
constexpr std::uint64_t mutant_work_limit = 5'000'000;

std::vector<Certificate> worst_case_originals() {
    const CertificateGoal plain{Digits{3}};
    const auto refuting = [](Relation relation, std::string_view figure, std::string_view unit) {
        return CertificateGoal{Digits{3},
                               PrintedClaim{relation, parse_number(figure), parse_number(unit)}};
    };
    const Problem twenty = problem_at("0.9", 20);
    const Fractile half = problem_at("0.5", 1).q;
    const Fractile seven = problem_at("0.7", 1).q;
    return {
        certify_regret(twenty, Saa{}, Scale::relative,
                       refuting(Relation::rounds_to, "0.269", "1e-3")),
        certify_regret(problem_at("0.9", 9), Saa{}, Scale::relative, plain),
        certify_regret(twenty, parse_policy("mix:17=1/3,18=2/3"), Scale::absolute, plain),
        certify_regret(problem_at("0.7", 10), parse_policy("mix:2=1/40,7=39/40"), Scale::relative,
                       {Digits{1}}),
        certify_regret(problem_at("0.5", 3), parse_policy("mix:1=1/4,3=3/4"), Scale::absolute,
                       {Digits{1}}),
        certify_bernoulli_regret(twenty, Saa{}, fraction(1, 5), Scale::relative,
                                 refuting(Relation::at_least, "0.26", "0.01")),
        certify_minimax(twenty, refuting(Relation::truncates_to, "0.189", "1e-3")),
        certify_minimax(problem_at("0.9", 9), plain),
        certify_minimax(problem_at("0.9", 4), plain),
        certify_minimax_weight(twenty, plain),
        certify_minimax_weight(problem_at("0.5", 5), plain),
        certify_rank_share(seven, {SampleSize{1}, SampleSize{6}}, 1, plain),
        certify_saa_samples(twenty.q, fraction(1, 4), SampleSize{21},
                            refuting(Relation::at_most, "20", "1")),
        certify_saa_samples(half, fraction(9, 10), SampleSize{3}, plain),
        certify_minimax_samples(half, fraction(1, 4), SampleSize{5}, plain),
        certify_minimax_samples(twenty.q, fraction(7, 10), SampleSize{4}, plain),
        certify_lemma_e4(seven, {SampleSize{2}, SampleSize{4}}),
        certify_limit_constant(plain),
        certify_c_star(twenty.q, refuting(Relation::rounds_to, "0.56", "0.01")),
    };
}

std::vector<Certificate> closed_form_originals() {
    const CertificateGoal plain{Digits{3}};
    const Problem twenty = problem_at("0.9", 20);
    const Fractile half = problem_at("0.5", 1).q;
    return {
        certify_side_regret(twenty, Saa{}, Side::over, plain),
        certify_side_regret(problem_at("0.7", 6), parse_policy("mix:1=1/5,5=4/5"), Side::under,
                            {Digits{1}}),
        certify_saa_range(Fractile(fraction(3, 5)), twenty.q, SampleSize{7}, Digits{3}),
        certify_saddle(half, {SampleSize{1}, SampleSize{3}}, Digits{3}),
        certify_saddle(twenty.q, {SampleSize{4}, SampleSize{5}}, Digits{3}),
        certify_saddle(twenty.q, {SampleSize{12}, SampleSize{12}}, Digits{3}),
        certify_levi(problem_at("0.9", 100), LeviIntegrand::uncapped, plain),
        certify_levi(problem_at("0.3", 40), LeviIntegrand::capped, plain),
        certify_levi_samples(twenty.q, fraction(1, 4), SampleSize{5088}, LeviIntegrand::capped,
                             plain),
        certify_demand_regret(twenty, fraction(37, 2), Uniform{0, 1}, plain),
        certify_demand_regret(twenty, Optimal{}, Exponential{2}, plain),
        demand_samples_of("0.5", "0.2", SampleRule::saa, "exponential:1"),
        demand_samples_of("0.7", "0.2", SampleRule::optimal, "uniform:0,1"),
    };
}

std::vector<Certificate> rank_and_atom_originals() {
    const CertificateGoal plain{Digits{3}};
    const std::string atoms = "discrete:0=0.2,3=0.5,10=0.3";
    const auto regret = [&](std::int64_t n, const BlendPolicy& policy) {
        return certify_demand_regret(problem_at("0.6", n), policy, parse_distribution(atoms),
                                     plain);
    };
    return {certify_assumption_1(problem_at("0.9", 1).q),
            certify_assumption_1(problem_at("0.02", 1).q),
            certify_rank_remark({SampleSize{2}, SampleSize{5}}),
            regret(7, Saa{}),
            regret(5, fraction(13, 4)),
            regret(6, Optimal{}),
            demand_samples_of("0.6", "0.3", SampleRule::saa, atoms)};
}

std::vector<Certificate> table_originals() {
    const PrintedClaim loose{Relation::at_most, 9, 1};
    const auto regret = [&](std::int64_t n, const BlendPolicy& policy, std::string_view demand) {
        return certify_demand_regret(problem_at("0.8", n), policy, parse_distribution(demand),
                                     {Digits{1}, loose});
    };
    return {regret(9, Saa{}, "pareto:2,1"), regret(6, Saa{}, "lognormal:0,1"),
            regret(5, fraction(17, 4), "pareto:3,1"),
            demand_samples_of("0.7", "0.3", SampleRule::saa, "pareto:2,1")};
}

std::vector<Certificate> chance_originals() {
    const CertificateGoal plain{Digits{3}};
    const auto size = [&](std::string_view q, const Rational& epsilon, const Rational& confidence) {
        const Fractile fractile = problem_at(q, 1).q;
        return certify_confident_samples(fractile, epsilon, confidence,
                                         confident_samples(fractile, epsilon, confidence), plain);
    };
    return {certify_chance(problem_at("0.9", 20), Saa{}, fraction(1, 4), plain),
            certify_chance(problem_at("0.7", 12), Saa{}, 3, plain),
            certify_chance(problem_at("0.6", 7), parse_policy("mix:1=1/5,5=4/5"), fraction(1, 2),
                           {Digits{2}}),
            certify_chance(
                problem_at("0.5", 4), parse_policy("rank:3"), 1,
                {Digits{2}, PrintedClaim{Relation::at_most, fraction(1, 10), fraction(1, 10)}}),
            size("0.7", 2, fraction(4, 5)),
            size("0.6", fraction(1, 2), fraction(11, 20))};
}

Original with_true_value(const Certificate& certificate) {
    const std::optional<Real> value = true_value(certificate.text);
    if (!value) {
        const auto stated = certificate.facts.find(stated_value);
        const Rational upper = stated == certificate.facts.end() ? 1 : stated->second.upper;
        return {certificate, {upper * 998 / 1000, upper}};
    }
    const bool has_table = certificate.text.find("\nnode ") != std::string::npos;
    const Interval enclosure = value->enclose(Digits{has_table ? 5 : 12});
    return {certificate, {enclosure.lower(), enclosure.upper()}};
}

/// The checker may accept an altered file only if what it then claims is true.
void check_forgeries(const std::vector<Certificate>& certificates, long count,
                     std::uint64_t work_limit) {
    std::vector<Original> pool;
    std::ranges::transform(certificates, std::back_inserter(pool), with_true_value);
    Mutator mutator(4);
    std::array<long, 3> outcomes{};
    for (long done = 0; done < trials(count);) {
        const Original& original = pool[static_cast<std::size_t>(done) % pool.size()];
        const std::string text = mutator.altered(original);
        if (text == original.certificate.text) continue;
        ++done;
        const checker::Verdict verdict = checker::check_certificate(text, work_limit);
        ++outcomes.at(static_cast<std::size_t>(verdict.outcome));
        if (verdict.outcome == checker::Outcome::holds) {
            INFO(text, verdict.message);
            REQUIRE(claim_is_true(text, verdict.message));
        }
    }
    MESSAGE(outcomes[0], " still hold, ", outcomes[1], " do not hold, ", outcomes[2],
            " cannot be checked");
    for (const long outcome : outcomes) CHECK(outcome > count / 30);
}

}  // namespace

TEST_CASE("the judge of altered certificates can tell a false claim") {
    std::vector<Certificate> originals = worst_case_originals();
    std::ranges::copy(closed_form_originals(), std::back_inserter(originals));
    std::ranges::copy(rank_and_atom_originals(), std::back_inserter(originals));
    std::ranges::copy(table_originals(), std::back_inserter(originals));
    std::ranges::copy(chance_originals(), std::back_inserter(originals));
    for (const Certificate& original : originals) {
        INFO(original.name);
        const std::string statement = statement_of(original);
        CHECK(claim_is_true(original.text, statement));

        const auto is_true_with = [&](std::string_view keyword, const Rational& value) {
            return claim_is_true(with_field(original.text, keyword, value), statement);
        };
        if (original.text.find("\nsamples ") != std::string::npos) {
            CHECK_FALSE(is_true_with("samples", field_of(original.text, "samples") + 1));
        } else if (original.text.find("\nfirsts ") != std::string::npos) {
            CHECK_FALSE(is_true_with("firsts", field_of(original.text, "firsts") + 1));
        } else if (original.text.find("\nfractiles ") != std::string::npos) {
            CHECK_FALSE(is_true_with("upper", field_of(original.text, "upper") * 99 / 100));
        } else if (original.text.find("\nprior ") != std::string::npos &&
                   original.facts.count(stated_value) == 0) {
            CHECK_FALSE(is_true_with("by", field_of(original.text, "after")));
        } else if (original.text.find("\nupper ") != std::string::npos) {
            CHECK_FALSE(is_true_with("upper", field_of(original.text, "lower") * 99 / 100));
            CHECK_FALSE(is_true_with("lower", field_of(original.text, "upper") * 101 / 100));
        } else {
            CHECK_FALSE(is_true_with("sizes", 1));
        }
    }
}

TEST_CASE("no forgery is accepted of a worst case") {
    check_forgeries(worst_case_originals(), 20'000, mutant_work_limit);
}

TEST_CASE("no forgery is accepted of a side, a saddle point, Levi's bound or a closed form") {
    check_forgeries(closed_form_originals(), 8000, mutant_work_limit);
}

TEST_CASE("no forgery is accepted of Assumption 1, the remark on k or discrete demand") {
    check_forgeries(rank_and_atom_originals(), 5000, 4 * mutant_work_limit);
}

TEST_CASE("no forgery is accepted of a chance or of its sample size") {
    check_forgeries(chance_originals(), 5000, 4 * mutant_work_limit);
}

TEST_CASE("no forgery is accepted of a sum over a table") {
    check_forgeries(table_originals(), 400, 30 * mutant_work_limit);
}

}  // namespace fractile::internal::test
