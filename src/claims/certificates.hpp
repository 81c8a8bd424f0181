// The certificates that settle claims, and the index that says which settles which.
#pragma once

#include "certificate/index/index_file.hpp"
#include "certificate/plan.hpp"
#include "claims/judge.hpp"

namespace fractile::internal {

/// Writes the certificates from which the checker reaches a statement's verdict. If that takes
/// arithmetic, the statement joins the folder's index under the id. `formula` may refuse with
/// Uncertifiable. Throws InputError if a file cannot be written.
WrittenCertificates write_statement_certificates(const std::string& id,
                                                 const std::function<ClaimFormula()>& formula,
                                                 Verdict verdict, Digits digits,
                                                 const std::string& folder);

/// Whether the claim has a formula of the index, which does not promise that it can be settled.
bool has_formula(const Claim& claim, const Judgement& judgement);

/// Where a manuscript makes a claim, by paths that are relative to its folder.
struct Citation {
    std::string id;
    std::string where;
    std::string quote;
};

/// What ties an index to a manuscript. It is empty for a claims file.
struct Provenance {
    std::vector<SourceDigest> sources = {};
    /// One for each claim.
    std::vector<Citation> citations = {};
};

/// Writes each claim's certificates, with the digits of its judgement and tight enough to decide
/// it, and then the index. Throws InputError if a file cannot be written.
std::vector<WrittenCertificates> write_claim_certificates(const std::vector<Claim>& claims,
                                                          const std::vector<Judgement>& judgements,
                                                          const Provenance& provenance,
                                                          const std::string& folder);

/// The forecast for that, before the claims are judged with these digits.
Seconds claim_certificates_cost(const std::vector<Claim>& claims, std::optional<Digits> digits);

}  // namespace fractile::internal
