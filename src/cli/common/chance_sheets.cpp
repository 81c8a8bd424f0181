#include "cli/common/chance_sheets.hpp"

#include <fmt/format.h>

#include "cli/common/certificates.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

/// The worst demand is shown to no more digits than this.
constexpr Digits most_demand_digits{10};

Column percent_column(std::string key) {
    return {.key = std::move(key), .kind = ColumnKind::number, .brief = Brief::percent};
}

void require_worst_case(const Settings& settings, std::string_view flag) {
    for (const std::string_view other : {"demand", "mu", "absolute"}) {
        if (!settings.has(other)) continue;
        throw InputError(
            fmt::format("--{} is about relative regret against the worst of all demands, so it "
                        "does not go with --{}",
                        flag, other));
    }
}

/// The columns of a value, or of a bound under another key, so that no program takes it for one.
TableHead chance_head(const Quantity& asked, bool is_bound) {
    const bool is_chance = &asked == &quantity::chance();
    const std::string key = is_chance ? "chance" : "regret";
    TableHead head{"regret",
                   {{"q", ColumnKind::number},
                    {"n", ColumnKind::number},
                    {"policy", ColumnKind::text},
                    percent_column(is_chance ? "exceeds" : "confidence"),
                    is_bound ? brief_column(key + "_bound", key + " at most", Brief::percent_above)
                             : brief_column(key, key, Brief::percent)},
                   is_chance
                       ? "The worst-case chance that the order's relative regret exceeds a level."
                       : "The relative regret that the order stays within, with a given chance, "
                         "whatever the demand."};
    if (is_bound) {
        head.notes.emplace_back(
            "For a blend or a sample quantile only an upper bound is known. The true value may be "
            "lower.");
    } else if (is_chance) {
        head.columns.push_back(
            {.key = "worst_demand", .kind = ColumnKind::code, .heading = "worst demand"});
    }
    return head;
}

Row chance_row(const Quantity& asked, const Arguments& at, Digits digits, Digits demand_digits) {
    const bool is_chance = &asked == &quantity::chance();
    const Real value = is_chance ? quantity::chance_bound(at) : quantity::regret_quantile_bound(at);
    Row row{at.q->value(), at.n->value, policy_text(at.policy),
            is_chance ? *at.target : *at.confidence, Enclosure{value.enclose(digits), digits}};
    if (is_chance && !quantity::has_only_bounds(at)) {
        row.emplace_back(distribution_text(quantity::worst_chance_demand(at, demand_digits)));
    }
    return row;
}

}  // namespace

Flag confidence_flag(std::string_view meaning) {
    return {"confidence", "C", std::string(meaning)};
}

void print_chances(const Invocation& call) {
    const Settings& settings = call.settings;
    settings.exclude("exceeds", "confidence");
    const bool is_chance = settings.has("exceeds");
    require_worst_case(settings, is_chance ? "exceeds" : "confidence");
    const Quantity& asked = is_chance ? quantity::chance() : quantity::regret_quantile();
    const Scope scope = read_scope(settings, asked.parameters);
    const Digits digits = settings.digits();
    const bool is_brief = call.format == Format::text && !settings.has("digits");
    const Digits demand_digits{is_brief ? 4 : std::min(digits.value, most_demand_digits.value)};
    const bool is_bound = quantity::has_only_bounds(scope.shared);
    const Sheet sheet{
        chance_head(asked, is_bound), scope.size(),
        [&](std::size_t i) { return chance_row(asked, scope[i], digits, demand_digits); },
        asked.cost_over(scope, digits)};
    stream_certified_rows(call, sheet, [&](std::size_t i) {
        if (is_bound) throw Uncertifiable("no kind of certificate covers the bound for a blend");
        return CertificatePlan{quantity_term(asked, scope[i])};
    });
}

void print_confident_samples(const Invocation& call) {
    const Settings& settings = call.settings;
    require_worst_case(settings, "confidence");
    if (settings.read_or("policy", parse_sample_rule, SampleRule::saa) != SampleRule::saa) {
        throw InputError("with --confidence, a sample size is known only for the policy saa");
    }
    static_cast<void>(settings.get("target"));  // The flag's name, should it be missing.
    const Quantity& asked = quantity::confident_samples();
    const Scope scope = read_scope(settings, asked.parameters);
    const TableHead head{"samples",
                         {{"q", ColumnKind::number},
                          percent_column("target"),
                          percent_column("confidence"),
                          {"policy", ColumnKind::text},
                          {"samples", ColumnKind::number}},
                         "The least sample size from which on the order's relative regret stays "
                         "within a target, with a given chance."};
    const auto row = [&](std::size_t i) {
        const Arguments at = scope[i];
        return Row{at.q->value(), *at.target, *at.confidence, policy_text(at.policy),
                   asked.count(at)};
    };
    stream_certified_rows(
        call, {head, scope.size(), row, asked.cost_over(scope, counting_digits)},
        [&](std::size_t i) { return CertificatePlan{quantity_term(asked, scope[i])}; });
}

}  // namespace fractile::internal
