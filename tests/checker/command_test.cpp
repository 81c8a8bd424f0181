// Arguments, folders, output and exit codes.
#include <gmp.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "desk.hpp"

namespace fractile::checker::examples {
namespace {

TEST_CASE_FIXTURE(Desk, "a folder is checked in order, with its subfolders but no hidden file") {
    const std::string text = certificate(kPeak);
    const std::string line = ": holds: " + check_certificate(text).message + "\n";
    const std::string c = write("c", text), a = write("a.cert", text), b = write("b/x", text);
    write(".hidden", "junk");
    CHECK(run({folder}) == 0);
    CHECK(out == a + line + b + line + c + line + "3 of 3 certificates hold\n");
    CHECK(err.empty());
}

TEST_CASE_FIXTURE(Desk, "every file is checked, and the highest code wins") {
    const std::string good = write("good", certificate(kPeak)), junk = write("junk", "junk");
    const std::string wrong = write("wrong", certificate(edited(kPeak, "5/16", "1/3")));
    CHECK(run({wrong, good}) == 1);
    CHECK(err == wrong + ": does not hold: line 9: point: needs f(A) >= LOWER\n");
    CHECK(out.ends_with("\n1 of 2 certificates hold\n"));
    CHECK(run({junk, wrong, good}) == 2);
    CHECK(err.starts_with(junk + ": cannot be checked: "));
    CHECK(out.ends_with("\n1 of 3 certificates hold\n"));
}

TEST_CASE_FIXTURE(Desk, "what cannot be read gives code 2") {
    CHECK(run({folder}) == 2);
    CHECK(mentions(err, "the folder has no file"));
    CHECK(run({folder + "/absent"}) == 2);
    CHECK(mentions(err, "No such file"));

    const std::string large = write("large", certificate(kPeak));
    fs::resize_file(large, kMaxFileBytes + 1);
    CHECK(run({large}) == 2);
    CHECK(mentions(err, "16 MiB"));
}

TEST_CASE_FIXTURE(Desk, "a pipe or a link to a folder is not opened inside a folder") {
    fs::create_symlink(write("good", certificate(kPeak)), folder + "/link");
    fs::create_directory_symlink(folder, folder + "/loop");
    REQUIRE(mkfifo((folder + "/pipe").c_str(), S_IRWXU) == 0);
    CHECK(run({folder}) == 2);
    CHECK(mentions(err, "/loop: cannot be checked"));
    CHECK(mentions(err, "/pipe: cannot be checked"));
    CHECK(out.ends_with("\n2 of 4 certificates hold\n"));
}

TEST_CASE_FIXTURE(Desk, "a file's name cannot add a line to the output") {
    write("a\nb", certificate(kPeak));
    CHECK(run({folder}) == 0);
    CHECK(out.starts_with(folder + "/a?b: holds"));
}

TEST_CASE_FIXTURE(Desk, "an id may not repeat across the indexes of a run") {
    write("a/claims.index", "fractile-index 1\nclaim x\nformula (< 0 1)\nverdict certified\nend\n");
    write("b/claims.index", "fractile-index 1\nclaim x\nformula (< 1 0)\nverdict refuted\nend\n");
    CHECK(run({folder + "/a", folder + "/a/"}) == 0);
    CHECK(run({folder}) == 1);
    CHECK(mentions(err, "claim x: not established: another index"));
    CHECK_FALSE(mentions(out, "claim x: refuted"));
}

TEST_CASE_FIXTURE(Desk, "JSON has each file, claim and stray file, whatever their names") {
    write("\"\\\xFF\n", "junk");
    write("claims.index",
          "fractile-index 1\nclaim p.tex:3\nprinted 2\nrelation at-least\nformula 1\nverdict "
          "refuted\nend\n");
    CHECK(run({"--format", "json", folder}) == 2);
    CHECK(err.empty());
    const auto json = nlohmann::json::parse(out);
    CHECK(json["checked"] == 2);
    CHECK(json["files"][0]["outcome"] == "cannot be checked");
    CHECK(json["strays"][0]["path"] == folder + R"(/"\\xFF?)");
    CHECK(json["claims"][0]["id"] == "p.tex:3");
    CHECK(json["claims"][0]["verdict"] == "refuted");
    CHECK(json["claims"][0]["printed"] == "2");
    CHECK(run({"--format", "xml", folder}) == 2);
}

TEST_CASE_FIXTURE(Desk, "options") {
    CHECK(run({"--help"}) == 0);
    CHECK(mentions(out, "Example:"));
    CHECK(run({"--version"}) == 0);
    CHECK(mentions(out, std::string("GMP ") + gmp_version));
    CHECK(run({}) == 2);
    CHECK(mentions(err, "name a file"));
    CHECK(run({"--fast", folder}) == 2);
    CHECK(mentions(err, "unknown option --fast"));
    CHECK(run({"--", "--help"}) == 2);
    CHECK(err.starts_with("--help: cannot be checked"));
}

TEST_CASE_FIXTURE(Desk, "the program passes on its exit code, and a failed write gives code 2") {
    const auto code_of = [](const std::string& file, const std::string& output) {
        const std::string program = "'" FRACTILE_BINARY_DIR "/fractile-check' '";
        const int status = std::system((program + file + "' 2>/dev/null >" + output).c_str());
        return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    };
    const std::string good = write("good", certificate(kPeak));
    CHECK(code_of(good, "/dev/null") == 0);
    CHECK(code_of(write("wrong", certificate(edited(kPeak, "5/16", "1/3"))), "/dev/null") == 1);
    CHECK(code_of(good, "/dev/full") == 2);
}

#ifndef FRACTILE_SANITIZED  // The sanitizer needs more address space than this leaves.
TEST_CASE_FIXTURE(Desk, "running out of memory gives code 2") {
    std::string ones;
    for (int i = 0; i < 900'000; ++i) ones += " 1";
    write("claims.index",
          "fractile-index 1\nclaim c\nformula (< 0 (+" + ones + "))\nverdict certified\nend\n");
    const std::string script = "ulimit -v 60000; '" FRACTILE_BINARY_DIR "/fractile-check' '" +
                               folder + "' 2>'" + folder + "/.errors'";
    const int status = std::system(script.c_str());
    CHECK((WIFEXITED(status) && WEXITSTATUS(status) == 2));
    std::getline(std::ifstream(folder + "/.errors"), err);
    CHECK(err == "fractile-check: out of memory");
}
#endif

}  // namespace
}  // namespace fractile::checker::examples
