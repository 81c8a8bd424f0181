// One claim of a claims file, checked for form and ready to be judged.
#pragma once

#include <string>

#include "claims/subject.hpp"
#include "model/verdict.hpp"
#include "typed/printed.hpp"

namespace fractile::internal {

struct Claim {
    std::string id;
    std::string where;
    /// "FILE, line 12", for messages.
    std::string origin;
    /// The quantity's name, and the keys that say which instance of it is meant.
    std::string quantity;
    Settings inputs;
    Computation computation;
    /// As typed. A statement need not have one.
    std::string printed;
    /// Absent for a statement.
    std::optional<PrintedNumber> number;
    Relation relation;
    Verdict expected;
    /// For an erratum: what follows for a reader, and whether a conclusion changes.
    std::string effect = {};
    std::optional<bool> changes_conclusion = {};
    /// What the number is, in words, if the claim says so.
    std::string about = {};
    /// How the claim stands to words that do not say quite the same.
    std::string reading = {};
    /// How `printed` was read.
    NumberKind kind = NumberKind::real;
    /// What was read, but is probably not what its author meant. Each starts with its place.
    std::vector<std::string> warnings = {};
};

/// Checks the keys of one [[claim]] table and reads their values. Throws InputError.
Claim make_claim(const Settings& keys, const std::string& origin);

/// The statement of the paper that the claim is about, or null.
const Statement* named_statement(const Claim& claim);

/// The formula, or the quantity and its inputs, on one line: "samples q=0.9 target=5% policy=saa".
std::string subject_text(const Claim& claim);

/// What is claimed, without the id and the place. Equal texts mean equal claims.
std::string content_text(const Claim& claim);

}  // namespace fractile::internal
