// Proves or refutes claims.
#pragma once

#include <vector>

#include "base/prose.hpp"
#include "claims/claim.hpp"

namespace fractile::internal {

struct Judgement {
    Verdict verdict;
    /// The true count or an enclosure of the true value. Nothing for a statement, or when the
    /// computation stayed undecided.
    std::variant<std::monostate, std::int64_t, Interval> value;
    /// The digits that the enclosure has.
    Digits digits;
    /// A statement's scope with any count of cases, a remark on a number, or why a claim is
    /// undecided.
    Prose detail;
    /// What refutes a statement or an aggregate.
    std::optional<Prose> witness;
    /// True for a statement that says nothing on its scope.
    bool is_vacuous = false;
    Counterexample counterexample = {};
    /// For a formula over a finite scope, how many cases the scope has.
    std::optional<std::size_t> cases = {};
    /// True for a number that is right only in the convention of the paper's Algorithm 1.
    bool is_as_algorithm_1 = false;
};

/// The digits to which the claim's value is enclosed, at least.
Digits needed_digits(const Claim& claim, std::optional<Digits> digits);

/// The value of a claim that has a number. It is computed anew, since a judgement keeps only as
/// many digits as its verdict took. Throws Undecided.
Real true_value(const Claim& claim);

/// The forecast for judge_claims.
Seconds judging_cost(const std::vector<Claim>& claims, std::optional<Digits> digits);

/// A judgement for each claim, in order; claims that say the same are computed once. Values are
/// enclosed to `digits`, or by default as the commands do, and always to more than were printed.
/// `on_judged` is called once for each claim, from any thread. Throws InputError, with the claim's
/// line, for a claim that is past a limit.
std::vector<Judgement> judge_claims(const std::vector<Claim>& claims, std::optional<Digits> digits,
                                    const std::function<void()>& on_judged = {});

}  // namespace fractile::internal
