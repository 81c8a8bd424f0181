// The Taylor coefficients of a formula's expressions along one variable.
#pragma once

#include <map>

#include "formula/continuum/box_values.hpp"
#include "numeric/jet.hpp"

namespace fractile::internal {

/// A jet holds on the whole box, for every value of the other variables. It is absent if the
/// expression may be undefined or may jump, and is shorter than was asked for at a kink.
class Expansion {
public:
    /// The variable's cell must be closed, and is taken as real.
    Expansion(BoxValues& values, std::size_t variable, std::size_t terms)
        : values_(values), variable_(variable), terms_(terms) {}

    /// From now on a quotient that is 0/0 at one end of the cell is continued by its limit there.
    /// `at_end` is the expansion at that end, and may be this one.
    void continue_to(Expansion& at_end) { at_end_ = &at_end; }

    const std::optional<Jet>& of(const Expression& number);

private:
    std::optional<Jet> compute(const Expression& number);
    bool cancel_common_zeros(const Expression& division, std::vector<Jet>& operands);
    std::optional<Jet> by_rule(const Expression& number, Range value, std::vector<Jet> operands);
    std::optional<Jet> of_power(const Expression& number, Range value, const Jet& x, const Jet& y);
    [[nodiscard]] Extent extent() const {
        return values_.wide()[variable_] ? Extent::interval : Extent::point;
    }
    /// Whether an operand whose range is one number has the slope 0.
    [[nodiscard]] bool stays(const Expression& operand) const {
        return !operand.uses[variable_] || extent() == Extent::interval;
    }

    BoxValues& values_;
    std::size_t variable_;
    std::size_t terms_;
    Expansion* at_end_ = nullptr;
    std::map<const Expression*, std::optional<Jet>> jets_;
};

}  // namespace fractile::internal
