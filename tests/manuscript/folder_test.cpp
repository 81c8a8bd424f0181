// Which files are read, and what is said about those that are not.
#include <doctest/doctest.h>

#include <algorithm>

#include "support/program.hpp"

using namespace fractile::internal::test;

namespace {

/// In the script, `right FILE` and `wrong FILE` add a mark to a file in its own markup.
Outcome with_marked_files(const std::string& script) {
    return run_script(R"sh(mkdir paper; cd paper
        add() { mkdir -p "$(dirname "$1")"; printf '%s\n' "$2" >>"$1"; }
        mark() { case $1 in *md) add "$1" "[$2]{fractile=\"1/4\"}" ;;
                            *) add "$1" "\\certified{1/4}{$2}" ;; esac; }
        right() { for file; do mark "$file" 0.25; done; }
        wrong() { for file; do mark "$file" 0.35; done; }
        )sh" + script);
}

}  // namespace

TEST_CASE("verify DIR checks each marked source, and follows no input") {
    const Outcome outcome = with_marked_files(R"(
        right main.tex; add main.tex '\input{gone}\input{../outside}'; add plain.tex '\iffalse'
        wrong ../outside.tex a/b/two.qmd own.sty .git/x.tex build/x.tex _book/x.md main.aux \
            main.tex.bak old/x.tex draft.tex
        touch old/.fractile-skip; add draft.tex '% fractile: skip this file'; ln -s .. a/loop
        fractile verify .)");
    CHECK(outcome.code == 1);
    CHECK(has(outcome.out, "own.sty:1: refuted"));
    CHECK(has(outcome.out, "a/b/two.qmd:1: refuted"));
    CHECK(has(outcome.out, "Read 3 files under ./, leaving out _book/, build/, old/, draft.tex."));
    CHECK(has(outcome.out, "3 claims: 1 certified, 2 refuted"));
    CHECK(outcome.err.empty());
}

TEST_CASE("verify DIR reads UTF-16, and only warns about a file of an unknown kind") {
    const Outcome outcome = with_marked_files(R"(
        right a.tex; iconv -t UTF-16 a.tex >wide.tex; wrong numbers.dat; fractile verify .)");
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "2 claims: 2 certified"));
    CHECK(outcome.err.starts_with("numbers.dat:1: warning: "));
}

TEST_CASE("the macros of an unmarked package are known beside a mark") {
    for (const std::string target : {".", "a.tex"}) {
        const Outcome outcome = with_marked_files(R"(add own.sty '\newcommand{\pc}{\%}'
            add a.tex '\usepackage{own}\certified{1/4}{0.25}\pc'; fractile verify )" +
                                                  target);
        CHECK(has(outcome.err, "a percent sign stands just after"));
    }
}

TEST_CASE("a chapter's table is named from the folder of the main file") {
    const Outcome outcome = with_marked_files(R"(
        add main.tex '\documentclass{book}\input{ch/one}'; add ch/one.tex '\certifiedtable{1}{t/a}'
        fractile verify . --fix && fractile verify main.tex && fractile verify ch/one.tex &&
            fractile verify ch/one.tex main.tex && find . -name a.tex)");
    CHECK(outcome.code == 0);
    CHECK(outcome.out.ends_with("\n./t/a.tex\n"));
}

TEST_CASE("a folder may be named from below") {
    for (const std::string name : {"..", "../", "../.", "./..", "../sub/..", "link/.."}) {
        INFO(name);
        const Outcome outcome = with_marked_files(
            "wrong a.tex; right sub/b.tex; cd sub; ln -s ../sub link; fractile verify " + name);
        CHECK(outcome.code == 1);
        CHECK(has(outcome.out, "2 claims: 1 certified, 1 refuted"));
    }
}

TEST_CASE("several files are verified together, and each mark counts once") {
    const std::string files = "right a.tex b.md; add a.tex '\\input{c}'; wrong c.tex; add d.md x\n";
    const Outcome all = with_marked_files(files + "fractile verify c.tex a.tex b.md d.md a.tex");
    CHECK(all.code == 1);
    CHECK(has(all.out, "3 claims: 2 certified, 1 refuted"));
    CHECK(all.err.empty());
    CHECK(with_marked_files(files + "fractile verify d.md d.md").code == 2);
    CHECK(with_marked_files(files + "fractile verify d.md --allow-no-marks").code == 0);
    CHECK(has(with_marked_files(files + "touch c.toml; fractile verify a.tex c.toml").err,
              "a claims file is verified on its own"));
}

