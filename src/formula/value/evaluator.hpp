// Evaluates the parts of a formula at exact values of its variables.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formula/syntax/tree.hpp"
#include "formula/value/call_cache.hpp"
#include "formula/value/scalar.hpp"
#include "numeric/range.hpp"

namespace fractile::internal {

/// The values of the first variables of a scope, at least as far as an expression uses them.
using Assignment = std::vector<Rational>;

/// A range for each variable of the scope, in order.
using Cells = std::vector<Range>;

/// What an inner formula knows of the variables around it.
struct Given {
    /// One that it does not use is 0.
    Cells cells = {};
    /// These take only the whole numbers of their cells.
    Variables whole = {};
    Variables used = {};
};

/// The number in each cell that is a point, and 0 for any other.
Assignment fixed_values_of(const Cells& cells);

/// Threads may share one, and its copies share the formula and what has been solved.
///
/// Where any part of an expression is undefined, even one that `or` would not need, a function
/// throws MarkedError with that part and the values. Where a part is not proved to be defined, it
/// throws Undecided.
class Evaluator {
public:
    explicit Evaluator(Formula formula);

    /// For the inner formula of a part with a scope, at values or over cells of the variables.
    [[nodiscard]] Evaluator inside(const Expression& part, const Assignment& values) const;
    [[nodiscard]] Evaluator inside(const Expression& part, const Cells& cells,
                                   Variables whole) const;

    [[nodiscard]] const Formula& formula() const { return *formula_; }
    [[nodiscard]] const Given& given() const { return given_; }
    /// The values of the given variables. A wide one has a value that nothing may read.
    [[nodiscard]] Assignment given_values() const { return fixed_values_of(given_.cells); }
    /// False for a given variable that is not used, which messages leave out.
    [[nodiscard]] bool matters(std::size_t variable) const {
        return variable >= formula_->given || given_.used[variable];
    }

    [[nodiscard]] Scalar number(const Expression& expression, const Assignment& values) const;
    /// Unknown for a tie that is not recognised.
    [[nodiscard]] Truth truth(const Expression& statement, const Assignment& values) const;
    /// A number that has to be a fraction; `what` names it in the message if it is not.
    [[nodiscard]] Rational fraction(const Expression& expression, const Assignment& values,
                                    std::string_view what) const;

    /// For any policy but a blend whose position is no fraction. In arguments.cpp, as is the rest
    /// of this group.
    [[nodiscard]] Policy policy(const Expression& expression, const Assignment& values) const;
    /// For any demand but bernoulli(mu).
    [[nodiscard]] std::shared_ptr<const Distribution> demand(const Expression& expression,
                                                             const Assignment& values) const;
    /// The value of a quantity, through the same cache as the formula's calls.
    [[nodiscard]] Scalar solve(const Quantity& quantity, const Arguments& at) const {
        return cache_->value(quantity, at);
    }

    /// The forecast for a call, which throws for a wrong argument as its value would.
    [[nodiscard]] Seconds cost(const Expression& call, const Assignment& values,
                               Digits digits) const;

    /// Those that bounds on this formula, or on its parts, have drawn on so far.
    [[nodiscard]] Theorems theorems() const { return cache_->theorems(); }
    void note(Theorems used) const { cache_->note(used); }

    /// "q = 941/1000, n = 50".
    [[nodiscard]] std::string assignment_text(const Assignment& values) const;

    /// compute(), where an InputError gains a mark at the span, and the values.
    template <class Compute>
    [[nodiscard]] auto marked(TextSpan span, const Assignment& values,
                              const Compute& compute) const {
        try {
            return compute();
        } catch (const MarkedError&) {
            throw;
        } catch (const InputError& error) {
            refuse(span, values, error.what());
        }
    }

    /// Throws the error that `marked` describes.
    [[noreturn]] void refuse(TextSpan span, const Assignment& values,
                             const std::string& cause) const;

private:
    Evaluator(std::shared_ptr<const Formula> formula, Given given,
              std::shared_ptr<CallCache> cache);

    [[nodiscard]] Scalar call_value(const Expression& call, const Assignment& values) const;
    [[nodiscard]] Scalar scoped(const Expression& part, const Assignment& values) const;

    std::shared_ptr<const Formula> formula_;
    Given given_;
    std::shared_ptr<CallCache> cache_;
    /// The values of its parts with a scope. They hold inner evaluators, which have their own.
    std::shared_ptr<RecentValues<Scalar>> parts_;
};

}  // namespace fractile::internal
