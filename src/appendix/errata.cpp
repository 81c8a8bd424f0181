#include "appendix/errata.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/strings.hpp"
#include "claims/reader.hpp"
#include "formula/proof.hpp"
#include "numeric/decimal.hpp"
#include "quantity/quantities.hpp"
#include "report/formats.hpp"
#include "report/rounding.hpp"
#include "statements/registry.hpp"
#include "statements/wording_notes.hpp"

namespace fractile::internal {
namespace {

/// " --q 0.9 --n 20".
std::string flags_text(const Settings& inputs, std::initializer_list<std::string_view> left_out) {
    std::string text;
    for (const Setting& input : inputs.all()) {
        if (std::find(left_out.begin(), left_out.end(), input.name) != left_out.end()) continue;
        text += fmt::format(" --{} {}", input.name, input.text);
    }
    return text;
}

std::string command_showing(const Claim& claim) {
    const Settings& inputs = claim.inputs;
    if (inputs.has("formula")) {
        return fmt::format("fractile {} '{}'", claim.number ? "eval" : "prove",
                           formula_on_one_line(inputs.get("formula").text));
    }
    if (!claim.number) {
        return "fractile prove " + statement_name(inputs) +
               flags_text(inputs, {"statement", "name"});
    }
    const Quantity* quantity = find_quantity(claim.quantity);
    if (quantity == nullptr || quantity->command.empty() || inputs.has("aggregate") ||
        inputs.has("absolute")) {
        return "fractile verify";
    }
    return fmt::format("fractile {}{}", quantity->command, flags_text(inputs, {"offset"}));
}

Prose subject_in_words(const Claim& claim) {
    if (!claim.about.empty()) return prose(claim.about);
    if (claim.inputs.has("formula")) return subject_text(claim);
    std::string text = claim.quantity;
    std::replace(text.begin(), text.end(), '-', ' ');
    if (claim.inputs.has("aggregate")) text = claim.inputs.get("aggregate").text + ' ' + text;
    std::vector<std::string> inputs;
    for (const Setting& input : claim.inputs.all()) {
        if (input.name == "aggregate") continue;
        inputs.push_back(
            input.name + " = " +
            (input.name == "demand" ? input.text : joined(split(input.text, ','), ", ")));
    }
    return inputs.empty() ? text : text + " at " + joined(inputs, "; ");
}

/// As many digits as were printed, or more where those could hide the difference.
Digits digits_beside(const Claim& claim) {
    const int printed = claim.number->significant_digits;
    return Digits{claim.relation == Relation::rounds_to && printed > 0 ? printed : printed + 3};
}

void add_true_value(Correction& entry, const Claim& claim, const Judgement& judgement,
                    std::optional<Digits> digits) {
    if (const auto* count = std::get_if<std::int64_t>(&judgement.value)) {
        entry.proved = with_thousands(*count);
        entry.value = *count;
        return;
    }
    const Real value = std::get<Real>(claim.computation.run());
    const NumberStyle style = NumberStyle::for_reading(digits.value_or(digits_beside(claim)));
    entry.proved =
        cell_text(claim.number->is_percentage ? style.share_cell(value) : style.cell(value));
    const bool is_costly = claim.computation.digits.value < default_digits.value;
    entry.value = is_costly ? Enclosure{std::get<Interval>(judgement.value), judgement.digits}
                            : NumberStyle::for_data(digits).cell(value);
}

void add_erratum(Correction& entry, const Erratum& erratum) {
    entry.kind = erratum.kind;
    entry.places = {std::string(erratum.where)};
    entry.comment = prose(erratum.comment);
    entry.printed = prose(erratum.printed);
    entry.proved = prose(erratum.correct);
    entry.changes_conclusion = erratum.changes_conclusion;
    entry.effect = prose(erratum.effect);
}

Correction correction_of(const Claim& claim, const Judgement& judgement,
                         std::optional<Digits> digits) {
    Correction entry;
    entry.places = {claim.where};
    entry.command = command_showing(claim);
    if (claim.number) {
        entry.subject = subject_in_words(claim);
        entry.printed = claim.printed;
        add_true_value(entry, claim, judgement, digits);
        entry.comment = "We find that " + entry.subject + " is " + entry.proved + ", not " +
                        entry.printed + ".";
        return entry;
    }
    entry.kind = ErratumKind::statement;
    const Statement* statement = named_statement(claim);
    entry.witness = judgement.witness.value_or("");
    entry.printed = statement != nullptr ? std::string(statement->summary) : subject_text(claim);
    entry.proved = "another statement, as this one fails";
    entry.comment = "This does not hold: " + entry.printed + ".";
    if (statement != nullptr && statement->erratum) add_erratum(entry, *statement->erratum);
    return entry;
}

void add_unclaimed_statements(std::vector<Correction>& errata, const std::vector<Claim>& claims) {
    for (const Statement& statement : all_statements()) {
        const auto names_it = [&](const Claim& claim) {
            return named_statement(claim) == &statement;
        };
        if (!statement.erratum || std::any_of(claims.begin(), claims.end(), names_it)) continue;
        const StatementResult result = prove_statement(statement.name, {});
        if (result.verdict != Verdict::refuted) continue;
        Correction& entry = errata.emplace_back();
        add_erratum(entry, *statement.erratum);
        entry.witness = result.witness.value_or("");
        entry.command = fmt::format("fractile prove {}", statement.name);
    }
}

Cell cell_unless_empty(const Prose& words) {
    return words.text().empty() ? Cell() : Cell(words.text());
}

}  // namespace

std::vector<Correction> corrections(const JudgedClaims& paper, std::optional<Digits> digits) {
    const auto& [claims, judgements] = paper;
    std::vector<Correction> errata;
    std::map<std::string, std::size_t> entry_of_content;
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const Claim& claim = claims[i];
        if (judgements[i].verdict != Verdict::refuted) continue;
        const auto [known, is_new] = entry_of_content.emplace(content_text(claim), errata.size());
        if (is_new) errata.push_back(correction_of(claim, judgements[i], digits));
        Correction& entry = errata[known->second];
        if (!is_new) entry.places.push_back(claim.where);
        if (!claim.effect.empty()) entry.effect = prose(claim.effect);
        if (claim.changes_conclusion) entry.changes_conclusion = claim.changes_conclusion;
    }
    add_unclaimed_statements(errata, claims);
    for (const auto& [erratum, command] : wording_notes()) {
        add_erratum(errata.emplace_back(), erratum);
        errata.back().command = command;
    }
    std::stable_sort(errata.begin(), errata.end(),
                     [](const Correction& x, const Correction& y) { return x.kind < y.kind; });
    return errata;
}

