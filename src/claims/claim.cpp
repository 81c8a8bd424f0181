#include "claims/claim.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "claims/formula_subject.hpp"
#include "formula/proof.hpp"
#include "statements/registry.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

bool is_listed(const std::vector<std::string_view>& names, std::string_view name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::vector<std::string_view> common_keys() {
    return {"id",     "where",  "quantity",           "printed", "relation", "digits",
            "expect", "effect", "changes-conclusion", "about",   "reading"};
}

void reject_unknown_keys(const Settings& keys, std::vector<std::string_view> known,
                         const std::string& context) {
    const std::vector<std::string_view> common = common_keys();
    known.insert(known.begin(), common.begin(), common.end());
    for (const Setting& setting : keys.all()) {
        if (is_listed(known, setting.name)) continue;
        throw InputError(fmt::format("{}: unknown key{}; the keys are {}", setting.label, context,
                                     joined(known, ", ")));
    }
}

std::string parse_id(std::string_view text) {
    if (trimmed(text).empty()) throw InputError("it is empty");
    return std::string(text);
}

Relation claimed_relation(const Settings& keys, std::string_view printed) {
    const std::optional<Relation> implied = read_typed(printed).relation;
    const Relation relation =
        keys.read_or("relation", parse_relation, implied.value_or(Relation::rounds_to));
    if (implied && relation != *implied) {
        throw InputError(fmt::format("{}: {} means {}, not {}", keys.get("relation").label,
                                     in_quotes(printed), relation_text(*implied),
                                     relation_text(relation)));
    }
    return relation;
}

}  // namespace

Claim make_claim(const Settings& keys, const std::string& origin) {
    // A misspelt key is reported before the absence that it causes.
    if (!keys.has("quantity")) reject_unknown_keys(keys, all_subject_keys(), "");
    const bool is_formula = keys.has("formula");
    const Subject subject =
        is_formula ? formula_subject(keys) : keys.read("quantity", find_subject);
    reject_unknown_keys(
        keys, subject.keys,
        is_formula ? " beside a formula" : fmt::format(" for the quantity {}", subject.name));

    const auto as_typed = [](std::string_view text) { return std::string(text); };
    Claim claim{keys.read("id", parse_id),
                keys.read_or("where", as_typed, std::string()),
                origin,
                std::string(subject.name),
                Settings(origin + ": the claim needs the key "),
                subject.prepare(keys),
                keys.read_or("printed", as_typed, std::string()),
                std::nullopt,
                Relation::rounds_to,
                keys.read_or("expect", parse_verdict, Verdict::certified)};
    claim.warnings = keys.warnings();
    for (const std::string& warning : subject.warnings) {
        claim.warnings.push_back(keys.get("formula").label + ": " + warning);
    }
    claim.about = keys.read_or("about", as_typed, std::string());
    claim.reading = keys.read_or("reading", as_typed, std::string());
    claim.effect = keys.read_or("effect", as_typed, std::string());
    if (keys.has("changes-conclusion")) claim.changes_conclusion = keys.is_on("changes-conclusion");
    for (const std::string_view name : subject.keys) {
        if (keys.has(name)) claim.inputs.set(keys.get(name));
    }
    if (keys.has("digits")) {
        static_cast<void>(keys.digits());
        claim.inputs.set(keys.get("digits"));
    }
    if (subject.kind) {
        claim.number = keys.read(
            "printed", [&](std::string_view text) { return parse_printed(text, *subject.kind); });
        claim.relation = claimed_relation(keys, claim.printed);
        claim.kind = *subject.kind;
    } else if (keys.has("relation")) {
        throw InputError(keys.get("relation").label + ": a statement has no relation");
    } else if (keys.has("printed") && claim.printed != "holds" && claim.printed != "true") {
        throw InputError(keys.get("printed").label +
                         ": a statement is only claimed to hold; leave it out or write \"holds\"");
    }
    return claim;
}

std::string content_text(const Claim& claim) {
    return fmt::format("{} {} {}", subject_text(claim), relation_text(claim.relation),
                       claim.printed);
}

const Statement* named_statement(const Claim& claim) {
    return claim.quantity == "statement" ? &find_statement(statement_name(claim.inputs)) : nullptr;
}

std::string subject_text(const Claim& claim) {
    const Statement* statement = named_statement(claim);
    std::string text = statement != nullptr ? std::string(statement->name) : claim.quantity;
    if (claim.inputs.has("formula")) text = formula_on_one_line(claim.inputs.get("formula").text);
    for (const Setting& input : claim.inputs.all()) {
        if (input.name == "statement" || input.name == "name" || input.name == "formula") continue;
        text += fmt::format(" {}={}", input.name, input.text);
    }
    return text;
}

}  // namespace fractile::internal
