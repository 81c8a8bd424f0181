// The syntax of an index, figures, verdicts, and what a referee may do to a folder.
#include "desk.hpp"
#include "indexes.hpp"

namespace fractile::checker::examples {
namespace {

/// "certified", "refuted" or "open".
std::string verdict_on(const std::string& figure, const std::string& relation,
                       const std::string& formula, const Bodies& bodies = {}) {
    const std::string lines =
        "printed " + figure + ";relation " + relation + ";formula " + formula + ";verdict ";
    const bool is_certified =
        check_claim(lines + "certified", bodies).verdict.outcome == Outcome::holds;
    const Verdict refutation = check_claim(lines + "refuted", bodies).verdict;
    REQUIRE_MESSAGE(refutation.outcome != Outcome::cannot_be_checked, refutation.message);
    const bool is_refuted = refutation.outcome == Outcome::holds;
    REQUIRE_FALSE((is_certified && is_refuted));
    return is_certified ? "certified" : is_refuted ? "refuted" : "open";
}

/// The verdicts just below the value, at it and just above it, by their first letters.
std::string verdicts_around(const std::string& figure, const std::string& relation,
                            const std::string& value) {
    std::string letters;
    for (const char* step : {"-1/1000000000", "0", "1/1000000000"}) {
        letters += verdict_on(figure, relation, "(+ " + value + " " + step + ")")[0];
    }
    return letters;
}

TEST_CASE("a figure allows the values of its relation, up to each end") {
    CHECK(verdicts_around("26.8%", "rounds-to", "2675/10000") == "rcc");
    CHECK(verdicts_around("26.8%", "rounds-to", "2685/10000") == "ccr");
    CHECK(verdicts_around("15e2", "rounds-to", "1550") == "ccr");
    CHECK(verdicts_around("1,005,088", "rounds-to", "2010177/2") == "ccr");
    CHECK(verdicts_around(".50e-1", "truncates-to", "5/100") == "rcc");
    CHECK(verdicts_around(".50e-1", "truncates-to", "51/1000") == "crr");
    CHECK(verdicts_around("-0.5", "truncates-to", "-1/2") == "ccr");
    CHECK(verdicts_around("-0.5", "truncates-to", "-6/10") == "rrc");
    CHECK(verdicts_around("-0", "truncates-to", "0") == "ccr");
    CHECK(verdicts_around("1/3", "truncates-to", "1/3") == "rcr");
    CHECK(verdicts_around("-1/3", "rounds-to", "-1/3") == "rcr");
    CHECK(verdicts_around("2", "at-most", "2") == "ccr");
    CHECK(verdicts_around("100,000+", "at-least", "100000") == "rcc");
    CHECK(verdicts_around("2", "below", "2") == "crr");
    CHECK(verdicts_around("2", "above", "2") == "rrc");
}

TEST_CASE("bounds that overlap a figure decide nothing") {
    const auto on_bounds = [](const char* figure, const char* relation) {  // 0.3125 to 0.46875
        return verdict_on(figure, relation, "(regret 1/2 3 saa)", {kPeak});
    };
    for (const char* figure : {"0.3", "0.4", "0.5"}) {
        CHECK(on_bounds(figure, "rounds-to") == "open");
    }
    CHECK(on_bounds("0.4", "at-most") == "open");
    CHECK(on_bounds("0.4", "at-least") == "open");
    CHECK(on_bounds("0", "rounds-to") == "certified");
    CHECK(on_bounds("0.2", "rounds-to") == "refuted");
    // The two regrets are equal here, but the saving is only known to be within 1/2 of 0.
    CHECK(verdict_on("1e-14", "at-least", "(- 1 (/ (regret 1/2 3 optimal) (regret 1/2 3 saa)))",
                     {kPeak, kMinimax}) == "open");
}

void expect_malformed_index(const std::string& lines, const std::string& reason) {
    const IndexReport report = check_index(index_text("claim a;uncovered why;" + lines), {});
    expect(report.verdict, Outcome::cannot_be_checked, reason);
    CHECK(report.claims.empty());
}

TEST_CASE("a malformed index gets no claim line") {
    for (const char* figure :
         {"-", ".", "5.", "1,00", "0,100", "1000,000", "1,000,", ",100", "1.0,0", "1e", "e1",
          "1e+1", "1e100000", "1%%", "+1", "1++", "--1", "1.2.3"}) {
        expect_malformed_index("claim b;printed " + std::string(figure), "is not a figure");
    }
    expect_malformed_index("claim b;printed 1/0", "divides by zero");
    expect_malformed_index("claim b;printed 1/2%", "not an integer or a fraction");
    expect_malformed_index("claim b;printed 1+;relation at-most", "takes the relation 'at-least'");
    expect_malformed_index("claim b;printed 1;relation near", "unknown relation 'near'");
    expect_malformed_index("claim b;printed 1;formula 1", "expected 'relation'");
    expect_malformed_index("claim \t a", "line 4: claim: two claims have the id 'a'");
    expect_malformed_index("claim", "'claim' takes a text");
    expect_malformed_index("other x;claim b", "expected 'end'");

    const std::string claim = "claim b;formula (< 0 1);verdict ";
    expect_malformed_index(claim + "undecided", "expected 'certified' or 'refuted'");
    const std::string uses = claim + "certified;uses a ";
    expect_malformed_index(uses + "0123456789ABCDEF", "is not a fingerprint");
    expect_malformed_index(uses + "0123456789abcde", "is not a fingerprint");
    expect_malformed_index(uses + "0123456789abcdef;uses %61 0123456789abcdef", "uses 'a' twice");
    for (const char* name : {"a/b", "a%2Fb", ".a", "%2e.", "a%00", "claims.index"}) {
        expect_malformed_index("other " + std::string(name), "is not the name of a certificate");
    }
    for (const char* name : {"a%", "a%2", "%g0", "%-1"}) {
        expect_malformed_index("other " + std::string(name), "without two hexadecimal digits");
    }
    expect(check_index("fractile-index 2\n", {}).verdict, Outcome::cannot_be_checked, "version");
    expect(check_index("fractile-index 1\nend", {}).verdict, Outcome::cannot_be_checked, "'claim'");
}

TEST_CASE("an id or a place cannot pass for a verdict") {
    const IndexReport report =
        check_index(index_text("claim a: certified: \x1B[8m\x7F;where b:\rc;uncovered why"), {});
    CHECK(report.claims.at(0).text == "claim a; certified; ?[8m? (b;?c): no certificate: why");
}

TEST_CASE("free text keeps its accents, but no line break, control or colon of any script") {
    const IndexReport report = check_index(
        index_text("claim th\u00E9or\u00E8me\uA789;uncovered x\u0085\u009B\u2028\xFF: certified:;"
                   "claim b\u202E;reading y: z\u2029;formula (< 0 1);verdict certified"),
        {});
    CHECK(report.claims.at(0).text ==
          "claim th\u00E9or\u00E8me"
          R"(\xEA\x9E\x89: no certificate: x\xC2\x85\xC2\x9B\xE2\x80\xA8\xFF; certified;)");
    CHECK(report.claims.at(1).text.starts_with(R"(claim b\xE2\x80\xAE: certified)"));
    CHECK(report.claims.at(1).text.ends_with(R"(unchecked: y; z\xE2\x80\xA9)"));
}

TEST_CASE("a claim does not stand on an empty scope") {
    const auto stands = [](const std::string& formula, const std::string& verdict) {
        return check_claim("formula " + formula + ";verdict " + verdict).verdict.outcome ==
               Outcome::holds;
    };
    CHECK_FALSE(stands("(all q (between 19/20 3/5) (< q 0))", "certified"));
    CHECK_FALSE(stands("(and (< 0 1) (all n (range 23 22) (< n 0)))", "certified"));
    CHECK_FALSE(stands("(all n (list 1) (all r (range 2 n) (< r 0)))", "certified"));
    CHECK_FALSE(stands("(not (all n (range 2 1) (< n 0)))", "refuted"));
    CHECK(stands("(all n (list 1 2) (all r (range 2 n) (> r 0)))", "certified"));
}

/// The text of the page's first block that starts with these words.
std::string block_of(const std::string& page, const std::string& start) {
    std::ostringstream contents;
    contents << std::ifstream(FRACTILE_SOURCE_DIR "/docs/certificate-spec/" + page).rdbuf();
    const std::string text = contents.str();
    const std::size_t first = text.find("```\n" + start);
    REQUIRE(first != std::string::npos);
    return text.substr(first + 4, text.find("```", first + 4) - (first + 4));
}

/// The folder of the specification's example.
struct IndexedDesk : Desk {
    std::string index = block_of("claims-index.md", "fractile-index");
    std::string saa = block_of("worst-case.md", "fractile-certificate 1\nclaim regret");
    std::string minimax = block_of("worst-case.md", "fractile-certificate 1\nclaim minimax\n");

