// Arithmetic on the Taylor coefficients of functions of one variable, over a closed interval.
#pragma once

#include <functional>
#include <vector>

#include "numeric/range.hpp"

namespace fractile::internal {

/// terms[k] contains the k-th derivative over k!, at every point. With two terms the function need
/// only be continuous, and terms[1] then contains its difference quotients. A result is as long as
/// its shortest operand.
struct Jet {
    std::vector<Range> terms;

    static Jet constant(Range value, std::size_t size);

    [[nodiscard]] std::size_t size() const { return terms.size(); }
    [[nodiscard]] const Range& value() const { return terms.front(); }
    [[nodiscard]] bool has_slope() const { return size() > 1; }
    [[nodiscard]] const Range& slope() const { return terms.at(1); }
    /// How many of the first terms are exactly 0.
    [[nodiscard]] std::size_t leading_zeros() const;
    /// At most that many terms.
    [[nodiscard]] Jet first(std::size_t count) const;
};

Jet operator+(const Jet& x, const Jet& y);
Jet operator-(const Jet& x, const Jet& y);
Jet operator*(const Range& factor, Jet x);
Jet operator*(const Jet& x, const Jet& y);

// In each of these, `value` must contain the values of the result.

/// For a y whose value does not contain 0.
Jet quotient(Range value, const Jet& x, const Jet& y);

/// f'(g), from g and f(g), which have the same size.
using OuterDerivative = std::function<Jet(const Jet& inner, const Jet& result)>;
/// f(g) by the chain rule, for an f that is smooth on the values of g.
Jet composed(Range value, const Jet& inner, const OuterDerivative& derivative);

/// The same from outer.terms[k], which must contain the k-th Taylor coefficient of f at every value
/// of g.
Jet composed(const Jet& outer, const Jet& inner);

Jet exp(Range value, const Jet& x);
Jet log(Range value, const Jet& x);
/// A root is continuous at 0, where its slope has no bound.
Jet pow(Range value, const Jet& x, const Rational& exponent, Bits bits);

/// Whether a jet is taken over an interval with some width, or at one point of it.
enum class Extent { interval, point };
/// The greatest of the functions, which is smooth only if one of them is always the greatest.
Jet greatest(const std::vector<Jet>& functions, Extent extent);

/// Narrows a jet over `cell` by the jet at its point `centre`: each term is its value there plus
/// the distance times its own slope, which the next term gives. The result leaves out an open
/// end of the cell.
Jet narrowed(Jet on_cell, const Range& cell, const Jet& at_centre, const Rational& centre);

}  // namespace fractile::internal
