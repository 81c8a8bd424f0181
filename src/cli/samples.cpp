// fractile samples: how many samples a target regret takes.
#include "cli/common/certificates.hpp"
#include "cli/common/chance_sheets.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

TableHead samples_head(bool has_demand) {
    TableHead head{
        "samples",
        {{"q", ColumnKind::number},
         {.key = "target", .kind = ColumnKind::number, .brief = Brief::percent},
         {"policy", ColumnKind::text},
         {"samples", ColumnKind::number},
         brief_column("regret_before", "regret with one fewer", Brief::percent),
         {.key = "horizon", .kind = ColumnKind::number, .heading = "checked up to"}},
        "The least sample size from which on the relative regret stays within a target."};
    if (has_demand) head.columns.push_back({"demand", ColumnKind::text});
    return head;
}

Row samples_row(const Arguments& at, Digits digits) {
    const SampleRequirement found = quantity::sample_requirement(at, digits);
    Row row{at.q->value(),
            *at.target,
            std::string(sample_rule_text(at.rule)),
            found.samples.value,
            found.regret_before ? Cell(Enclosure{*found.regret_before, digits}) : Cell(),
            found.horizon.value};
    if (at.demand) row.emplace_back(distribution_text(*at.demand));
    return row;
}

ExitCode run_samples(const Invocation& call) {
    if (call.settings.has("confidence")) {
        print_confident_samples(call);
        return ExitCode::done;
    }
    const Scope scope = read_scope(call.settings, quantity::samples().parameters);
    const Digits digits = call.settings.digits(usual_digits(scope.shared));
    const Sheet sheet{
        samples_head(scope.shared.demand != nullptr), scope.size(),
        [&](std::size_t i) { return samples_row(scope[i], digits); },
        scope.cost([&](const Arguments& at) { return quantity::requirement_cost(at, digits); })};
    stream_certified_rows(call, sheet, [&](std::size_t i) {
        return CertificatePlan{quantity_term(quantity::samples(), scope[i])};
    });
    return ExitCode::done;
}

}  // namespace

Command samples_command() {
    const auto rules = [] {
        return std::vector<std::string>{"saa", "optimal", "minimax", "levi", "levi-uncapped"};
    };
    return {
        "samples",
        "Prove the least m such that the regret meets a target for all n >= m",
        "fractile samples --q 0.9 --target 10%,5%",
        std::nullopt,
        with_fractile_flags(
            {target_flag(),
             {"policy", "P", "saa (default), optimal (or minimax), levi or levi-uncapped", rules},
             confidence_flag(
                 "meet the target with this chance, such as 95%, instead of on average"),
             demand_flag(),
             certificates_flag()}),
        run_samples};
}

}  // namespace fractile::internal
