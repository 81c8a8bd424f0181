#include "numeric/jet.hpp"

#include <algorithm>

#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

Jet termwise(const Jet& x, const Jet& y, Range (*join)(const Range&, const Range&)) {
    Jet result;
    for (std::size_t k = 0; k < std::min(x.size(), y.size()); ++k) {
        result.terms.push_back(join(x.terms[k], y.terms[k]));
    }
    return result;
}

/// x[from] y[k - from] + ... + x[k] y[0].
Range convolution(const Jet& x, const Jet& y, std::size_t from, std::size_t k) {
    Range sum = x.terms[from] * y.terms[k - from];
    for (std::size_t j = from + 1; j <= k; ++j) sum = sum + x.terms[j] * y.terms[k - j];
    return sum;
}

/// For a power that is smooth at all values of x. Its k-th coefficient is C(exponent, k)
/// x^(exponent - k).
Jet smooth_power(Range value, const Jet& x, const Rational& exponent, Bits bits) {
    Jet outer{{std::move(value)}};
    Rational coefficient = 1;
    for (std::size_t k = 1; k < x.size(); ++k) {
        coefficient *= (exponent - (k - 1)) / k;
        const bool is_constant = coefficient == 0 || exponent == k;
        const Range lowered =
            is_constant ? Range::point(1)
                        : pow(x.value(), Range::point(exponent - k), bits).value_or(Range{});
        outer.terms.push_back(Range::point(coefficient) * lowered);
    }
    return composed(outer, x);
}

}  // namespace

Jet Jet::constant(Range value, std::size_t size) {
    Jet jet{std::vector<Range>(size, Range::point(0))};
    jet.terms.front() = std::move(value);
    return jet;
}

std::size_t Jet::leading_zeros() const {
    const auto is_zero = [](const Range& term) { return term.is_point() && term.low() == 0; };
    return static_cast<std::size_t>(std::ranges::find_if_not(terms, is_zero) - terms.begin());
}

Jet Jet::first(std::size_t count) const {
    return {{terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(std::min(count, size()))}};
}

Jet operator+(const Jet& x, const Jet& y) {
    return termwise(x, y, operator+);
}

Jet operator-(const Jet& x, const Jet& y) {
    return termwise(x, y, operator-);
}

Jet operator*(const Range& factor, Jet x) {
    for (Range& term : x.terms) term = factor * term;
    return x;
}

Jet operator*(const Jet& x, const Jet& y) {
    Jet product;
    for (std::size_t k = 0; k < std::min(x.size(), y.size()); ++k) {
        product.terms.push_back(convolution(x, y, 0, k));
    }
    return product;
}

/// Solves x = y * result for one term after another.
Jet quotient(Range value, const Jet& x, const Jet& y) {
    Jet result{{std::move(value)}};
    for (std::size_t k = 1; k < std::min(x.size(), y.size()); ++k) {
        result.terms.push_back((x.terms[k] - convolution(y, result, 1, k)) / y.value());
    }
    return result;
}

/// Compares the terms of result' = f'(g) g'.
Jet composed(Range value, const Jet& inner, const OuterDerivative& derivative) {
    Jet weighted = inner;
    Jet result{{std::move(value)}};
    for (std::size_t k = 1; k < inner.size(); ++k) {
        weighted.terms[k] = Range::point(k) * inner.terms[k];
        const Jet outer = derivative(inner.first(k), result);
        result.terms.push_back(convolution(weighted, outer, 1, k) / Range::point(k));
    }
    return result;
}

/// Horner's rule, in the distance of g from its value.
Jet composed(const Jet& outer, const Jet& inner) {
    Jet distance = inner;
    distance.terms.front() = Range::point(0);
    Jet result = Jet::constant(outer.terms.back(), outer.size());
    for (std::size_t k = outer.size() - 1; k-- > 0;) {
        result = result * distance;
        result.terms.front() = outer.terms[k];
    }
    return result;
}

Jet exp(Range value, const Jet& x) {
    return composed(std::move(value), x,
                    [](const Jet& /*x*/, const Jet& result) { return result; });
}

Jet log(Range value, const Jet& x) {
    return composed(std::move(value), x, [](const Jet& inner, const Jet& /*result*/) {
        const Range one = Range::point(1);
        return quotient(one / inner.value(), Jet::constant(one, inner.size()), inner);
    });
}

Jet pow(Range value, const Jet& x, const Rational& exponent, Bits bits) {
    if (is_whole(exponent) || !x.value().contains(0)) {
        return smooth_power(std::move(value), x, exponent, bits);
    }
    if (exponent > 1) return smooth_power(std::move(value), x.first(2), exponent, bits);
    const std::optional<Range> above_zero = intersection(x.value(), Range::positive());
    if (!above_zero || !x.has_slope()) return {{std::move(value)}};
    return smooth_power(std::move(value), {{*above_zero, x.slope()}}, exponent, bits);
}

/// A function that is never above the rival with the best guarantee can be left out. At a point it
/// must be below, since it could pass the rival right there.
Jet greatest(const std::vector<Jet>& functions, Extent extent) {
    const auto guarantee = [](const Jet& function) { return function.value().lower.at; };
    const Jet& rival = *std::ranges::max_element(functions, {}, guarantee);
    Jet result = rival;
    for (const Jet& function : functions) {
        const Range lead = function.value() - rival.value();
        const bool is_hidden = extent == Extent::point ? lead.is_below(0) : lead.is_at_most(0);
        if (is_hidden || &function == &rival) continue;
        const Range value = max(result.value(), function.value());
        result = termwise(result.first(2), function, hull);
        result.terms.front() = value;
    }
    return result;
}

Jet narrowed(Jet on_cell, const Range& cell, const Jet& at_centre, const Rational& centre) {
    const Range distance = cell - Range::point(centre);
    for (std::size_t k = std::min(on_cell.size() - 1, at_centre.size()); k > 0; --k) {
        const Range change = Range::point(k) * on_cell.terms[k] * distance;
        Range& term = on_cell.terms[k - 1];
        term = intersection(term, at_centre.terms[k - 1] + change).value();
    }
    return on_cell;
}

}  // namespace fractile::internal
