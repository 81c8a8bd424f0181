#include <doctest/doctest.h>
#include <fmt/format.h>

#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

const char* const order_example = "order '" FRACTILE_SOURCE_DIR "/examples/demand.csv' ";

Outcome order_from_example(const std::string& flags) {
    return run_fractile(order_example + flags);
}

TEST_CASE("order blends the two order statistics with the minimax weight") {
    // The 18th and 19th of 20 are 139 and 146. gamma is 0.47488921566048917537802716267049, so the
    // order is 142.32422450962342422764619013869; the regrets are 0.188778038899 and
    // 0.268096833564.
    const Outcome run = order_from_example("--q 0.9 --column CROISSANTS --digits 5 --format json");
    CHECK(run.code == 0);
    CHECK(
        run.out ==
        R"({"schema": 1, "command": "order", "rows": [)"
        "\n  "
        R"({"column": "croissants", "q": "9/10", "n": 20, "k": 19, )"
        R"("gamma": {"lo": "0.4748892", "hi": "0.4748893"}, )"
        R"("order": {"lo": "142.3242", "hi": "142.3243"}, )"
        R"("regret": {"lo": "0.188778", "hi": "0.1887781"}, "saa_k": 18, "saa_order": "139", )"
        R"("saa_regret": {"lo": "0.2680968", "hi": "0.2680969"}, )"
        R"("whole_down": 142, "whole_up": 143, "chance_up": {"lo": "0.3242245", "hi": "0.3242246"}, )"
        R"("warnings": []})"
        "\n]}\n");
    CHECK(has(order_from_example("--q 0.9 --digits 24").out,
              "[142.32422450962342422764619, 142.3242245096234242276462]"));
}

TEST_CASE("order says what its guarantee means and what it assumes") {
    const Outcome run = order_from_example("--underage 9 --overage 1");
    for (const char* words :
         {"at most 1 + regret times", "independent draws from one distribution", "uncensored"}) {
        CHECK(has(run.out, words));
    }
}

TEST_CASE("order is exact when no weight is in doubt") {
    CHECK(has(order_from_example("--q 0.9 --format json").out,
              R"("order": {"lo": "83", "hi": "83"})"));
    CHECK(has(run_fractile("order - --q 0.9 --format csv", "0.1").out,
              "\ncolumn 1,0.9,1,1,1,1,0.1,0.1,"));
    CHECK(has(run_fractile("order - --q 0.5 --format csv", "0.7\n0.1\n0.2\n5").out,
              "\ncolumn 1,0.5,4,3,0.5,0.5,0.45,0.45,"));
    CHECK(has(order_from_example("--q 0.9 --policy saa --format csv").out,
              "\ncroissants,0.9,20,18,1,1,139,139,0.2680968335"));
}

TEST_CASE("order gives a row for each q and column, each with its own n") {
    const Outcome run =
        run_script("fractile order - --q 0.9,0.5 --format csv | cut -d, -f1-3,11-12",
                   "a,b\n5,20\n1,\n9,10\n7,40\n3,\n");
    CHECK(run.out ==
          "column,q,n,saa_k,saa_order\na,0.9,5,5,9\nb,0.9,3,3,40\na,0.5,5,3,5\nb,0.5,3,2,20\n");
    CHECK(order_from_example("--q 0.1,0.5,0.9 --threads 1").out ==
          order_from_example("--q 0.1,0.5,0.9 --threads 4").out);
}

TEST_CASE("order reads a file from Windows as it reads a clean one") {
    const Outcome clean =
        run_fractile("order - --q 0.7 --format csv", "Köfte,soup\n1250,12.5\n980,9\n77,14\n");
    const std::string saved =
        "Sales report\r\n\r\nDatum;K\366fte;soup\r\n4.3.24;1.250;12,5\r\n5.3.24;980;9\r\n"
        "6.3.24;\"77\";14\r\nSumme;2.307;35,5\r\n";
    CHECK(has(clean.out, "Köfte"));
    CHECK(run_fractile("order - --q 0.7 --format csv", saved).out == clean.out);
    CHECK(run_script("iconv -f cp1252 -t utf-16 > a.csv; fractile order a.csv --q 0.7 --format csv",
                     saved)
              .out == clean.out);
}

TEST_CASE("order shows a planner rounded figures within 100 columns") {
    const Outcome run = order_from_example("--q 0.9");
    for (const char* words :
         {"142.3", "18.88%", "26.81%", "142 (67.6%) or 143 (32.4%)", "periods"}) {
        CHECK(has(run.out, words));
    }
    CHECK_FALSE(has(run.out, "["));
    const std::string long_name = std::string(40, 'x') + "\n12000\n19000\n15001\n";
    const Outcome wide = run_script("fractile order - --q 0.6 | grep -E '.{101}|e4'", long_name);
    CHECK(wide.out.empty());
    CHECK(wide.code == 1);  // grep ran, and found no such line.
}

