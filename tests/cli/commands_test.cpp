#include <nlohmann/json.hpp>

#include "support/enclosure.hpp"
#include "support/program.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

nlohmann::json rows_of(const std::string& arguments) {
    const Outcome outcome = run_fractile(arguments + " --format json");
    REQUIRE_MESSAGE(outcome.code == 0, outcome.err);
    const nlohmann::json document = nlohmann::json::parse(outcome.out);
    CHECK(document.at("schema") == 1);
    CHECK(document.at("command") == arguments.substr(0, arguments.find(' ')));
    return document.at("rows");
}

/// Whether a printed enclosure has the digits and holds a reference value that has more.
bool encloses(const nlohmann::json& ends, std::string_view reference, int digits = 10) {
    const Rational lo = parse_number(ends.at("lo").get<std::string>());
    const Rational hi = parse_number(ends.at("hi").get<std::string>());
    const Rational value = parse_number(reference);
    return lo <= value && value <= hi && hi - lo <= value * power(10, -digits);
}

std::string one_claim(const std::string& printed, const std::string& more = "") {
    return "[[claim]]\nid='a'\nquantity='regret'\nq=0.9\nn=20\nprinted='" + printed + "'\n" + more;
}

}  // namespace

TEST_CASE("regret gives one row for each combination, in the order given") {
    const nlohmann::json rows = rows_of("regret --q 90%,.7 --n 20,9..10");
    REQUIRE(rows.size() == 6);
    CHECK(rows[0].at("q") == "9/10");
    CHECK(rows[0].at("policy") == "saa");
    CHECK(encloses(rows[0].at("regret"), "0.26809683356416354828308879998425"));
    CHECK(rows[1].at("attained") == false);
    CHECK(encloses(rows[1].at("mu"), "0"));
    CHECK(rows[5].at("n") == 10);
    CHECK(encloses(rows[5].at("regret"), "0.24232457127584722617651725504717"));
}

TEST_CASE("regret takes costs, a mean, absolute regret and a distribution") {
    CHECK(encloses(rows_of("regret --underage 9 --overage 1 --n 1 --mu 0.5")[0].at("regret"), "4"));
    CHECK(encloses(rows_of("regret --q 0.9 --n 1 --absolute")[0].at("regret"), "0.2025"));
    // One uniform sample costs 1/6 per unit of b + h, against a least cost of q (1 - q) / 2.
    CHECK(encloses(rows_of("regret --q 0.5 --n 1 --demand uniform:0,1")[0].at("regret"), "1/3", 4));
}

TEST_CASE("optimal leaves the prior out for a degenerate n") {
    const nlohmann::json rows = rows_of("optimal --q 0.9 --n 4,20 --digits 25");
    CHECK(rows[0].at("degenerate") == true);
    CHECK_FALSE(rows[0].contains("delta"));
    CHECK(rows[1].at("k") == 19);
    CHECK(encloses(rows[1].at("gamma"), "0.47488921566048917537802716267049", 25));
    CHECK(encloses(rows[1].at("mu_minus"), "0.041800439346147309331940287839167", 25));
    CHECK(encloses(rows[1].at("mu_plus"), "0.17375289028367594079392152545626", 25));
    CHECK(encloses(rows[1].at("delta"), "0.59082686930004650258201924460868", 25));
}

TEST_CASE("samples and limit report their keys") {
    const nlohmann::json rows = rows_of("samples --q 0.9 --target 5%,1,9");
    CHECK(rows[0].at("target") == "1/20");
    CHECK(rows[0].at("samples") == 211);
    CHECK(rows[0].at("horizon") >= 211);
    CHECK(encloses(rows[0].at("regret_before"), "0.050174710413593810382058953274607"));
    CHECK(rows[1].at("samples") == 4);
    CHECK(rows[2].at("regret_before").is_null());

    const nlohmann::json limit = rows_of("limit --q 0.9 --n 100")[0];
    CHECK(encloses(limit.at("argmax"), "0.75179152469356445745790494677952"));
    CHECK(encloses(limit.at("c_star"), "0.56657069159967887231289490327477"));
    CHECK(encloses(limit.at("scaled_saa"), "0.80906823811976443002473040615779"));
    CHECK(encloses(rows_of("limit --q 0.9 --from 1e6")[0].at("scaled_optimal"), "0.5665707", 1));
}

