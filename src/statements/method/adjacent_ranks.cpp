#include "statements/method/adjacent_ranks.hpp"

#include <fmt/format.h>

#include "model/binomial.hpp"
#include "solve/worst_case.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

/// Turns row m - 1 of Pascal's triangle into row m, in a vector that is long enough.
void next_pascal_row(std::vector<Integer>& row, std::size_t m) {
    for (std::size_t j = m; j >= 1; --j) row[j] += row[j - 1];
}

/// The least r < n at which B_r - B_(r+1) and b_(r+shift) differ as polynomials, for shift >= 0.
///
/// By inclusion and exclusion, a^m has the coefficient (-1)^(m-r) C(n, m) C(m - 1, r - 1) in
/// B_r = P(at least r of n events). By the binomial theorem it has (-1)^(m-j) C(n, m) C(m, j) in
/// b_j. The common factor C(n, m) is left out, so what holds for n holds for every smaller n.
std::optional<Rank> first_broken_identity(SampleSize n, std::int64_t shift) {
    const auto size = static_cast<std::size_t>(n.value);
    std::vector<Integer> row(size + 1);
    row[0] = 1;
    for (std::size_t m = 1; m <= size; ++m) {
        check_deadline();
        for (std::size_t r = 1; r <= m && r < size; ++r) {
            const Integer term = choose(static_cast<long>(m), static_cast<long>(r) + shift);
            if (row[r - 1] + row[r] != (shift % 2 == 0 ? term : Integer(-term))) {
                return Rank{static_cast<std::int64_t>(r)};
            }
        }
        next_pascal_row(row, m);
    }
    return std::nullopt;
}

/// Both sides of the broken identity at a point where they differ. Their difference has at most n
/// roots, so the search ends.
CaseOutcome broken_identity_outcome(SampleSize n, Rank r, std::int64_t shift) {
    for (long denominator = 2;; ++denominator) {
        const Rational a = fraction(1, denominator);
        const Rational step =
            exact_binomial_tail(n, r, a) - exact_binomial_tail(n, Rank{r.value + 1}, a);
        const std::int64_t j = r.value + shift;
        const Rational term = j <= n.value ? exact_binomial_term(n, j, a) : Rational(0);
        if (step == term) continue;
        return CaseOutcome::fails(
            fmt::format("at $a = {}$, $B_{} - B_{} = {}$ but $b_{} = {}$", fraction_text(a),
                        r.value, r.value + 1, figure_phrase(step), j, figure_phrase(term)),
            {a});
    }
}

}  // namespace

CaseOutcome rank_step_outcome(SampleSize n, std::int64_t shift) {
    if (const std::optional<Rank> r = first_broken_identity(n, shift)) {
        return broken_identity_outcome(n, *r, shift);
    }
    return CaseOutcome::holds({"B_r - B_(r+1) = b_r > 0 on (0, 1), coefficient by coefficient"});
}

CaseOutcome shared_peak_outcome(const Problem& problem, Side side, Rank rank, Rank other) {
    const Rational& q = problem.q.value();
    const Interval mu =
        side_worst_case(problem, Mixture(other), side, working_digits(problem.q)).mu;
    const Interval there =
        side == Side::under
            ? (mu - (1 - q)) / ((1 - q) * (1 - mu)) * binomial_tail(problem.n, rank, 1 - mu)
            : (1 - q - mu) / (q * mu) *
                  binomial_tail(problem.n, Rank{problem.n.value + 1 - rank.value}, mu);
    const Interval supremum = side_supremum(problem, Mixture(rank), side).enclose(default_digits);
    return CaseOutcome::of(at_most(supremum, there),
                           fmt::format("rank {} peaks at $mu = {}$, where rank {} has the regret "
                                       "{}, against its supremum {} on that side",
                                       other.value, figure_phrase(mu), rank.value,
                                       figure_phrase(there), figure_phrase(supremum)));
}

}  // namespace fractile::internal
