// The kind `saddle`: at each size, the position of the minimax policy and a prior that meets it.
#include <algorithm>
#include <optional>

#include "base/parallel.hpp"
#include "certificate/bracket.hpp"
#include "certificate/certify.hpp"
#include "certificate/index/term.hpp"
#include "certificate/position.hpp"
#include "certificate/saddle.hpp"

namespace fractile::internal {
namespace {

/// The checker's tolerance, and the digits that meet it unless the prior is lopsided.
constexpr Digits saddle_tolerance_digits{8};
constexpr Digits least_saddle_digits{10};

struct SaddleAtSize {
    Problem problem;
    ValueBounds position;
    /// The peaks of the mixtures at max(T1, 1) and at T2.
    SideBrackets after;
    SideBrackets by;
    PriorWitness prior;
    ValueBounds regret;
};

bool holds_its_position(const SaddleAtSize& saddle) {
    const auto& [after, by] = saddle.position;
    return (after < 1 || saddle.after.under.low > saddle.after.over.high) &&
           (is_by_without_peaks(saddle.problem, by) || saddle.by.under.high <= saddle.by.over.low);
}

bool closes_its_gap(const SaddleAtSize& saddle) {
    const Rational& by = saddle.position.upper;
    const PeakBracket& under = saddle.by.under;
    const PeakBracket& over = saddle.by.over;
    const bool is_degenerate = (by == 1 && under.high < over.low) ||
                               (by == saddle.problem.n.value && under.low > over.high);
    const Rational& delta = saddle.prior.delta;
    const Rational share = is_degenerate ? Rational(1) : std::min(delta, 1 - delta);
    const auto& [lower, upper] = saddle.regret;
    return share > 0 && upper - lower <= share * lower * slack_of(saddle_tolerance_digits);
}

SaddleAtSize draft_saddle(const Problem& problem, Digits digits) {
    const ValueBounds position = position_bounds(problem, digits);
    const auto peaks_at = [&](const Rational& t) {
        return bracket_sides(problem, BlendAt(t).weights(), Scale::relative,
                             Digits{digits.value + 2});
    };
    SideBrackets after = peaks_at(std::max(position.lower, Rational(1)));
    SideBrackets by = peaks_at(position.upper);
    SaddleWitness witness = find_saddle_witness(problem, digits);
    // The two sides of the only rank are equal here, so any prior does, and the rule wants both.
    if (problem.n.value == 1 && 2 * problem.q.value() == 1) witness.prior.delta = fraction(1, 2);
    ValueBounds regret{witness.regret.lower, std::max(after.under.high, by.over.high)};
    return {problem, position, std::move(after), std::move(by), witness.prior, std::move(regret)};
}

SaddleAtSize find_saddle(const Problem& problem, Digits first) {
    std::optional<SaddleAtSize> saddle;
    raise_digits(first, "the saddle point", [&](Digits digits) {
        saddle = draft_saddle(problem, digits);
        return holds_its_position(*saddle) && closes_its_gap(*saddle);
    });
    return std::move(saddle).value();
}

void note_saddle_facts(Draft& draft, const SaddleAtSize& saddle) {
    const SideBrackets& after = saddle.after;
    const SideBrackets& by = saddle.by;
    draft.note("under", {by.under.low, after.under.high});
    draft.note("over", {after.over.low, by.over.high});
    draft.note("mu-plus",
               {1 - std::max(after.under.y, by.under.y), 1 - std::min(after.under.x, by.under.x)});
    draft.note("mu-minus", {std::min(after.over.x, by.over.x), std::max(after.over.y, by.over.y)});
}

void note_minimax_policy(Draft& draft, const SaddleAtSize& saddle) {
    const std::vector<Term> problem{saddle.problem.q.value(), saddle.problem.n.value};
    const auto& [after, by] = saddle.position;
    const Rational k = ceil_of(by);
    draft.note_keyed(Term("k", problem).text(), {k, k});
    draft.note_keyed(Term("gamma", problem).text(),
                     {std::max(after, Rational(1)) - (k - 1), by - (k - 1)});
}

/// The checker's bounds on the regret and on its two sides are values of a polynomial of degree n.
/// Each has two ends, and each end a numerator and a denominator.
void note_exact_regrets(Draft& draft, const SaddleAtSize& saddle) {
    for (const Rational& point : {saddle.prior.under_point, saddle.by.under.y, saddle.by.over.y}) {
        draft.note_long_fact(4 * saddle.problem.n.value * binary_digits(denominator(point)));
    }
}

}  // namespace

Certificate certify_saddle(const Fractile& q, SizeRange sizes, Digits digits) {
    Draft draft("saddle");
    draft.add_size_range(q, sizes);
    const Digits first{std::max(digits.value, least_saddle_digits.value)};
    map_in_order(
        sizes.count(),
        [&](std::size_t i) {
            return find_saddle({q, nth_size(sizes, i)}, first);
        },
        [&](std::size_t /*i*/, const SaddleAtSize& saddle) {
            draft.add("size", {saddle.problem.n.value});
            add_side_brackets(draft, "after " + fraction_text(saddle.position.lower), saddle.after);
            add_side_brackets(draft, "by " + fraction_text(saddle.position.upper), saddle.by);
            add_prior(draft, saddle.problem, saddle.prior);
            note_exact_regrets(draft, saddle);
            note_minimax_policy(draft, saddle);
            if (sizes.count() == 1) note_saddle_facts(draft, saddle);
            return true;
        });
    return std::move(draft).finish();
}

}  // namespace fractile::internal
