#include "certificate/bracket.hpp"

#include <utility>

#include "solve/peak/side_solver.hpp"
#include "solve/peak/tier.hpp"

namespace fractile::internal {
namespace {

/// Exact values only matter in ties, which no fewer digits than these would suggest.
constexpr int least_digits_for_exact_peak = 8;

bool is_located(const Curve& curve, const Peak& peak, Digits digits) {
    if (certainly_not(positive(peak.location))) return true;
    return certainly(positive(peak.location)) && peak.value.has_digits(digits) &&
           peak.location.has_digits(digits) &&
           (curve.problem.q.value() - peak.location).has_digits(digits);
}

/// The peak, if it lies exactly at a fraction that is too short to be in `location` by chance.
std::optional<Rational> exact_peak(const Curve& curve, const ValueBounds& location) {
    Rational a = simplest_between(location.lower, location.upper);
    if (power(denominator(a), 3) * (location.upper - location.lower) > 1) return std::nullopt;
    WorkMeter().evaluate(curve, a);
    if (exact_curve_slope(curve, a) != 0) return std::nullopt;
    return a;
}

Summit exact_summit(const Curve& curve, const Rational& a) {
    const Rational value = exact_curve_value(curve, a);
    return {{a, a}, {value, value}};
}

}  // namespace

Summit find_summit(const Curve& curve, Digits digits) {
    SideSolver solver(curve);
    std::optional<Summit> summit;
    climb_precision(digits, "where the regret is highest", [&](Bits bits) {
        solver.refine(bits);
        const std::optional<Peak>& peak = solver.peak();
        if (!peak || !is_located(curve, *peak, digits)) return false;
        summit = {{peak->location.lower(), peak->location.upper()},
                  {peak->value.lower(), peak->value.upper()}};
        return true;
    });
    const ValueBounds& location = summit.value().location;
    if (location.upper <= 0) return exact_summit(curve, 0);
    if (digits.value >= least_digits_for_exact_peak && curve.mixture.is_adjacent()) {
        if (const auto a = exact_peak(curve, location)) return exact_summit(curve, *a);
    }
    return std::move(summit).value();
}

// With the peak p in [x, y], G(y) >= G(p) and the other factor of the curve falls by at most
// `ratio` from x to y. So f(y) >= max / ratio, and the checker's bound ratio f(y) <= ratio max.
PeakBracket bracket_summit(const Curve& curve, const Summit& summit, const Rational& slack) {
    const auto& [first, last] = summit.location;
    const auto& [lower, upper] = summit.value;
    if (first == last && lower == upper) return {first, last, lower, upper};

    const Rational& q = curve.problem.q.value();
    const Rational reach = slack * first * (q - last) / (4 * q);
    Rational x = simplest_between(first - reach, first);
    Rational y = simplest_between(last, last + reach);
    Rational ratio = (q - x) / (q - y);
    if (curve.scale == Scale::relative) ratio *= y / x;
    return {std::move(x), std::move(y), lower / ratio, upper * ratio};
}

PeakBracket bracket_peak(const Curve& curve, Digits digits) {
    return bracket_summit(curve, find_summit(curve, Digits{digits.value + 1}), slack_of(digits));
}

PeakBracket bracket_below(const Curve& curve, const Rational& ceiling, Digits first) {
    PeakBracket bracket;
    raise_digits(first, "that the regret stays within its bound", [&](Digits digits) {
        bracket = bracket_peak(curve, digits);
        return bracket.high <= ceiling;
    });
    return bracket;
}

SideBrackets bracket_sides(const Problem& problem, const Mixture& mixture, Scale scale,
                           Digits digits) {
    const Curve under = side_curve(problem, mixture, Side::under, scale);
    const Curve over = side_curve(problem, mixture, Side::over, scale);
    return {under, over, bracket_peak(under, digits), bracket_peak(over, digits)};
}

void charge_bracket(WorkMeter& meter, const Curve& curve, const PeakBracket& bracket) {
    if (bracket.x != 0) meter.evaluate(curve, bracket.x);
    meter.evaluate(curve, bracket.y);
}

void add_side_brackets(Draft& draft, std::string_view words, const SideBrackets& sides) {
    charge_bracket(draft.meter(), sides.under_curve, sides.under);
    charge_bracket(draft.meter(), sides.over_curve, sides.over);
    draft.add(words, {sides.under.x, sides.under.y, sides.over.x, sides.over.y});
}

void add_rank_lines(Draft& draft, const std::vector<SideBrackets>& ranks) {
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        add_side_brackets(draft, "rank " + std::to_string(i + 1), ranks[i]);
    }
}

}  // namespace fractile::internal
