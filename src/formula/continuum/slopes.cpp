#include "formula/continuum/slopes.hpp"

#include <algorithm>

#include "formula/continuum/expansion.hpp"

namespace fractile::internal {
namespace {

/// f(centre) plus each slope times the distance from the centre contains f, for any centre. The
/// one taken makes the upper end of sign * f as low as it can be.
Range mean_value_form(const BoxValues& values, const Expression& left, const Expression& right,
                      const std::vector<Range>& slopes, int sign) {
    Cells centre;
    Range change = Range::point(0);
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        const Range& cell = values.cells()[i];
        centre.push_back(Range::point(centre_for_greatest(cell, Range::point(sign) * slopes[i])));
        change = change + slopes[i] * (cell - centre.back());
    }
    BoxValues at_centre(values.evaluator(), std::move(centre), {}, values.digits());
    const std::optional<Range>& minuend = at_centre.range(left);
    const std::optional<Range>& subtrahend = at_centre.range(right);
    return minuend && subtrahend ? *minuend - *subtrahend + change : Range{};
}

bool has_varying_call(const BoxValues& values, const Expression& number) {
    return std::ranges::any_of(quantity_calls(number),
                               [&](const Expression* call) { return values.varies(*call); });
}

std::optional<Jet> difference_jet(BoxValues& values, const Expression& left,
                                  const Expression& right, std::size_t variable,
                                  std::size_t terms) {
    Expansion expansion(values, variable, terms);
    if (!expansion.of(left) || !expansion.of(right)) return std::nullopt;
    return *expansion.of(left) - *expansion.of(right);
}

Range difference_from_end(const BoxValues& values, const Expression& left, const Expression& right,
                          std::size_t variable, const Rational& end) {
    constexpr std::size_t most_terms = 27;
    BoxValues there = values.at(variable, end);
    for (std::size_t terms = 1; terms <= most_terms; terms *= 3) {
        const std::optional<Jet> at_end = difference_jet(there, left, right, variable, terms);
        const std::size_t zeros = at_end ? at_end->leading_zeros() : 0;
        if (zeros == terms) continue;
        if (zeros == 0) break;
        BoxValues closed = values.closed_along(Variables().set(variable));
        const std::optional<Jet> on_cell = difference_jet(closed, left, right, variable, zeros + 1);
        return on_cell ? narrowed(*on_cell, values.cells()[variable], *at_end, end).value()
                       : Range{};
    }
    return {};
}

}  // namespace

Range difference_near_a_touch(const BoxValues& values, const Expression& left,
                              const Expression& right) {
    Range difference;
    if (has_varying_call(values, left) || has_varying_call(values, right)) return difference;
    const Variables reals = (left.uses | right.uses) & values.wide() & ~values.whole();
    for (std::size_t i = 0; i < values.cells().size(); ++i) {
        const Range& cell = values.cells()[i];
        if (!reals[i] || !cell.is_bounded()) continue;
        for (const Rational& end : {cell.low(), cell.high()}) {
            difference =
                intersection(difference, difference_from_end(values, left, right, i, end)).value();
        }
    }
    return difference;
}

std::optional<Range> slope_along(BoxValues& closed, const Expression& number,
                                 std::size_t variable) {
    Expansion expansion(closed, variable, 2);
    const std::optional<Jet>& jet = expansion.of(number);
    return jet && jet->has_slope() ? std::optional(jet->slope()) : std::nullopt;
}

Rational centre_for_greatest(const Range& cell, const Range& slope) {
    if (slope.is_at_most(0) && cell.lower.at) return cell.low();
    if (slope.is_at_least(0) && cell.upper.at) return cell.high();
    if (cell.is_bounded()) return (cell.low() + cell.high()) / 2;
    return cell.lower.at.value_or(cell.upper.at.value_or(0));
}

Range difference_by_slopes(const BoxValues& values, const Expression& left,
                           const Expression& right) {
    if (has_varying_call(values, left) || has_varying_call(values, right)) return {};
    BoxValues closed = values.closed_along(values.wide());
    if (!closed.range(left) || !closed.range(right)) return {};

    std::vector<Range> slopes(values.cells().size(), Range::point(0));
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        if (!values.wide()[i]) continue;
        const std::optional<Range> of_left = slope_along(closed, left, i);
        const std::optional<Range> of_right = slope_along(closed, right, i);
        if (!of_left || !of_right) return {};
        slopes[i] = *of_left - *of_right;
    }
    return {mean_value_form(values, left, right, slopes, -1).lower,
            mean_value_form(values, left, right, slopes, 1).upper};
}

}  // namespace fractile::internal
