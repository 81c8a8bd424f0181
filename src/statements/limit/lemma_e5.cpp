// Lemma E-5: the bound U(n) of Levi, Perakis and Uichanco is O(1 / sqrt(n)).
//
// Its proof splits the integral at e = 9/4 and replaces 18 + 8 e on each part. If the replacements
// are no smaller, then with x = n min(q, 1 - q) every n has U(n) <= sqrt(near pi / x) + 2 far / x.
#include <fmt/format.h>

#include "solve/levi.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

Rational split_point() {
    return fraction(9, 4);
}

/// 18 + 8 e rises and (18 + 8 e) / e falls, so the split point decides both parts.
bool bounds_the_integrand(SplitDenominators split) {
    const Rational denominator = 18 + 8 * split_point();
    return denominator <= split.near && denominator <= split.far * split_point();
}

/// The sum of the two integrals, in closed form.
Real split_integrals(const Problem& problem, SplitDenominators split) {
    const Rational x = problem.n.value * nearer_end(problem.q);
    const auto enclose = [=](Bits bits) {
        const Interval rate = sqrt(Interval(x / split.near, bits));
        const Interval near = sqrt(Interval::pi(bits)) / rate * (1 - erfc(split_point() * rate));
        return near + 2 * split.far / x * exp(Interval(-x * split_point() / split.far, bits));
    };
    return Real([=](Digits digits) { return refine(digits, "the split integrals", enclose); });
}

CaseOutcome split_outcome(const Problem& problem, SplitDenominators split) {
    const Real whole = levi_bound(problem, LeviIntegrand::uncapped);
    const Real parts = split_integrals(problem, split);
    const std::partial_ordering order = compare(whole, parts);
    if (order == std::partial_ordering::unordered) {
        return CaseOutcome::open("U(n) against its bound");
    }
    if (order > 0) {
        return CaseOutcome::fails(
            fmt::format("$U(n) = {}$ is above the split integrals, {}; at $epsilon = 9/4$ the "
                        "denominator is 36, and is replaced by {} and by ${} epsilon$",
                        figure_phrase(whole), figure_phrase(parts), split.near, split.far));
    }
    std::vector<std::string> notes{"U(n) <= the split integrals, by enclosures of both"};
    if (bounds_the_integrand(split)) {
        notes.push_back(fmt::format(
            "U <= sqrt({} pi / x) + {} / x with x = n min(q, 1 - q), here and for every other n",
            split.near, 2 * split.far));
    }
    return CaseOutcome::holds(std::move(notes));
}

}  // namespace

Check check_lemma_e5(SplitDenominators split) {
    return {
        .defaults = {paper_fractiles, "1,100,1e4"},
        .effort = {max_sample_size, 10'000, 0},
        .verdict = Verdict::certified,
        .covers = bounds_the_integrand(split)
                      ? "the proof's first inequality, by enclosures at these $n$; and for every "
                        "$n$ by a bound on the integrand, which gives the rate $1 / sqrt(n)$"
                      : "the proof's first inequality, at these $n$ only",
        .at = [=](const Problem& problem) { return split_outcome(problem, split); }};
}

Statement lemma_e5() {
    return {"lemma-e5", "The bound U(n) of Levi, Perakis and Uichanco is O(1 / sqrt(n))",
            check_lemma_e5({36, 16})};
}

Statement lemma_e5_as_printed() {
    return {
        "lemma-e5-as-printed", "The proof of Lemma E-5 with 18 and 8 e in place of 18 + 8 e",
        check_lemma_e5({18, 8}).on({"0.9", "100"}),
        Erratum{
            .kind = ErratumKind::proof,
            .where = "Proof of Lemma E-5, first inequality",
            .comment =
                "The denominator $18 + 8 epsilon$ is replaced by 18 and by $8 epsilon$. A smaller "
                "denominator lowers the integrand, so the inequality goes the wrong way.",
            .printed = "18 and $8 epsilon$ in place of the denominator $18 + 8 epsilon$",
            .correct = "36 and $16 epsilon$",
            .effect = "With 36 and $16 epsilon$ the proof goes through, and the lemma holds.",
            .gist = "the first inequality is reversed"}};
}

}  // namespace fractile::internal
