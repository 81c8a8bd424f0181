#include "appendix/review.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "appendix/figures.hpp"
#include "appendix/tables.hpp"
#include "base/strings.hpp"
#include "claims/reader.hpp"
#include "statements/formal_theorems.hpp"
#include "statements/registry.hpp"

namespace fractile::internal {
namespace {

/// A false form as printed is a second reading of a statement, and is reported with the errata.
bool is_as_printed(const Claim& claim) {
    const Statement* statement = named_statement(claim);
    return statement != nullptr && statement->erratum.has_value();
}

std::size_t count_verdicts(const JudgedClaims& paper, Verdict verdict,
                           const std::function<bool(const Claim&)>& selects) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < paper.claims.size(); ++i) {
        if (paper.judgements[i].verdict == verdict && selects(paper.claims[i])) ++count;
    }
    return count;
}

std::string tally_sentence(const JudgedClaims& paper, std::string_view noun,
                           const std::function<bool(const Claim&)>& selects) {
    std::size_t total = 0;
    std::vector<std::string> parts;
    for (const Verdict verdict : {Verdict::certified, Verdict::spot_checked, Verdict::refuted}) {
        const std::size_t count = count_verdicts(paper, verdict, selects);
        total += count;
        if (count > 0) parts.push_back(fmt::format("{} {}", count, verdict_text(verdict)));
    }
    return fmt::format("We checked {}: {}.", count_text(total, noun), joined(parts, ", "));
}

std::string errata_sentence(const std::vector<Correction>& errata) {
    const auto count = [&](const auto& selects) {
        return static_cast<std::size_t>(std::count_if(errata.begin(), errata.end(), selects));
    };
    const auto of_kind = [&](ErratumKind kind, std::string_view noun) {
        return count_text(count([=](const Correction& entry) { return entry.kind == kind; }), noun);
    };
    const std::size_t may_change =
        count([](const Correction& entry) { return entry.changes_conclusion.value_or(true); });
    return fmt::format(
        "We offer the authors corrections to {} and {}, {} in proofs, and {} on wording. {}",
        of_kind(ErratumKind::number, "number"), of_kind(ErratumKind::statement, "statement"),
        of_kind(ErratumKind::proof, "slip"), of_kind(ErratumKind::wording, "note"),
        may_change == 0
            ? "In our reading no main conclusion of the paper changes."
            : fmt::format("Of these, {} may change a conclusion of the paper.", may_change));
}

std::vector<Prose> opening_paragraphs(const JudgedClaims& paper,
                                      const std::vector<Correction>& errata) {
    return {
        "This report concerns “How Big Should Your Data Really Be? Data-Driven Newsvendor: "
        "Learning One Sample at a Time” by Omar Besbes and Omar Mouchtaki, in its revision of 22 "
        "July 2022. We read that revision in a conversion to text and have not seen the journal "
        "version, where some of these points may already be settled.",
        joined(
            std::vector{
                tally_sentence(paper, "printed number",
                               [](const Claim& claim) { return claim.number.has_value(); }),
                tally_sentence(
                    paper, "statement",
                    [](const Claim& claim) { return !claim.number && !is_as_printed(claim); }),
                std::string(
                    "A statement with a correction below is counted in its corrected form."),
                errata_sentence(errata)},
            " "),
        simulated_cells_sentence(paper).value_or("Every cell that comes from simulation is exact."),
        prose("Beyond the paper, we prove its remark on the minimax rank $k$ for every $n$ and "
              "every $q$, and give Theorem 5 an explicit rate.")};
}

std::vector<Prose> method_paragraphs() {
    return {
        "Certified means proved, in exact or outward-rounded arithmetic, over the whole scope that "
        "is stated. Refuted means proved false. Spot-checked is for a statement about infinitely "
        "many objects that held on all those tried; it is evidence and not proof. Worst cases rest "
        "on the paper's reduction to Bernoulli demand (Theorem 1).",
        "A printed number is certified when the true value rounds to it, or obeys it if it is a "
        "bound. A number that is printed in several places is counted in each. Whether a "
        "conclusion changes is a language model's reading of the paper, not a computed result."};
}

