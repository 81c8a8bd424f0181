// What `fractile verify` writes and says about certificates.
#pragma once

#include "claims/certificates.hpp"
#include "cli/common/certificates.hpp"

namespace fractile::internal {

class ClaimCertificates {
public:
    /// Writes the certificates if there is a folder. Throws InputError if that fails.
    ClaimCertificates(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements,
                      std::optional<std::string> folder, const Provenance& provenance = {});

    /// How many claims have a certificate, and why the others rest on the interval code alone.
    /// With `list_all`, each claim has a line. Without a folder, what the flag would cover.
    [[nodiscard]] std::string text(bool list_all) const;

    /// A table with a row for each claim, given the certificates' columns if there is a folder.
    [[nodiscard]] Table added_to(Table table) const;

private:
    [[nodiscard]] std::string offer() const;
    [[nodiscard]] std::string listing() const;
    [[nodiscard]] std::string tally() const;

    const std::vector<Claim>& claims_;
    const std::vector<Judgement>& judgements_;
    std::optional<std::string> folder_;
    std::vector<WrittenCertificates> written_;
};

}  // namespace fractile::internal
