// Evaluates the parts of a formula at exact values of its variables.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formula/syntax/tree.hpp"
#include "formula/value/call_cache.hpp"
#include "formula/value/scalar.hpp"

namespace fractile::internal {

/// The values of the first variables of a scope, at least as far as an expression uses them.
using Assignment = std::vector<Rational>;

/// Threads may share one, and its copies share the formula and what has been solved.
///
/// Where any part of an expression is undefined, even one that `or` would not need, a function
/// throws MarkedError with that part and the values. Where a part is not proved to be defined, it
/// throws Undecided.
class Evaluator {
public:
    explicit Evaluator(Formula formula);

    [[nodiscard]] const Formula& formula() const { return *formula_; }

    [[nodiscard]] Scalar number(const Expression& expression, const Assignment& values) const;
    /// Unknown for a tie that is not recognised.
    [[nodiscard]] Truth truth(const Expression& statement, const Assignment& values) const;
    /// A number that has to be a fraction; `what` names it in the message if it is not.
    [[nodiscard]] Rational fraction(const Expression& expression, const Assignment& values,
                                    std::string_view what) const;

    /// What a call gives its quantity. In arguments.cpp, as are the next two.
    [[nodiscard]] Arguments arguments(const Expression& call, const Assignment& values) const;
    [[nodiscard]] Policy policy(const Expression& expression, const Assignment& values) const;
    /// For any demand but bernoulli(mu).
    [[nodiscard]] std::shared_ptr<const Distribution> demand(const Expression& expression,
                                                             const Assignment& values) const;
    /// The value of a quantity, through the same cache as the formula's calls.
    [[nodiscard]] Scalar solve(const Quantity& quantity, const Arguments& at) const {
        return cache_->value(quantity, at);
    }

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
            const std::string place = values.empty() ? "" : ", at " + assignment_text(values);
            throw MarkedError(formula_->text, span, error.what() + place);
        }
    }

private:
    std::shared_ptr<const Formula> formula_;
    std::shared_ptr<CallCache> cache_ = std::make_shared<CallCache>();
};

}  // namespace fractile::internal
