// What the index of a manuscript tells a referee.
#include <doctest/doctest.h>

#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

/// Verifies a manuscript in a subfolder by its absolute path, and then runs the script there.
Outcome after_certifying(const std::string& script) {
    return run_script(R"(mkdir -p 'my paper/parts'; cd 'my paper'
cat >main.tex <<'END'
Earlier paragraph.

With 20 samples the regret is \certified{regret(0.9, 20)}{26.8\%} at worst.

\input{parts/more}
END
cat >parts/more.tex <<'END'
Against counts it is \certified{regret(0.9, 20, saa, poisson(4))}{8.3\%}.
\certifiedtable[digits=3]{for n in {10, 20}: A = regret(0.9, n), B = 1000 * n / 3, C = k(0.9, n) < 15}{cells.tex}
END
fractile verify "$PWD/main.tex" --fix --certificates ../c >/dev/null || exit 9
)" + script);
}

}  // namespace

TEST_CASE("an index has relative paths, and the words around each mark") {
    const Outcome outcome = after_certifying("! grep -F \"$PWD\" ../c/* && fractile-check ../c");
    INFO(outcome.out, outcome.err);
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "claim main.tex:3 (main.tex:3): certified: (regret 9/10 20 saa)"));
    CHECK(has(outcome.out, R"("With 20 samples the regret is [[26.8\%]] at worst.")"));
    CHECK(
        has(outcome.out, "The claim, unchecked: regret(0.9, 20, saa, poisson(4)) rounds to 8.3%."));
}

TEST_CASE("sha256sum finds a source or a table that has changed since") {
    const std::string check = "grep ^SHA256 ../c/claims.index | sha256sum -c";
    const Outcome same = after_certifying(check);
    CHECK(same.code == 0);
    CHECK(same.out == "cells.tex: OK\nmain.tex: OK\nparts/more.tex: OK\n");
    CHECK(has(after_certifying("echo >>parts/more.tex; " + check).out, "parts/more.tex: FAILED"));
}

TEST_CASE("each cell of a table is a claim of the index") {
    const Outcome outcome = after_certifying("fractile-check ../c");
    INFO(outcome.out, outcome.err);
    CHECK(has(outcome.out, "row 1, column 2 (parts/more.tex:2): certified: (regret 9/10 10 saa)"));
    CHECK(has(outcome.out, "so it rounds to 0.493."));
    CHECK(has(outcome.out,
              "row 2, column 4 (parts/more.tex:2): certified: (not (< (k 9/10 20) 15))"));
    CHECK(has(outcome.out, "7 certified, 0 refuted and 1 without a certificate"));
}

}  // namespace fractile::internal::test
