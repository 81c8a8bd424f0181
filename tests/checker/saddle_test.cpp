// The kind saddle, on saddle points that are worked out on paper.
#include "facts.hpp"
#include "indexes.hpp"

namespace fractile::checker::examples {
namespace {

// As in kWeight, t* = 17/13. With DELTA = 9/13 both ranks have T = 12/13, and m = 4/13. Each of T1
// and T2 is as far from t* as the tolerance lets it be.
constexpr const char* kSaddle =
    "saddle;q 2/5;sizes 2 2;size 2;after 22099999964/16900000000 0 0 0 0;"
    "by 22100000016/16900000000 0 0 0 0;prior 0 0 9/13 1";

// Its mirror image, where m = DELTA.
constexpr const char* kMirroredSaddle =
    "saddle;q 3/5;sizes 2 2;size 2;after 28599999984/16900000000 0 0 0 0;by 22/13 0 0 0 0;"
    "prior 0 0 4/13 1";

// With one sample the sides are 1/9 and 9.
constexpr const char* kDegenerate =
    "saddle;q 1/10;sizes 1 1;size 1;after 0 0 0 0 0;by 1 0 0 0 0;prior 0 0 0 1";

TEST_CASE("a statement that is false as printed holds only as corrected") {
    const auto line = [](const std::string& name) {
        return check_claim("formula (holds " + name + " 2/5 2);verdict certified", {kSaddle})
            .claims.at(0)
            .text;
    };
    CHECK(line("algorithm-1").find("is true, as corrected.") != std::string::npos);
    CHECK(line("proposition-4").ends_with("needs k >= 2."));
    CHECK(line("theorem-3").ends_with("is true."));
}

TEST_CASE("a saddle point closes its gap to the tolerance") {
    expect(check_certificate(certificate(kSaddle)), Outcome::holds,
           "At q = 0.4, Propositions 2, 3 and 5, Theorems 3 and 4, and Proposition 4 and Algorithm "
           "1 as corrected, hold for n = 2..2: ");
    breaks(kSaddle, "22099999964", "22099999963", "H - T <= m T / 10^8");
    breaks(kSaddle, "22100000016", "22100000017", "H - T <= m T / 10^8");
    breaks(kMirroredSaddle, "28599999984", "28599999983", "H - T <= m T / 10^8");
    breaks(kSaddle, "9/13", "2/3", "H - T <= m T / 10^8");
    breaks(kSaddle, "9/13", "3/4", "T(J) <= T(J + 1)");
    breaks(kSaddle, "22099999964", "22100000000", "low_under > high_over");
    breaks(kSaddle, "22100000016", "22099999999", "high_under <= low_over");
    breaks(kSaddle, "sizes 2 2", "sizes 2 3", "exactly FIRST, ..., LAST");
    refused(kSaddle, "9/13 1", "9/13 1;refutes at-most 0", "expected 'end'");
}

TEST_CASE("only a size that is shown degenerate may have a prior on one mean") {
    const std::string mirrored = edited(edited(kDegenerate, "1/10", "9/10"), "0 0 0 1", "0 0 1 1");
    breaks(kDegenerate, "1/10", "1/2", "0 < DELTA < 1 unless");
    breaks(mirrored, "9/10", "1/2", "0 < DELTA < 1 unless");
    breaks(edited(kDegenerate, "0 0 0 1", "0 0 1/100000000 1"), "1/100000000", "2/100000000",
           "H - T");
    breaks(kDegenerate, "after 0 0", "after 0 9", "0 < X <= Y < q");
    breaks(kDegenerate, "by 1 0", "by 1 9", "0 < X <= Y < q");
}

TEST_CASE("a saddle point bounds each value of the minimax policy from the right end") {
    // The sides are (4/3) (2 - t) and 3 (t - 1).
    const auto ends = [](const char* lower, const char* upper) {
        return fraction(Integer(lower), 16'900'000'000).get_str() + " " +
               fraction(Integer(upper), 16'900'000'000).get_str();
    };
    const FactTexts facts = facts_of(edited(kSaddle, "22100000016", "22100000015"));
    CHECK(facts.size() == 14);
    CHECK(facts.at("(k 2/5 2)") == "2 2");
    CHECK(facts.at("(gamma 2/5 2)") == ends("5199999964", "5200000015"));
    CHECK(facts.at("(regret 2/5 2 optimal)") == ends("15600000000", "15600000048"));
    CHECK(facts.at("(under 2/5 2 optimal)") == ends("15599999980", "15600000048"));
    CHECK(facts.at("(over 2/5 2 optimal)") == ends("15599999892", "15600000045"));
    CHECK(facts.contains("(holds algorithm-1 2/5 2)"));
    CHECK(facts_of(kDegenerate).at("(gamma 1/10 1)") == "1 1");
}

TEST_CASE("the means of a saddle point take in the peaks at both ends") {
    // At t* = 2 both peaks are at (4 - sqrt(7)) / 6 = 0.2257081148226.
    const auto peak = [](long first) {
        const std::string unit = "/1000000000000 ";
        return std::to_string(first) + unit + std::to_string(first + 1) + unit;
    };
    const FactTexts facts =
        facts_of("saddle;q 1/2;sizes 3 3;size 3;after 19999999997/10000000000 " +
                 peak(225'708'114'648) + peak(225'708'114'826) + ";by 2 " + peak(225'708'114'822) +
                 peak(225'708'114'822) + ";prior 225708/1000000 225708/1000000 1/2 2");
    const auto point = [](long units) { return fraction(units, 1'000'000'000'000); };
    CHECK(facts.at("(mu-plus 1/2 3 optimal)") ==
          Rational(1 - point(225'708'114'823)).get_str() + " " +
              Rational(1 - point(225'708'114'648)).get_str());
    CHECK(facts.at("(mu-minus 1/2 3 optimal)") ==
          point(225'708'114'822).get_str() + " " + point(225'708'114'827).get_str());
}

}  // namespace
}  // namespace fractile::checker::examples