    IndexedDesk() {
        write("claims.index", index);
        write("saa.cert", saa);
        write("minimax.cert", minimax);
    }

    void expect_failure(const std::string& words) {
        CHECK(run({folder}) == 1);
        CHECK_MESSAGE(mentions(err, words), err);
        CHECK(mentions(err, "/claims.index: does not hold: "));
    }
};

TEST_CASE_FIXTURE(IndexedDesk, "the example of an index gives the specified lines") {
    CHECK(run({folder}) == 0);
    CHECK(err.empty());
    CHECK(out.ends_with(
        "claim saa-20 (Section 3.2.2): certified: (regret 9/10 20 saa) is between 0.268 and 0.272, "
        "so it rounds to 27%.\n"
        "claim saving: refuted: (- 1 (/ (regret 9/10 20 optimal) (regret 9/10 20 saa))) is between "
        "71/268 and 0.30625, so it is not at least 50%.\n"
        "claim rate: refuted: (all n (at 20 (from 10)) (<= (regret 9/10 n saa) (/ 1 (sqrt n)))) is "
        "false.\n"
        "claim theorem-1: no certificate: it is about all distributions\n" +
        folder +
        "/claims.index: holds: 1 certified, 2 refuted and 1 without a certificate, of 4 claims.\n"
        "3 of 3 certificates hold\n"));
    const std::string by_folder = out;
    CHECK(run({folder + "/claims.index"}) == 0);
    CHECK(out == by_folder);

    write("saa.cert", "# A remark.\r\n" + edited(saa, "n 20", " n\t20 "));
    write("claims.index",
          "# A remark.\n" + edited(index, "formula (all", "reading As   printed.\nformula (all"));
    CHECK(run({folder}) == 0);
    CHECK(mentions(out, "is false. The index explains, unchecked: As printed.\n"));
}

TEST_CASE_FIXTURE(IndexedDesk, "a deleted file leaves its claims not established, and no others") {
    fs::remove(folder + "/minimax.cert");
    expect_failure("claim saving: not established: minimax.cert is missing\n");
    CHECK(mentions(out, "claim rate: refuted"));
    CHECK(out.ends_with("\n1 of 2 certificates hold\n"));
}

TEST_CASE_FIXTURE(IndexedDesk, "a swapped file is noticed, with or without its fingerprint") {
    write("minimax.cert", certificate(kMinimax));
    expect_failure("minimax.cert is not the file that the index names");
    const std::string fingerprint = examine_certificate(certificate(kMinimax)).fingerprint;
    write("claims.index", edited(index, examine_certificate(minimax).fingerprint, fingerprint));
    expect_failure(
        "minimax.cert is irrelevant to the formula; no file gives (regret 9/10 20 optimal)");
    write("minimax.cert", edited(minimax, "197/1000", "19/100"));
    expect_failure("not established: minimax.cert does not hold");
}

TEST_CASE_FIXTURE(IndexedDesk, "a claim has only the files that it uses, and its own verdict") {
    write("claims.index", edited(index, "uses saa.cert", "#"));
    expect_failure("is unknown; no file gives (regret 9/10 20 (mix 18 1))");
    write("claims.index", edited(index, "verdict refuted", "verdict certified"));
    expect_failure("claim saving: not established: the index says certified, but (- 1");
    write("claims.index", edited(index, "27%", "26.9%"));
    expect_failure("which leaves open whether it rounds to 26.9%");
}

TEST_CASE_FIXTURE(IndexedDesk, "the index names every file of its own folder") {
    write("below/c", certificate(kPeak));
    CHECK(run({folder}) == 0);
    const std::string added = write("a b", certificate(kPeak));
    expect_failure(added + ": the index does not name this file\n");
    write("claims.index", edited(index, "\nend", "\nother a%20b\nend"));
    CHECK(run({folder}) == 0);
    fs::remove(added);
    expect_failure(added + ": this file of the index is missing\n");
}

TEST_CASE_FIXTURE(IndexedDesk, "an index that is damaged or misnamed gives code 2") {
    for (const std::string& text : {edited(index, "\nend", ""), edited(index, "-index", "-list")}) {
        write("claims.index", text);
        CHECK(run({folder}) == 2);
        CHECK(out.ends_with("\n2 of 3 certificates hold\n"));
    }
    CHECK(run({write("copy", index)}) == 2);
    fs::remove(folder + "/copy");
    write("claims.index", certificate(kPeak));  // A certificate may have any name.
    CHECK(run({folder}) == 0);
    CHECK_FALSE(mentions(out, "\nclaim "));
}

}  // namespace
}  // namespace fractile::checker::examples
