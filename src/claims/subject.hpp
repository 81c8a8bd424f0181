// What a claim can be about: a quantity or a statement, and the keys that say which instance.
#pragma once

#include <functional>
#include <variant>

#include "certificate/index/term.hpp"
#include "quantity/quantity.hpp"
#include "statements/statement.hpp"
#include "typed/printed.hpp"

namespace fractile::internal {

/// A count, a real number, or the outcome of checking a statement.
using Computed = std::variant<std::int64_t, Real, StatementResult>;

/// One cell of a table, which the index states as a claim of its own.
struct ClaimedCell {
    /// "row 3, column SAA".
    std::string place;
    /// "(regret(0.9, n)) at n = 12".
    std::string subject;
    /// Throws Uncertifiable.
    std::function<Term()> formula;
    /// A figure without separators, or "true" or "false". Throws Uncertifiable for anything else.
    std::function<std::string()> shown;
};

/// Work whose inputs have been read, and that has not been started.
struct Computation {
    std::function<Computed()> run;
    /// Its time when the result is enclosed to the given digits.
    std::function<Seconds(Digits)> cost;
    /// The claim as the index states it. Throws Uncertifiable, saying why there is none.
    std::function<ClaimFormula(const Counterexample&)> formula;
    /// How many combinations of inputs it covers.
    std::size_t combinations = 1;
    /// The digits that it is shown with unless others are asked for.
    Digits digits = default_digits;
    /// For an aggregate that is not among the allowed values: the inputs that cause this.
    std::function<std::string(const AllowedValues&)> witness = {};
    /// What a reader of the number should know, or nothing.
    std::function<std::string()> remark = {};
    /// The same work in the convention of the paper's Algorithm 1, where that can differ.
    std::function<Computed()> run_as_algorithm_1 = {};
    /// For a table, these take the place of `formula`.
    std::function<std::vector<ClaimedCell>()> cells = {};
};

struct Subject {
    std::string_view name;
    std::vector<std::string_view> keys;
    /// Absent for a statement.
    std::optional<NumberKind> kind;
    /// Throws InputError for a missing or bad value.
    std::function<Computation(const Settings&)> prepare;
    /// What its formula may not be meant to say.
    std::vector<std::string> warnings = {};
};

/// By the value of the key `quantity`. Throws InputError for an unknown name.
Subject find_subject(std::string_view name);

/// Every key that some subject takes.
std::vector<std::string_view> all_subject_keys();

/// The most combinations of q, n and target in one claim.
constexpr std::size_t most_combinations = 100'000;

/// The value of `statement`, or of its other spelling `name`.
std::string statement_name(const Settings& keys);

/// The lists `q` and `n`, each empty when it is not given.
Scope statement_scope(const Settings& keys);

}  // namespace fractile::internal