std::string places_text(const Correction& entry) {
    constexpr std::string_view word = "Table ";
    std::vector<std::string> numbers;
    for (const std::string& place : entry.places) {
        if (place.starts_with(word)) numbers.push_back(place.substr(word.size()));
    }
    const bool are_tables = numbers.size() > 1 && numbers.size() == entry.places.size();
    return are_tables ? "Tables " + joined(numbers, ", ") : joined(entry.places, "; ");
}

Prose correction_text(const Correction& entry) {
    Prose text = entry.comment;
    if (const std::string& witness = entry.witness.text(); !witness.empty()) {
        text += " Take " + entry.witness + (witness.ends_with('.') ? "" : ".");
    }
    if (!entry.effect.text().empty()) text += " " + entry.effect;
    if (entry.changes_conclusion.value_or(false)) text += " This changes a conclusion.";
    return text;
}

std::optional<std::string> simulated_cells_sentence(const JudgedClaims& paper) {
    std::size_t cells = 0;
    std::map<std::size_t, Rational> excess_of_claim;
    for (std::size_t i = 0; i < paper.claims.size(); ++i) {
        const Claim& claim = paper.claims[i];
        const auto* exact = std::get_if<std::int64_t>(&paper.judgements[i].value);
        if (exact == nullptr || !claim.inputs.has("demand")) continue;
        ++cells;
        if (claim.number->value > *exact) excess_of_claim[i] = claim.number->value - *exact;
    }
    if (excess_of_claim.empty()) return std::nullopt;
    const std::size_t widest =
        std::max_element(excess_of_claim.begin(), excess_of_claim.end(),
                         [](const auto& x, const auto& y) { return x.second < y.second; })
            ->first;
    const std::string& printed = paper.claims[widest].printed;
    std::vector<std::string> exact_sizes;
    for (const auto& [i, excess] : excess_of_claim) {
        if (paper.claims[i].printed != printed) continue;
        exact_sizes.push_back(exact_text(paper.claims[i].number->value - excess));
    }
    return fmt::format(
        "Of the {} cells of {} that come from simulation, {} hold only as upper bounds: the exact "
        "least size is smaller. Where the paper has {}, it is {}.",
        cells, paper.claims[widest].where, excess_of_claim.size(), printed,
        joined(exact_sizes, " and "));
}

JudgedClaims judge_paper() {
    const std::vector<Claim> claims = paper_claims();
    const std::vector<Judgement> judgements = judge_claims(claims, std::nullopt);
    for (std::size_t i = 0; i < claims.size(); ++i) {
        if (judgements[i].verdict != Verdict::undecided) continue;
        throw Undecided(fmt::format("the claim {}: {}", claims[i].id, judgements[i].detail.text()));
    }
    return {claims, judgements};
}

Sheets errata_table(const std::vector<Correction>& errata) {
    Table reading{
        {"table",
         {{"Kind"}, {"Where"}, {"Erratum", ColumnKind::prose}, {"Command", ColumnKind::code}},
         "Where the paper does not hold as printed. Counts are exact. Other values are rounded to "
         "the digits shown, and each rounding is proved."},
        {}};
    Table data{{"table",
                {{"where"},
                 {"subject"},
                 {"printed"},
                 {"proved"},
                 {"value", ColumnKind::enclosure},
                 {"witness"},
                 {"changes_conclusion"},
                 {"effect"},
                 {"command"},
                 {"kind"}}},
               {}};
    reading.head.name = data.head.name = errata_name;
    for (const Correction& entry : errata) {
        const std::string where = places_text(entry);
        const std::string kind(erratum_kind_text(entry.kind).key);
        const std::optional<bool> changes = entry.changes_conclusion;
        reading.rows.push_back({kind, where, Sentences{correction_text(entry)}, entry.command});
        data.rows.push_back({where, cell_unless_empty(entry.subject), entry.printed.text(),
                             entry.proved.text(), entry.value, cell_unless_empty(entry.witness),
                             changes ? Cell(*changes) : Cell(), cell_unless_empty(entry.effect),
                             entry.command, kind});
    }
    return {sheet_of(std::move(reading)), sheet_of(std::move(data))};
}

}  // namespace fractile::internal