TEST_CASE("verify FILE warns of each marked file that it has not read") {
    const std::string files = R"(right main.tex ch/two.qmd out.txt skipped.tex
        add skipped.tex '% fractile: skip this file'; add dead.tex ' % \certified{1}{2}'
        add README.md 'Write `\certified{FORMULA}{NUMBER}`.'; cp )" FRACTILE_SOURCE_DIR
                              "/tex/fractile.sty .\n";
    const Outcome outcome = with_marked_files(files + "fractile verify main.tex 2>&1 | grep warn");
    CHECK(outcome.out.starts_with("out.txt:1: warning: this file holds marks and was not read"));
    CHECK(has(outcome.out, "\nch/two.qmd:1: warning: "));
    CHECK(std::ranges::count(outcome.out, '\n') == 2);
    CHECK(with_marked_files(files + "fractile verify main.tex").code == 0);
    CHECK(with_marked_files(files + "fractile verify main.tex --warnings-as-errors").code == 1);
    CHECK(with_marked_files(files + "fractile verify . --warnings-as-errors").code == 0);
}

TEST_CASE(
    "where an input's name cannot be worked out, the marked files of the folder are checked") {
    for (const std::string input :
         {R"(main.tex '\input{\jobname-app}')", R"(main.tex '\foreach\x in {a}{\input{ch/\x}}')",
          R"(main.tex '\def\chap#1{\input{#1}}')", R"(main.tex '\def\d{no}\input{\d/a}')",
          R"x(main.Rmd '```{r, child=here::here("ch", "a.Rmd")}')x"}) {
        const Outcome outcome =
            with_marked_files("wrong ch/a.tex; add " + input + "; fractile verify main.*");
        INFO(input, outcome.err);
        CHECK(outcome.code == 1);
        CHECK(has(outcome.out, "ch/a.tex:1: refuted"));
        CHECK(has(outcome.out, "so every marked file under ./ is checked"));
        CHECK(outcome.err.empty());
    }
    CHECK(has(with_marked_files(R"(add p/main.tex '\def\a#1{\input{../common/#1}}'
                                   wrong common/a.tex; fractile verify p/main.tex)")
                  .out,
              "common/a.tex:1: refuted"));
}

TEST_CASE("--fix spares a document that was checked only in case it is an input") {
    const Outcome outcome = with_marked_files(R"(add main.tex '\input{\jobname-app}'
        add sent.tex '\documentclass{article}'; wrong sent.tex main-app.tex
        fractile verify main.tex --fix >log; grep -l 0.35 *.tex)");
    CHECK(outcome.out == "sent.tex\n");
}

TEST_CASE("a missing input is looked up in TEXINPUTS and under the folder") {
    const std::string main = "add p/main.tex '\\input{part}'\n";
    for (const std::string rest :
         {"wrong p/deep/part.tex; fractile verify p/main.tex",
          "wrong lib/part.tex; TEXINPUTS=:lib: fractile verify p/main.tex",
          "wrong lib/part.tex; TEXINPUTS=../lib fractile verify p/main.tex",
          "wrong lib/a/part.tex; TEXINPUTS=$PWD/lib//: fractile verify p/main.tex"}) {
        INFO(rest);
        CHECK(has(with_marked_files(main + rest).out, "part.tex:1: refuted"));
    }
    CHECK(has(with_marked_files(main + "wrong lib/part.tex; fractile verify p/main.tex").err,
              "the input 'part' is missing"));
}

TEST_CASE("another kind of file gets a message that names those that are read") {
    for (const std::string name : {"p.typ", "p.ipynb", "p.docx"}) {
        const Outcome outcome =
            with_marked_files("printf 'PK\\3\\4\\0{\"a\": 1}' >" + name + "; fractile verify p.*");
        CHECK(outcome.code == 2);
        CHECK(has(outcome.err, "It reads manuscripts in LaTeX or Markdown"));
    }
    CHECK(has(with_marked_files("printf '[[claim]]\\nid = a' >c.txt; fractile verify c.txt").err,
              "c.txt, line 2"));
}
