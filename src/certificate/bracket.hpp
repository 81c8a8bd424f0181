// Witnesses for the peak rule: two short fractions on either side of a curve's highest point.
#pragma once

#include "certificate/draft.hpp"

namespace fractile::internal {

/// What the solver has proved about the maximum of a curve.
struct Summit {
    /// Holds a point at which the maximum is attained: just 0, or an interval inside (0, q).
    ValueBounds location;
    ValueBounds value;
};

/// A summit whose value and location have the digits, the latter measured from both 0 and q.
/// A maximum at 0, or the one peak at a short fraction, is exact.
Summit find_summit(const Curve& curve, Digits digits);

struct PeakBracket {
    Rational x;
    Rational y;
    /// At most the curve's value at y, for any mixture.
    Rational low;
    /// At least the bound that the peak rule gets from x and y.
    Rational high;
};

/// The shortest fractions around the summit that cost about slack / 2 of its value each way.
PeakBracket bracket_summit(const Curve& curve, const Summit& summit, const Rational& slack);

/// A bracket with high / low at most about 1 + 10^-digits.
PeakBracket bracket_peak(const Curve& curve, Digits digits);

/// The coarsest bracket tried, from `first` on, whose high is at most `ceiling`.
PeakBracket bracket_below(const Curve& curve, const Rational& ceiling, Digits first);

/// The same on the two curves of a mixture.
struct SideBrackets {
    Curve under_curve;
    Curve over_curve;
    PeakBracket under;
    PeakBracket over;
};

SideBrackets bracket_sides(const Problem& problem, const Mixture& mixture, Scale scale,
                           Digits digits);

/// Counts the work of checking the bracket.
void charge_bracket(WorkMeter& meter, const Curve& curve, const PeakBracket& bracket);

/// Adds a line that ends in the four fields XU YU XO YO.
void add_side_brackets(Draft& draft, std::string_view words, const SideBrackets& sides);

/// Adds a line `rank` for each, from rank 1 on.
void add_rank_lines(Draft& draft, const std::vector<SideBrackets>& ranks);

}  // namespace fractile::internal
