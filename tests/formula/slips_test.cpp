// Text that could be read in two ways is refused or warned of, and its sound neighbours are not.
#include "formula/formulas.hpp"
#include "formula/syntax/warnings.hpp"
#include "support/program.hpp"

#include <nlohmann/json.hpp>

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("a slip of the keyboard is refused, with what to write") {
    check_refusals({{"for n in {20}, j in 0...2: regret(0.9, n, rank(18 + j)) <= 30%", "two dots"},
                    {"for j in 0.. .2: j < 1", "two dots"},
                    {"for j in 0....2: j < 1", "two dots"},
                    {"for j in 1...: j > 0", "two dots"},
                    {"for j in -3...5e1: j < 6", "two dots"},
                    {"10 % -3 < 0", "remainder"},
                    {"10%-3 < 0", "remainder"},
                    {"10 % - 3 < 0", "remainder"},
                    {"2 * 10 % +3 * 2 > 0", "remainder"},
                    {"for n in 1..3: 10 % -n < 0", "remainder"},
                    {"for n in {1 -2}: n < 0", "comma between"},
                    {"for q in {0.7, 0.8 +0.9}: q > 0", "comma between"},
                    {"for n in {10-20}: n < 15", "range"},
                    {"for n in {5, 9--20}: n > 0", "range"},
                    {"regret(0.9, 20) <= 0.28+-0.01", "tolerance"},
                    {"pi <= 4 +- pi / 100", "tolerance"},
                    {"regret(0.9, 20) <= 1/2%", "divisor"},
                    {"regret(0.9, 20) <= 10^-1%", "exponent"},
                    {"regret(0.9, 20) <= 10^1%", "exponent"},
                    {"for q in {0.7-0.9}: q < 0.8", "range"},
                    {"regret(0.9, 4) >- regret(0.9, 5)", "write <= or >="},
                    {"5!=121", "factorial"},
                    {"for x in {5}, y in {1}: x = y <= 3", "write =="},
                    {"pi = 3 < 4", "write =="}});
}

TEST_CASE("what only looks like a slip is read as before") {
    check_verdicts("certified", {"for x in [.1, .2]: x < 1",
                                 "for j in 0..2: j < 3",
                                 "5% - 1% == 4%",
                                 "5%-1% == 4%",
                                 "5 % - 1 % == 4 %",
                                 "5% - 1 == -0.95",
                                 "5%-0.01 == 4%",
                                 "for x in {1%}: 5% - x == 4%",
                                 "for n in {1, -2, 3 - 1, 20-10}: n < 11",
                                 "for n in {(10-20)}: n < 0",
                                 "1--1 == 2",
                                 "1+-1 == 0",
                                 "1 + -0.5 == 0.5",
                                 "1 / 2% == 50",
                                 "1/(2%) == 50",
                                 "4^(50%) == 2",
                                 "1!=2",
                                 "5 != 121",
                                 "claim = 1 < 2",
                                 "1 >-1",
                                 "for q in {1-10^-3, 1-2/3}: q > 0",
                                 "60%-1/2 == 0.1"});
}

TEST_CASE("a reading that is unlikely to be meant gets one warning") {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"for x in 0.5..1: x > 0.7", "whole numbers only"},
        {"for x in -0.5..: x >= 0", "whole numbers only"},
        {"for x in {0,7, 0,9}: x < 10", "has 4 items"},
        {"for n in 1..50: regret(0.9, 20) < 1", "does not use the variable n"},
        {"regret(0.9, 20) <= 02", "02 is read as 2"},
        {"max(0,1, 1 / 2) > 0", "has 3 items"},
        {"for n in 1..10.000: n > 0", "10.000 is read as 10"},
        {"regret(0.9, 1.000)", "1.000 is read as 1"},
        {"samples(0.9, 5)", "read as 500%"},
        {"for t in {5%, 10}: samples(0.9, t), samples(0.8, t)", "read as 1000%"}};
    for (const auto& row : cases) {
        INFO(row.first);
        const std::vector<std::string> warnings = formula_warnings(parse_formula(row.first));
        REQUIRE(warnings.size() == 1);
        CHECK(has(warnings.front(), row.second));
    }
    for (const char* sound :
         {"for n in 2..9, r in 1..n / 2: r < 5", "for n in {1,2,3}: n < 4", "samples(0.9, 500%)",
          "samples(0.9, 0.05)", "for x in [0.5, 1]: x > 0", "for n in 1..3: pi"}) {
        INFO(sound);
        CHECK(formula_warnings(parse_formula(sound)).empty());
    }
}

TEST_CASE("a target without its percent sign is warned of wherever it is given") {
    for (
        const char* script :
        {"fractile samples --q 0.9 --target 10%,5", "fractile table table-1 --q 0.9 --target 5",
         "fractile eval 'samples(0.9, 5)'", "fractile prove 'samples(0.9, 5) < 9'",
         R"(printf '[[claim]]\nid="a"\nquantity="samples"\nq=0.9\ntarget=5\nprinted=3' | fractile verify -)",
         R"(echo '\certifiedclaim{samples(0.9, 5) < 9}' >a.tex; fractile verify a.tex)",
         R"(echo '\certifiedtable{samples(0.9, 5)}{t.tex}' >a.tex; fractile verify a.tex)"}) {
        const Outcome outcome = run_script(script);
        INFO(script, outcome.err);
        CHECK(has(outcome.err, "the target 5 is read as 500%"));
    }
    CHECK(run_fractile("samples --q 0.9 --target 500%,0.05").err.empty());
}

TEST_CASE("a count with a stray dot or percent sign is refused") {
    for (const char* sizes : {"1...2e3", "500%"}) {
        CHECK(run_fractile(std::string("regret --q 0.9 --n ") + sizes).code == 2);
    }
    CHECK(has(run_fractile("regret --q 0.9 --n 5,8..10.000").err, "10.000 is read as 10"));
}

TEST_CASE("a verdict on a finite scope shows its count of cases") {
    for (const std::string bound : {"9", "3"}) {
        const std::string formula = "for a in {1, 2}, n in 1..3: a + n < " + bound;
        const std::string claim = "[[claim]]\nid='a'\nformula='" + formula + "'\n";
        std::string many = claim;
        for (int i = 0; i < 30; ++i) {
            many += "[[claim]]\nid='b" + std::to_string(i) + "'\nformula='1 < 2'\n";
        }
        CHECK(has(run_fractile("prove '" + formula + "'").out, "6 cases"));
        for (const char* format : {"text", "csv", "markdown"}) {
            CHECK(
                has(run_fractile(std::string("verify - --format ") + format, many).out, "6 cases"));
        }
        CHECK(has(run_fractile("verify -", claim).out, "6 cases"));
        CHECK(
            has(run_script("cat >a.tex; fractile verify a.tex", "\\certifiedclaim{" + formula + "}")
                    .out,
                "6 cases"));
        for (const std::string& command : {std::string("verify -"), "prove '" + formula + "'"}) {
            const Outcome outcome = run_fractile(command + " --format json", claim);
            CHECK(nlohmann::json::parse(outcome.out).at("rows").at(0).at("cases") == 6);
        }
    }
}
