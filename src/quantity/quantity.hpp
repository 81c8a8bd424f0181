// A quantity is a number that commands, claims, formulas, tables and the library can ask for. Each
// is defined once, in a file of each/, and none of the five calls a solver.
#pragma once

#include <cstdint>
#include <string_view>
#include <variant>

#include "numeric/real.hpp"
#include "quantity/argument_box.hpp"
#include "quantity/scope.hpp"

namespace fractile::internal {

/// A count, or a real number.
using Value = std::variant<std::int64_t, Real>;

Real as_real(const Value& value);

enum class ValueKind {
    count,
    real,
    /// The share of the cases of a scope at which something holds. At one case it is 0 or 1.
    share_of_cases,
};

struct Quantity {
    /// As in a claims file. A formula writes each hyphen as an underscore.
    std::string_view name;
    std::string_view summary;
    /// In the order in which a formula gives them.
    Parameters parameters;
    /// Throws InputError where it is undefined. It and a Real's enclosures may throw Undecided.
    Value (*value)(const Arguments&);
    /// The forecast for the value, enclosed to the digits.
    Seconds (*cost)(const Arguments&, Digits);
    /// The same number as a formula of the index, in the words q, n, target, confidence, offset,
    /// policy and rule. Its certificates follow from this. Empty if no kind covers it.
    std::string_view formula = {};
    ValueKind kind = ValueKind::real;
    /// True if it is about the minimax policy, which a claim may then name.
    bool is_of_minimax = false;
    /// False if it is not known for a blend or a sample quantile.
    bool takes_blends = true;
    /// The value in the convention of the paper's Algorithm 1, where that can differ: at an exact
    /// tie it writes rank k alone as rank k + 1 with gamma = 0.
    Value (*value_as_algorithm_1)(const Arguments&) = nullptr;
    /// The command that shows one value, where a claim's keys are its flags.
    std::string_view command = {};
    /// For ranges of arguments. Null if there is no method, and nothing if it has none for this
    /// box.
    std::optional<Bounds> (*bounds)(const ArgumentBox&, Digits) = nullptr;

    [[nodiscard]] Real real(const Arguments& arguments) const { return as_real(value(arguments)); }
    [[nodiscard]] std::int64_t count(const Arguments& arguments) const {
        return std::get<std::int64_t>(value(arguments));
    }
    [[nodiscard]] Seconds cost_over(const Scope& scope, Digits digits) const;
};

/// The quantities that are made of one rank or one sample size solve for it to these digits.
constexpr Digits counting_digits{2};

}  // namespace fractile::internal
