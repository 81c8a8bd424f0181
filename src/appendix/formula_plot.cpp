#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "appendix/formula_exhibits.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "formula/forecast.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_plotted_cases = 100'000;

struct PlottedCase {
    Assignment values;
    std::vector<double> heights;
};

double drawable(double coordinate) {
    constexpr double farthest = 1e100;
    if (!(std::abs(coordinate) <= farthest)) throw InputError("a value is too large to draw");
    return std::abs(coordinate) < 1 / farthest ? 0 : coordinate;
}

PlottedCase plotted_case(const FormulaCases& cases, std::size_t index, Digits digits) {
    const Evaluator& evaluator = cases.evaluator();
    PlottedCase found{cases[index], {}};
    for (const FormulaColumn& column : evaluator.formula().columns) {
        const Scalar height = evaluator.number(column.value, found.values);
        found.heights.push_back(evaluator.marked(column.value.span, found.values, [&] {
            return drawable(drawn_height(height.enclose(digits)));
        }));
    }
    return found;
}

/// The last of those that have the most values.
std::size_t horizontal_variable(const std::vector<PlottedCase>& cases) {
    std::size_t best = 0;
    std::size_t most = 0;
    for (std::size_t i = 0; i < cases.front().values.size(); ++i) {
        std::set<Rational> distinct;
        for (const PlottedCase& one : cases) distinct.insert(one.values[i]);
        if (distinct.size() >= most) best = i;
        most = std::max(most, distinct.size());
    }
    return best;
}

/// A panel for each combination of the other variables, with a curve for each column.
std::vector<Panel> panels_of(const Formula& formula, const std::vector<PlottedCase>& cases,
                             std::size_t across) {
    std::vector<Panel> panels;
    for (const PlottedCase& one : cases) {
        std::vector<std::string> others;
        for (std::size_t i = 0; i < one.values.size(); ++i) {
            if (i != across) {
                others.push_back(formula.scope[i].name + " = " + exact_text(one.values[i]));
            }
        }
        const std::string title = joined(others, ", ");
        auto panel =
            std::ranges::find(panels, title, [](const Panel& each) { return each.title.text(); });
        if (panel == panels.end()) {
            if (panels.size() == most_panels) {
                throw InputError(fmt::format(
                    "a plot holds at most {} combinations of the variables other than {}",
                    most_panels, formula.scope[across].name));
            }
            panel = panels.insert(panel, Panel{title, {}});
            for (std::size_t i = 0; i < one.heights.size(); ++i) panel->series.push_back({i, {}});
        }
        const double x = drawable(truncated_double(one.values[across]));
        for (Series& series : panel->series) {
            series.points.push_back({x, one.heights[series.legend_entry]});
        }
    }
    for (Panel& panel : panels) {
        for (Series& series : panel.series) std::ranges::stable_sort(series.points, {}, &Point::x);
    }
    return panels;
}

/// One column reads best as one panel, with the other variables in the legend.
void overlay_panels(Plot& plot) {
    Panel all;
    plot.legend.clear();
    for (Panel& panel : plot.panels) {
        all.series.push_back({plot.legend.size(), std::move(panel.series.front().points)});
        plot.legend.push_back(panel.title);
    }
    plot.panels = {std::move(all)};
}

void require_plottable(const Formula& formula) {
    if (formula.scope.empty()) throw InputError("a plot needs a scope, such as `for n in 1..100:`");
    if (formula.columns.size() > curve_styles) {
        throw InputError(fmt::format("a plot holds at most {} columns", curve_styles));
    }
    for (const FormulaColumn& column : formula.columns) {
        if (!column.value.is_statement()) continue;
        throw MarkedError(formula.text, column.value.span, "a statement cannot be plotted");
    }
}

}  // namespace

Plot formula_plot(Formula formula) {
    require_plottable(formula);
    const Digits digits = usual_digits(formula);
    const FormulaCases cases{Evaluator(formula)};
    if (cases.size() > most_plotted_cases) {
        throw InputError(fmt::format("a plot holds at most {} cases", most_plotted_cases));
    }
    require_affordable(table_cost(cases, digits));
    const std::vector<PlottedCase> points =
        parallel_map(cases.size(), [&](std::size_t i) { return plotted_case(cases, i, digits); });
    const std::size_t across = horizontal_variable(points);
    const Binding& variable = formula.scope[across];

    std::vector<std::string> names;
    for (const FormulaColumn& column : formula.columns) {
        names.emplace_back(column.is_named ? column.name : formula.text_of(column.value.span));
    }
    Plot plot{fmt::format("{} against {}", joined(names, ", "), variable.name),
              "Each point is a certified value of: " + formula.text,
              {variable.name,
               variable.kind == DomainKind::range ? Spacing::whole_numbers : Spacing::linear},
              {names.size() == 1 ? names.front() : "value", Spacing::linear},
              std::vector<Prose>(names.begin(), names.end()),
              panels_of(formula, points, across)};
    if (names.size() == 1 && plot.panels.size() > 1 && plot.panels.size() <= curve_styles) {
        overlay_panels(plot);
    }
    return plot;
}

}  // namespace fractile::internal
