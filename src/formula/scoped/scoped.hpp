// The parts of a formula that have a scope of their own, at exact values of the variables around
// them. Each function throws as the evaluator does, and InputError for an empty scope.
#pragma once

#include "formula/value/evaluator.hpp"

namespace fractile::internal {

struct ScopedPart {
    Operation operation;
    TextSpan span;
    Evaluator inner;
    /// For a number: equal texts mean equal values.
    std::string identity = {};

    [[nodiscard]] const Expression& body() const { return inner.formula().body(); }
    /// As it is written, with the values that it uses: "drift(n, 2%) at n = 20".
    [[nodiscard]] std::string name() const;
    /// Throws Undecided, with the name before the reason.
    [[noreturn]] void leave_open(std::string_view reason) const;

    /// A value that is enclosed on demand, once for each number of digits. Where `form` gives
    /// nothing, the value is known to equal only itself.
    [[nodiscard]] Scalar deferred(Real::Encloser bound,
                                  std::function<std::optional<NormalForm>()> form,
                                  Digits most) const;
};

Scalar scoped_number(const ScopedPart& part);

struct ScopedTruth {
    bool is_true;
    /// With the witness, if there is one.
    std::string reason;
};

/// Decides `all` or `exists` as prove_formula does. Throws Undecided, saying what is open.
ScopedTruth scoped_statement(const ScopedPart& part);

/// Whether a bounded range gives the digits of what it contains. One around 0 never can, so there
/// the digits count after the decimal point.
bool is_narrow(const Range& range, Digits digits);

/// "x = 1/3, n = 5" for the own variables of a small box, with long numbers rounded.
std::string rough_place(const Formula& formula, const Cells& cells);

}  // namespace fractile::internal