Table numbers_table(const JudgedClaims& paper) {
    Table table{{"report",
                 {{"Where"}, {"Certified", ColumnKind::number}, {"Refuted", ColumnKind::number}},
                 "The verdicts on the paper's printed numbers, by place."},
                {}};
    table.head.name = "numbers";
    const auto place_of = [](const Claim& claim) {
        return claim.where.substr(0, claim.where.find(','));
    };
    std::vector<std::string> places;
    for (const Claim& claim : paper.claims) {
        const std::string place = place_of(claim);
        if (!claim.number || std::find(places.begin(), places.end(), place) != places.end()) {
            continue;
        }
        places.push_back(place);
        table.rows.push_back({place});
        for (const Verdict verdict : {Verdict::certified, Verdict::refuted}) {
            const auto is_here = [&](const Claim& other) {
                return other.number && place_of(other) == place;
            };
            table.rows.back().emplace_back(
                static_cast<std::int64_t>(count_verdicts(paper, verdict, is_here)));
        }
    }
    return table;
}

/// The statement's name, or the claim's formula.
std::string statement_label(const Claim& claim) {
    const Statement* statement = named_statement(claim);
    return statement != nullptr ? std::string(statement->name) : subject_text(claim);
}

Table statements_table(const JudgedClaims& paper) {
    Table table{{"report",
                 {{"Where"},
                  {"Verdict"},
                  {"Name", ColumnKind::code},
                  {"In Coq", ColumnKind::code},
                  {"Scope", ColumnKind::prose}},
                 "The verdicts on the paper's statements, and exactly what each one covers."},
                {}};
    table.head.name = "statements";
    table.head.notes.emplace_back(
        fmt::format("A theorem in Coq, stated in {}, is machine-checked for every q and n. "
                    "“fractile prove NAME” says how much of the statement it covers. No "
                    "verdict rests on it.",
                    formal_statements_file));
    for (std::size_t i = 0; i < paper.claims.size(); ++i) {
        const Claim& claim = paper.claims[i];
        if (claim.number || is_as_printed(claim)) continue;
        const std::string label = statement_label(claim);
        const std::optional<FormalTheorem> theorem = formal_theorem_of(label);
        table.rows.push_back({claim.where, std::string(verdict_text(paper.judgements[i].verdict)),
                              label, theorem ? Cell(std::string(theorem->name)) : Cell(),
                              Sentences{paper.judgements[i].detail}});
    }
    return table;
}

}  // namespace

std::size_t review_steps() {
    return all_tables().size() + all_figures().size();
}

Review review_paper(const Settings& digits, const std::function<void()>& on_step) {
    Review review;
    const auto finish = [&](const TableKind& kind, const Sheets& sheets) {
        ReviewTable table{std::string(kind.summary), filled(sheets.reading), filled(sheets.data)};
        on_step();
        return table;
    };
    const std::vector<TableKind> kinds = all_tables();
    std::vector<Sheets> planned;
    Seconds cost = judging_cost(paper_claims(), std::nullopt);
    for (const FigureKind& kind : all_figures()) {
        cost += kind.cost(read_inputs(kind.name, kind.defaults, digits));
    }
    for (const TableKind& kind : kinds) {
        if (kind.name == errata_name) continue;
        require_affordable(cost);  // planning a table of sample sizes already computes them
        planned.push_back(plan_table(kind, read_inputs(kind.name, kind.defaults, digits)));
        cost += planned.back().reading.cost + planned.back().data.cost;
    }
    require_affordable(cost);
    for (std::size_t i = 0; i < planned.size(); ++i) {
        review.tables.push_back(finish(kinds[i], planned[i]));
    }
    for (const FigureKind& kind : all_figures()) {
        review.figures.push_back(
            {std::string(kind.name), kind.draw(read_inputs(kind.name, kind.defaults, digits))});
        on_step();
    }

    const JudgedClaims paper = judge_paper();
    const std::vector<Correction> errata =
        corrections(paper, digits.has("digits") ? std::optional(digits.digits()) : std::nullopt);
    review.errata = finish(kinds.back(), errata_table(errata));
    review.corrections = errata;
    review.opening = opening_paragraphs(paper, errata);
    review.method = method_paragraphs();
    review.numbers = numbers_table(paper);
    review.statements = statements_table(paper);
    for (std::size_t i = 0; i < paper.claims.size(); ++i) {
        if (paper.judgements[i].verdict != paper.claims[i].expected) {
            review.surprises.push_back(paper.claims[i].id);
        }
    }
    return review;
}

}  // namespace fractile::internal
