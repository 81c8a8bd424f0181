#include "cli/verify_summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.hpp"
#include "claims/wording.hpp"
#include "report/table_writer.hpp"
#include "report/terminal_text.hpp"
#include "statements/registry.hpp"

namespace fractile::internal {
namespace {

/// A file this short is listed whole.
constexpr std::size_t screenful_of_claims = 20;

constexpr std::array verdicts_by_urgency{Verdict::refuted, Verdict::undecided,
                                         Verdict::spot_checked, Verdict::certified};

std::string verdict_cell(const Claim& claim, const Judgement& judgement) {
    const std::string verdict(verdict_text(judgement.verdict));
    return judgement.verdict == claim.expected ? verdict : verdict + " (unexpected)";
}

/// The erratum that explains the verdict, for a statement that is refuted as it was expected to be.
const Erratum* known_erratum(const Claim& claim, const Judgement& judgement) {
    if (claim.number || judgement.verdict != Verdict::refuted ||
        claim.expected != Verdict::refuted) {
        return nullptr;
    }
    const Statement* statement = named_statement(claim);
    return statement != nullptr && statement->erratum ? &*statement->erratum : nullptr;
}

class Summary {
public:
    Summary(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements)
        : claims_(claims), judgements_(judgements) {}

    [[nodiscard]] std::string every_claim() const {
        Table table{
            {"verify", {{"verdict"}, {"printed"}, {"computed"}, {"id"}, {"claim"}, {"where"}}}, {}};
        for (const std::size_t i : by_urgency()) {
            const Claim& claim = claims_[i];
            table.rows.push_back({verdict_cell(claim, judgements_[i]), printed_text(claim),
                                  computed_text(claim, judgements_[i]), claim.id,
                                  subject_text(claim), claim.where});
        }
        return write_table(table, Format::text);
    }

    [[nodiscard]] std::string notable_claims() const {
        Table table{{"verify", {{"verdict"}, {"printed"}, {"computed"}, {"claim"}, {"where"}}}, {}};
        std::map<std::string, std::size_t> row_of_content;
        for (const std::size_t i : by_urgency()) {
            const Claim& claim = claims_[i];
            if (!is_notable(i) || known_erratum(claim, judgements_[i]) != nullptr) continue;
            const std::string verdict = verdict_cell(claim, judgements_[i]);
            const bool is_known = judgements_[i].verdict == claim.expected && !claim.where.empty();
            const std::string place = is_known ? claim.where : claim.id + " " + claim.where;
            const auto [entry, is_new] =
                row_of_content.emplace(verdict + content_text(claim), table.rows.size());
            if (is_new) {
                table.rows.push_back({verdict, printed_text(claim),
                                      computed_text(claim, judgements_[i]), short_subject(claim),
                                      place});
            } else {
                add_place(std::get<std::string>(table.rows[entry->second].back()), place);
            }
        }
        return table.rows.empty() ? "" : write_table(table, Format::text);
    }

    [[nodiscard]] std::string errata(ErratumKind kind) const {
        const std::string heading(erratum_kind_text(kind).heading);
        Table table{{"verify", {{heading}, {"what is wrong"}, {"statement"}}}, {}};
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const Erratum* erratum = known_erratum(claims_[i], judgements_[i]);
            if (erratum == nullptr || erratum->kind != kind) continue;
            table.rows.push_back(
                {claims_[i].where, std::string(erratum->gist), statement_name(claims_[i].inputs)});
        }
        return table.rows.empty() ? "" : write_table(table, Format::text) + '\n';
    }

    /// What the verdicts on formulas with a finite scope cover, or those on all statements and
    /// aggregates.
    [[nodiscard]] std::string scopes(bool of_all) const {
        std::string text;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const Judgement& judgement = judgements_[i];
            const std::size_t combinations = claims_[i].computation.combinations;
            if (judgement.verdict == Verdict::undecided || !(of_all || judgement.cases)) continue;
            if (claims_[i].number && combinations == 1) continue;
            text += fmt::format(
                "Scope of {}: {}\n", in_quotes(claims_[i].id),
                claims_[i].number ? count_text(combinations, "case") : judgement.detail.text());
        }
        return text;
    }

    /// Why a claim is undecided, how a number was read, and a witness that no erratum explains.
    [[nodiscard]] std::string explanations() const {
        std::string text;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const Judgement& judgement = judgements_[i];
            const bool is_surprise = judgement.verdict != claims_[i].expected;
            const bool is_bare =
                !claims_[i].number && known_erratum(claims_[i], judgement) == nullptr;
            const bool has_hint = claims_[i].number && !judgement.detail.text().empty();
            if (judgement.verdict == Verdict::undecided || has_hint) {
                text += fmt::format("{}: {}\n", in_quotes(claims_[i].id), judgement.detail.text());
            } else if (judgement.witness && (is_surprise || is_bare)) {
                text +=
                    fmt::format("{}: {}\n", in_quotes(claims_[i].id), judgement.witness->text());
            }
        }
        return text;
    }

private:
    [[nodiscard]] std::vector<std::size_t> by_urgency() const {
        std::vector<std::size_t> order;
        for (const Verdict verdict : verdicts_by_urgency) {
            const auto first = static_cast<std::ptrdiff_t>(order.size());
            for (std::size_t i = 0; i < claims_.size(); ++i) {
                if (judgements_[i].verdict == verdict) order.push_back(i);
            }
            std::stable_partition(order.begin() + first, order.end(),
                                  [&](std::size_t i) { return claims_[i].number.has_value(); });
        }
        return order;
    }

    [[nodiscard]] bool is_notable(std::size_t i) const {
        const Verdict verdict = judgements_[i].verdict;
        return verdict == Verdict::refuted || verdict == Verdict::undecided ||
               verdict != claims_[i].expected;
    }

    /// Leaves out the inputs that would make a line wrap.
    static std::string short_subject(const Claim& claim) {
        if (!claim.about.empty()) return prose(claim.about).text();
        constexpr std::size_t widest = 48;
        std::string subject = subject_text(claim);
        const std::size_t last_blank = subject.rfind(' ', widest - 4);
        if (subject.size() > widest && last_blank != std::string::npos) {
            subject.replace(last_blank, subject.size(), " ...");
        }
        return subject;
    }

    /// "Table 1" and "Table 2" become "Table 1, 2".
    static void add_place(std::string& places, const std::string& place) {
        const std::size_t word = place.find(' ') + 1;
        const bool same_word = places.compare(0, word, place, 0, word) == 0;
        places += ", " + (same_word ? place.substr(word) : place);
    }

    const std::vector<Claim>& claims_;
    const std::vector<Judgement>& judgements_;
};

}  // namespace

std::string verify_summary(const std::vector<Claim>& claims,
                           const std::vector<Judgement>& judgements, bool list_all,
                           const std::string& before_count) {
    const Summary summary(claims, judgements);
    const bool is_whole = list_all || claims.size() <= screenful_of_claims;
    std::string text = is_whole ? summary.every_claim() : summary.notable_claims();
    if (!text.empty()) text += '\n';
    for (const auto kind : {ErratumKind::statement, ErratumKind::proof, ErratumKind::wording}) {
        text += summary.errata(kind);
    }
    std::string sentences = summary.explanations() + summary.scopes(is_whole);
    if (!is_whole) {
        sentences +=
            "--all lists every claim. `fractile prove STATEMENT` gives a scope and a "
            "counterexample.\n";
    }
    constexpr std::size_t indent = 4;
    return text + wrapped_lines(sentences + before_count, indent) + tally_text(claims, judgements);
}

}  // namespace fractile::internal
