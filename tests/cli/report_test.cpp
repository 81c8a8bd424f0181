// The commands table, figure and report. .ci/results checks results/ and compiles the LaTeX.
#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "support/on_one_line.hpp"
#include "support/program.hpp"

namespace fractile::internal::test {

TEST_CASE("table and figure list their names, and name them in an error") {
    CHECK(has(run_fractile("table --list").out, "saddle-point"));
    CHECK(nlohmann::json::parse(run_fractile("figure --list --format json").out)["rows"].size() ==
          6);
    for (const char* arguments :
         {"table", "table table-6", "figure", "figure nothing --out a.svg"}) {
        const Outcome outcome = run_fractile(arguments);
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, ", limit"));
    }
}

TEST_CASE("table, figure and report refuse what they cannot do, and print nothing") {
    for (const char* arguments :
         {"table --list --q 0.9", "table saa --target 5%", "table saa --n 1..1e9",
          "table saa --q 1", "table table-1 --target 0", "figure figure-1",
          "figure figure-1 --out a.png", "figure figure-1 --out script/a.svg", "report",
          "report --out script"}) {
        const Outcome outcome = run_fractile(arguments);
        CHECK_MESSAGE(outcome.code == 2, arguments);
        CHECK(outcome.out.empty());
    }
}

TEST_CASE("a table's JSON has both ends, for the user's costs and digits") {
    const auto table = nlohmann::json::parse(
        run_fractile("table minimax --underage 9 --overage 1 --n 20 --digits 4 --format json").out);
    CHECK(table["table"] == "minimax");
    CHECK(table["rows"][0]["k"] == 19);
    CHECK(table["rows"][0]["gamma"] == nlohmann::json{{"lo", "0.474889"}, {"hi", "0.47489"}});
}

TEST_CASE("tables and figures do not depend on the number of threads") {
    const Outcome outcome = run_script(R"(set -e
for t in 1 3; do
  fractile table saddle-point --n 1..40 --format csv --threads $t >table$t
  fractile figure figure-2 --out new/$t.svg --threads $t
done
cmp table1 table3 && cmp new/1.svg new/3.svg && fractile figure figure-2 --out - | cmp - new/1.svg)");
    CHECK_MESSAGE(outcome.code == 0, outcome.err);
}

TEST_CASE("a figure that cannot be written leaves the old one") {
    const Outcome outcome = run_script(
        "mkdir d; echo old >d/a.svg; (ulimit -f 1; fractile figure figure-1 --out d/a.svg); echo "
        "$?; ls -A d; cat d/a.svg");
    CHECK(outcome.out == "2\na.svg\nold\n");
}

TEST_CASE("report opens with the findings, and each command that it names runs") {
    const ScratchFolder folder;
    const Outcome outcome = run_fractile("report --format json --out " + folder.path("new"));
    REQUIRE_MESSAGE(outcome.code == 0, outcome.err);
    const auto written = nlohmann::json::parse(outcome.out);
    CHECK(written["rows"].size() == 14 * 4 + 6 + 2);
    for (const auto& file : written["rows"]) {
        CHECK(std::filesystem::file_size(file["file"].get<std::string>()) ==
              file["bytes"].get<std::size_t>());
    }
    const std::string report = folder.read("new/report.md");
    CHECK(report.find("\n## ") == report.find("\n## Findings"));
    CHECK(report.find("is 211, not 210") < report.find("\n## Errata"));
    CHECK(has(report, "22 July 2022"));
    CHECK(has(report, "| `lemma-e4` | `lemma_e4` |"));
    CHECK(has(report, "is 211, not 210."));
    CHECK(has(report, "Of the 40 cells of Table 4 that come from simulation, 18 hold only as"));
    CHECK(has(report, "Where the paper has 93, it is 30 and 28."));
    CHECK(has(folder.read("new/appendix.tex"), "\\textbf{Step 5: compare the suprema.}"));

    const auto errata = nlohmann::json::parse(folder.read("new/tables/errata.json"));
    for (const auto& erratum : errata["rows"]) {
        CHECK(erratum["changes_conclusion"].is_boolean());
        const std::string command = erratum["command"];
        if (command == "fractile verify") continue;  // It has tests of its own, and takes long.
        const Outcome shown = run_script(command);
        CHECK_MESSAGE(shown.code == 0, command);
        if (erratum["kind"] == "wording") continue;  // Its command shows only its subject.
        CHECK_MESSAGE(has(on_one_line(shown.out), erratum["value"].is_number()
                                                      ? erratum["value"].dump()
                                                      : erratum["proved"].get<std::string>()),
                      command);
    }
}

TEST_CASE("the marks around formulas reach no reader") {
    for (const char* arguments : {"verify --format json", "table errata", "prove --list"}) {
        const Outcome outcome = run_fractile(arguments);
        CHECK(outcome.code == 0);
        CHECK_FALSE(has(outcome.out, "$"));
    }
}

}  // namespace fractile::internal::test
