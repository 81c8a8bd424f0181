// fractile regret: a policy's regret in the worst case, at one mean, or against one distribution.
#include "cli/common/certificates.hpp"
#include "cli/common/chance_sheets.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

TableHead regret_head(const Scope& scope) {
    const bool is_absolute = scope.shared.scale == Scale::absolute;
    TableHead head{"regret",
                   {{"q", ColumnKind::number},
                    {"n", ColumnKind::number},
                    {"policy", ColumnKind::text},
                    brief_column("regret", is_absolute ? "absolute regret" : "regret",
                                 is_absolute ? Brief::rounded : Brief::percent)}};
    if (scope.shared.demand) {
        head.caption = "Expected";
        head.columns.push_back({"demand", ColumnKind::text});
    } else if (!scope.means.empty()) {
        head.caption = "Bernoulli";
        head.columns.push_back({.key = "mu", .kind = ColumnKind::number, .heading = "mean demand"});
    } else {
        head.caption = "Worst-case";
        head.columns.push_back(brief_column("mu", "mean of the worst demand"));
        head.columns.push_back({"attained", ColumnKind::text});
    }
    head.caption += is_absolute ? " absolute regret." : " relative regret.";
    if (is_absolute) {
        head.notes = {prose("Absolute regret for demand in [0, M], per unit of $(b + h) M$.")};
    }
    return head;
}

Row regret_row(const Arguments& at, Digits digits) {
    constexpr std::size_t most_columns = 6;
    Row row;
    row.reserve(most_columns);
    row.emplace_back(at.q->value());
    row.emplace_back(at.n->value);
    row.emplace_back(policy_text(at.policy));
    if (at.demand || at.mu) {
        row.emplace_back(Enclosure{quantity::regret().real(at).enclose(digits), digits});
        row.push_back(at.demand ? Cell(distribution_text(*at.demand)) : Cell(*at.mu));
        return row;
    }
    WorstCase worst = quantity::worst_case(at, digits);
    row.emplace_back(Enclosure{std::move(worst.regret), digits});
    row.emplace_back(Enclosure{std::move(worst.mu), digits});
    row.emplace_back(worst.attained);
    return row;
}

ExitCode run_regret(const Invocation& call) {
    if (call.settings.has("exceeds") || call.settings.has("confidence")) {
        print_chances(call);
        return ExitCode::done;
    }
    const Quantity& regret = quantity::regret();
    const Scope scope = read_scope(call.settings, regret.parameters);
    const Digits digits = call.settings.digits(usual_digits(scope.shared));
    const auto row = [&](std::size_t i) { return regret_row(scope[i], digits); };
    stream_certified_rows(
        call, {regret_head(scope), scope.size(), row, regret.cost_over(scope, digits)},
        [&](std::size_t i) { return CertificatePlan{quantity_term(regret, scope[i])}; });
    return ExitCode::done;
}

}  // namespace

Command regret_command() {
    return {
        "regret",
        "Enclose a policy's regret: in the worst case, or against given demand",
        "fractile regret --q 0.9 --n 10,20,100",
        std::nullopt,
        with_fractile_flags(
            {sizes_flag(),
             {"policy", "P",
              "saa (default), optimal (or minimax), rank:18, mix:18=1/4,19=3/4, blend:18.75 or "
              "quantile:linear",
              named_policies},
             {"mu", "MU", "Bernoulli demand with this mean instead of the worst case, or a list"},
             demand_flag(),
             {"absolute", "", "absolute regret for demand in [0, M], per unit of (b + h) M"},
             {"exceeds", "E",
              "the worst-case chance that one order's regret is above this, such as 25%, or a "
              "list"},
             confidence_flag(
                 "the regret that one order stays within with this chance, such as 95%, or a list"),
             certificates_flag()}),
        run_regret};
}

}  // namespace fractile::internal
