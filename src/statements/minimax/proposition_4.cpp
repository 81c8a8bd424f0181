// Proposition 4: at a non-degenerate n, some mixture of ranks k - 1 and k has equal suprema on its
// two sides. Their difference is continuous in gamma, so a change of sign proves it.
#include <fmt/format.h>

#include <algorithm>

#include "statements/method/means.hpp"
#include "statements/minimax/end_points.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

constexpr Effort balance_effort{SampleSize{10'000'000}, 100, 0.5};

/// Nothing, if (16) and (17) hold and the sign changes within 2e-6 of gamma.
std::optional<std::string> missing_sign_change(const Problem& problem, const Minimax& solution) {
    const Rank k = solution.k;
    if (k.value < 2 || k.value > problem.n.value) return fmt::format("$k = {}$", k.value);
    const auto [low, high] = weight_range(solution.gamma);
    const Rational margin = power(10, -6);
    const Rational below = simplest_between(low * (1 - 2 * margin), low * (1 - margin));
    const Rational above =
        std::min<Rational>(1, simplest_between(high * (1 + margin), high * (1 + 2 * margin)));
    for (const Rational& gamma : {Rational(0), below}) {
        const Mixture mixture = Mixture::adjacent(k, gamma);
        if (decided_sides(problem, mixture) >= 0) continue;
        return fmt::format("{} already has sup under < sup over", policy_text(mixture));
    }
    for (const Rational& gamma : {Rational(1), above}) {
        const Mixture mixture = Mixture::adjacent(k, gamma);
        if (decided_sides(problem, mixture) <= 0) continue;
        return fmt::format("{} still has sup under > sup over", policy_text(mixture));
    }
    return std::nullopt;
}

CaseOutcome equal_suprema_outcome(const Problem& problem, const MinimaxSolver& solver) {
    if (!is_non_degenerate(problem)) return degenerate_outcome();
    const Minimax solution = solver(problem);
    if (auto witness = missing_sign_change(problem, solution)) return CaseOutcome::fails(*witness);
    std::vector<std::string> notes{"sup under >= sup over for rank k - 1, which is (16)",
                                   "sup under <= sup over for rank k, which is (17)",
                                   "sup under - sup over changes sign within 2e-6 of gamma"};
    if (why_unattained(problem, solution, Side::over)) {
        notes.emplace_back("sup over is only a limit, as $mu -> 0$");
    }
    if (why_unattained(problem, solution, Side::under)) {
        notes.emplace_back("sup under is only a limit, as $mu -> 1$");
    }
    return CaseOutcome::holds(std::move(notes));
}

Minimax solved_minimax(const Problem& problem) {
    return minimax(problem, working_digits(problem.q));
}

/// Only one mixture of adjacent ranks has equal suprema, so no other k or gamma can meet (15).
CaseOutcome attained_suprema_outcome(const Problem& problem) {
    const auto [lowest_holds, highest_holds] = extreme_conditions(problem);
    if (!lowest_holds || !highest_holds) return degenerate_outcome();
    if (problem.n.value == 1) {
        return CaseOutcome::fails(
            "(12) and (13) hold with equality, but there is no $k$ in $2..n$");
    }
    const auto witness = why_unattained(problem, solved_minimax(problem));
    return witness ? CaseOutcome::fails(*witness) : equal_suprema_outcome(problem, solved_minimax);
}

}  // namespace

Check check_proposition_4(const MinimaxSolver& solver) {
    return {.defaults = {varied_fractiles, "1..50"},
            .effort = balance_effort,
            .verdict = Verdict::certified,
            .covers =
                "$k$ meets (16) and (17), and some $gamma$ makes the two suprema equal, be they "
                "attained or limits",
            .at = [=](const Problem& problem) { return equal_suprema_outcome(problem, solver); },
            .preface = first_size_finding};
}

Statement proposition_4() {
    return {"proposition-4", "A mixture of ranks k - 1 and k has equal suprema on the two sides",
            check_proposition_4(solved_minimax)};
}

Statement proposition_4_as_printed() {
    return {
        "proposition-4-as-printed",
        "Proposition 4 with means mu- and mu+ that attain the suprema",
        {{"0.9", "1..20"},
         balance_effort,
         Verdict::certified,
         "equation (15), with both suprema attained",
         attained_suprema_outcome},
        Erratum{
            .kind = ErratumKind::statement,
            .where = "Proposition 4, equation (15)",
            .comment =
                "The two suprema are equal, but they need not be attained, so $mu-$ and $mu+$ may "
                "not exist. The proposition should allow for a limit as $mu -> 0$ or $mu -> 1$.",
            .printed = "means $mu-$ and $mu+$ at which the regret equals its supremum",
            .correct =
                "two equal suprema, either of which may be only a limit as $mu -> 0$ or $mu -> 1$",
            .effect = "The regret is 0 at a point mass (footnote 1), so it need not be continuous "
                      "there. The proof of Theorem 4 uses these means and needs the same limit; "
                      "the theorem holds. Both also ask for $k >= 2$, which cannot be at $q = 1/2$ "
                      "and $n = 1$, where Assumption 1 holds.",
            .gist = "a worst case can be only a limit"}};
}

}  // namespace fractile::internal
