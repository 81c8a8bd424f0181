// --certificates in each command, followed by fractile-check, as a user would run them.
#include <doctest/doctest.h>

#include <vector>

#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

/// Standard output is the command's and then the checker's.
Outcome run_and_check(const std::string& arguments, const std::string& input = "") {
    Outcome outcome = run_script(
        "fractile " + arguments + " --certificates new/folder && fractile-check new/folder", input);
    INFO(arguments, "\n", outcome.out, outcome.err);
    CHECK(outcome.code == 0);
    return outcome;
}

std::string claim_table(const std::string& id, const std::string& keys) {
    return "[[claim]]\nid = \"" + id + "\"\n" + keys + "\n";
}

const std::string mixed_claims =
    claim_table("unsafe",
                "quantity='samples'\nq='0.9'\ntarget='5%'\nprinted='210'\nexpect='refuted'") +
    claim_table("gamma", "quantity='gamma'\nq='0.9'\nn=20\nprinted='0.475'") +
    claim_table("k", "quantity='k'\nq='0.9'\nn=20\nprinted='19'") +
    claim_table("tie", "quantity='regret'\nq='0.7'\nn=1\nprinted='7/3'") +
    claim_table("saving", "quantity='saving'\nq='0.9'\nn=19\nprinted='33%'") +
    claim_table("large", "quantity='regret'\nq='0.9'\nn=1000000\nprinted='0.057%'") +
    claim_table("levi", "quantity='samples'\nq='0.7'\ntarget='25%'\npolicy='levi'\nprinted='1696'");

}  // namespace

TEST_CASE("each command writes certificates that the checker accepts") {
    CHECK(has(run_and_check("regret --q 0.7,0.9 --n 9,20").out, "4 of 4 certificates hold"));
    CHECK(has(run_and_check("regret --q 0.9 --n 20 --absolute").out, "worst-case absolute regret"));
    CHECK(has(run_and_check("regret --q 0.9 --n 20 --mu 0.2").out, "against Bernoulli(0.2)"));
    CHECK(has(run_and_check("regret --q 0.9 --n 20 --policy optimal").out, "minimax regret"));
    CHECK(has(run_and_check("optimal --q 0.9 --n 4,9,20").out, "3 of 3 certificates hold"));
    CHECK(has(run_and_check("samples --q 0.9 --target 5%").out, "exactly 211"));
    CHECK(has(run_and_check("samples --q 0.9 --target 1 --policy optimal").out, "exactly 4"));
    CHECK(has(run_and_check("limit --q 0.9").out, "2 of 2 certificates hold"));
    CHECK(has(run_and_check("limit --q 0.9 --n 50").out, "4 of 4 certificates hold"));
    CHECK(
        has(run_and_check("prove lemma-e4 --q 0.9 --n 3,1..5,9").out, "2 of 2 certificates hold"));
    CHECK(has(run_and_check("prove proposition-5 --q 0.9 --n 1..12").out, "1 of 1 certificates"));
    CHECK(has(run_and_check("prove algorithm-1-as-printed").out, "as-printed: refuted: (= (under"));
    CHECK(has(run_and_check("samples --q 0.7 --target 5% --policy levi").out, "exactly 38779"));
    CHECK(has(run_and_check("regret --q 0.9 --n 5 --demand uniform:0,1").out, "against uniform"));
    CHECK(has(run_and_check("regret --q 0.9 --n 20 --policy quantile:linear").out, "weight 0.9"));
    CHECK(has(run_and_check("samples --q 0.9 --target 25% --demand pareto:1.5,1").out, "exactly"));
}

TEST_CASE("a result without a certificate says why") {
    const Outcome large = run_and_check("regret --q 0.9 --n 20,1e6 --format json");
    CHECK(has(large.out, "\"certificate\": \"new/folder/regret-q0.9-n20-saa-"));
    CHECK(has(large.out, "\"no_certificate\": \"n = 1000000 is past the limit of 100000"));
    CHECK(has(large.err, "missing for 1 of 2 rows; row 2: n = 1000000 is past the limit"));
    CHECK(has(run_and_check("limit --q 0.9 --from 1e6").err, "for all n from some size on"));
    CHECK(has(run_and_check("optimal --q 0.9 --n 20,1e5").err, "limit of 10^10 units of work"));
    CHECK(has(run_fractile("prove lemma-e5 --q 0.9 --n 5 --certificates c").out,
              "rests on the interval code alone"));

    const Outcome counts = run_fractile("regret --q 0.9 --n 5 --demand poisson:4 --certificates c");
    CHECK(counts.code == 0);
    CHECK(has(counts.err, "only for uniform, exponential, pareto, lognormal or discrete"));
}

TEST_CASE("verify shows which claims have a certificate") {
    const std::string out = run_and_check("verify - --all", mixed_claims).out;
    CHECK(has(out, "have a certificate: 5\n"));
    CHECK(has(out, "follow from certificates by arithmetic: 1\n"));
    CHECK(has(out, "alone: 1 (n = 1000000 is past the limit of 100000 for exact checking)"));
    CHECK(has(out, "claim large: no certificate: n = 1000000 is past the limit"));
    CHECK(has(out, "5 certified, 1 refuted and 1 without a certificate, of 7 claims"));
    CHECK(has(out, "exactly 211. This refutes the printed claim that it rounds to 210"));
    CHECK(has(out, "between 7/3 and 7/3"));
    CHECK(has(out, "7 of 7 certificates hold"));

    const std::string json = run_and_check("verify - --format json", mixed_claims).out;
    CHECK(has(json, "\"certificate\": \"new/folder/saa-samples-q0.9-target0.05-refutes210-"));
    CHECK_FALSE(has(run_fractile("verify - --format json", mixed_claims).out, "certificate"));
}

