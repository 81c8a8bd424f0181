// Which statements have a machine-checked proof. The program only names it: it does not run Coq.
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace fractile::internal {

inline constexpr std::string_view formal_statements_file = "proofs_check/formal/Statements.v";

struct FormalTheorem {
    /// The name of the Statement.
    std::string_view statement;
    /// Its name in formal_statements_file.
    std::string_view name;
    /// Completes "... proves it for every q and n, ".
    std::string_view covers;
    /// The theorem that carries its bounds to every distribution with a finite mean, if any.
    std::string_view extension = {};
};

std::span<const FormalTheorem> all_formal_theorems();

std::optional<FormalTheorem> formal_theorem_of(std::string_view statement);

}  // namespace fractile::internal
