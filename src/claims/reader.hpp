// Reads a claims file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "claims/claim.hpp"

namespace fractile::internal {

constexpr std::size_t max_claims_bytes = std::size_t{16} << 20U;
constexpr std::size_t most_combinations_in_a_file = 500'000;

/// The claims in `bytes`, in any encoding that decode_text reads; `name` stands for the file in
/// messages. Throws InputError, with the line, for anything that is not a well-formed claim, for a
/// repeated id, and for a file with no claims.
std::vector<Claim> parse_claims(std::string bytes, const std::string& name);

/// proofs_check/paper.toml, which is built into the program.
std::string_view paper_claims_text();
std::vector<Claim> paper_claims();

}  // namespace fractile::internal
