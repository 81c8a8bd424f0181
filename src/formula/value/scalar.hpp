// The value of a numerical expression, and arithmetic on it.
#pragma once

#include <memory>
#include <variant>

#include "formula/value/normal_form.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {

/// Exact results of up to this many bits are computed at once, and longer ones only to settle a
/// tie.
constexpr std::int64_t longest_eager_fraction = 1 << 14;
/// Elementary functions are cheap, so their comparisons may go this far.
constexpr Digits most_elementary_digits{2000};

/// A real number that is proved to be defined: a fraction, or a recipe. Copies are cheap.
class Scalar {
public:
    struct Recipe {
        /// Contains the number, and narrows as the digits rise, but need not have them. So an
        /// expression raises its precision in one loop at the top, and not in one at each step.
        Real::Encloser bound;
        /// Throws Undecided if there is none.
        std::function<NormalForm()> form;
        /// The most digits that a comparison asks for.
        Digits most;
    };

    explicit Scalar(Rational value) : value_(std::move(value)) {}
    explicit Scalar(Recipe recipe) : value_(std::make_shared<const Recipe>(std::move(recipe))) {}

    /// The value if it is at hand as a fraction, and otherwise null.
    [[nodiscard]] const Rational* fraction() const { return std::get_if<Rational>(&value_); }
    /// The value if it can be proved rational, which may take long.
    [[nodiscard]] std::optional<Rational> exact() const;

    [[nodiscard]] Interval bound(Digits digits) const;
    [[nodiscard]] NormalForm form() const;
    [[nodiscard]] Digits most_digits() const;

    /// An enclosure that has the digits. Throws Undecided.
    [[nodiscard]] Interval enclose(Digits digits) const;
    [[nodiscard]] Real real() const;

private:
    std::variant<Rational, std::shared_ptr<const Recipe>> value_;
};

inline Scalar whole_scalar(const Integer& value) {
    return Scalar(Rational(value));
}

/// Whether x is at hand as that number.
inline bool is_fraction(const Scalar& x, const Rational& value) {
    return x.fraction() != nullptr && *x.fraction() == value;
}

/// The proved order, or `unordered`.
std::partial_ordering compare(const Scalar& x, const Scalar& y);

/// -1, 0 or 1. Throws Undecided, naming `what`.
int proved_sign(const Scalar& x, std::string_view what);

Scalar operator-(const Scalar& x);
Scalar operator+(const Scalar& x, const Scalar& y);
Scalar operator-(const Scalar& x, const Scalar& y);
Scalar operator*(const Scalar& x, const Scalar& y);
/// Throws InputError if y is 0, and Undecided if it may be.
Scalar operator/(const Scalar& x, const Scalar& y);

}  // namespace fractile::internal
