#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

using namespace fractile::internal::test;

namespace {

Outcome run_in_folder(const ScratchFolder& folder, const std::string& script) {
    return run_script("cd " + folder.path() + "\n" + script);
}

}  // namespace

TEST_CASE("a wrong number is reported at its line, with the right one") {
    const ScratchFolder folder;
    const std::string text =
        "\\certified{regret(0.9, 20)}{26.8\\%}\n\\certified{regret(0.9, 20)}{27.8\\%}";
    folder.write("p.tex", text);
    const Outcome outcome = run_in_folder(folder, "fractile verify p.tex");
    CHECK(outcome.code == 1);
    CHECK(outcome.out.starts_with("p.tex:2: refuted: 27.8\\% should be 26.8\\%"));
    const auto rows = nlohmann::json::parse(
        run_in_folder(folder, "fractile verify p.tex --format json").out)["rows"];
    CHECK(rows[1]["where"] == "p.tex:2");
    CHECK(folder.read("p.tex") == text);

    folder.write("p.md", "\n[1]{fractile=\"1 +\"}");
    const Outcome broken = run_in_folder(folder, "fractile verify p.md");
    CHECK(broken.code == 2);
    CHECK(broken.err.starts_with("p.md:2: "));
}

TEST_CASE("--fix keeps every other byte, and the mode") {
    const ScratchFolder folder;
    const auto text = [](const std::string& first, const std::string& second) {
        return "café\r\n\r\\certified{regret(0.9, 20)}{" + first + "} é\n\\certified{1234567}{" +
               second + "}\r\n";
    };
    folder.write("wrong", text("9,9\u00A0\\%", "1\u00A0000"));
    folder.write("right", text("26,8\u00A0\\%", "1\u00A0234\u00A0567"));
    for (const std::string encode : {"cat", "iconv -f UTF-8 -t LATIN1", "iconv -f UTF-8 -t UTF-16",
                                     "iconv -f UTF-8 -t UTF-16BE", "iconv -f UTF-8 -t UTF-32",
                                     "{ printf '\\357\\273\\277'; cat; }"}) {
        INFO(encode);
        const Outcome outcome = run_in_folder(
            folder,
            "encode() { " + encode +
                "; }; encode <wrong >p.tex; chmod 640 p.tex\n"
                "fractile verify p.tex --fix && encode <right | cmp - p.tex && stat -c %a p.tex");
        CHECK(outcome.code == 0);
        CHECK(outcome.out.starts_with("p.tex:3: fixed: "));
        CHECK(outcome.out.ends_with("640\n"));
    }
}

TEST_CASE("--fix leaves bounds, statements and percentages without their sign") {
    const ScratchFolder folder;
    const std::string rest = R"( [<0.2]{fractile="1/4"} []{fractile="1 > 2"} [25]{fractile="1/4"})";
    folder.write("p.md", R"([3]{fractile="2"})" + rest);
    const Outcome outcome = run_in_folder(folder, "fractile verify p.md --fix");
    CHECK(outcome.code == 1);
    CHECK(has(outcome.out, "4 claims: 1 certified, 3 refuted"));
    CHECK(has(outcome.out, "is a percent sign missing?"));
    CHECK(folder.read("p.md") == R"([2]{fractile="2"})" + rest);
}

TEST_CASE("a table fails while it is missing or stale, and only fractile's own is overwritten") {
    const ScratchFolder folder;
    folder.write("p.tex", "\\certifiedtable{for n in 19..20: SAA = regret(0.9, n)}{t/a}");
    CHECK(has(run_in_folder(folder, "fractile verify p.tex").out,
              "p.tex:1: refuted: the table t/a.tex is missing"));
    CHECK(run_in_folder(folder, "fractile verify p.tex --fix").code == 0);
    const std::string table = folder.read("t/a.tex");
    CHECK(has(table, "0.26810"));
    CHECK(run_in_folder(folder, "sed -i s/26810/26811/ t/a.tex; fractile verify p.tex").code == 1);
    CHECK(run_in_folder(folder, "fractile verify p.tex --fix").code == 0);
    CHECK(folder.read("t/a.tex") == table);
    CHECK(run_in_folder(folder, "sed -i 's/$/\\r/' t/a.tex; fractile verify p.tex").code == 0);
    CHECK(run_in_folder(folder, "echo mine >t/a.tex; fractile verify p.tex --fix").code == 1);
    CHECK(folder.read("t/a.tex") == "mine\n");
}

