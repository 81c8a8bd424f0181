// What a check concludes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/prose.hpp"
#include "model/problem.hpp"

namespace fractile::internal {

/// `certified` is proved over its whole scope. `spot_checked` is for a statement about infinitely
/// many objects that was tried on some.
enum class Verdict { certified, refuted, undecided, spot_checked };

/// "certified", "refuted", "undecided" or "spot-checked".
std::string_view verdict_text(Verdict verdict);

/// Reads what verdict_text writes. Throws InputError.
Verdict parse_verdict(std::string_view text);

/// The exact place of a witness, from which its certificate is made. Empty if there is no witness.
struct Counterexample {
    /// For a statement of the paper, unless the fault is in a step that all its cases share.
    std::optional<Problem> problem = {};
    /// For a formula: the value of each variable, in the order of the scope. For a statement: the
    /// other numbers that its witness names.
    std::optional<std::vector<Rational>> values = {};
};

struct StatementResult {
    Verdict verdict;
    /// In words, exactly what was covered.
    Prose scope;
    /// A counterexample in words. Present exactly when the verdict is `refuted`.
    std::optional<Prose> witness;
    /// One inequality or observation each.
    std::vector<std::string> findings;
    /// True when the hypothesis is false on the whole scope, so that nothing was checked.
    bool is_vacuous = false;
    Counterexample counterexample = {};
    /// For a formula over a finite scope, how many cases the scope has.
    std::optional<std::size_t> cases = {};
    /// For a formula, the theorems that its bounds drew on, if any.
    std::string theorems = {};
};

}  // namespace fractile::internal
