#include "appendix/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/parallel.hpp"
#include "model/curve.hpp"
#include "numeric/decimal.hpp"
#include "quantity/quantities.hpp"
#include "report/rounding.hpp"

namespace fractile::internal {
namespace {

constexpr Digits drawing_digits{9};

double height_of(const Interval& regret) {
    constexpr double tallest = 1e100;
    const double height = drawn_height(regret);
    if (!(height <= tallest)) throw InputError("q is too close to 0 or 1 to draw its regret");
    return std::max(height, 0.0);
}

/// "q = 0.9", cut short where it would not fit above a panel.
Prose fractile_label(const Fractile& q) {
    constexpr std::size_t longest = 9;
    const std::string text = exact_text(q.value());
    if (text.size() <= longest) return Prose::math("q = " + text);
    const bool is_high = q.value() > fraction(999, 1000);
    const Rational small = is_high ? 1 - q.value() : q.value();
    if (small < fraction(1, 1000)) {
        const std::optional<std::string> brief =
            proved_significant(Interval(small, Bits{128}), Digits{2});
        if (brief) return Prose::math((is_high ? "q ≈ 1 − " : "q ≈ ") + *brief);
    }
    return Prose::math("q ≈ " + rounded_text(q.value(), 6));
}

template <class Costliest>
Seconds curves_cost(const ExhibitInputs& inputs) {
    return inputs.scope.cost([](const Arguments& at) {
        return quantity::regret().cost(at.with(Costliest{}), drawing_digits);
    });
}

/// The distinct sample sizes in rising order, once the figure is known to be feasible.
template <class Costliest>
std::vector<SampleSize> sizes_to_draw(const ExhibitInputs& inputs, std::size_t most_fractiles) {
    constexpr std::size_t most_points = 100'000;
    require_at_most(inputs.scope.fractiles.size(), most_fractiles, "values of q in this figure");
    require_at_most(inputs.scope.size(), most_points, "combinations of q and n in a figure");
    require_affordable(curves_cost<Costliest>(inputs));
    return inputs.scope.sizes.distinct().expanded(most_points);
}

Axis size_axis(const std::vector<SampleSize>& sizes) {
    constexpr std::int64_t widest_linear_ratio = 150;
    const bool is_wide = sizes.back().value > widest_linear_ratio * sizes.front().value;
    if (is_wide) return {prose("Number of samples $n$ (log scale)"), Spacing::logarithmic};
    return {prose("Number of samples $n$"), Spacing::whole_numbers};
}

Axis regret_axis() {
    return {"Worst-case relative regret (log scale)", Spacing::logarithmic, true};
}

Series over_sizes(std::size_t entry, const std::vector<SampleSize>& sizes, const Quantity& drawn,
                  const Arguments& others) {
    return {entry, parallel_map(sizes.size(), [&](std::size_t i) {
                Arguments at = others;
                at.n = sizes[i];
                return Point{static_cast<double>(sizes[i].value),
                             height_of(drawn.real(at).enclose(drawing_digits))};
            })};
}

/// A panel for each q, with the quantity for SAA and for the minimax policy.
std::vector<Panel> policy_panels(const ExhibitInputs& inputs, const std::vector<SampleSize>& sizes,
                                 const Quantity& drawn) {
    std::vector<Panel> panels;
    for (const Fractile& q : inputs.scope.fractiles) {
        panels.push_back({fractile_label(q),
                          {over_sizes(0, sizes, drawn, {.q = q}),
                           over_sizes(1, sizes, drawn, {.q = q, .policy = Optimal{}})}});
    }
    return panels;
}

Plot saa_figure(const ExhibitInputs& inputs) {
    const std::vector<SampleSize> sizes = sizes_to_draw<Saa>(inputs, curve_styles);
    Plot plot{"SAA's worst-case regret",
              prose("Figure 1 of the paper, redrawn: SAA's worst-case relative regret, certified "
                    "at each sample size $n$ that is drawn."),
              size_axis(sizes),
              regret_axis(),
              {},
              {Panel{}}};
    for (const Fractile& q : inputs.scope.fractiles) {
        plot.panels.front().series.push_back(
            over_sizes(plot.legend.size(), sizes, quantity::regret(), {.q = q}));
        plot.legend.push_back(fractile_label(q));
    }
    return plot;
}

Plot minimax_figure(const ExhibitInputs& inputs) {
    const std::vector<SampleSize> sizes = sizes_to_draw<Optimal>(inputs, most_panels);
    return {"SAA against the minimax policy",
            prose("Figure 2 of the paper, redrawn: the worst-case relative regret of SAA and of "
                  "the minimax policy, certified at each sample size $n$ that is drawn."),
            size_axis(sizes),
            regret_axis(),
            {"SAA", "Minimax policy"},
            policy_panels(inputs, sizes, quantity::regret())};
}

Plot limit_figure(const ExhibitInputs& inputs) {
    const std::vector<SampleSize> sizes = sizes_to_draw<Optimal>(inputs, most_panels);
    Plot plot{"Convergence to the limit C*",
              prose("The worst-case relative regret times $sqrt(n)$, certified at each sample size "
                    "$n$ that is drawn, and its limit $C*$ (Theorem 5)."),
              size_axis(sizes),
              {"√n × worst-case relative regret", Spacing::from_zero},
              {"SAA", "Minimax policy", prose("Limit $C*$")},
              policy_panels(inputs, sizes, quantity::scaled_regret())};
    for (std::size_t i = 0; i < plot.panels.size(); ++i) {
        const double limit = height_of(
            quantity::c_star().real({.q = inputs.scope.fractiles[i]}).enclose(drawing_digits));
        Series level{2, {{static_cast<double>(sizes.front().value), limit}}, sizes.size() == 1};
        if (sizes.size() > 1) {
            level.points.push_back({static_cast<double>(sizes.back().value), limit});
        }
        plot.panels[i].series.push_back(level);
    }
    return plot;
}

Plot chance_figure(const ExhibitInputs& inputs) {
    const std::vector<SampleSize> sizes = sizes_to_draw<Optimal>(inputs, most_panels);
    const std::vector<Rational> levels{fraction(1, 10), fraction(1, 4), fraction(1, 2)};
    Plot plot{"The chance of a bad order",
              prose("The worst-case chance that the relative regret of SAA's order is above "
                    "$epsilon$, certified at each sample size $n$ that is drawn. This goes beyond "
                    "the paper."),
              size_axis(sizes),
              {"Worst-case chance", Spacing::from_zero, true},
              {},
              {}};
    for (const Rational& level : levels) {
        plot.legend.emplace_back("Regret above " + percent_text(level));
    }
    for (const Fractile& q : inputs.scope.fractiles) {
        Panel& panel = plot.panels.emplace_back(Panel{fractile_label(q), {}});
        for (std::size_t i = 0; i < levels.size(); ++i) {
            panel.series.push_back(
                over_sizes(i, sizes, quantity::chance(), {.q = q, .target = levels[i]}));
        }
    }
    return plot;
}

constexpr long steps_on_a_side = 120;

/// Far enough from 1 - q, on either side, that both peaks have died away.
Rational mean_reach(const Problem& problem) {
    const Integer n = problem.n.value;
    const Rational& q = problem.q.value();
    return fraction(4 * sqrt(ceil_of(q * (1 - q) * n)) + 4, n);
}

Series bernoulli_series(std::size_t entry, const Problem& problem, const Mixture& mixture) {
    const Rational kink = 1 - problem.q.value();
    const Rational left = std::min(mean_reach(problem), kink);
    const Rational right = std::min(mean_reach(problem), problem.q.value());
    const auto point = [&](std::size_t i) {
        const Rational step = fraction(static_cast<long>(i) - steps_on_a_side, steps_on_a_side);
        const Rational mu = kink + step * (step < 0 ? left : right);
        const Curve curve = side_curve(problem, mixture, step < 0 ? Side::over : Side::under);
        const Rational argument = step < 0 ? mu : 1 - mu;
        return Point{truncated_double(mu),
                     height_of(refine(drawing_digits, "the regret at mu", [&](Bits bits) {
                         return curve_value(curve, argument, bits);
                     }))};
    };
    return {entry, parallel_map(2 * steps_on_a_side + 1, point), false};
}

Seconds bernoulli_curves_cost(const ExhibitInputs& inputs) {
    return 4 * steps_on_a_side * quantity::regret().cost_over(inputs.scope, Digits{15});
}

void require_few_problems(const ExhibitInputs& inputs) {
    require_at_most(inputs.scope.size(), most_panels, "combinations of q and n in this figure");
    require_affordable(bernoulli_curves_cost(inputs));
}

Prose problem_label(const Problem& problem) {
    return fractile_label(problem.q) + prose(fmt::format(", $n = {}$", problem.n.value));
}

Plot bernoulli_figure(const ExhibitInputs& inputs) {
    require_few_problems(inputs);
    Plot plot{"Two ranks against Bernoulli demand",
              prose("Figure 3 of the paper, redrawn: the relative regret of SAA's rank, and of the "
                    "next if there is one, against Bernoulli demand with mean $mu$, certified at "
                    "each point that is drawn. At $mu = 0$ and $mu = 1$ a curve shows its limit."),
              {"Mean μ of the Bernoulli demand", Spacing::linear},
              {"Relative regret", Spacing::from_zero, true},
              {"Rank ⌈qn⌉ (SAA)"},
              {},
              false};
    for (std::size_t i = 0; i < inputs.scope.size(); ++i) {
        const Problem problem = inputs.scope.problem(i);
        const Rank rank = saa_rank(problem);
        plot.panels.push_back(
            {problem_label(problem), {bernoulli_series(0, problem, Mixture(rank))}});
        if (rank.value == problem.n.value) continue;
        plot.panels.back().series.push_back(
            bernoulli_series(1, problem, Mixture(Rank{rank.value + 1})));
        if (plot.legend.size() == 1) plot.legend.emplace_back(prose("Rank $⌈qn⌉ + 1$"));
    }
    return plot;
}

/// The curve is that of a rational weight within the enclosure of gamma, which is far thinner than
/// a pixel. Each stem is a mean's share of the regret under the prior.
Panel saddle_panel(const Problem& problem) {
    const Minimax optimum = quantity::minimax(arguments_at(problem, Optimal{}), drawing_digits);
    const Mixture policy =
        optimum.prior ? Mixture::adjacent(optimum.k, optimum.gamma.lower()) : Mixture(optimum.k);
    const Series curve = bernoulli_series(0, problem, policy);
    const double level = height_of(optimum.regret);
    Panel panel{
        problem_label(problem),
        {curve, {2, {{curve.points.front().x, level}, {curve.points.back().x, level}}, false}}};
    if (!optimum.prior) return panel;
    const auto add_stem = [&](const Interval& mean, const Interval& weight) {
        // Measured from the kink, a mean keeps its place however narrow the peaks are.
        const Rational kink = 1 - problem.q.value();
        const Point top{truncated_double(kink) + drawn_height(mean - kink),
                        height_of(weight * optimum.regret)};
        panel.series.push_back({1, {{top.x, 0}, top}, false});
        panel.series.push_back({1, {top}});
    };
    add_stem(optimum.prior->mu_minus, 1 - optimum.prior->delta);
    add_stem(optimum.prior->mu_plus, optimum.prior->delta);
    return panel;
}

Plot saddle_figure(const ExhibitInputs& inputs) {
    require_few_problems(inputs);
    Plot plot{
        "The minimax policy and its least favourable prior",
        prose("Proposition 5: against Bernoulli demand with mean $mu$, the relative regret of the "
              "minimax policy has two peaks of equal height. The least favourable prior puts all "
              "its weight on these two means; the height of each stem, as a share of its peak, is "
              "that weight. Against this prior no policy does better, so the height of the peaks "
              "is the minimax regret. A degenerate $n$ has no prior."),
        {"Mean μ of the Bernoulli demand", Spacing::linear},
        {"Relative regret", Spacing::from_zero, true},
        {"Minimax policy", "Prior", "Minimax regret"},
        {},
        false};
    plot.panels.reserve(inputs.scope.size());
    for (std::size_t i = 0; i < inputs.scope.size(); ++i) {
        plot.panels.push_back(saddle_panel(inputs.scope.problem(i)));
    }
    return plot;
}

}  // namespace

std::vector<FigureKind> all_figures() {
    constexpr std::string_view fractiles = "0.7,0.8,0.9";
    return {{"figure-1",
             "SAA's worst-case regret by sample size",
             {fractiles, "2..100"},
             curves_cost<Saa>,
             saa_figure},
            {"figure-2",
             "SAA against the minimax policy",
             {fractiles, "2..100"},
             curves_cost<Optimal>,
             minimax_figure},
            {"figure-3",
             "Two ranks against Bernoulli demand",
             {"0.9", "20"},
             bernoulli_curves_cost,
             bernoulli_figure},
            {"saddle-point",
             "The minimax policy's two peaks, and the prior",
             {"0.9", "20"},
             bernoulli_curves_cost,
             saddle_figure},
            {"limit",
             "Convergence of the scaled regret",
             {fractiles, "10..2000"},
             curves_cost<Optimal>,
             limit_figure},
            {"chance",
             "The chance that SAA's order is bad",
             {fractiles, "1..300"},
             curves_cost<Optimal>,
             chance_figure}};
}

}  // namespace fractile::internal
