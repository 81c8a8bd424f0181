// Certificates that hold, and the words in which the checker says so.
#include <filesystem>
#include <fstream>
#include <sstream>

#include "examples.hpp"

namespace fractile::checker::examples {
namespace {

TEST_CASE("regrets are stated with their policy and scale") {
    expect_statement(kPeak,
                     "At q = 0.5 and n = 3, the worst-case relative regret of SAA (rank 2) over "
                     "all demand distributions is between 0.3125 and 0.46875.");
    expect_statement(
        kPeakAtZero,
        "At q = 0.5 and n = 3, the worst-case relative regret of the mixture of rank 1 with weight "
        "0.25, rank 2 with weight 0.75 over all demand distributions is between 0.75 and 3.");
    expect_statement(
        kPieces,
        "At q = 0.5 and n = 1, the worst-case absolute regret of rank 1 over all demand "
        "distributions on [0, M], per unit of (b + h) M, is between 0.0625 and 0.0625.");
    expect_statement(kBernoulli,
                     "At q = 0.75 and n = 2, the relative regret of rank 1 against Bernoulli(0.75) "
                     "demand is between 3.5 and 3.5.");
    expect_statement("bernoulli-regret;q 1/3;n 1;scale absolute;saa;mu 1;lower -1/125;upper 0",
                     "At q = 1/3 and n = 1, the absolute regret of SAA (rank 1) against "
                     "Bernoulli(1) demand is between -0.008 and 0.");
}

TEST_CASE("the minimax policy is stated with its prior, rank and weight") {
    expect_statement(kMinimax,
                     "At q = 0.5 and n = 3, the minimax regret over all policies is between 0.3125 "
                     "and 0.46875. The upper bound is met by rank 2. The lower bound is forced on "
                     "mixtures of ranks, which suffice by Theorem 3, by the prior with weight 0.5 "
                     "on Bernoulli(0.75) and the rest on Bernoulli(0.25).");
    expect_statement(
        "minimax;q 1/2;n 1;lower 1;upper 1;saa;side under;peak 0 0;side over;peak 0 0;prior 0 0 1 "
        "1",
        "At q = 0.5 and n = 1, the minimax regret over all policies is between 1 and 1. The upper "
        "bound is met by SAA (rank 1). The lower bound is forced on mixtures of ranks, which "
        "suffice by Theorem 3, by the prior with weight 1 on Bernoulli(1) and the rest on "
        "Bernoulli(0). A mean of 0 or 1 stands for the limit towards it.");
    expect_statement(kWeight,
                     "At q = 0.4 and n = 2, the minimax policy has k = 2, and its weight gamma on "
                     "that rank is between 0.25 and 4/13.");
    expect_statement(kShare,
                     "At q = 0.5, the minimax policy has k = ceil(q n) + 0 for 1 of the sizes n = "
                     "1..2. That share is between 0.5 and 0.5.");
}

TEST_CASE("sample sizes, the lemma and the constants are stated") {
    expect_statement(kSaaSamples,
                     "At q = 0.5, the worst-case regret of SAA is at most 0.5 for every n >= 5, "
                     "and above it at n = 4. So the number of samples needed is exactly 5.");
    expect_statement(kOneSample,
                     "At q = 0.5, the worst-case regret of SAA is at most 4 for every n >= 1. So "
                     "the number of samples needed is exactly 1.");
    expect_statement(kMinimaxSamples,
                     "At q = 0.5, the minimax regret is at most 0.46875 for every n >= 3, and "
                     "above it at n = 2. So the number of samples needed is exactly 3.");
    expect_statement(kMinimaxOneSample,
                     "At q = 0.5, the minimax regret is at most 1 for every n >= 1. So the number "
                     "of samples needed is exactly 1.");
    expect_statement(
        kLemma,
        "At q = 0.5, Lemma E-4 holds for n = 1..2: from each rank to the next, the supremum of the "
        "regret falls strictly over mu >= 1 - q and rises strictly over mu <= 1 - q.");
    expect_statement(kConstant,
                     "The maximum of p (1 - Phi(p)) over p >= 0 is attained between 0.75179 and "
                     "0.7518, and it is between 0.16997 and 0.16998.");
    expect_statement(
        kCStar,
        "At q = 0.5, C* = max p (1 - Phi(p)) / sqrt(q (1 - q)) is between 0.33994 and 0.33995.");
}

TEST_CASE("a refutation holds only when no value within the bounds fits the printed claim") {
    const auto refutes = [](const std::string& line) {  // The value is 7/2.
        return check_certificate(certificate(kBernoulli + (";refutes " + line)));
    };
    expect(refutes("rounds-to 34/10 1/10"), Outcome::holds,
           "3.5. This refutes the printed claim that it rounds to 3.4 (in steps of 0.1).");
    expect(refutes("rounds-to 36/10 1/10"), Outcome::holds, "rounds to 3.6");
    expect(refutes("truncates-to 34/10 1/10"), Outcome::holds,
           "truncates to 3.4 (in steps of 0.1).");
    expect(refutes("truncates-to 4 1"), Outcome::holds, "truncates to 4");
    expect(refutes("at-most 3"), Outcome::holds, "that it is at most 3.");
    expect(refutes("at-least 4"), Outcome::holds, "that it is at least 4.");
    for (const char* line :
         {"rounds-to 3 1", "rounds-to 4 1", "rounds-to 9 0", "rounds-to 7/2 -1", "truncates-to 3 1",
          "truncates-to 7/2 1/10", "at-most 7/2", "at-least 7/2"}) {
        expect(refutes(line), Outcome::does_not_hold, "line 10: refutes: needs");
    }
    for (const char* line : {"rounds-to 3/10 1/10", "rounds-to 5/10 1/10", "truncates-to 3/10 1/10",
                             "truncates-to 4/10 1/10", "at-most 2/5", "at-least 2/5"}) {
        const std::string body = kPeak + (";refutes " + std::string(line));  // 0.3125 to 0.46875
        expect(check_certificate(certificate(body)), Outcome::does_not_hold, "refutes: needs");
    }
}

TEST_CASE("every example in the specification holds") {
    std::ostringstream contents;
    for (const auto& file :
         std::filesystem::directory_iterator(FRACTILE_SOURCE_DIR "/docs/certificate-spec")) {
        contents << std::ifstream(file.path()).rdbuf();
    }
    const std::string page = contents.str(), opening = "```\nfractile-certificate";
    int examples = 0;
    for (auto at = page.find(opening); at != std::string::npos; at = page.find(opening, at + 1)) {
        const std::string text = page.substr(at + 3, page.find("```", at + 3) - (at + 3));
        expect(check_certificate(text), Outcome::holds, "");
        ++examples;
    }
    CHECK(examples >= 26);
}

}  // namespace
}  // namespace fractile::checker::examples