TEST_CASE("order gives the two whole orders only for whole-number demand") {
    // The order is 142.32422450962, as above.
    const std::string out = order_from_example("--q 0.9 --format json").out;
    CHECK(has(out, R"("whole_down": 142, "whole_up": 143, "chance_up": {"lo": "0.324224509)"));
    CHECK(has(out, R"("whole_down": 83, "whole_up": 83, "chance_up": {"lo": "0", "hi": "0"})"));
    CHECK_FALSE(has(out.substr(out.find("soup")), "whole_down"));

    // gamma times 10^17 is 47488921566048917.5378, far beyond the digits of the order.
    std::string file;
    for (int i = 0; i < 20; ++i) file += i < 18 ? "0\n" : "100000000000000000\n";
    CHECK(has(run_fractile("order - --q 0.9 --format json", file).out,
              R"("whole_down": 47488921566048917, "whole_up": 47488921566048918, )"
              R"("chance_up": {"lo": "0.5378)"));
}

TEST_CASE("order shows what a spreadsheet's rule guarantees") {
    // The position is 1 + 0.9 * 19 = 18.1, between 139 and 146.
    const std::string flags = "--q 0.9 --column croissants --policy quantile:linear";
    CHECK(has(order_from_example(flags + " --format csv").out,
              "\ncroissants,0.9,20,19,0.1,0.1,139.7,139.7,0.25"));
    CHECK(has(order_from_example(flags).out, "139 (30.0%) or 140 (70.0%)"));
}

TEST_CASE("each command that order offers works as it is printed") {
    const std::string script =
        "cat > \"Bo's \\$ales.csv\"; fractile order Bo* --q 0.9 --format csv --skip-lines 1 2>err; "
        "grep '^  fractile order' err >offers; test -s offers || exit 9; "
        "while read -r offer; do sh -c \"$offer\" >>out || exit 8; done <offers; cut -d, -f1,3 out";
    const Outcome grouped =
        run_script(script,
                   "x\ndate,\"it's, *\",a\n1.5.25,p,3\n1.5.25,q,--\n2.5.25,p,-1\n"
                   "2.5.25,q,9\n3.5.25,p,n'a\n3.5.25,q,4\n");
    CHECK(grouped.code == 0);
    CHECK(grouped.out.starts_with("column,n\np,1\nq,3\n"));
    const Outcome rows = run_script(script, "x\nwhat;1;2;3;4\nbuns;3;1.020;4;9\n");
    CHECK(rows.code == 0);
    CHECK(rows.out.starts_with("column,n\nbuns,4\n"));
}

TEST_CASE(
    "a history that breaks the guarantee says so beside its order, with a command that helps") {
    std::string file = "date,sold,price\n";
    for (int day = 1; day <= 28; ++day) {
        file +=
            fmt::format("2025-02-{:02},{},$2\n", day, (day % 7 == 1 ? 200 : 40) + day * day % 29);
    }
    const Outcome text = run_script(
        "cat >a.csv; fractile order a.csv --q 0.9 | tee out; grep '^  fractile order' out | sh",
        file);
    CHECK(text.code == 0);
    for (const char* part :
         {"from 2025-02-01 to 2025-02-28", "left out: column 3 ('price')",
          "warning: The guarantee cannot be relied on: demand depends on the weekday",
          "--by weekday\n", "\nSaturday "}) {
        CHECK(has(text.out, part));
    }
    const Outcome json = run_fractile("order - --q 0.9 --format json", file);
    CHECK(json.code == 0);
    CHECK(has(json.out, R"("warnings": ["weekday"])"));
    CHECK(has(json.err, "cannot be relied on"));
    CHECK_FALSE(has(order_from_example("--q 0.9").out, "warning"));
}

TEST_CASE("--backtest replays the rule with the window of --last, and calls itself an estimate") {
    // From the two latest values SAA orders 4, 4 and 10, for demands of 3, 10 and 5.
    const std::string flags = "order - --underage 9 --overage 1 --policy saa --last 2 --backtest";
    const std::string file = "a\n9\n2\n4\n3\n10\n5\n";
    const Outcome json = run_fractile(flags + " --format json", file);
    CHECK(has(json.out, R"("n": 2,)"));
    CHECK(has(json.out, R"("backtest_periods": 3, "backtest_covered": 2, "backtest_cost": "20")"));
    CHECK(has(run_fractile(flags, file).out, "A backtest is an estimate"));
}

TEST_CASE("order says when it guessed the encoding") {
    const std::string bread = "\365\353\345\341\n3\n7\n";
    CHECK(has(run_fractile("order - --q 0.9", bread).err, "guessed to be Windows-1252"));
    const Outcome told = run_fractile("order - --q 0.9 --encoding windows-1251", bread);
    CHECK(has(told.out, "хлеб"));
    CHECK(told.err.empty());
}

TEST_CASE("order reports what it skips in every format") {
    for (const std::string format : {"text", "json", "csv", "markdown", "latex"}) {
        const Outcome run =
            run_fractile("order - --q 0.9 --format " + format, "who,a\nAnn,3\nBo,\nCy,7\n");
        CHECK(run.code == 0);
        CHECK(has(run.err, "left out column 1 ('who')"));
        CHECK(has(run.err, "column 2 ('a'): skipped 1 empty cell (line 3)"));
    }
}

TEST_CASE("a column name stays text in every format") {
    const auto output = [](const std::string& format) {
        return run_fractile("order - --q 0.9 --format " + format,
                            "\"=SUM(1,2)\",\t@x,\\input{a}%,\"a|\"\"b\x1B\"\n3,5,7,8\n")
            .out;
    };
    CHECK(has(output("csv"), "\n\"'=SUM(1,2)\",0.9,"));
    CHECK(has(output("csv"), "\n'@x,0.9,"));
    CHECK(has(output("latex"), R"(\texttt{\symbol{92}}input\{a\}\% & )"));
    CHECK_FALSE(has(output("latex"), "\\input"));
    CHECK(has(output("markdown"), "| a\\|\"b"));
    CHECK(has(output("json"), R"("column": "\\input{a}%")"));
    CHECK_FALSE(has(output("text"), "\x1B"));
}

TEST_CASE("order's flags settle what a file leaves open") {
    const auto saa_orders = [](const std::string& flags, const std::string& file) {
        const std::string command = "fractile order - --q 0.9 --format csv ";
        CHECK(run_script(command, file).code == 2);
        return run_script(command + flags + " | tail -n +2 | cut -d, -f12", file).out;
    };
    CHECK(saa_orders("--delimiter ,", "1,5\n2,25\n") == "2\n25\n");
    CHECK(saa_orders("--decimal comma", "1,5\n2,25\n") == "2.25\n");
    CHECK(saa_orders("--header", "2024\n3\n7\n") == "7\n");
    CHECK(saa_orders("--no-header", "2024\n3\n7\n") == "2024\n");
    CHECK(saa_orders("--skip-lines 6,2..3", "a\nx\ny\n3\n7\nz\n") == "7\n");
    CHECK(saa_orders("--keep-totals", "12\n14\n11\n37\n") == "37\n");
    CHECK(saa_orders("--column c,A", "a,b,c\n3,-1,7\n") == "7\n3\n");
}

TEST_CASE("order refuses bad input with its cause and prints no table") {
    const auto check_order_fails = [](const std::string& script, const std::string& cause) {
        const Outcome run = run_script(script, "a\n3\n-7\n");
        CAPTURE(run.err);
        CHECK(run.code == 2);
        CHECK(run.out.empty());
        CHECK(has(run.err, cause));
    };
    check_order_fails("fractile order - --q 0.9", "standard input: line 3, column 1 ('a'): '-7'");
    check_order_fails("fractile order --q 0.9", "needs a FILE");
    check_order_fails("fractile order -", "needs --q");
    check_order_fails("fractile order gone.csv --q 0.9", "'gone.csv': No such file");
    check_order_fails("fractile order . --q 0.9", "it is a folder");
    check_order_fails("fractile order - --q 0.9 --policy rank:1", "write optimal or saa");
    check_order_fails("fractile order - --q 0.9 --delimiter :", "--delimiter: write comma");
    check_order_fails("fractile order - --q 0.9 --decimal x", "--decimal: write point");
    check_order_fails("fractile order - --q 0.9 --skip-lines 3..2", "is empty");
    check_order_fails("fractile order - --q 0.9 --header --no-header", "together");
    check_order_fails("printf 'PK\\3\\4' > a.xlsx; fractile order a.xlsx --q 0.9", "workbook");
    check_order_fails("truncate -s 1073741825 big.csv; fractile order big.csv --q 0.9",
                      "past the limit of 1 GiB");
}

}  // namespace
}  // namespace fractile::internal::test

TEST_CASE("a file that ends in a letter keeps it, in encodings that wait for an accent") {
    for (const std::string encoding : {"windows-1258", "windows-1255"}) {
        const std::string last_letter = encoding == "windows-1258" ? "a" : "\xE0";
        const std::string rows = "sold,shop\n3,x\n3,x\n90,x" + last_letter;
        const std::string command = "order - --q 0.9 --by shop --format csv --encoding " + encoding;
        const Outcome cut_short = run_fractile(command, rows);
        CHECK(cut_short.code == 0);
        CHECK(std::ranges::count(cut_short.out, '\n') == 3);
        CHECK(cut_short.out == run_fractile(command, rows + "\n").out);
    }
}
