// The section "Identities", and `choose`.
#include <initializer_list>
#include <vector>

#include "indexes.hpp"
#include "second_route.hpp"

namespace fractile::checker::examples {
namespace {

std::string for_real_x(const std::string& body) {
    return "(all x (reals) " + body + ")";
}

void expect_identities(const std::string& truth, std::initializer_list<const char*> bodies) {
    for (const char* body : bodies) CHECK_MESSAGE(truth_of(for_real_x(body)) == truth, body);
}

TEST_CASE("choose agrees with Pascal's triangle") {
    std::vector<long> row = {1};
    for (long n = 0; n <= 30; ++n) {
        row.push_back(0);
        for (std::size_t j = 0; j < row.size(); ++j) {
            CHECK(value_of("(choose " + std::to_string(n) + " " + std::to_string(j) + ")") ==
                  std::to_string(row[j]));
        }
        for (std::size_t j = row.size() - 1; j > 0; --j) row[j] += row[j - 1];
    }
    CHECK(value_of("(+ (choose 3 -1) (choose 3 (^ 2 64)) (choose 100000 1))") == "100000");
    for (const char* formula : {"(choose -1 0)", "(choose 5/2 1)", "(choose 3 1/2)",
                                "(choose pi 0)", "(choose 3 (/ 1 0))"}) {
        CHECK_MESSAGE(value_of(formula) == "unknown", formula);
    }
}

TEST_CASE("identities of polynomials are certified") {
    expect_identities("true",
                      {"(= (^ (+ x 1) 2) (+ (* x x) (* 2 x) 1))", "(= (/ x (sqrt 4)) (* 1/2 x))",
                       "(= (^ x 0) 1)", "(< 0 pi)", "(and (= x x) (< 0 1))",
                       "(= (binomial-tail 3 2 x) (- (* 3 x x) (* 2 (^ x (choose 3 1)))))",
                       "(all y (reals) (= (* (- x y) (+ x y)) (- (^ x 2) (^ y 2))))",
                       "(all x (reals) (= (+ x x) (* 2 x)))"});
    CHECK(
        truth_of("(all n (range 1 6) (all r (range 0 n) (all a (reals) (= (- (binomial-tail n r a) "
                 "(binomial-tail n (+ r 1) a)) (* (choose n r) (^ a r) (^ (- 1 a) (- n r)))))))") ==
        "true");
    CHECK(truth_of("(all x (reals) (= (^ x (first-13 9/10)) (* x x x x x)))",
                   {"assumption-1;q 9/10;firsts 1 5"}) == "true");
}

TEST_CASE("a false identity is refuted, even if it is true in every trial but one") {
    for (long degree = 2; degree <= 9; ++degree) {
        for (long spared = 1; spared <= degree + 1; ++spared) {
            std::string product = "(*";
            for (long i = 1; i <= degree + 1; ++i) {
                if (i != spared) product += " (- x " + ratio(i, degree + 2).get_str() + ")";
            }
            CHECK(truth_of(for_real_x("(= 0 " + product + "))")) == "false");
        }
    }
    // Each is true at all the trials of some lower degree.
    expect_identities(
        "false",
        {"(= x 1/2)", "(= (+ 1 x 1) 5/2)", "(= (/ x 2) 1/4)", "(and (= 1 1) (= x 1/2) (= 1 1))",
         "(= (^ (- x 1/2) 2) 1/36)", "(= (^ (* (- x 1/2) (- x 1/2)) 1) 1/36)",
         "(= (binomial-tail 3 2 x) x)", "(= (binomial-tail 1 1 (* x (- 1 x))) 2/9)",
         "(all y (reals) (= x y))", "(all y (reals) (= (* (- x 1/2) y) 0))",
         "(all y (reals) (= (* (- y 1/2) x) 0))", "(< 1 0)"});
}

TEST_CASE("what is not a polynomial identity is never certified, though it is true on (0, 1)") {
    expect_identities("unknown", {"(= (abs x) x)",
                                  "(= (floor x) 0)",
                                  "(= (ceil x) 1)",
                                  "(= (min x 1) x)",
                                  "(= (max x 0) x)",
                                  "(= (sqrt (* x x)) x)",
                                  "(= (/ x x) 1)",
                                  "(= (* x (^ x -1)) 1)",
                                  "(= (^ (* x x) 1/2) x)",
                                  "(= (^ 2 (floor x)) 1)",
                                  "(= (^ x (- x x)) 1)",
                                  "(= (^ (abs x) 0) 1)",
                                  "(= (choose 1 (* 0 x)) 1)",
                                  "(= (binomial-tail 1 (ceil x) x) x)",
                                  "(= (binomial-tail (ceil x) 1 x) x)",
                                  "(= (binomial-tail 1 1 (abs x)) x)",
                                  "(= (maximum y (list 0 x) y) x)",
                                  "(< 0 x)",
                                  "(<= x 1)",
                                  "(not (= x 2))",
                                  "(or (= x 1/3) (= x 2/3))",
                                  "(and (= x x) (< 0 x))",
                                  "(all y (list x) (< 0 y))",
                                  "(all y (at 1 (reals)) (= x x))",
                                  "(all y (reals) (= (abs y) y))",
                                  "(all y (reals) (= (/ y y) 1))",
                                  "(all y (reals) (= (/ (* x y) x) y))",
                                  "(all y (reals) (= (^ y (ceil x)) y))",
                                  "(= (* x (mean j (range 1 3) j)) (* 2 x))"});
}

TEST_CASE("a trial that is unknown proves no identity") {
    expect_identities("unknown",
                      {"(= (/ x 0) (/ x 0))", "(= (* pi x) (* pi x))",
                       "(= (binomial-tail 1 1 (+ x 1)) (+ x 1))", "(= (binomial-tail 1 1/2 x) x)"});
    CHECK(truth_of("(all c (between 1 2) (all x (reals) (= (^ x c) x)))") == "unknown");
    CHECK(truth_of("(all c (between 1 2) (all x (reals) (= (* c x) x)))") == "unknown");
    CHECK(truth_of("(all x (at 0 (reals)) (< 1 0))") == "unknown");
}

TEST_CASE("identities and choose keep to their grammar and limits") {
    const auto verdict_within = [](const std::string& formula, std::uint64_t units = kMaxWork) {
        return check_claim("formula " + formula + ";verdict certified", {}, units).verdict;
    };
    constexpr Outcome kRefused = Outcome::cannot_be_checked;
    expect(verdict_within("(all x (reals 1) (= x x))"), kRefused, "too many operands");
    expect(verdict_within("(< 0 (mean x (reals) x))"), kRefused, "a list or a range");
    expect(verdict_within("(< 0 (choose 100001 1))"), kRefused, "limit of 100,000");
    expect(verdict_within("(< 0 (choose 100000 1))", 4'000'000), kRefused, "work");
    expect(verdict_within(for_real_x("(= 0 (^ x (^ 10 30)))")), kRefused, "work");
    // Three degrees, and two trials of four operations.
    expect(verdict_within(for_real_x("(= x x)"), 11UL * 564), Outcome::holds, "");
    expect(verdict_within(for_real_x("(= x x)"), 11UL * 564 - 1), kRefused, "work");
}

}  // namespace
}  // namespace fractile::checker::examples
