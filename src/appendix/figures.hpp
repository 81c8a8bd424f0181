// The figures that `fractile figure` draws, by name.
#pragma once

#include "appendix/inputs.hpp"
#include "report/plot/plot.hpp"

namespace fractile::internal {

struct FigureKind {
    std::string_view name;
    std::string_view summary;
    DefaultInputs defaults;
    Seconds (*cost)(const ExhibitInputs&);
    /// Throws InputError for more than a figure can show or work past a limit, and Undecided.
    Plot (*draw)(const ExhibitInputs&);
};

std::vector<FigureKind> all_figures();

}  // namespace fractile::internal
