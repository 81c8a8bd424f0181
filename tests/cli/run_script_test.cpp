// ./run, in a copy of it with stubs for the packages, CMake and Ninja.
#include <doctest/doctest.h>

#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

/// Each stub notes its name in `calls`. Ninja fails while src/broken exists.
Outcome in_stub_checkout(const std::string& script) {
    return run_script(R"sh(
mkdir -p tools c/{.ci,cmake,include,src/deep,docs,proofs_check/{checker,formal}}
touch c/{CMakeLists.txt,CMakePresets.json,src/deep/a.cpp,docs/{rank-remark,chance-proof}.md,proofs_check/paper.toml}
cp ')sh" FRACTILE_SOURCE_DIR R"sh(/run' c/run
export CALLS=$PWD/calls PATH=$PWD/tools:$PATH
stub() { printf '#!/bin/bash\necho %s >>"$CALLS"\n%s\n' "${1##*/}" "$2" >"$1"; chmod +x "$1"; }
stub c/.ci/packages 'echo chatter from apt >&2'
stub c/proofs_check/formal/check 'echo proofs checked'
stub tools/ctest 'echo tested "${@: -1}"'
stub tools/cmake 'touch "$2/build/build.ninja"
    echo "CMAKE_HOME_DIRECTORY:INTERNAL=$2" >"$2/build/CMakeCache.txt"'
stub tools/ninja 'echo chatter from the compiler; [[ ! -e $2/../src/broken ]] || exit 1
    touch "$2"/{fractile-check,libfractile.so}; cp /bin/echo "$2/fractile"'
builds() { : >"$CALLS"; "$1/run" >/dev/null 2>&1; grep -c ninja "$CALLS"; }
# File times advance in ticks.
next_tick() { touch then; until touch now; [[ now -nt then ]]; do :; done; }
)sh" + script);
}

}  // namespace

TEST_CASE("./run gives a line for each step, and then only the program's output") {
    const Outcome first = in_stub_checkout("c/run the answer; wc -l <err");
    CHECK(first.out == "the answer\n3\n");
    CHECK(has(first.err, "run: configuring ... done in "));
    CHECK_FALSE(has(first.err, "chatter"));

    const Outcome second = in_stub_checkout("c/run 2>/dev/null; : >calls; c/run again; cat calls");
    CHECK(second.out == "\nagain\n");
    CHECK(second.err.empty());
}

TEST_CASE("./run shows the log of a failed step, and does not run the old program") {
    const Outcome outcome = in_stub_checkout(
        "c/run >/dev/null 2>&1; next_tick; touch c/src/broken; c/run old; c/run old");
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    CHECK(has(outcome.err, "chatter from the compiler\nrun: building failed"));
}

TEST_CASE("./run builds again after a source is changed, added or removed, or the checkout moves") {
    for (const std::string change :
         {"echo >>c/src/deep/a.cpp", "touch -d 2001-01-01 c/include/old.hpp", "rm c/src/deep/a.cpp",
          "echo >>c/proofs_check/paper.toml", "rm c/build/fractile-check"}) {
        const std::string script = "builds c; builds c; next_tick; " + change + "; builds c";
        CHECK_MESSAGE(in_stub_checkout(script).out == "1\n0\n1\n", change);
    }
    CHECK(in_stub_checkout("builds c; mv c d; builds d; grep -c cmake calls").out == "1\n1\n1\n");
}

TEST_CASE("./run test and ./run formal build first, and leave no stale program") {
    CHECK(in_stub_checkout("c/run test -R solve; builds c").out == "tested solve\n0\n");
    CHECK(in_stub_checkout("builds c; c/run formal; builds c").out == "1\nproofs checked\n1\n");
}

}  // namespace fractile::internal::test
