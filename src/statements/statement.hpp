// A statement of the paper, and what a reader is told where it does not hold as printed.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "statements/method/check.hpp"

namespace fractile::internal {

/// In the order in which a reader gets them.
enum class ErratumKind { number, statement, proof, wording };

struct ErratumKindText {
    /// For programs.
    std::string_view key;
    /// Above a list of errata of this kind.
    std::string_view heading;
};

inline ErratumKindText erratum_kind_text(ErratumKind kind) {
    constexpr std::array<ErratumKindText, 4> texts{{{"number", "Wrong numbers"},
                                                    {"statement", "Wrong statements"},
                                                    {"proof", "Slips in proofs"},
                                                    {"wording", "Notes on wording"}}};
    return texts.at(static_cast<std::size_t>(kind));
}

/// Words in “ ” are the paper's own. Formulas are the paper's, in this program's notation and
/// between two $, for `prose`.
struct Erratum {
    ErratumKind kind;
    std::string_view where;
    /// What a referee would write to the authors, in sentences. Any counterexample follows it.
    std::string_view comment;
    /// For a table: what the paper has, and what it should have, in a few words each.
    std::string_view printed;
    std::string_view correct;
    /// What follows for a reader, in sentences.
    std::string_view effect;
    /// What is wrong, in a few words.
    std::string_view gist = {};
    bool changes_conclusion = false;
};

struct Statement {
    std::string_view name;
    std::string_view summary;
    Check check;
    /// Present for a form NAME-as-printed that is refuted on its default scope.
    std::optional<Erratum> erratum = {};
    /// For a statement whose check covers every q: the check to run when some q are asked for.
    std::optional<Check> check_at_fractiles = {};
};

}  // namespace fractile::internal
