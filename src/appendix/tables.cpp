#include "appendix/tables.hpp"

#include "appendix/errata.hpp"

namespace fractile::internal {

std::vector<TableKind> all_tables() {
    constexpr std::string_view fractiles = "0.7,0.8,0.9";
    constexpr std::string_view targets = "25%,20%,15%,10%,5%";
    constexpr std::string_view sizes = "1,2,5,9,10,19,20,50,100,200,500,1000";
    return {
        {"table-1", "Samples for a target regret", {"0.9", "", targets}, headline_samples_table},
        {"table-2",
         "Samples for SAA: exact and by the earlier bound",
         {fractiles, "", targets},
         bound_samples_table},
        {"table-3",
         "Samples for SAA and the minimax policy",
         {fractiles, "", targets},
         minimax_samples_table},
        {"table-4",
         "Samples against fixed distributions",
         {"0.9", "", targets},
         demand_samples_table},
        {"table-5", "The minimax rank beside SAA's", {fractiles, "1..200"}, rank_share_table},
        {"saa", "SAA's worst case", {fractiles, sizes}, saa_table},
        {"minimax",
         "The minimax policy and its saving over SAA",
         {fractiles, sizes},
         minimax_table},
        {"quantile-rules",
         "The nine sample quantiles beside the minimax policy",
         {fractiles, "5,10,20,50,100,200,500,1000"},
         quantile_rules_table},
        {"saddle-point", "The least favourable prior", {fractiles, sizes}, saddle_point_table},
        {"monotonicity", "The suprema of Lemma E-4 by rank", {"0.9", "20"}, monotonicity_table},
        {"limit",
         "Convergence of the scaled regret",
         {fractiles, "10,100,1000,1e4,1e5,1e6"},
         limit_table},
        {"rate", "Theorem 5 with a rate", {fractiles, "1,20"}, rate_table},
        {"confidence",
         "Samples for one order, with 95% confidence",
         {fractiles, "", targets},
         confidence_table},
        {errata_name,
         "Where the paper does not hold as printed",
         {},
         [](const ExhibitInputs& inputs) {
             return errata_table(corrections(judge_paper(), inputs.digits));
         }},
    };
}

Sheets plan_table(const TableKind& kind, const ExhibitInputs& inputs) {
    Sheets sheets = kind.plan(inputs);
    sheets.reading.head.name = sheets.data.head.name = kind.name;
    return sheets;
}

}  // namespace fractile::internal
