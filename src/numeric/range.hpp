// Sets of real numbers between two exact ends, each of which may be open or infinite.
//
// An Interval encloses one number. A Range holds all values of an expression over a scope, where it
// matters whether an end is reached: 1 / n is above 0 for every n, and x <= 0.9 on [0, 0.9].
// Each operation returns a range that contains its result for every choice of points.
#pragma once

#include <optional>

#include "numeric/real.hpp"

namespace fractile::internal {

struct End {
    /// Nothing for an infinite end.
    std::optional<Rational> at = {};
    /// Whether the end itself is left out.
    bool is_open = true;
};

inline End closed_end(Rational at) {
    return {std::move(at), false};
}
inline End open_end(Rational at) {
    return {std::move(at), true};
}

/// Never empty. By default it is the whole line.
struct Range {
    End lower = {};
    End upper = {};

    static Range point(const Rational& x) { return {closed_end(x), closed_end(x)}; }
    static Range closed(const Rational& low, const Rational& high) {
        return {closed_end(low), closed_end(high)};
    }
    static Range positive() { return {open_end(0), {}}; }
    /// An end whose fraction would be very long is moved outward.
    static Range of(const Interval& x);
    /// From `many_digits` on, a number that is known to be rational is a point.
    static Range of(const Real& x, Digits digits);

    /// The finite ends.
    [[nodiscard]] const Rational& low() const { return lower.at.value(); }
    [[nodiscard]] const Rational& high() const { return upper.at.value(); }

    [[nodiscard]] bool is_bounded() const { return lower.at && upper.at; }
    [[nodiscard]] bool is_point() const { return is_bounded() && *lower.at == *upper.at; }
    [[nodiscard]] bool contains(const Rational& x) const;
    /// With its finite ends included.
    [[nodiscard]] Range closure() const;

    // Each of these holds for every point, or else is false.
    [[nodiscard]] bool is_above(const Rational& x) const;
    [[nodiscard]] bool is_at_least(const Rational& x) const { return lower.at && *lower.at >= x; }
    [[nodiscard]] bool is_below(const Rational& x) const;
    [[nodiscard]] bool is_at_most(const Rational& x) const { return upper.at && *upper.at <= x; }
};

/// Enough to suspect a tie, which makes it worth looking for an exact value.
constexpr Digits many_digits{30};

Range operator-(const Range& x);
Range operator+(const Range& x, const Range& y);
Range operator-(const Range& x, const Range& y);
Range operator*(const Range& x, const Range& y);
/// For a divisor that does not contain 0.
Range operator/(const Range& x, const Range& y);

Range abs(const Range& x);
Range min(const Range& x, const Range& y);
Range max(const Range& x, const Range& y);
Range floor(const Range& x);
Range ceil(const Range& x);

Range hull(const Range& x, const Range& y);
/// Nothing if they have no common point.
std::optional<Range> intersection(const Range& x, const Range& y);
/// The intersection of two ranges of the same values. If it is empty there are no such values, and
/// it is x.
inline Range common_part(const Range& x, const Range& y) {
    return intersection(x, y).value_or(x);
}
/// From the least whole number in x to the greatest, or nothing if it has none.
std::optional<Range> whole_numbers_in(const Range& x);

/// The simplest fraction in the closure of a bounded range.
Rational simplest_in(const Range& x);
/// The simplest fraction in the middle half of a bounded range, unless that is too narrow to be
/// worth the search. A jump or a tie at a short fraction thus comes to lie on a cut.
Rational simple_point(const Range& x);

/// Ends that are much longer than `bits` are rounded outward.
Range shortened(Range x, Bits bits);

}  // namespace fractile::internal
