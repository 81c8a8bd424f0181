// Writes an expression as a Growth in a whole variable n, operation by operation. Near an open end
// of an interval, one over the distance from that end takes the place of n.
#pragma once

#include "formula/continuum/box_values.hpp"
#include "numeric/growth.hpp"

namespace fractile::internal {

class GrowthForms {
public:
    /// For a variable whose cell is at least 1.
    GrowthForms(BoxValues& values, std::size_t variable);
    /// For an open end of the variable's cell, which is at most 1 wide.
    GrowthForms(BoxValues& values, std::size_t variable, const Rational& end);

    /// For an expression that has a range. It holds at every point of the box.
    Growth of(const Expression& number);

    [[nodiscard]] const GrowthRules& rules() const { return rules_; }

private:
    std::optional<Growth> by_rule(const Expression& number);
    Growth joined(const Expression& number, Range (*join)(const Range&, const Range&));
    std::optional<Growth> of_power(const Expression& number);
    std::optional<Growth> of_call(const Expression& call);
    std::optional<Growth> rounded(const Expression& number, const Range& change);
    std::optional<Growth> vanishing(const Expression& number);

    BoxValues& values_;
    std::size_t variable_;
    GrowthRules rules_;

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
