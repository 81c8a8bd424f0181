#include "cli/verify_certificates.hpp"

#include <fmt/format.h>

#include <map>

#include "base/strings.hpp"

namespace fractile::internal {

ClaimCertificates::ClaimCertificates(const std::vector<Claim>& claims,
                                     const std::vector<Judgement>& judgements,
                                     std::optional<std::string> folder,
                                     const Provenance& provenance)
    : claims_(claims), judgements_(judgements), folder_(std::move(folder)) {
    if (folder_) written_ = write_claim_certificates(claims, judgements, provenance, *folder_);
}

std::string ClaimCertificates::text(bool list_all) const {
    if (!folder_) return offer();
    return (list_all ? listing() + '\n' : "") +
           fmt::format("`fractile-check {}` re-derives the verdicts exactly. Claims that\n",
                       *folder_) +
           tally();
}

Table ClaimCertificates::added_to(Table table) const {
    if (!folder_) return table;
    add_certificate_columns(table.head);
    for (std::size_t i = 0; i < written_.size(); ++i) {
        add_certificate_cells(table.rows[i], written_[i]);
    }
    return table;
}

std::string ClaimCertificates::offer() const {
    std::size_t covered = 0;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
        if (has_formula(claims_[i], judgements_[i])) ++covered;
    }
    if (covered == 0) return "";
    return fmt::format(
        "Verdicts rest on the interval code; --certificates DIR adds exact proofs for up to {}.\n",
        covered);
}

std::string ClaimCertificates::listing() const {
    Table table{{"verify", {{"id"}, {"certificate"}}}, {}};
    for (std::size_t i = 0; i < written_.size(); ++i) {
        const auto& [direct, supporting, gap] = written_[i];
        std::string cell = direct;
        if (direct.empty() && supporting.empty()) {
            cell = "follows by the checker's own arithmetic";
        } else if (direct.empty()) {
            cell = supporting.size() <= 2
                       ? "follows from " + joined(supporting, " and ")
                       : fmt::format("follows from {} certificates", supporting.size());
        }
        table.rows.push_back({claims_[i].id, gap.empty() ? cell : "interval code alone: " + gap});
    }
    return write_table(table, Format::text);
}

std::string ClaimCertificates::tally() const {
    std::size_t direct = 0;
    std::size_t derived = 0;
    std::map<std::string, std::size_t> gaps;
    for (const WrittenCertificates& written : written_) {
        if (!written.gap.empty()) {
            ++gaps[written.gap];
        } else {
            ++(written.direct.empty() ? derived : direct);
        }
    }
    std::string text = fmt::format("  have a certificate: {}\n", direct);
    if (derived > 0) text += fmt::format("  follow from certificates by arithmetic: {}\n", derived);
    for (const auto& [gap, count] : gaps) {
        text += fmt::format("  rest on the interval code alone: {} ({})\n", count, gap);
    }
    return text;
}

}  // namespace fractile::internal
