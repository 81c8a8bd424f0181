// Writes an expression as a range times a power of something that grows without bound.
//
// Two sides that both tend to 0 have ranges that overlap on every tail. As multiples of the same
// power of n they can still be told apart, for all n at once. Near an open end of an interval, one
// over the distance from that end takes the place of n.
#pragma once

#include <functional>

#include "formula/continuum/box_values.hpp"

namespace fractile::internal {

/// At every point of the box, the value is n^exponent times some number in `factor`.
struct Growth {
    Range factor;
    Rational exponent;
};

/// Whether a logarithm or an exponential keeps its plain range, or is bounded by a power of n. The
/// second shows that log(n) / n tends to 0, and forgets that log(n) is large.
enum class Transcendentals { plain, as_powers };

class GrowthForms {
public:
    /// For a variable n whose cell is at least 1.
    GrowthForms(BoxValues& values, std::size_t variable, Transcendentals transcendentals);
    /// For an open end of the variable's cell, which is at most 1 wide.
    GrowthForms(BoxValues& values, std::size_t variable, const Rational& end);

    /// For an expression that has a range.
    Growth of(const Expression& number);

    /// The factor that goes with another exponent.
    [[nodiscard]] Range factor_at(const Growth& growth, const Rational& exponent) const;

private:
    std::optional<Growth> by_rule(const Expression& number);
    Growth joined(const Expression& number, Range (*join)(const Range&, const Range&));
    std::optional<Growth> raised(const Growth& base, const Rational& exponent) const;
    std::optional<Growth> of_power(const Expression& number);
    std::optional<Growth> logarithm(const Growth& inner) const;
    std::optional<Growth> exponential(const Growth& inner) const;
    std::optional<Growth> of_call(const Expression& call);
    Growth rounded(const Expression& number, const Range& change);
    std::optional<Growth> vanishing(const Expression& number);

    BoxValues& values_;
    std::size_t variable_;
    Transcendentals transcendentals_;
    /// The values of n.
    Range base_;

    struct OpenEnd {
        BoxValues closed;
        BoxValues at_end;
        /// 1 if the cell lies above the end, and otherwise -1.
        int direction;
    };
    std::optional<OpenEnd> end_;
};

/// The variable whose powers an expression is best written in: a tail, or else any block of sizes.
std::optional<std::size_t> growth_variable(const BoxValues& values, Variables used);

}  // namespace fractile::internal
