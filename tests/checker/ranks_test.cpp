// The kinds `assumption-1` and `rank-remark`, against the curves on a grid.
#include <cmath>

#include "facts.hpp"
#include "indexes.hpp"
#include "second_route.hpp"

namespace fractile::checker::examples {
namespace {

constexpr const char* kFirsts = "assumption-1;q 9/10;firsts 1 5";
constexpr const char* kRemark =
    "rank-remark;sizes 1 3;size 1;size 2;rank 1 0 0 1/4 1/4;size 3;rank 1 0 0 2/5 1/2;"
    "rank 2 1/4 1/3 1/10 1/5";

constexpr int kGridCells = 2000;

struct GridPeak {
    double height = 0;
    int cell = 0;
};

/// The highest point of the under curve of rank r, among a = q cell / kGridCells.
GridPeak grid_peak(double q, int n, int r) {
    GridPeak best{r == 1 ? n * q / (1 - q) : 0, 0};
    for (int cell = 1; cell < kGridCells; ++cell) {
        const double a = q * cell / kGridCells;
        double term = std::pow(a, n), tail = 0;
        for (int j = n; j >= r; --j) {
            tail += term;
            term *= (1 - a) / a * j / (n - j + 1);
        }
        const double height = (q - a) * tail / ((1 - q) * a);
        if (height > best.height) best = {height, cell};
    }
    return best;
}

/// The least size at which rank 1 has an excess of at least 0.
int first_size_on_grid(double q) {
    int n = 1;
    while (grid_peak(q, n, 1).height < grid_peak(1 - q, n, n).height) ++n;
    return n;
}

TEST_CASE("only the least sizes at which the extreme ranks have their excess are accepted") {
    for (const long percent : {1, 3, 10, 25, 40, 49, 50, 67, 90, 98}) {
        const int m12 = first_size_on_grid(ratio(percent, 100).get_d());
        const int m13 = first_size_on_grid(ratio(100 - percent, 100).get_d());
        for (const int step12 : {-1, 0, 1}) {
            for (const int step13 : {-1, 0, 1}) {
                const std::string body = "assumption-1;q " + std::to_string(percent) +
                                         "/100;firsts " + std::to_string(m12 + step12) + " " +
                                         std::to_string(m13 + step13);
                const Outcome wanted =
                    step12 == 0 && step13 == 0 ? Outcome::holds : Outcome::does_not_hold;
                CHECK_MESSAGE(check_certificate(certificate(body)).outcome == wanted, body);
            }
        }
    }
}

TEST_CASE("assumption-1: its statement, conditions, limits and facts") {
    expect_statement(kFirsts,
                     "At q = 0.9, condition (12) holds exactly for n >= 1, and condition (13) "
                     "exactly for n >= 5.");
    breaks(kFirsts, "1 5", "2 5", "A(Q, M12 - 1) to be false");
    breaks(kFirsts, "9/10", "1/10", "A(Q, M12) to be true");
    breaks(kFirsts, "1 5", "1 4", "A(1 - Q, M13) to be true");
    breaks(kFirsts, "1 5", "1 6", "A(1 - Q, M13 - 1) to be false");
    breaks(kFirsts, "1 5", "0 5", "at least 1");
    breaks(kFirsts, "1 5", "1 11/2", "a whole number");
    breaks(kFirsts, "9/10", "1", "0 < Q < 1");
    refused(kFirsts, "1 5", "1", "takes 2 field");
    refused(kFirsts, "1 5", "1 100001", "limit of 100,000");
    refused(kFirsts, "1 5", "1 5;refutes at-most 0", "expected 'end'");
    refused(kFirsts, "9/10;firsts 1", "1/" + std::string(49'000, '7') + ";firsts 100000", "work");
    // The three tests have the lengths 2 (8 + 2), 6 (5 + 6) and 5 (5 + 6).
    expect_work(kFirsts, 564 + 1128 + 564);

    CHECK(facts_of(kFirsts) == FactTexts{{"(first-12 9/10)", "1 1"}, {"(first-13 9/10)", "5 5"}});
    CHECK(value_of("(- (first-13 18/20) (first-12 9/10))", {kFirsts}) == "4");
    CHECK(value_of("(+ (first-13 9/10) (first-12 1/10))", {kFirsts}) == "unknown");
}

/// The fields X Y around the peak of the under curve of rank r.
std::string peak_fields(const Exact& q, int n, int r) {
    const int cell = grid_peak(q.get_d(), n, r).cell;
    if (cell == 0) return " 0 0";
    return " " + Exact(q * (cell - 1) / kGridCells).get_str() + " " +
           Exact(q * (cell + 1) / kGridCells).get_str();
}

TEST_CASE("peaks from a grid prove the remark on k") {
    std::string body = "rank-remark;sizes 2 12";
    for (int n = 2; n <= 12; ++n) {
        body += ";size " + std::to_string(n);
        for (int j = 1; j < n; ++j) {
            body += ";rank " + std::to_string(j) + peak_fields(ratio(j, n), n, j) +
                    peak_fields(ratio(n - j, n), n, n + 1 - j);
        }
    }
    expect_statement(body,
                     "For n = 2..12 and every q, the rank k of the minimax policy is ceil(q n) or "
                     "ceil(q n) + 1.");
}

TEST_CASE("rank-remark: its conditions, limits and facts") {
    breaks(kRemark, "1/4 1/3 1/10 1/5", "1/4 1/3 1/1000 1/5", "low_under > high_over");
    breaks(kRemark, "1/4 1/3 1/10 1/5", "1/4 13/20 1/10 1/5", "low_under > high_over");
    breaks(kRemark, "2/5 1/2", "1/2 1/2", "s(X) >= 0 (over curve)");
    breaks(kRemark, ";rank 1 0 0 1/4 1/4", "", "exactly 1, ..., N - 1");
    breaks(kRemark, ";rank 1 0 0 2/5 1/2", "", "exactly 1, ..., N - 1");
    breaks(kRemark, "size 1", "size 1;rank 1 0 0 0 0", "exactly 1, ..., N - 1");
    breaks(kRemark, "size 1;", "", "exactly FIRST, ..., LAST");
    breaks(kRemark, "sizes 1 3", "sizes 1 4", "exactly FIRST, ..., LAST");
    breaks(kRemark, "sizes 1 3", "sizes 1 2", "exactly FIRST, ..., LAST");
    breaks(kRemark, "sizes 1 3", "sizes 3 1", "FIRST <= LAST");
    refused(kRemark, "sizes 1 3", "sizes 1 100001", "limit of 100,000");
    refused(kRemark, "sizes", "q 1/2;sizes", "expected 'sizes'");
    refused(kRemark, "1/10 1/5", "1/10 1/5;refutes at-most 0", "expected 'end'");

    CHECK(truth_of("(all n (range 1 3) (remark-on-k n))", {kRemark}) == "true");
    CHECK(truth_of("(all n (range 1 4) (remark-on-k n))", {kRemark}) == "unknown");
    CHECK(truth_of("(not (remark-on-k 2))") == "unknown");
    CHECK(truth_of("(remark-on-k 4)", {kRemark}).find("is irrelevant") != std::string::npos);
}

}  // namespace
}  // namespace fractile::checker::examples
