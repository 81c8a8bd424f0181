#include <doctest/doctest.h>

#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

TEST_CASE("regret and samples answer about one order") {
    const Outcome chance =
        run_fractile("regret --q 0.9 --n 20 --exceeds 25% --digits 5 --format json");
    CHECK(has(chance.out, R"("exceeds": "1/4", "chance": {"lo": "0.609136)"));
    CHECK(has(chance.out, R"("worst_demand": "discrete:0=0.8655)"));
    CHECK(has(run_fractile("regret --q 0.9 --n 100 --confidence 95% --format json").out,
              R"("regret": {"lo": "0.7619151742)"));
    CHECK(has(run_fractile("samples --q 0.9 --target 10% --confidence 95% --format csv").out,
              "\n0.9,0.1,0.95,saa,3450\n"));
}

TEST_CASE("the bound for a blend is never shown as its value") {
    for (const std::string policy : {"blend:18.5", "quantile:linear"}) {
        const std::string command = "regret --q 0.9 --n 20 --policy " + policy;
        const Outcome chance = run_fractile(command + " --exceeds 25% --format json");
        CHECK(has(chance.out, R"("chance_bound": )"));
        CHECK_FALSE(has(chance.out, R"("chance": )"));
        const Outcome level = run_fractile(command + " --confidence 95% --format json");
        CHECK(has(level.out, R"("regret_bound": )"));
        CHECK_FALSE(has(level.out, R"("regret": )"));
        CHECK(has(run_fractile(command + " --exceeds 25%").out, "chance at most"));
    }
    for (const char* script :
         {"fractile eval 'chance(0.9, 20, 25%, blend(18.5))'",
          "fractile prove 'for t in [18, 19]: chance(0.9, 20, 25%, blend(t)) > 0'",
          "fractile prove 'let p = quantile(linear); for n in 9..: chance(0.9, n, 25%, p) > 0'",
          "printf "
          "'[[claim]]\\nid=\"a\"\\nquantity=\"regret-quantile\"\\nq=0.9\\nn=20\\nconfidence=0.9\\n"
          "policy=\"blend:18.5\"\\nprinted=\"1\"' > c.toml; fractile verify c.toml"}) {
        INFO(std::string(script));
        const Outcome run = run_script(script);
        CHECK(run.code == 2);
        CHECK(has(run.err, "only an upper bound"));
    }
}

TEST_CASE("order bounds the regret of the order that it gives") {
    const std::string history =
        "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n14\n15\n16\n17\n18\n19\n20\n";
    const auto bound_of = [](const Outcome& run) {
        return run.out.substr(run.out.find("\"regret_bound\""), 40);
    };
    const Outcome blend =
        run_fractile("regret --q 0.9 --n 20 --policy blend:18.5 --confidence 95% --format json");
    CHECK(bound_of(run_fractile("order - --q 0.9 --confidence 95% --format json", history)) ==
          bound_of(blend));
    CHECK(has(
        run_fractile("order - --q 0.9 --confidence 50% --policy saa --format json", history).out,
        R"("regret_bound": {"lo": "0.3642393318)"));
    const Outcome planner = run_fractile("order - --q 0.9 --confidence 50% --policy saa", history);
    CHECK(has(planner.out, "36.43%"));  // Rounded up.
    CHECK(has(planner.out, "50% of histories"));
}

TEST_CASE("a bad confidence, a bad epsilon or a fixed demand is refused by name") {
    for (const auto& [arguments, message] :
         std::initializer_list<std::pair<std::string, std::string>>{
             {"regret --n 20 --confidence 95", "strictly between 0 and 1"},
             {"regret --n 20 --confidence 0", "strictly between 0 and 1"},
             {"regret --n 20 --exceeds 0", "must be above 0"},
             {"regret --n 20 --exceeds 5% --confidence 95%", "--confidence"},
             {"regret --n 20 --exceeds 5% --demand exponential:1", "does not go with --demand"},
             {"regret --n 20 --confidence 95% --mu 0.5", "does not go with --mu"},
             {"samples --target 5% --confidence 100%", "strictly between 0 and 1"},
             {"samples --target 5% --confidence 95% --demand exponential:1", "does not go with"},
             {"samples --target 5% --confidence 95% --policy optimal", "only for the policy saa"},
             {"order - --confidence 90%,95%", "one confidence"}}) {
        const Outcome run = run_fractile(arguments + " --q 0.9", "1\n2\n");
        INFO(run.err);
        CHECK(run.code == 2);
        CHECK(run.out.empty());
        CHECK(has(run.err, message));
    }
}

TEST_CASE("a claim on the chance is proved on intervals and tails, and its false twin refuted") {
    for (const auto& [truth, twin] : std::initializer_list<std::pair<std::string, std::string>>{
             {"for n in 3450..: chance(0.9, n, 10%) <= 5%",
              "for n in 3449..: chance(0.9, n, 10%) <= 5%"},
             {"for q in [0.8, 0.9], e in [0.6, 0.75]: chance(q, 200, e) <= 5%",
              "for q in [0.8, 0.9], e in [0.5, 0.75]: chance(q, 200, e) <= 5%"},
             {"for n in 1..: chance(0.9, n, 100%) <= 2 * exp(-n / 260)",
              "for n in 1..: chance(0.9, n, 100%) <= 2 * exp(-n / 30)"}}) {
        CHECK(run_fractile("prove '" + truth + "'").code == 0);
        CHECK(run_fractile("prove '" + twin + "'").code == 1);
    }
}

TEST_CASE("the checker confirms a chance, a sample size and a tail") {
    const Outcome run = run_script(R"(set -e
fractile regret --q 0.9 --n 20,1000 --exceeds 25% --certificates c
fractile prove 'for n in 3450..: chance(0.9, n, 10%) <= 5%' --certificates c
fractile-check c)");
    CHECK(run.code == 0);
    CHECK(has(run.out, "is exactly 3450"));
    CHECK(has(run.out, "4 of 4 certificates hold"));
}

TEST_CASE("the table of confident sizes has the two published bounds") {
    CHECK(has(run_fractile("table confidence --q 0.9 --target 10%,200% --format csv").out,
              "\n0.9,0.1,3450,69351,166000\n0.9,2,"));
}

}  // namespace
}  // namespace fractile::internal::test
