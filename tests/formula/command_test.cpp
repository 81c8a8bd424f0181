// Formulas as a user meets them: eval, prove and claims files.
#include <doctest/doctest.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "support/program.hpp"

using namespace fractile::internal::test;

namespace {

nlohmann::json json_rows(const Outcome& outcome) {
    return nlohmann::json::parse(outcome.out).at("rows");
}

Outcome verify_claim(const std::string& keys) {
    return run_fractile("verify -", "[[claim]]\nid = 'x'\n" + keys + "\n");
}

}  // namespace

TEST_CASE("eval gives a row for each case, under the author's names") {
    const std::string eval =
        "eval 'for q in {0.9}, n in 19..20: SAA = regret(q, n), \"best k\" = k(q, n), odd = n < "
        "20'";
    const nlohmann::json row = json_rows(run_fractile(eval + " --format json")).at(1);
    CHECK(row.at("q") == "9/10");
    CHECK(row.at("n") == 20);
    CHECK(row.at("SAA").at("lo") == "0.268096833564");
    CHECK(row.at("best k") == 19);
    CHECK(row.at("odd") == false);
    CHECK(has(run_fractile(eval + " --format csv").out, "q,n,SAA_lo,SAA_hi,best k,odd"));
    CHECK(has(run_fractile(eval + " --format markdown").out, "| 0.9 | 20 | 0.26810 | 19 | no |"));
    CHECK(has(run_fractile(eval + " --format latex --digits 3").out, "& 0.268 &"));
    CHECK(json_rows(run_fractile("eval '-sqrt(1/16)' --format json")).at(0).at("value").at("hi") ==
          "-0.25");
}

TEST_CASE("eval rounds an exact half by its exact value") {
    CHECK(run_fractile("eval 'regret(0.9, 2)' --digits 3").out == "value\n2.03\n");
    CHECK(run_fractile("eval '2.025 - exp(-100)' --digits 3").out == "value\n2.02\n");
}

TEST_CASE("eval plots its columns") {
    const Outcome plot = run_script(
        "fractile eval 'for q in {0.7, 0.9}, n in 1..9: gap = 1 - regret(q, n)' --out p.svg && cat "
        "p.svg");
    CHECK(plot.code == 0);
    for (const char* part : {"<svg", ">gap<", ">q = 0.7<", ">-8<"}) CHECK(has(plot.out, part));
    const Outcome failed = run_script("fractile eval 'for n in 0..9: 1 / n' --out p.svg; ls");
    CHECK(has(failed.err, "division by zero"));
    CHECK_FALSE(has(failed.out, "svg"));
}

TEST_CASE("eval and prove refuse what they cannot do") {
    for (const char* arguments :
         {"eval 'for q in [0.1, 0.2]: q'", "eval 'for n in 1..: n'", "eval 'for n in 1..2: n = 2'",
          "eval 'pi' --out p.svg", "eval 'for n in 1..2: n' --out p.png", "prove 'regret(0.9, 20)'",
          "prove '1 < 2' --n 5", "prove 'for n in 1..1e6: regret(0.9, n) > 0' --time-limit 0.5"}) {
        INFO(std::string(arguments));
        const Outcome outcome = run_fractile(arguments);
        CHECK(outcome.code == 2);
        CHECK(outcome.out.empty());
    }
}

TEST_CASE("prove exits by its verdict on a formula") {
    CHECK(run_fractile("prove 'regret(0.9, 20) < 27%'").code == 0);
    CHECK(run_fractile("prove 'exp(log(2)) == 2'").code == 3);
    const Outcome refuted =
        run_fractile("prove 'for n in 20..22: regret(0.9, n) < 1/4' --format json");
    CHECK(refuted.code == 1);
    const nlohmann::json row = json_rows(refuted).at(0);
    CHECK(row.at("verdict") == "refuted");
    CHECK(row.at("scope") == "n in 20..22");
    CHECK(row.at("witness") ==
          "n = 20: regret(0.9, n) = [0.268096833564, 0.268096833565] and 1/4 = 0.25");
}

TEST_CASE("a claim may be a formula") {
    CHECK(verify_claim("formula = 'regret(0.9, 20)'\nprinted = '26.8%'").code == 0);
    CHECK(verify_claim("formula = 'regret(0.9, 20)'\nprinted = '26.9%'").code == 1);
    CHECK(verify_claim("formula = '-regret(0.9, 20)'\nprinted = '-0.27'").code == 0);
    CHECK(verify_claim("formula = '10 * samples(0.9, 5%)'\nprinted = '2,110'").code == 0);
    CHECK(verify_claim("formula = 'for n in 1..5: n < 6'").code == 0);
    CHECK(verify_claim("formula = 'for n in 1..5: n < 5'\nexpect = 'refuted'").code == 0);
    CHECK(has(verify_claim("formula = 'for n in 1..5: n < 5'").out, "n = 5"));
    for (const char* keys : {"formula = 'pi'", "formula = '1 < 2'\nprinted = '1'",
                             "formula = '1 <'", "formula = 'for n in 1..2: n'\nprinted = '1'",
                             "formula = '1 < 2'\nq = 0.9", "formula = '1 < 2'\nquantity = 'regret'",
                             "formula = 'regret(2, 5)'\nprinted = '1'", "formula = '1 / 0 > 0'"}) {
        INFO(std::string(keys));
        const Outcome outcome = verify_claim(keys);
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, "line"));
    }
}

TEST_CASE("the table of quantile rules sets all nine beside the minimax policy") {
    const std::string table = "table quantile-rules --q 0.9 --n 20";
    const nlohmann::json row = json_rows(run_fractile(table + " --format json")).at(0);
    CHECK(row.size() == 12);
    const std::vector<std::pair<const char*, double>> rounded{
        {"optimal", 0.189}, {"inverted_cdf", 0.268}, {"linear", 0.251}, {"hazen", 0.195}};
    for (const auto& rule : rounded) {
        CHECK(std::abs(std::stod(row.at(rule.first).at("lo").get<std::string>()) - rule.second) <
              5e-4);
    }
}

TEST_CASE("eval lists the functions, and says where a first size is no threshold") {
    const Outcome list = run_fractile("eval --list");
    for (const char* form : {"choose(n, j)", "threshold(for n in 1..: P)", "c_star(q)"}) {
        CHECK(has(list.out, form));
    }
    const Outcome first = run_fractile("eval 'first(for n in 1..: regret(0.9, n) <= 5%)'");
    CHECK(first.out == "value\n165\n");
    CHECK(has(first.err, "false again at n = 167"));
}