TEST_CASE("--fix writes nothing outside the manuscript's folder, and all or nothing") {
    const ScratchFolder folder;
    const Outcome outside =
        run_in_folder(folder, R"(mkdir d out; ln -s ../out d/link; ln -s ../out/c.tex d/c.tex
        echo '\certified{1}{2}' >out/x.tex
        echo '\input{link/x}\certifiedtable{1}{../out/a}\certifiedtable{1}{link/b}
              \certifiedtable{1}{c}\certifiedtable{1}{no/../link/d}' >d/p.tex
        fractile verify d/p.tex --fix >log; echo $?; ls out; cat out/x.tex)");
    CHECK(outside.out == "1\nx.tex\n\\certified{1}{2}\n");
    const Outcome blocked = run_in_folder(folder, R"(touch file
        echo '\certifiedtable{1}{a}\certifiedtable{1}{file/b}\certified{1}{2}' >p.tex
        fractile verify p.tex --fix; echo $?; ls *.tex; grep -c '{2}' p.tex)");
    CHECK(blocked.out == "2\np.tex\n1\n");
    CHECK(has(blocked.err, "nothing was fixed"));
}

TEST_CASE("report writes an appendix on the user's own claims, but not over the author's") {
    const ScratchFolder folder;
    folder.write("p.tex",
                 "\\certified{regret(0.9, 20)}{\\textbf{26.8}\\%} \\input{out/appendix-body}");
    CHECK(run_in_folder(
              folder,
              "fractile report p.tex --out out && fractile report p.tex --out out && fractile "
              "verify p.tex")
              .code == 0);
    CHECK(has(folder.read("out/appendix-body.tex"), "26.810"));
    CHECK(!has(folder.read("out/appendix-body.tex"), "\\documentclass"));
    CHECK(has(folder.read("out/appendix.tex"), "\\documentclass"));
    folder.write("c.toml", "[[claim]]\nid = 'a'\nformula = '1'\nprinted = 2");
    CHECK(run_in_folder(folder, "fractile report c.toml --out out").code == 1);
    CHECK(has(folder.read("out/report.md"), "1 refuted"));
    folder.write("appendix.tex", "mine");
    CHECK(run_in_folder(folder, "fractile report c.toml --out .").code == 2);
    CHECK(folder.read("appendix.tex") == "mine");
}

TEST_CASE("a definition holds for a whole manuscript, and a second meaning is never silent") {
    const ScratchFolder folder;
    folder.write(
        "p.tex",
        R"(\certified{loss(20)}{27.8\%} \certifiedtable{for n in 9..10: loss(n)}{t} \input{d})");
    folder.write("d.tex", R"(\certifieddefine{loss(n) = regret(90\%, n)})");
    const Outcome fixed =
        run_in_folder(folder, "fractile verify p.tex --fix --unmarked --warnings-as-errors");
    INFO(fixed.out, fixed.err);
    CHECK(fixed.code == 0);
    CHECK(has(fixed.out, "without a mark: 0"));
    CHECK(has(folder.read("p.tex"), "{26.8\\%}"));

    folder.write("q.md", "[]{fractile=\"let loss(n) = n\"} [20]{fractile=\"loss(20)\"}");
    CHECK(run_in_folder(folder, "fractile verify q.md").code == 0);
    const Outcome both = run_in_folder(folder, "fractile verify .");
    CHECK(both.code == 2);
    CHECK(has(both.err, "loss is already defined in another way, at d.tex:1"));

    folder.write("r.tex",
                 R"(\certifieddefine{a = 1}\certified{a}{1} \iffalse\certifieddefine{a = 2}\fi)");
    CHECK(has(run_in_folder(folder, "fractile verify r.tex").err, "a is already defined"));
}
