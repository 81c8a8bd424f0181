// What `verify` and `report` share: judging claims, and the exit code that follows.
#pragma once

#include "claims/judge.hpp"
#include "cli/common/command.hpp"

namespace fractile::internal {

/// judge_claims with the digits of the call, showing the claims' warnings and the progress. Its
/// forecast takes in the certificates, if the call asks for them.
std::vector<Judgement> judge_for(const Invocation& call, const std::vector<Claim>& claims);

/// In JSON, gives each row whose verdict is on a formula with a finite scope the key `cases`. The
/// other formats have the count in words.
void add_case_counts(Table& table, const std::vector<std::optional<std::size_t>>& cases,
                     Format format);

/// Prints whole lines of text. In a format for programs they go to standard error instead.
void print_beside_table(const Invocation& call, std::string_view lines);

/// Reads a claims file. If it fails and does not seem meant as one, the InputError names the kinds
/// of file that are read.
std::vector<Claim> read_claims_operand(const std::string& path);

/// A wrong verdict outranks an open one.
ExitCode verify_outcome(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements,
                        bool strict);

}  // namespace fractile::internal
