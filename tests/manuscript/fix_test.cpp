// --fix changes a number and nothing else that a reader sees.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "support/program.hpp"

using namespace fractile::internal::test;

namespace {

/// In `table`, a run of letters A, B or C stands for a mark of as many characters. A is too long by
/// one digit, B too short by one, and C is a blank that grows by two.
std::string with_wrong_marks(std::string table) {
    for (const auto& [letter, mark] :
         {std::pair{'A', R"([18.1]{fractile="8.1"})"}, std::pair{'B', R"([6.8]{fractile="26.8"})"},
          std::pair{'C', R"([??]{fractile="37.50"})"}}) {
        const std::string run(std::string_view(mark).size(), letter);
        for (std::size_t at = 0; (at = table.find(run)) != std::string::npos;) {
            table.replace(at, run.size(), mark);
        }
    }
    return table;
}

/// Its exit code is that of --fix, or 9 if Pandoc shows any other change than the listed ones.
Outcome fixed_under_pandoc(const std::string& table) {
    return run_script(R"(cat >p.md; pandoc p.md --wrap=none --columns=200 >before || exit 9
        fractile verify p.md --fix >log; code=$?
        pandoc p.md --wrap=none --columns=200 >after; cat log p.md
        if ((code == 0)); then sed -i 's/>18\.1</>8.1</g; s/>6\.8</>26.8</g; s/>??</>37.5</g' before; fi
        grep -q '<table' after && diff before after && exit $code; exit 9)",
                      with_wrong_marks(table));
}

}  // namespace

TEST_CASE("--fix keeps the columns of Pandoc's tables in their places") {
    for (const std::string table : {R"(
case                     count
------------------------ -----
AAAAAAAAAAAAAAAAAAAAAA   1234
BBBBBBBBBBBBBBBBBBBBBB   5678
CCCCCCCCCCCCCCCCCCCCCC   9012
)",
                                    R"(
   AAAAAAAAAAAAAAAAAAAAAA      BBBBBBBBBBBBBBBBBBBBBB BBBBBBBBBBBBBBBBBBBBBB
------------------------- --------------------------- -------------------------
   BBBBBBBBBBBBBBBBBBBBBB 漢é **AAAAAAAAAAAAAAAAAAAAAA** AAAAAAAAAAAAAAAAAAAAAA
)",
                                    R"(
> -------------------------------
> case                     count
> ------------------------ ------
> AAAAAAAAAAAAAAAAAAAAAA   1234
>
> more                     text
> BBBBBBBBBBBBBBBBBBBBBB   5678
>
> AAAAAAAAAAAAAAAAAAAAAA   9012
> -------------------------------

So BBBBBBBBBBBBBBBBBBBBBB stands outside.
)",
                                    R"(
+------------------------+-------------------------------------------------+
| AAAAAAAAAAAAAAAAAAAAAA | AAAAAAAAAAAAAAAAAAAAAA $|x|$                    |
+========================+=================================================+
| BBBBBBBBBBBBBBBBBBBBBB | BBBBBBBBBBBBBBBBBBBBBB CCCCCCCCCCCCCCCCCCCCCC   |
+------------------------+-------------------------------------------------+
)",
                                    R"(
| a | b |
|---|--:|
| CCCCCCCCCCCCCCCCCCCCCC |AAAAAAAAAAAAAAAAAAAAAA|
)"}) {
        const Outcome outcome = fixed_under_pandoc(table);
        INFO(table, outcome.out, outcome.err);
        CHECK(outcome.code == 0);
    }
}

TEST_CASE("--fix leaves a number for which its column has no room") {
    for (const std::string table : {R"(
case                   count
---------------------- -----
BBBBBBBBBBBBBBBBBBBBBB 5678
)",
                                    R"(
+----------------------+
|BBBBBBBBBBBBBBBBBBBBBB|
+----------------------+
)",
                                    R"(
AAAAAAAAAAAAAAAAAAAAAA count
---------------------- -----
a                      5678
)"}) {
        const Outcome outcome = fixed_under_pandoc(table);
        INFO(table, outcome.out);
        CHECK(outcome.code == 1);
        CHECK(has(outcome.out, "not fixed: it would disturb the columns"));
    }
}

TEST_CASE("--fix fills a blank, and until then it is an error") {
    const auto text = [](const auto&... numbers) {
        return fmt::format(
            R"(\certified{{regret(0.9, 20)}}{{{}}} \certified{{regret(0.9, 20)}}{{{}\%}}
            \certified{{regret(0.9, 20)}}{{${}$}} \certified{{samples(0.9, 5\%)}}{{{}}}
            \certified[at-most]{{regret(0.9, 20)}}{{{}}} \certified{{-1/4}}{{{}}} \certified{{1}}{{{}}}
            \certified{{sqrt(2e9)}}{{{}}} \certified{{1/300}}{{${}\times10^{{-3}}$}})",
            numbers...);
    };
    const ScratchFolder folder;
    const std::string path =
        folder.write("p.tex", text("??", "??", "?.????", "??", "??", "??", "??", "??", "??"));
    const Outcome unfilled = run_fractile("verify " + path);
    CHECK(unfilled.code == 2);
    CHECK(has(unfilled.err, "--fix fills it in"));
    CHECK(run_fractile("verify --fix " + path).code == 0);
    CHECK(folder.read("p.tex") ==
          text("0.268", "26.8", "0.2681", "211", "0.269", "-0.25", "1", "44721", "3.33"));

    folder.write("p.tex", R"(\certified{1/4}{??} percent)");
    const Outcome misleading = run_fractile("verify --fix " + path);
    CHECK(misleading.code == 2);
    CHECK(has(misleading.err, "this mark was not filled in"));
}

TEST_CASE("--fix spares a number that is struck out, or that a sign before it makes a bound") {
    const ScratchFolder folder;
    const std::string text = R"(\DIFdel{\certified{1/4}{0.35}} $>\certified{0.268}{0.2}$)";
    const Outcome outcome = run_fractile("verify --fix " + folder.write("p.tex", text));
    CHECK(outcome.code == 1);
    CHECK(has(outcome.err, "p.tex:1: warning: "));
    CHECK(folder.read("p.tex") == text);
}

TEST_CASE("with the line that verify suggests, Pandoc shows the marks in mathematics") {
    const Outcome outcome =
        run_script(R"(cat >body.md; fractile verify body.md >note
        { grep -o '\\newcommand.*#3}' note; echo; cat body.md; } >p.md; rm body.md
        fractile verify p.md --warnings-as-errors | grep -c note; pandoc p.md -t plain
        printf '%s' ' \certified{1}{1}' >>p.md; fractile verify p.md)",
                   R"(A $\certified{1/4}{0.25}$, $\certified[below]{1/4}{0.3}$.)");
    CHECK(outcome.out.starts_with("0\nA 0.25, 0.3.\n"));
    CHECK(has(outcome.out, "to show this mark, write it as [NUMBER]"));
}
