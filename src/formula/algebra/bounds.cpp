// The part of Symbols that bounds a form.
#include <algorithm>

#include "formula/algebra/symbols.hpp"
#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

/// 0 if the atom is not in it.
Rational exponent_in(const NormalForm::Monomial& monomial, const std::string& name) {
    const auto found = monomial.powers.find(name);
    return found == monomial.powers.end() ? Rational(0) : found->second;
}

NormalForm::Monomial with_exponent(NormalForm::Monomial monomial, const std::string& name,
                                   const Rational& exponent) {
    monomial.powers[name] = exponent;
    if (exponent == 0) monomial.powers.erase(name);
    return monomial;
}

/// The least and the greatest exponent of the atom, in terms that are not empty.
std::pair<Rational, Rational> exponents_of(const NormalForm::Terms& terms,
                                           const std::string& name) {
    std::vector<Rational> exponents;
    for (const auto& term : terms) exponents.push_back(exponent_in(term.first, name));
    const auto [least, greatest] = std::ranges::minmax(exponents);
    return {least, greatest};
}

/// The form over the atom to the power `least`, with each whole power of the atom written out.
NormalForm written_out(const NormalForm& form, const std::string& name, const Rational& least,
                       const NormalForm& meaning) {
    NormalForm sum(0);
    for (const auto& [monomial, coefficient] : form.terms()) {
        const Rational exponent = exponent_in(monomial, name) - least;
        const Integer whole = floor_of(exponent);
        sum = std::move(sum) +
              NormalForm(with_exponent(monomial, name, exponent - whole), coefficient) *
                  meaning.raised(to_int64(whole));
    }
    return sum;
}

/// The atom that is in the most terms, or nothing if none has one.
std::optional<std::string> commonest_atom(const NormalForm::Terms& terms) {
    std::map<std::string, int> counts;
    for (const auto& term : terms) {
        for (const auto& factor : term.first.powers) ++counts[factor.first];
    }
    const auto best =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return best == counts.end() ? std::nullopt : std::optional(best->first);
}

}  // namespace

Growth Symbols::growth_of_power(const std::string& name, const Rational& exponent) const {
    const Symbol& symbol = symbols_.at(name);
    if (symbol.exp_of) {
        return rules_.exponential(Growth{Range::point(exponent)} * growth(*symbol.exp_of));
    }
    const bool is_plain = !symbol.growth || symbol.growth->rate == Rate{};
    const std::optional<Growth> by_rate =
        is_plain ? std::nullopt : rules_.raised(*symbol.growth, exponent);
    return by_rate ? *by_rate : rules_.raised({symbol.range}, exponent).value_or(Growth{});
}

/// Horner's rule: an atom is taken out of all terms that have it, so x - x t is bounded as x (1 -
/// t).
Growth Symbols::growth_of_terms(const NormalForm::Terms& terms) const {
    const std::optional<std::string> name = commonest_atom(terms);
    if (!name) {
        Range sum = Range::point(0);
        for (const auto& [monomial, coefficient] : terms) {
            sum = sum + Range::point(coefficient) *
                            sqrt(Range::point(monomial.radicand), rules_.bits()).value();
        }
        return {sum};
    }
    NormalForm::Terms with;
    NormalForm::Terms without;
    for (const auto& term : terms) {
        (term.first.powers.contains(*name) ? with : without).insert(term);
    }
    const Rational least = exponents_of(with, *name).first;
    NormalForm::Terms rest;
    for (const auto& [monomial, coefficient] : with) {
        rest.emplace(with_exponent(monomial, *name, exponent_in(monomial, *name) - least),
                     coefficient);
    }
    return rules_.joined(growth_of_power(*name, least) * growth_of_terms(rest),
                         growth_of_terms(without), operator+);
}

/// First the form is put over a common denominator, so that 1 / n - 1 / (n + 1) loses its largest
/// terms.
Growth Symbols::growth(NormalForm form) const {
    constexpr long widest_spread = 32;
    Growth taken_out{Range::point(1)};
    for (auto name = groups_.rbegin(); name != groups_.rend() && !form.terms().empty(); ++name) {
        const auto [least, greatest] = exponents_of(form.terms(), *name);
        if (greatest - least < 1 || greatest - least > widest_spread) continue;
        form = written_out(form, *name, least, symbols_.at(*name).same_as.value());
        if (least != 0) taken_out = taken_out * growth_of_power(*name, least);
    }
    return taken_out * growth_of_terms(form.terms());
}

}  // namespace fractile::internal
