#include "formula/value/normal_form.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/deadline.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_form_terms = 200;
constexpr std::size_t longest_atom = 100'000;
constexpr std::int64_t longest_coefficient = 1 << 20;  // bits
constexpr std::int64_t longest_radicand = 1 << 14;     // bits

void require_short(bool is_short) {
    if (!is_short) throw Undecided("an exact form is too long");
}

/// Moves square factors out of `radicand`, and returns the root of what was moved.
Integer extract_squares(Integer& radicand) {
    constexpr long largest_tried = 1000;
    Integer root = 1;
    for (long factor = 2; factor <= largest_tried && factor * factor <= radicand; ++factor) {
        for (; radicand % (factor * factor) == 0; root *= factor) radicand /= factor * factor;
    }
    const Integer rest = sqrt(radicand);
    if (rest * rest != radicand) return root;
    radicand = 1;
    return root * rest;
}

}  // namespace

bool NormalForm::Monomial::operator<(const Monomial& other) const {
    return radicand != other.radicand ? radicand < other.radicand : powers < other.powers;
}

NormalForm::NormalForm(const Rational& value) {
    add({}, value);
}

NormalForm NormalForm::atom(std::string text) {
    require_short(text.size() <= longest_atom);
    NormalForm form;
    form.add({1, {{std::move(text), 1}}}, 1);
    return form;
}

void NormalForm::add(const Monomial& monomial, const Rational& coefficient) {
    check_deadline();
    Rational& sum = terms_[monomial];
    sum += coefficient;
    require_short(terms_.size() <= most_form_terms && binary_length(sum) <= longest_coefficient &&
                  binary_digits(monomial.radicand) <= longest_radicand);
    if (sum == 0) terms_.erase(monomial);
}

std::optional<Rational> NormalForm::rational() const {
    if (terms_.empty()) return Rational(0);
    const auto& [monomial, coefficient] = *terms_.begin();
    return terms_.size() == 1 && monomial == Monomial{} ? std::optional(coefficient) : std::nullopt;
}

std::string NormalForm::text() const {
    std::string sum;
    for (const auto& [monomial, coefficient] : terms_) {
        sum += fmt::format("+{}*root({})", fraction_text(coefficient), monomial.radicand.str());
        for (const auto& [name, exponent] : monomial.powers) {
            sum += fmt::format("*[{}]^{}", name, fraction_text(exponent));
        }
    }
    return sum;
}

NormalForm operator+(NormalForm x, const NormalForm& y) {
    for (const auto& [monomial, coefficient] : y.terms_) x.add(monomial, coefficient);
    return x;
}

NormalForm operator-(const NormalForm& x, const NormalForm& y) {
    return x + NormalForm(-1) * y;
}

NormalForm operator*(const NormalForm& x, const NormalForm& y) {
    NormalForm product;
    for (const auto& [first, first_coefficient] : x.terms_) {
        for (const auto& [second, second_coefficient] : y.terms_) {
            const Integer common = gcd(first.radicand, second.radicand);
            NormalForm::Monomial both{first.radicand * second.radicand / (common * common),
                                      first.powers};
            for (const auto& [name, exponent] : second.powers) {
                if ((both.powers[name] += exponent) == 0) both.powers.erase(name);
            }
            product.add(both, first_coefficient * second_coefficient * common);
        }
    }
    return product;
}

/// A single term that is not 0 has no atom that is 0, so each may be inverted.
NormalForm NormalForm::reciprocal() const {
    auto [monomial, coefficient] =
        std::pair<Monomial, Rational>(*(terms_.size() == 1 ? *this : atom(text())).terms_.begin());
    for (auto& factor : monomial.powers) factor.second = -factor.second;
    NormalForm result;
    result.add(monomial, 1 / (coefficient * monomial.radicand));
    return result;
}

NormalForm operator/(const NormalForm& x, const NormalForm& y) {
    if (x.terms_.size() > 1 && x.terms_.size() == y.terms_.size()) {
        NormalForm ratio(x.terms_.begin()->second / y.terms_.begin()->second);
        if ((ratio * y).terms_ == x.terms_) return ratio;
    }
    return x * y.reciprocal();
}

NormalForm NormalForm::square_root() const {
    const std::optional<Rational> value = rational();
    if (!value) return atom("sqrt(" + text() + ")");
    if (*value == 0) return *this;
    require_short(binary_length(*value) <= longest_radicand);
    Monomial root{numerator(*value) * denominator(*value)};
    const Integer outside = extract_squares(root.radicand);
    NormalForm result;
    result.add(root, fraction(outside, denominator(*value)));
    return result;
}

NormalForm NormalForm::raised(std::int64_t exponent) const {
    if (exponent == 0) return NormalForm(1);
    const NormalForm half = raised(exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * *this;
}

}  // namespace fractile::internal