TEST_CASE("a folder fails once a file is missing, swapped or irrelevant") {
    const Outcome outcome = run_script(R"(
        fractile verify - --certificates good >/dev/null
        fractile regret --q 0.9 --n 7 --certificates more >/dev/null
        code() { fractile-check copy >/dev/null; echo -n "$? "; rm -r copy; }
        cp -r good copy; code
        cp -r good copy; rm copy/*refutes*; code
        cp -r good copy; cp more/* copy/*refutes*; code
        cp -r good copy; cp more/* copy; code
        cp -r good copy; sed -i 's/verdict refuted/verdict certified/' copy/claims.index; code)",
                                       mixed_claims);
    CHECK(outcome.out == "0 1 1 1 1 ");
}

TEST_CASE("a folder still holds after other commands have written to it") {
    const Outcome outcome = run_script(R"(set -e
        cat >claims
        fractile regret --q 0.9 --n 7 --certificates c
        mv c/*.cert 'c/an old 100%.cert'
        fractile verify claims --certificates c
        fractile verify claims --certificates c --digits 12
        fractile regret --q 0.9 --n 8 --certificates c
        fractile prove lemma-e4 --q 0.9 --n 3 --certificates c
        fractile-check c)",
                                       mixed_claims);
    INFO(outcome.err);
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "of 7 claims"));
}

TEST_CASE("bounds tighten until the checker's own arithmetic decides a derived number") {
    const std::string saving =
        "quantity='saving'\nq='0.50000000000001'\nn=3\nrelation='at-least'\n";
    const std::string out =
        run_and_check("verify -",
                      claim_table("true", saving + "printed='1e-14'") +
                          claim_table("false", saving + "printed='1e-13'\nexpect='refuted'"))
            .out;
    CHECK(has(out, "claim true: certified: (- 1 (/ (regret "));
    CHECK(has(out, "claim false: refuted: (- 1 (/ (regret "));
}

TEST_CASE("every sort of claim reaches the index, however its figure is spelt") {
    const std::vector<std::string> claims{
        "quantity='regret'\nq='0.9'\nn=20\nprinted='26,8 %'",
        "quantity='regret'\nq='0.9'\nn=20\nprinted='2.68e-1'\nrelation='truncates-to'",
        "quantity='regret'\nq='0.9'\nn='10..30'\naggregate='max'\nprinted='0.5'\nrelation='below'",
        ("quantity='regret'\nq='0.8,0.9'\nn='9,20'\npolicy='quantile:hazen'\naggregate='min'\n"
         "printed='0.1'\nrelation='above'"),
        "quantity='scaled-regret'\nq='0.9'\nn='20,21'\naggregate='mean'\nprinted='1'",
        "quantity='samples'\nq='0.9'\ntarget='25%'\npolicy='levi'\nprinted='5 088'",
        "quantity='samples'\nq='0.9'\ntarget='25%'\npolicy='levi'\nprinted='5e3'",
        "quantity='delta'\nq='0.9'\nn=20\nprinted='.590826869300047'",
        "quantity='mu-minus'\nq='0.9'\nn=9\nprinted='0/1'",
        "quantity='limit-argmax'\nprinted='0.7518'",
        "quantity='rank-share'\nq='0.5'\nn='1..4,7..8'\noffset=1\nprinted='1/2'",
        "quantity='statement'\nstatement='saa-suboptimal'\nq='0.9'\nn='4..6'",
        "quantity='statement'\nstatement='saa-non-monotone'\nq='0.9'\nn='1..12'",
        "quantity='statement'\nstatement='theorem-4'\nq='0.3'\nn='1..3,7'"};
    std::string file;
    std::string id = "an id with: spaces";
    for (const std::string& keys : claims) file += claim_table(id += " ", keys);
    CHECK(has(run_and_check("verify -", file).out, "14 certified, 0 refuted and 0 without"));
}

TEST_CASE("a strict bound is refuted at the figure itself") {
    const std::string keys = "quantity='samples'\nq='0.9'\ntarget='10%'\nprinted='71'\n";
    const std::string out =
        run_and_check("verify -", claim_table("less", keys + "relation='below'\nexpect='refuted'"))
            .out;
    CHECK(has(out, "claim less: refuted: (samples 9/10 1/10 saa) is 71, so it is not below 71."));
}

TEST_CASE("certificates do not depend on the number of threads") {
    const Outcome outcome = run_script(
        "cat >claims; for t in 1 4; do fractile verify claims --threads $t --certificates $t || "
        "exit; done; diff -r 1 4",
        mixed_claims +
            claim_table("e4", "quantity='statement'\nstatement='lemma-e4'\nq='0.7'\nn='1..20'"));
    INFO(outcome.out, outcome.err);
    CHECK(outcome.code == 0);
}

TEST_CASE("a folder that cannot be made is refused before any work") {
    const Outcome outcome = run_script("touch file; fractile verify --certificates file/folder");
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    CHECK(has(outcome.err, "--certificates: cannot create the folder file/folder"));
}

}  // namespace fractile::internal::test
