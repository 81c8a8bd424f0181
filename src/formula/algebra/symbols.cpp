// The part of Symbols that makes forms. Every step is an identity, or defines a new atom.
#include "formula/algebra/symbols.hpp"

#include <algorithm>

#include <utility>
#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

constexpr long highest_multiplied_power = 32;

NormalForm power_of_atom(const std::string& name, const Rational& exponent) {
    return exponent == 0 ? NormalForm(1) : NormalForm({1, {{name, exponent}}}, 1);
}

bool is_small_and_whole(const Rational& exponent) {
    return is_whole(exponent) && abs(exponent) <= highest_multiplied_power;
}

/// For a small whole exponent, which may be negative only for one term.
NormalForm multiplied_out(const NormalForm& base, const Rational& exponent) {
    return (exponent < 0 ? NormalForm(1) / base : base).raised(to_int64(abs(numerator(exponent))));
}

/// The terms that the two have in common.
NormalForm common_terms(const NormalForm& x, const NormalForm& y) {
    NormalForm common(0);
    for (const auto& [monomial, coefficient] : x.terms()) {
        const auto other = y.terms().find(monomial);
        if (other == y.terms().end() || other->second != coefficient) continue;
        common = std::move(common) + NormalForm(monomial, coefficient);
    }
    return common;
}

}  // namespace

std::string Symbols::name_for(const std::string& key, const Range& range,
                              const std::optional<Growth>& growth) {
    const std::string& name =
        name_of_key_.try_emplace(key, std::to_string(symbols_.size())).first->second;
    Symbol& symbol = symbols_.try_emplace(name, Symbol{range, growth}).first->second;
    symbol.range = common_part(symbol.range, range);
    if (!symbol.growth) symbol.growth = growth;
    return name;
}

NormalForm Symbols::atom(const std::string& key, const Range& range,
                         const std::optional<Growth>& growth) {
    return range.is_point() ? NormalForm(range.low())
                            : NormalForm::atom(name_for(key, range, growth));
}

std::string Symbols::name_of_group(const NormalForm& form, const Range& range) {
    const Growth of_form = growth(form);
    std::string name =
        name_for(form.text(), common_part(range, rules_.factor_at(of_form)), of_form);
    if (!std::exchange(symbols_.at(name).same_as, form)) groups_.push_back(name);
    return name;
}

/// Whether it is one term with a positive coefficient, whose atoms are all at least 0, or above 0.
bool Symbols::has_signs(const NormalForm& form,
                        bool (Range::*is_enough)(const Rational&) const) const {
    if (form.terms().size() != 1) return false;
    const auto& [monomial, coefficient] = *form.terms().begin();
    return coefficient > 0 && std::ranges::all_of(monomial.powers, [&](const auto& factor) {
               return (symbols_.at(factor.first).range.*is_enough)(0);
           });
}

std::optional<Symbols::SplitSum> Symbols::split(const NormalForm& sum) {
    if (sum.terms().size() < 2) return std::nullopt;
    has_met_a_sum_ = true;
    if (sums_ == Sums::kept) return std::nullopt;
    const auto rate = [&](const auto& term) { return growth({term.first, term.second}).rate; };
    const auto& [monomial, coefficient] = *std::ranges::max_element(sum.terms(), std::less(), rate);
    const NormalForm lead(monomial, coefficient);
    if (!has_signs(lead, &Range::is_above)) return std::nullopt;
    NormalForm ratio = (sum - lead) / lead;
    const Growth of_ratio = growth(ratio);
    Range between = Range::point(1) + rules_.factor_at(of_ratio) * Range{open_end(0), open_end(1)};
    if (!(of_ratio.rate < Rate{}) || !between.closure().is_above(0)) return std::nullopt;
    return SplitSum{lead, std::move(ratio), std::move(between)};
}

NormalForm Symbols::power_of_term(const NormalForm& term, const Rational& exponent) {
    auto [monomial, coefficient] = std::pair<NormalForm::Monomial, Rational>(*term.terms().begin());
    const NormalForm number({monomial.radicand}, coefficient);
    monomial.radicand = 1;
    for (auto& factor : monomial.powers) factor.second *= exponent;
    NormalForm atoms(monomial, 1);
    if (number.rational() == 1) return atoms;
    if (number.rational() && is_small_and_whole(2 * exponent)) {
        return atoms * multiplied_out(number.square_root(), 2 * exponent);
    }
    return atoms * power_of_atom(name_of_group(number, Range::positive()), exponent);
}

