// Walks a formula, and hands each part to its table. Every operand is evaluated.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "degree.hpp"
#include "evidence.hpp"
#include "formula.hpp"
#include "key.hpp"
#include "scope.hpp"
#include "truths.hpp"

namespace fractile::checker {

class Evaluator {
public:
    Evaluator(Evidence& evidence, Budget& budget) : evidence_(evidence), budget_(budget) {}

    Number number(const Expression& x) {
        if (x.sort == Sort::literal) return paid_for(exactly(x.literal));
        if (x.sort == Sort::variable) return paid_for(bindings_[x.binding]);
        if (x.sort == Sort::quantity) return quantity(x).value;
        return within_limit(x.sort == Sort::aggregate ? aggregate(x) : arithmetic(x));
    }

    Truth truth(const Expression& x) {
        if (x.name == "all") return all(x);
        if (x.name == "holds") return holds(x);
        if (x.name == "remark-on-k") return is_given(x);
        if (x.operands[0].sort == Sort::truth) return logic(x);
        const Compared left = compared(x.operands[0]);
        const Compared right = compared(x.operands[1]);
        budget_.spend_on_operation(length(left.value) + length(right.value));
        return compare(x.name, left, right);
    }

    /// Words about the first quantity that had no fact, or nothing.
    const std::string& first_gap() const { return first_gap_; }

    /// Whether some `all` had no member each time that it was evaluated.
    bool has_empty_scope() const {
        return std::any_of(has_members_.begin(), has_members_.end(),
                           [](const auto& entry) { return !entry.second; });
    }

    /// Whether it has met a statement that holds only as corrected.
    bool has_corrected_statement() const { return has_corrected_statement_; }

private:
    Truth holds(const Expression& x) {
        const std::string_view name = x.operands[0].name;
        if (name == "proposition-4" || name == "algorithm-1") has_corrected_statement_ = true;
        return is_given(x);
    }

    /// Whether a file gives the fact with this key.
    Truth is_given(const Expression& x) { return quantity(x).value ? Truth::yes : Truth::unknown; }

    /// Pays for one operation on the value.
    Number paid_for(Number value) {
        budget_.spend_on_operation(length(value));
        return value;
    }

    Number arithmetic(const Expression& x) {
        if (x.name == "pi") return paid_for(pi_enclosure());
        Number result = number(x.operands[0]);
        if (x.operands.size() == 1) return apply_unary(x.name, result, budget_);
        if (x.name == "binomial-tail") {
            const Number rank = number(x.operands[1]);
            return apply_binomial_tail(result, rank, number(x.operands[2]), budget_);
        }
        for (std::size_t i = 1; i < x.operands.size(); ++i) {
            result = apply_binary(x.name, result, number(x.operands[i]), budget_);
        }
        return result;
    }

    Truth logic(const Expression& x) {
        Truth result = truth(x.operands[0]);
        budget_.spend_on_operation(0);
        if (x.name == "not") return negation(result);
        const auto combine = x.name == "and" ? conjunction : disjunction;
        for (std::size_t i = 1; i < x.operands.size(); ++i) {
            result = combine(result, truth(x.operands[i]));
        }
        return result;
    }

    Compared compared(const Expression& x) {
        return x.sort == Sort::quantity ? quantity(x) : Compared{number(x)};
    }

    // Scopes.

    Scope scope(const Expression& x) {
        if (x.name == "reals") return Scope(Degree());  // Within `at`, where it has no trial.
        if (x.name == "at") {
            const Number witness = paid_for(number(x.operands[0]));
            Scope within = scope(x.operands[1]);
            within.narrow_to(witness);
            return within;
        }
        std::vector<Number> operands;
        operands.reserve(x.operands.size());
        for (const Expression& operand : x.operands) operands.push_back(paid_for(number(operand)));
        return {x.name, std::move(operands)};
    }

    /// Calls `step` in each trial, with the variable bound.
    template <class Step>
    void run_trials(const Scope& members, Step step) {
        members.for_each_trial(budget_, [&](const Number& value) {
            bindings_.push_back(paid_for(value));
            step();
            bindings_.pop_back();
        });
    }

    /// The degree of a truth in the variable that is bound next.
    Degree degree(const Expression& body) {
        const auto evaluate = [this](const Expression& fixed) { return number(fixed); };
        return DegreeFinder(bindings_.size(), evaluate, budget_).degree(body);
    }

    Truth all(const Expression& x) {
        const bool is_identity = x.operands[0].name == "reals";
        const Scope members = is_identity ? Scope(degree(x.operands[1])) : scope(x.operands[0]);
        Truth result = members.is_covered() ? Truth::yes : Truth::unknown;
        bool& has_members = has_members_[&x];
        if (!members.is_covered()) has_members = true;
        run_trials(members, [&] {
            has_members = true;
            result = conjunction(result, truth(x.operands[1]));
        });
        return result;
    }

    Number aggregate(const Expression& x) {
        const char* const step = x.name == "mean" ? "+" : x.name == "minimum" ? "min" : "max";
        Number result;
        long count = 0;
        run_trials(scope(x.operands[0]), [&] {
            const Number value = number(x.operands[1]);
            result = ++count == 1 ? value : apply_binary(step, result, value, budget_);
        });
        return x.name == "mean" ? apply_binary("/", result, exactly(count), budget_) : result;
    }

    // Quantities.

    Operand operand_of_quantity(const Expression& x) {
        Operand operand{x.sort, x.name};
        if (is_number(x.sort)) {
            operand.value = paid_for(number(x));
            operand.is_exact = exact_value(operand.value).has_value();
            return operand;
        }
        for (const Expression& part : x.operands) {
            const std::optional<Rational> value = exact_value(paid_for(number(part)));
            operand.numbers.push_back(value.value_or(0));
            operand.is_exact = operand.is_exact && value;
        }
        return operand;
    }

    /// A quantity, `holds` or `remark-on-k`.
    Compared quantity(const Expression& x) {
        std::vector<Operand> operands;
        operands.reserve(x.operands.size());
        for (const Expression& each : x.operands) operands.push_back(operand_of_quantity(each));
        const std::optional<Key> found = key_of_quantity(x.name, operands, budget_);
        Number value = found ? evidence_.look_up(found->text) : kUnknown;
        if (x.name == "regret" && operands.size() == 3 && operands[2].name == "saa") {
            const Number& q = operands[0].value;
            const std::optional<Rational> n = exact_value(operands[1].value);
            if (q && n) value = intersection(value, evidence_.look_up_saa(*q, *n));
        }
        if (!value && first_gap_.empty()) {
            first_gap_ = found ? "no file gives " + found->text
                               : "the operands of " + quote(x.name) + " are not exact and valid";
        }
        return {paid_for(within_limit(value)), found ? found->worst_case : std::nullopt};
    }

    Evidence& evidence_;
    Budget& budget_;
    std::vector<Number> bindings_;  // The innermost is the last.
    std::string first_gap_;
    std::map<const Expression*, bool> has_members_;
    bool has_corrected_statement_ = false;
};

}  // namespace fractile::checker
