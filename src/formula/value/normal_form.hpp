// Algebra that recognises equal numbers, which no precision can do.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "numeric/rational.hpp"

namespace fractile::internal {

/// A sum of terms, each a fraction times the square root of a whole number times powers of
/// atoms. An atom is a real number known only by a text, and equal texts must mean equal numbers.
///
/// Every step is an identity, so a form that is a fraction proves that its number is. The converse
/// can fail, and that only leaves a tie undecided. A step whose result is too long throws
/// Undecided.
class NormalForm {
public:
    struct Monomial {
        Integer radicand = 1;
        /// No exponent is 0, and only an atom that is at least 0 has one that is not whole.
        std::map<std::string, Rational> powers = {};

        bool operator==(const Monomial&) const = default;
        bool operator<(const Monomial& other) const;
    };
    /// Each with its coefficient, which is not 0.
    using Terms = std::map<Monomial, Rational>;

    explicit NormalForm(const Rational& value);
    NormalForm(const Monomial& monomial, const Rational& coefficient) {
        add(monomial, coefficient);
    }
    static NormalForm atom(std::string text);

    [[nodiscard]] const Terms& terms() const { return terms_; }
    [[nodiscard]] std::optional<Rational> rational() const;
    /// Equal texts mean equal numbers.
    [[nodiscard]] std::string text() const;

    friend NormalForm operator+(NormalForm x, const NormalForm& y);
    friend NormalForm operator-(const NormalForm& x, const NormalForm& y);
    friend NormalForm operator*(const NormalForm& x, const NormalForm& y);
    /// For a y whose number is not 0.
    friend NormalForm operator/(const NormalForm& x, const NormalForm& y);
    /// For a number that is at least 0.
    [[nodiscard]] NormalForm square_root() const;
    /// For an exponent that is at least 0.
    [[nodiscard]] NormalForm raised(std::int64_t exponent) const;

private:
    NormalForm() = default;
    void add(const Monomial& monomial, const Rational& coefficient);
    [[nodiscard]] NormalForm reciprocal() const;

    Terms terms_;
};

}  // namespace fractile::internal
