// Normal forms whose atoms are functions on a box, each with a range.
//
// Ranges forget that two parts of a formula are the same number, and a normal form does not. So an
// expression is first multiplied out, where equal terms cancel, and only the rest is bounded.
#pragma once

#include <map>
#include <vector>

#include "formula/value/normal_form.hpp"
#include "numeric/growth.hpp"

namespace fractile::internal {

/// Whether a power or a logarithm of a sum is split into that of its fastest term, and a rest.
enum class Sums { kept, expanded };

/// A `range` that is passed with a form must contain its values. Each function throws Undecided for
/// a form that gets too long.
class Symbols {
public:
    Symbols(GrowthRules rules, Sums sums) : rules_(std::move(rules)), sums_(sums) {}

    [[nodiscard]] const GrowthRules& rules() const { return rules_; }

    /// Equal keys must mean equal values at every point.
    NormalForm atom(const std::string& key, const Range& range,
                    const std::optional<Growth>& growth = std::nullopt);

    // Each of these must be defined at every point.
    NormalForm power(const NormalForm& base, const Range& range, const Rational& exponent);
    NormalForm log(const NormalForm& x, const Range& range);
    NormalForm exp(const NormalForm& x);
    /// x less an atom from 0 to 1.
    NormalForm floor(const NormalForm& x);
    NormalForm max(const NormalForm& x, const NormalForm& y, const Range& range);
    /// The key of the atom that `max` makes of two forms without a common term.
    static std::string max_key(const NormalForm& x, const NormalForm& y);

    // These two hold at every point. They are in bounds.cpp.
    [[nodiscard]] Growth growth(NormalForm form) const;
    [[nodiscard]] Range range(const NormalForm& form) const {
        return rules_.factor_at(growth(form));
    }

    /// Whether a form has had a sum that Sums::expanded would split.
    [[nodiscard]] bool has_met_a_sum() const { return has_met_a_sum_; }

private:
    struct Symbol {
        Range range;
        std::optional<Growth> growth;
        /// What the atom is, if it stands for a whole form or its exponential or logarithm.
        std::optional<NormalForm> same_as = {};
        std::optional<NormalForm> exp_of = {};
        std::optional<NormalForm> log_of = {};
    };

    /// A sum as lead (1 + ratio), where the ratio tends to 0.
    struct SplitSum {
        NormalForm lead;
        NormalForm ratio;
        /// Contains 1 + t ratio for each t strictly between 0 and 1, and is above 0.
        Range between;
    };

    std::string name_for(const std::string& key, const Range& range,
                         const std::optional<Growth>& growth);
    std::string name_of_group(const NormalForm& form, const Range& range);
    [[nodiscard]] bool has_signs(const NormalForm& form,
                                 bool (Range::*is_enough)(const Rational&) const) const;
    std::optional<SplitSum> split(const NormalForm& sum);
    NormalForm power_of_term(const NormalForm& term, const Rational& exponent);
    NormalForm log_of_term(const NormalForm& term);
    NormalForm log_of_atom(const std::string& name);
    NormalForm exp_of_term(const NormalForm::Monomial& monomial, const Rational& coefficient);

    [[nodiscard]] Growth growth_of_power(const std::string& name, const Rational& exponent) const;
    [[nodiscard]] Growth growth_of_terms(const NormalForm::Terms& terms) const;

    GrowthRules rules_;
    Sums sums_;
    bool has_met_a_sum_ = false;
    /// Atoms have short names, so that keys do not grow with the depth of a formula.
    std::map<std::string, std::string> name_of_key_;
    std::map<std::string, Symbol> symbols_;
    /// The atoms that stand for whole forms, oldest first.
    std::vector<std::string> groups_;
};

}  // namespace fractile::internal
