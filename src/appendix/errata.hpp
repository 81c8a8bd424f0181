// The places where the paper does not hold as printed, found by computing.
#pragma once

#include "appendix/sheet.hpp"
#include "claims/judge.hpp"

namespace fractile::internal {

constexpr std::string_view errata_name = "errata";

struct Correction {
    ErratumKind kind = ErratumKind::number;
    /// Every place that says the same.
    std::vector<std::string> places;
    /// For a number, what it is: "SAA's sample size for 5% at q = 0.9".
    Prose subject;
    /// What is wrong, in sentences.
    Prose comment;
    Prose printed;
    Prose proved;
    /// The true count, or an enclosure of the true value. Empty for a statement.
    Cell value;
    /// The counterexample to a statement.
    Prose witness;
    /// Absent when nobody has assessed it.
    std::optional<bool> changes_conclusion;
    Prose effect;
    /// What a user types to see it.
    std::string command;
};

struct JudgedClaims {
    std::vector<Claim> claims;
    std::vector<Judgement> judgements;
};

/// Judges every built-in claim. Throws Undecided if one stays open, as it might hide an erratum.
JudgedClaims judge_paper();

/// One entry for each distinct claim that was refuted, for each statement as printed that no claim
/// names and that is refuted on its default scope, and for each note on wording. They are sorted by
/// kind, and otherwise in the claims' order.
std::vector<Correction> corrections(const JudgedClaims& paper, std::optional<Digits> digits);

/// "Tables 1, 2".
std::string places_text(const Correction& entry);

/// The comment, the counterexample, and what follows.
Prose correction_text(const Correction& entry);

/// A sentence on the sizes that are only bounds from simulation, or nothing if all are exact.
std::optional<std::string> simulated_cells_sentence(const JudgedClaims& paper);

Sheets errata_table(const std::vector<Correction>& errata);

}  // namespace fractile::internal