/// By the mean value theorem, (1 + u)^p = 1 + p u (1 + t u)^(p - 1) for some t between 0 and 1.
NormalForm Symbols::power(const NormalForm& base, const Range& range, const Rational& exponent) {
    if (is_small_and_whole(exponent) && (exponent >= 0 || base.terms().size() == 1)) {
        return multiplied_out(base, exponent);
    }
    if (has_signs(base, &Range::is_at_least)) return power_of_term(base, exponent);
    const std::optional<SplitSum> parts = split(base);
    if (!parts) return power_of_atom(name_of_group(base, range), exponent);
    const Range slopes = pow(parts->between, Range::point(exponent - 1), rules_.bits()).value();
    const NormalForm slope =
        atom("slope of " + base.text() + " to " + fraction_text(exponent), slopes);
    return power_of_term(parts->lead, exponent) *
           (NormalForm(1) + NormalForm(exponent) * parts->ratio * slope);
}

/// For an atom that is above 0.
NormalForm Symbols::log_of_atom(const std::string& name) {
    const Symbol symbol = symbols_.at(name);
    if (symbol.exp_of) return *symbol.exp_of;
    const std::string logarithm =
        name_for("log " + name, internal::log(symbol.range, rules_.bits()).value_or(Range{}),
                 symbol.growth ? rules_.logarithm(*symbol.growth) : std::nullopt);
    symbols_.at(logarithm).log_of = NormalForm::atom(name);
    return NormalForm::atom(logarithm);
}

NormalForm Symbols::log_of_term(const NormalForm& term) {
    const auto& [monomial, coefficient] = *term.terms().begin();
    const NormalForm number({monomial.radicand}, coefficient);
    NormalForm sum = number.rational() == 1 ? NormalForm(0)
                                            : log_of_atom(name_of_group(number, Range::positive()));
    for (const auto& [name, exponent] : monomial.powers) {
        sum = std::move(sum) + NormalForm(exponent) * log_of_atom(name);
    }
    return sum;
}

/// By the mean value theorem, log(1 + u) = u / (1 + t u) for some t between 0 and 1.
NormalForm Symbols::log(const NormalForm& x, const Range& range) {
    if (has_signs(x, &Range::is_above)) return log_of_term(x);
    const std::optional<SplitSum> parts = split(x);
    if (!parts) return log_of_atom(name_of_group(x, range));
    const NormalForm share = atom("share in log " + x.text(), {open_end(0), open_end(1)});
    const std::string divisor = name_of_group(NormalForm(1) + share * parts->ratio, parts->between);
    return log_of_term(parts->lead) + parts->ratio * power_of_atom(divisor, -1);
}

NormalForm Symbols::exp_of_term(const NormalForm::Monomial& monomial, const Rational& coefficient) {
    if (monomial.radicand == 1 && monomial.powers.size() == 1 &&
        monomial.powers.begin()->second == 1) {
        const std::optional<NormalForm> argument =
            symbols_.at(monomial.powers.begin()->first).log_of;
        if (argument) return power_of_term(*argument, coefficient);
    }
    const NormalForm exponent(monomial, 1);
    const std::string name = name_for("exp " + exponent.text(),
                                      internal::exp(range(exponent), rules_.bits()), std::nullopt);
    symbols_.at(name).exp_of = exponent;
    return power_of_atom(name, coefficient);
}

NormalForm Symbols::exp(const NormalForm& x) {
    NormalForm product(1);
    for (const auto& [monomial, coefficient] : x.terms()) {
        product = product * exp_of_term(monomial, coefficient);
    }
    return product;
}

/// Forms that differ by a whole number have the same fractional part.
NormalForm Symbols::floor(const NormalForm& x) {
    const auto constant = x.terms().find({});
    const Rational whole = constant == x.terms().end() ? Integer(0) : floor_of(constant->second);
    return x - atom("fraction of " + (x - NormalForm(whole)).text(), {closed_end(0), open_end(1)});
}

std::string Symbols::max_key(const NormalForm& x, const NormalForm& y) {
    const std::string first = x.text();
    const std::string second = y.text();
    return "max of " + std::min(first, second) + " and " + std::max(first, second);
}

NormalForm Symbols::max(const NormalForm& x, const NormalForm& y, const Range& range) {
    const Range lead = this->range(x - y);
    if (lead.is_at_least(0) || lead.is_at_most(0)) return lead.is_at_least(0) ? x : y;
    const NormalForm common = common_terms(x, y);
    const NormalForm first = x - common;
    const NormalForm second = y - common;
    Growth greater = rules_.joined(growth(first), growth(second), internal::max);
    if ((first + second).terms().empty()) {
        greater.factor = common_part(greater.factor, {closed_end(0), {}});
    }
    return common + atom(max_key(first, second),
                         common_part(rules_.factor_at(greater), range - this->range(common)),
                         greater);
}

}  // namespace fractile::internal
