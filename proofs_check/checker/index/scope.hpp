// The table of scopes in the section "Formulas".
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "numbers.hpp"

namespace fractile::checker {

class Scope {
public:
    /// A `list`, `range`, `between` or `from`, with the values of its operands.
    Scope(std::string_view name, std::vector<Number> operands) : name_(name) {
        if (name == "list") {
            listed_ = std::move(operands);
            return;
        }
        const std::optional<Rational> a = exact_value(operands.front());
        const std::optional<Rational> b = exact_value(operands.back());
        is_known_ = a && b && (name == "between" || (is_whole(*a) && is_whole(*b)));
        a_ = a.value_or(0);
        b_ = b.value_or(0);
    }

    /// `(reals)`, for a truth that has this degree, or none.
    explicit Scope(const std::optional<Integer>& degree)
        : name_("reals"), degree_(degree.value_or(0)), is_known_(degree.has_value()) {}

    /// Turns this SCOPE into `(at X SCOPE)`.
    void narrow_to(const Number& x) {
        const std::optional<Rational> value = exact_value(x);
        is_narrowed_ = true;
        witness_ = value && has_member(*value) ? x : kUnknown;
    }

    /// Whether the trials speak for every member.
    bool is_covered() const { return is_known_ && !is_narrowed_ && name_ != "from"; }

    /// Calls `attempt` with the value of each trial.
    template <class Attempt>
    void for_each_trial(const Budget& budget, Attempt attempt) const {
        if (witness_) attempt(witness_);
        if (!is_covered()) return;
        if (name_ == "list") {
            for (const Number& member : listed_) attempt(member);
        } else if (name_ == "range") {
            budget.foresee((b_.get_num() - a_.get_num() + 1) * operation_price(0));
            for (Rational member = a_; member <= b_; ++member) attempt(exactly(member));
        } else if (name_ == "reals") {
            budget.foresee((degree_ + 1) * operation_price(0));
            for (Integer i = 1; i <= degree_ + 1; ++i) attempt(exactly(fraction(i, degree_ + 2)));
        } else if (a_ <= b_) {
            attempt(Enclosure{a_, b_});
        }
    }

private:
    bool has_member(const Rational& x) const {
        if (name_ == "list") {
            const auto is_x = [&](const Number& member) {
                return member && member->lower == x && member->upper == x;
            };
            return std::any_of(listed_.begin(), listed_.end(), is_x);
        }
        return is_known_ && a_ <= x && (name_ == "from" || x <= b_) &&
               (name_ == "between" || is_whole(x));
    }

    std::string_view name_;
    std::vector<Number> listed_;
    Rational a_, b_;
    Integer degree_;
    bool is_known_ = true;  // False if A or B is not as the table asks, or there is no degree.
    bool is_narrowed_ = false;
    Number witness_;
};

}  // namespace fractile::checker
