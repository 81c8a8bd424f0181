// The tables that `fractile table` gives, by name.
#pragma once

#include "appendix/inputs.hpp"
#include "appendix/sheet.hpp"

namespace fractile::internal {

struct TableKind {
    std::string_view name;
    std::string_view summary;
    DefaultInputs defaults;
    /// Throws InputError for work past a limit. It and the rows may throw Undecided.
    Sheets (*plan)(const ExhibitInputs&);
};

std::vector<TableKind> all_tables();

/// The table's sheets, which carry its name.
Sheets plan_table(const TableKind& kind, const ExhibitInputs& inputs);

/// Tables 1 to 4 of the paper.
Sheets headline_samples_table(const ExhibitInputs& inputs);
Sheets bound_samples_table(const ExhibitInputs& inputs);
Sheets minimax_samples_table(const ExhibitInputs& inputs);
Sheets demand_samples_table(const ExhibitInputs& inputs);
/// Table 5 of the paper.
Sheets rank_share_table(const ExhibitInputs& inputs);

Sheets saa_table(const ExhibitInputs& inputs);
Sheets minimax_table(const ExhibitInputs& inputs);
Sheets quantile_rules_table(const ExhibitInputs& inputs);
Sheets saddle_point_table(const ExhibitInputs& inputs);
Sheets monotonicity_table(const ExhibitInputs& inputs);
Sheets limit_table(const ExhibitInputs& inputs);
Sheets rate_table(const ExhibitInputs& inputs);
Sheets confidence_table(const ExhibitInputs& inputs);

}  // namespace fractile::internal
