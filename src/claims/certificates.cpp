#include "claims/certificates.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/parallel.hpp"
#include "certificate/index/index_file.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

bool is_decided(Verdict verdict) {
    return verdict == Verdict::certified || verdict == Verdict::refuted;
}

/// A FIGURE of the index that has the value and the unit.
std::string plain_figure(const PrintedNumber& number) {
    const auto& [value, unit, digits, is_percentage, is_open_ended] = number;
    if (unit == 0) return fmt::format("{}/{}", numerator(value).str(), denominator(value).str());
    const int scale = is_percentage ? 100 : 1;
    const Rational shown_unit = unit * scale;
    const auto zeros = [](const Integer& power) {
        return static_cast<int>(power.str().size()) - 1;
    };
    const std::string text =
        shown_unit > 1
            ? fmt::format("{}e{}", fraction_text(value / unit), zeros(numerator(shown_unit)))
            : rounded_text(value * scale, zeros(denominator(shown_unit)));
    return text + (is_percentage ? "%" : "");
}

/// As it was printed, if the index can read that.
std::string index_figure(const Claim& claim, const PrintedNumber& number) {
    const std::string plain = plain_figure(number) + (number.is_open_ended ? "+" : "");
    std::string grouped = plain;
    const std::size_t whole_digits = std::min(plain.find_first_not_of("0123456789"), plain.size());
    for (std::size_t end = whole_digits; end > 3 && number.unit != 0; end -= 3) {
        grouped.insert(end - 3, ",");
    }
    const bool lacks_zero = plain.starts_with("0.") && claim.printed == plain.substr(1);
    return claim.printed == grouped || lacks_zero ? claim.printed : plain;
}

/// Settles the formula, or gives a gap unless that leads to the verdict of the interval code.
Settlement settle_as(Verdict verdict, const Term& formula, const CertificateGoal& goal,
                     CertificateStore& store) {
    if (!is_decided(verdict)) {
        return {.gap = fmt::format("the claim is {}", verdict_text(verdict))};
    }
    Settlement settlement = settle(formula, goal, store);
    const bool agrees = settlement.verdict == truth_of(verdict == Verdict::certified);
    if (agrees || !settlement.gap.empty()) return settlement;
    return {.gap = "the checker's formula for it gives the opposite verdict"};
}

ClaimFormula formula_of(const Claim& claim, const Judgement& judgement) {
    if (judgement.is_as_algorithm_1) {
        throw Uncertifiable("the checker writes the policy at a tie with gamma = 1");
    }
    return claim.computation.formula(judgement.counterexample);
}

IndexEntry index_entry(const Claim& claim, const Judgement& judgement, CertificateStore& store) {
    IndexEntry entry{.id = claim.id, .where = claim.where};
    CertificateGoal goal{judgement.digits};
    const std::string gap = gap_from([&] {
        if (claim.number) {
            entry.figure = index_figure(claim, *claim.number);
            entry.relation = relation_text(claim.relation);
            goal.printed = {claim.relation, claim.number->value, claim.number->unit};
        }
        entry.claim = formula_of(claim, judgement);
    });
    entry.settlement = gap.empty() ? settle_as(judgement.verdict, entry.claim.formula, goal, store)
                                   : Settlement{.gap = gap};
    return entry;
}

}  // namespace

WrittenCertificates write_statement_certificates(const std::string& id,
                                                 const std::function<ClaimFormula()>& formula,
                                                 Verdict verdict, Digits digits,
                                                 const std::string& folder) {
    IndexEntry entry{.id = id, .where = ""};
    const std::string gap = gap_from([&] { entry.claim = formula(); });
    if (!gap.empty()) return {"", {}, gap};
    CertificateStore store;
    const Term& term = entry.claim.formula;
    entry.settlement = settle_as(verdict, term, {digits}, store);
    if (entry.settlement.gap.empty() && !is_stated_by_certificates(term)) {
        add_to_indexed_folder(entry, folder);
        return paths_of(term, entry.settlement, folder);
    }
    WrittenCertificates written = write_settlement(term, entry.settlement, folder);
    name_other_files(folder);
    return written;
}

bool has_formula(const Claim& claim, const Judgement& judgement) {
    return is_decided(judgement.verdict) && gap_from([&] { formula_of(claim, judgement); }).empty();
}

std::vector<WrittenCertificates> write_claim_certificates(const std::vector<Claim>& claims,
                                                          const std::vector<Judgement>& judgements,
                                                          const std::string& folder) {
    CertificateStore store;
    std::vector<IndexEntry> entries = parallel_map(
        claims.size(), [&](std::size_t i) { return index_entry(claims[i], judgements[i], store); });
    write_indexed_folder(entries, folder);
    std::vector<WrittenCertificates> written;
    written.reserve(entries.size());
    for (const IndexEntry& entry : entries) {
        written.push_back(paths_of(entry.claim.formula, entry.settlement, folder));
    }
    return written;
}

Seconds claim_certificates_cost(const std::vector<Claim>& claims, std::optional<Digits> digits) {
    SettlementForecast forecast;
    for (const Claim& claim : claims) {
        forecast.add([&] { return claim.computation.formula({}).formula; },
                     needed_digits(claim, digits));
    }
    return forecast.total();
}

}  // namespace fractile::internal