TEST_CASE("output does not depend on the number of threads") {
    for (const std::string command :
         {"regret --q 0.9,0.3 --n 1..1500", "optimal --q 0.7 --n 1..99 --digits 30"}) {
        const Outcome alone = run_fractile(command + " --threads 1");
        CHECK(alone.code == 0);
        CHECK(alone.out == run_fractile(command + " --threads 4").out);
    }
}

TEST_CASE("verify finds the paper's errata and fits a screen") {
    const Outcome outcome = run_fractile("verify");
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "refuted  210      211 "));
    CHECK(has(outcome.out, "refuted  42       41 "));
    CHECK(has(outcome.out, "U(n) needs its cap at 1"));
    CHECK(has(outcome.out, " 0 undecided; all as expected.\n"));
    CHECK(has(outcome.out, "the two weights are swapped"));
    CHECK(outcome.out.find("210") < outcome.out.find("Corollary 1"));
    CHECK(outcome.out.find("Corollary 1") < outcome.out.find("Proof of Lemma B-2"));
    CHECK_FALSE((has(outcome.out, "Proposition 5") || has(outcome.out, "Table 5")));
    CHECK(std::count(outcome.out.begin(), outcome.out.end(), '\n') <= 30);
}

TEST_CASE("the exit code of verify follows the verdicts") {
    CHECK(run_fractile("verify " FRACTILE_SOURCE_DIR "/examples/claims.toml").code == 0);
    CHECK(run_fractile("verify -", one_claim("26.8%", "expect='refuted'")).code == 1);
    CHECK(run_fractile("verify -", one_claim("26.9%", "expect='refuted'")).code == 0);
    CHECK(run_fractile("verify - --strict", one_claim("26.9%", "expect='refuted'")).code == 1);
    CHECK(run_fractile("verify -",
                       "[[claim]]\nid='a'\nquantity='delta'\nq=0.55\nn=2\nprinted='81/202'")
              .code == 3);

    const Outcome wrong = run_fractile("verify -", one_claim("26.9%"));
    CHECK(wrong.code == 1);
    CHECK(has(wrong.out, "26.9%    26.810%"));
    const nlohmann::json row = nlohmann::json::parse(
        run_fractile("verify - --format json", one_claim("26.9%")).out)["rows"][0];
    CHECK(row.at("verdict") == "refuted");
    CHECK(row.at("expected") == "certified");
    CHECK(encloses(row.at("computed"), "0.26809683356416354828308879998425"));
}

TEST_CASE("verify says how far a statement's verdict reaches") {
    const std::string claim =
        "[[claim]]\nid='a'\nquantity='statement'\nstatement='proposition-5'\nq=0.9\nn=";
    const std::string out = run_fractile("verify -", claim + "'1..9'").out;
    CHECK((has(out, "holds in scope") && has(out, "Scope of 'a': q = 0.9 and n = 1..9")));
    CHECK(has(run_fractile("verify -", claim + "'1..4'").out, "holds    vacuous"));
}

TEST_CASE("the version names the arithmetic libraries") {
    const std::string version = run_fractile("--version").out;
    CHECK((has(version, gmp_version) && has(version, mpfr_get_version()) && has(version, "MPFI")));
}

TEST_CASE("minimax is another name for the policy optimal") {
    for (const char* command :
         {"fractile regret --q 0.9 --n 20 --policy $policy",
          "fractile samples --q 0.9 --target 10% --policy $policy",
          "seq 8 | fractile order - --q 0.9 --policy $policy",
          R"-(fractile eval "regret(0.9, 20, $policy) + samples(0.9, 10%, $policy)")-"}) {
        INFO(command);
        const Outcome minimax = run_script(std::string("policy=minimax; ") + command);
        CHECK(minimax.code == 0);
        CHECK(minimax.out == run_script(std::string("policy=optimal; ") + command).out);
    }
}
