// The lines of an index on which no verdict rests: `SHA256`, `quote` and `asserts`.
#include <nlohmann/json.hpp>

#include "desk.hpp"
#include "indexes.hpp"

namespace fractile::checker::examples {
namespace {

std::string line_for(const std::string& lines) {
    return check_claim(lines).claims.at(0).text;
}

TEST_CASE("a quotation ends each line but that of a claim that does not stand") {
    CHECK(
        line_for("where p;quote a  b: c;reading r;formula (< 0 1);verdict certified") ==
        R"(claim c (p): certified: (< 0 1) is true. The index explains, unchecked: r The index quotes, unchecked: "a b; c")");
    CHECK(line_for("quote one;printed 2;relation above;formula 1;verdict refuted") ==
          R"(claim c: refuted: 1 is 1, so it is not above 2. The index quotes, unchecked: "one")");
    CHECK(line_for("quote all;uncovered why") ==
          R"(claim c: no certificate: why The index quotes, unchecked: "all")");
    CHECK_FALSE(mentions(line_for("quote a;formula (< 0 1);verdict refuted"), "quotes"));
}

TEST_CASE("an uncovered claim shows what it asserts") {
    const std::string start = "claim c: no certificate: why. The claim, unchecked: ";
    CHECK(line_for("asserts f: g;uncovered why") == start + "f; g.");
    CHECK(line_for("printed 5%;relation at-most;uncovered why") ==
          start + "a number is at most 5%.");
    CHECK(line_for("quote q;printed 3;relation rounds-to;asserts f;uncovered why") ==
          start + R"(f rounds to 3. The index quotes, unchecked: "q")");
}

TEST_CASE("quote and asserts have their places") {
    for (const char* lines :
         {"asserts f;formula (< 0 1);verdict certified", "uncovered why;asserts f",
          "asserts f;printed 1;relation above;uncovered why", "quote q;where p;uncovered why",
          "quote q;quote q;uncovered why", "quote;uncovered why", "asserts;uncovered why"}) {
        CHECK_MESSAGE(check_claim(lines).verdict.outcome == Outcome::cannot_be_checked, lines);
    }
}

TEST_CASE("a colon stays only before a digit") {
    CHECK(line_for("where paper.tex:12;uncovered a::0 b:9: 1 c:/ d:") ==
          "claim c (paper.tex:12): no certificate: a;:0 b:9; 1 c;/ d;");
}

TEST_CASE("SHA256 lines need their form, and add a sentence to an index that holds") {
    const std::string hash = std::string(32, '0') + std::string(32, 'f');
    const std::string source = "SHA256 (a.tex) = " + hash + ";", claim = "claim c;uncovered why";
    const auto verdict_of = [](const std::string& lines) {
        return check_index(index_text(lines), {}).verdict;
    };
    CHECK(verdict_of(source + "SHA256\t(a b c d e f (g) = h)  = " + hash + ";" + claim).message ==
          "0 certified, 0 refuted and 1 without a certificate, of 1 claims. To check its source "
          "files, give its SHA256 lines to sha256sum -c in the manuscript's folder.");
    CHECK_FALSE(mentions(verdict_of(claim).message, "SHA256"));
    CHECK_FALSE(mentions(verdict_of(source + claim + ";other absent").message, "SHA256"));

    constexpr Outcome kRefused = Outcome::cannot_be_checked;
    expect(verdict_of(claim + ";" + source), kRefused, "expected 'end'");
    for (const char* head :
         {"", "= ", "() = ", "( ) = ", "a) = ", "(a = ", "(a) ", "(a)= ", "(a) ="}) {
        expect(verdict_of(edited(source, "(a.tex) = ", head) + claim), kRefused, "(NAME) = HASH");
    }
    for (const char* digit : {"", "F", "g", "ff"}) {
        expect(verdict_of(edited(source, "f", digit) + claim), kRefused, "64 lower-case");
    }
}

TEST_CASE_FIXTURE(Desk, "JSON has the quotation and the assertion, with their colons") {
    write("claims.index",
          index_text("claim a;quote \"q\": \x1B;asserts f: g;uncovered why;claim b;uncovered why"));
    CHECK(run({"--format", "json", folder}) == 0);
    const auto claims = nlohmann::json::parse(out)["claims"];
    CHECK(claims[0]["quote"] == "\"q\": ?");
    CHECK(claims[0]["asserts"] == "f: g");
    CHECK_FALSE(claims[1].contains("quote"));
    CHECK_FALSE(claims[1].contains("asserts"));
}

}  // namespace
}  // namespace fractile::checker::examples
