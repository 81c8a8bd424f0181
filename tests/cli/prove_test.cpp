#include <doctest/doctest.h>

#include "statements/registry.hpp"
#include "support/on_one_line.hpp"
#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

TEST_CASE("prove --list names every statement, and the paper's claims cover each") {
    const Outcome list = run_fractile("prove --list");
    const Outcome claims = run_script("cat '" FRACTILE_SOURCE_DIR "/proofs_check/paper.toml'");
    CHECK(list.code == 0);
    for (const Statement& statement : all_statements()) {
        const std::string name(statement.name);
        CHECK(has(list.out, "\n" + name + " "));
        // A note on wording is no claim of the paper's.
        const bool is_note = statement.erratum && statement.erratum->kind == ErratumKind::wording;
        CHECK(has(claims.out, "statement = \"" + name + "\"") != is_note);
    }
}

TEST_CASE("prove prints one inequality a line, then the scope and the verdict") {
    const Outcome run = run_fractile("prove lemma-e4 --underage 19 --overage 1 --n 2..9");
    CHECK(run.code == 0);
    CHECK(has(run.out, "\n  q = 0.95, n = 2..9: sup under_r > sup under_(r+1)"));
    CHECK(has(run.out, "\nscope:    q = 0.95 and n = 2..9: "));
    CHECK(run.out.ends_with("\nverdict:  certified\n"));
}

TEST_CASE("prove names the formal theorem of a statement that has one, and keeps its verdict") {
    const std::string theorem = "prove theorem-1 --q 0.9 --n 1";
    const Outcome text = run_fractile(theorem);
    CHECK(has(text.out, "\nformal:   theorem_1 in proofs_check/formal/Statements.v proves it"));
    CHECK(on_one_line(text.out).ends_with("with a finite mean verdict: spot-checked "));
    CHECK(has(run_fractile(theorem + " --format json").out, R"("formal": "theorem_1")"));
    CHECK(has(run_fractile(theorem + " --format csv").out, ",findings,formal"));
    CHECK(has(run_fractile(theorem + " --format markdown").out, "The Coq theorem theorem"));
    CHECK_FALSE(has(run_fractile("prove lemma-e4-as-printed --format json").out, "formal"));
}

TEST_CASE("prove gives a witness exactly when it refutes") {
    const Outcome refuted = run_fractile("prove algorithm-1-as-printed --format json");
    CHECK(has(refuted.out, R"("verdict": "refuted")"));
    CHECK(has(refuted.out, R"("witness": "q = 0.1, n = 2: )"));
    const Outcome upheld = run_fractile("prove algorithm-1-as-printed --q 0.9 --format json");
    CHECK(has(upheld.out, R"("verdict": "certified")"));
    CHECK_FALSE(has(upheld.out, "witness"));
}

TEST_CASE("the exit code of prove tells a known erratum, an open question and bad input") {
    CHECK(run_fractile("prove lemma-b2-as-printed").code == 0);
    CHECK(run_fractile("prove lemma-b2-as-printed --strict").code == 1);
    CHECK(run_fractile("prove saa-suboptimal --q 0.5 --n 5").code == 3);
    for (const char* arguments :
         {"", "lemma-z9", "lemma-e4 --list", "lemma-e4 --q 1", "theorem-1 --n 1e6"}) {
        const Outcome run = run_fractile(std::string("prove ") + arguments);
        CHECK(run.code == 2);
        CHECK(run.out.empty());
    }
}

}  // namespace
}  // namespace fractile::internal::test
