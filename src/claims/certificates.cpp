#include "claims/certificates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <span>

#include "base/atomic_file.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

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
std::string index_figure(const std::string& printed, const PrintedNumber& number) {
    const std::string plain = plain_figure(number) + (number.is_open_ended ? "+" : "");
    std::string grouped = plain;
    const std::size_t whole_digits = std::min(plain.find_first_not_of("0123456789"), plain.size());
    for (std::size_t end = whole_digits; end > 3 && number.unit != 0; end -= 3) {
        grouped.insert(end - 3, ",");
    }
    const bool lacks_zero = plain.starts_with("0.") && printed == plain.substr(1);
    return printed == grouped || lacks_zero ? printed : plain;
}

/// Settles the formula, or gives a gap unless that leads to the verdict of the interval code.
Settlement settle_as(Verdict verdict, const Term& formula, const CertificateGoal& goal,
                     CertificateStore& store) {
    if (verdict == Verdict::undecided) return {.gap = "the claim is undecided"};
    Settlement settlement = settle(formula, goal, store);
    const bool agrees = settlement.verdict == truth_of(verdict != Verdict::refuted);
    if (agrees || !settlement.gap.empty()) return settlement;
    return {.gap = "the checker's formula for it gives the opposite verdict"};
}

ClaimFormula formula_of(const Claim& claim, const Judgement& judgement) {
    if (judgement.is_as_algorithm_1) {
        throw Uncertifiable("the checker writes the policy at a tie with gamma = 1");
    }
    return claim.computation.formula(judgement.counterexample);
}

bool has_capped_bound(const Term& term) {
    return term.name() == "levi" || std::ranges::any_of(term.operands(), has_capped_bound);
}

/// Adds what the claim's author says of its reading, and that `levi` is not U(n) as printed.
ClaimFormula with_readings(ClaimFormula claim, const std::string& of_author = "") {
    std::vector<std::string> readings{of_author, claim.reading};
    if (has_capped_bound(claim.formula)) {
        readings.emplace_back(
            "The word levi is U(n) with its integrand capped at 1, a cap that the paper's formula "
            "lacks.");
    }
    std::erase(readings, "");
    claim.reading = joined(readings, " ");
    return claim;
}

void set_figure(IndexEntry& entry, CertificateGoal& goal, const std::string& printed,
                const PrintedNumber& number, Relation relation) {
    entry.figure = index_figure(printed, number);
    entry.relation = relation_text(relation);
    goal.printed = {relation, number.value, number.unit};
}

/// `state` gives the entry its formula and any figure, and may refuse with Uncertifiable.
template <class State>
IndexEntry settled_entry(IndexEntry entry, const Judgement& judgement, CertificateStore& store,
                         const State& state) {
    CertificateGoal goal{judgement.digits};
    const std::string gap = gap_from([&] { state(entry, goal); });
    entry.settlement = gap.empty() ? settle_as(judgement.verdict, entry.claim.formula, goal, store)
                                   : Settlement{.gap = gap};
    return entry;
}

void state_cell(IndexEntry& entry, CertificateGoal& goal, const ClaimedCell& cell) {
    const std::string shown = cell.shown();
    if (shown != "true" && shown != "false") {
        set_figure(entry, goal, shown, parse_printed(shown, NumberKind::real), Relation::rounds_to);
    }
    if (shown == "false") entry.subject = "not " + entry.subject;
    entry.claim =
        with_readings({shown == "false" ? Term("not", {cell.formula()}) : cell.formula()});
}

/// One entry, or one for each cell of a table that is up to date.
std::vector<IndexEntry> index_entries(const Claim& claim, const Judgement& judgement,
                                      const Citation& citation, CertificateStore& store) {
    const IndexEntry head{
        citation.id, citation.where, citation.quote,
        claim.inputs.has("table") ? claim.inputs.get("formula").text : subject_text(claim)};
    if (!claim.computation.cells || judgement.verdict != Verdict::certified) {
        return {
            settled_entry(head, judgement, store, [&](IndexEntry& entry, CertificateGoal& goal) {
                if (claim.number) {
                    set_figure(entry, goal, claim.printed, *claim.number, claim.relation);
                }
                entry.claim = with_readings(formula_of(claim, judgement), claim.reading);
            })};
    }
    const std::vector<ClaimedCell> cells = claim.computation.cells();
    return parallel_map(cells.size(), [&](std::size_t i) {
        return settled_entry(
            {head.id + " " + cells[i].place, head.where, "", cells[i].subject}, judgement, store,
            [&](IndexEntry& entry, CertificateGoal& goal) { state_cell(entry, goal, cells[i]); });
    });
}

/// The files of all the entries of one claim, and the first gap.
WrittenCertificates paths_of_entries(std::span<const IndexEntry> entries,
                                     const std::string& folder) {
    if (entries.size() == 1) {
        return paths_of(entries[0].claim.formula, entries[0].settlement, folder);
    }
    std::set<std::string> files;
    std::string gap;
    for (const IndexEntry& entry : entries) {
        if (gap.empty()) gap = entry.settlement.gap;
        for (const SharedCertificate& file : entry.settlement.files) {
            files.insert(path_in(folder, file->name));
        }
    }
    return {"", {files.begin(), files.end()}, gap};
}

}  // namespace

WrittenCertificates write_statement_certificates(const std::string& id,
                                                 const std::function<ClaimFormula()>& formula,
                                                 Verdict verdict, Digits digits,
                                                 const std::string& folder) {
    IndexEntry entry{.id = id, .where = ""};
    const std::string gap = gap_from([&] { entry.claim = with_readings(formula()); });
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
    if (claim.computation.cells) return judgement.verdict == Verdict::certified;
    return judgement.verdict != Verdict::undecided &&
           gap_from([&] { formula_of(claim, judgement); }).empty();
}

std::vector<WrittenCertificates> write_claim_certificates(const std::vector<Claim>& claims,
                                                          const std::vector<Judgement>& judgements,
                                                          const Provenance& provenance,
                                                          const std::string& folder) {
    CertificateStore store;
    auto by_claim = parallel_map(claims.size(), [&](std::size_t i) {
        const Citation citation = provenance.citations.empty()
                                      ? Citation{claims[i].id, claims[i].where, ""}
                                      : provenance.citations[i];
        return index_entries(claims[i], judgements[i], citation, store);
    });
    std::vector<IndexEntry> entries;
    for (std::vector<IndexEntry>& own : by_claim) {
        std::ranges::move(own, std::back_inserter(entries));
    }
    write_indexed_folder(entries, provenance.sources, folder);
    std::vector<WrittenCertificates> written;
    std::span<const IndexEntry> rest = entries;
    for (const std::vector<IndexEntry>& own : by_claim) {
        written.push_back(paths_of_entries(rest.first(own.size()), folder));
        rest = rest.subspan(own.size());
    }
    return written;
}

Seconds claim_certificates_cost(const std::vector<Claim>& claims, std::optional<Digits> digits) {
    SettlementForecast forecast;
    for (const Claim& claim : claims) {
        const Digits needed = needed_digits(claim, digits);
        forecast.add([&] { return claim.computation.formula({}).formula; }, needed);
        if (!claim.computation.cells) continue;
        for (const ClaimedCell& cell : claim.computation.cells()) {
            forecast.add(cell.formula, needed);
        }
    }
    return forecast.total();
}

}  // namespace fractile::internal
