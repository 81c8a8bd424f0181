// The one rule for work: the forecast, the deadline, and rows that appear as they finish.
#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

using namespace fractile::internal::test;

TEST_CASE("forecasts add up over a whole command") {
    std::string targets = "5%";
    for (int i = 1; i < 200; ++i) targets += ",5." + std::to_string(1000 + i).substr(1) + "%";
    for (const std::string& arguments : {
             "samples --q .999999 --demand lognormal:1,1.805 --policy optimal --target " + targets,
             "optimal --n 1000001..1100000 --q 0.5" + std::string(900, '0') + "1",
             std::string("regret --q 0.9 --n 1..1e6 --time-limit 0.5"),
             std::string("table minimax --n 1..1e5 --time-limit 1"),
         }) {
        const Outcome outcome = run_script("ulimit -t 60; fractile " + arguments);
        INFO(arguments.substr(0, 60), outcome.err);
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, "raise --time-limit"));
        CHECK(outcome.out.empty());
    }
}

TEST_CASE("a time limit is a positive number of seconds") {
    for (const char* limit : {"0", "-1", "1e10", "soon", "5%"}) {
        const Outcome outcome = run_fractile(std::string("limit --q 0.9 --time-limit=") + limit);
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, "--time-limit: "));
    }
}

TEST_CASE("work that reaches the limit is undecided, and keeps its finished rows") {
    // The reader takes nothing until the limit has passed, so the sweep cannot have ended by then.
    const Outcome outcome = run_script(
        "fractile regret --q 0.9 --n 1..20000 --time-limit 1.5 --format json | { sleep 2; cat; }\n"
        "exit ${PIPESTATUS[0]}");
    CHECK(outcome.code == 3);
    CHECK(has(outcome.err, "the time limit of 1.5 s was reached"));
    const auto rows = nlohmann::json::parse(outcome.out).at("rows");
    REQUIRE_FALSE(rows.empty());
    CHECK(rows.back().at("n") == rows.size());
}

TEST_CASE("a step that never looks at the clock is ended too") {
    const Outcome outcome =
        run_script("mkfifo silent; fractile verify - --time-limit 0.1 <>silent");
    CHECK(outcome.code == 3);
    CHECK(has(outcome.err, "time limit"));
}

TEST_CASE("the time limit holds while nobody reads the output") {
    // The shell holds the pipe open and never reads it, so only the limit can end the command.
    for (const char* errors : {"", "2>&1"}) {
        const Outcome outcome = run_script(
            std::string("mkfifo unread; fractile regret --q 0.9 --n 1..20000 --format json ") +
            "--time-limit 0.5 1<>unread " + errors);
        CHECK(outcome.code == 3);
        CHECK(has(outcome.err, "time limit") == (*errors == 0));
    }
}

TEST_CASE("a row appears while later rows are still being computed") {
    // The second row takes minutes, and the cap kills the program in it. A program that held the
    // first row back would print nothing.
    for (const char* format : {"text", "csv"}) {
        const Outcome outcome = run_script(
            std::string("ulimit -t 2; fractile regret --q 0.875 --n 2,1e9 --digits 10000 ") +
            "--time-limit 1e6 --threads 1 --format " + format);
        CHECK(outcome.code != 0);
        CHECK(has(outcome.out, "saa"));
        CHECK_FALSE(has(outcome.out, "1000000000"));
    }
}

TEST_CASE("a command that is refused for its forecast leaves no folder") {
    for (const std::string arguments :
         {"report --out new/folder --digits 2000 --time-limit 3",
          "report - --out new --time-limit 2",
          "regret --q 0.9 --n 1..20000 --time-limit 5 --certificates new",
          "prove 'for n in 1..20000: regret(0.9, n) < 9' --time-limit 5 --certificates new",
          "verify - --time-limit 5 --certificates new",
          "regret --q 0.9 --n 1e6 --demand poisson:1e7 --policy blend:500000.5 --time-limit 3"}) {
        // Elsewhere, only the certificates take the forecast past the limit.
        const std::string last = has(arguments, "report") ? "1e6" : "20000";
        const std::string claim =
            "[[claim]]\nid='a'\nformula='for n in 1.." + last + ": regret(0.9, n) < 9'\n";
        const Outcome outcome = run_script(
            "fractile " + arguments + "; code=$?\n[ -e new ] && echo made; exit $code", claim);
        INFO(arguments, outcome.err);
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, "would take"));
        CHECK(has(outcome.err, "raise --time-limit"));
        CHECK(outcome.out.empty());
    }
}

TEST_CASE("nor does one that is refused as its work starts") {
    for (const std::string arguments :
         {"samples --q 0.9 --target 1e-9", "prove 'for n in 1..5: 1 / (n - 1) > 0'"}) {
        const Outcome outcome =
            run_script("fractile " + arguments + " --certificates new/a; echo $?; ls -d new");
        CHECK(outcome.out == "2\n");
    }
}

#ifndef FRACTILE_SANITIZED
TEST_CASE("memory follows a claim, and not its combinations") {
    std::string demand = "discrete:";
    for (int i = 1; i <= 20; ++i) demand += std::to_string(i) + "e999=0.05" + (i < 20 ? "," : "");
    const std::string claim =
        "[[claim]]\nid='a'\nquantity='regret'\nq=0.9\nn='1..100000'\n"
        "aggregate='max'\nprinted='1'\ndemand='" +
        demand + "'\n";
    // Reading the claim is enough: the limit then refuses the work.
    const Outcome outcome =
        run_script("ulimit -d 200000; fractile verify - --time-limit 0.5 --threads 1", claim);
    CHECK(outcome.code == 2);
    CHECK(has(outcome.err, "raise --time-limit"));
}
#endif

TEST_CASE("a refuted aggregate names the case that refutes it") {
    const Outcome outcome =
        run_fractile("verify - --format json",
                     "[[claim]]\nid='a'\nquantity='regret'\nq=[0.7,0.9]\nn='20..28'\n"
                     "aggregate='max'\nprinted='25%'\nrelation='at-most'\n");
    CHECK(outcome.code == 1);
    CHECK(nlohmann::json::parse(outcome.out).at("rows").at(0).at("witness") == "q = 9/10, n = 20");
}
