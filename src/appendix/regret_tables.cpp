// The tables that the paper lacks: worst cases, the minimax policy, its prior, and the limit.
#include <algorithm>

#include "appendix/tables.hpp"
#include "base/strings.hpp"
#include "numeric/decimal.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

struct TwoNames {
    std::string key;
    std::string heading;
    ColumnKind kind = ColumnKind::enclosure;
    /// At a terminal, where the heading is a symbol.
    std::string words = {};
};

TwoNames symbol_column(std::string key, const std::string& symbol, const std::string& meaning,
                       ColumnKind kind = ColumnKind::enclosure) {
    return {std::move(key), symbol, kind, meaning + ' ' + symbol};
}

/// A table with the same rows for people and for programs. Each row starts with q and n.
struct RegretLayout {
    Prose caption;
    std::vector<TwoNames> columns;
    std::vector<Prose> notes = {};
    std::size_t count = 0;
    std::function<Row(std::size_t, const NumberStyle&)> row = {};
    Seconds cost{0};
    /// What people see by default, where the usual digits would not fit a line.
    std::optional<Digits> fewer_digits = {};
    bool states_rounding = true;
};

Sheets in_both_styles(const RegretLayout& layout, std::optional<Digits> digits) {
    const auto sheet = [&](const NumberStyle& style) -> Sheet {
        TableHead head{
            "table",
            {{"q", ColumnKind::number}, {"n", ColumnKind::number}},
            layout.states_rounding ? layout.caption + " " + style.rounding() : layout.caption,
            layout.notes};
        for (const TwoNames& column : layout.columns) {
            head.columns.push_back({.key = style.rounds() ? column.heading : column.key,
                                    .kind = column.kind,
                                    .heading = column.words});
        }
        return {head, layout.count,
                [row = layout.row, style](std::size_t i) { return row(i, style); }, layout.cost};
    };
    return {sheet(NumberStyle::for_reading(digits ? digits : layout.fewer_digits)),
            sheet(NumberStyle::for_data(digits))};
}

Cell in_hundredths(const Rational& x, Integer (*round)(const Rational&)) {
    return Rounded{rounded_text(fraction(round(100 * x), 100), 2)};
}

/// The time of that many solutions, in the costlier style.
Seconds solving_cost(const ExhibitInputs& inputs, const Arguments& at, double times) {
    const Digits digits = NumberStyle::for_data(inputs.digits).working_digits();
    return times * quantity::regret().cost(at, digits);
}

/// `cells` gives what follows q and n in a problem's row, at the price of that many solutions.
Sheets by_problem(const ExhibitInputs& inputs, RegretLayout layout, const Policy& policy,
                  double solutions, Row (*cells)(const Arguments&, const NumberStyle&)) {
    layout.count = inputs.scope.size();
    layout.cost = inputs.scope.cost(
        [&](const Arguments& at) { return solving_cost(inputs, at.with(policy), solutions); });
    layout.row = [scope = inputs.scope, cells](std::size_t i, const NumberStyle& style) {
        const Arguments at = scope[i];
        Row row{at.q->value(), at.n->value};
        for (Cell& cell : cells(at, style)) row.push_back(std::move(cell));
        return row;
    };
    return in_both_styles(layout, inputs.digits);
}

/// `known` where it is tight enough, and otherwise `full`.
Real starting_from(const Interval& known, const Real& full) {
    return Real(
        [=](Digits digits) { return known.has_digits(digits) ? known : full.enclose(digits); },
        [full] { return full.exact(); });
}

Row saa_cells(const Arguments& at, const NumberStyle& style) {
    const WorstCase worst = quantity::worst_case(at, style.working_digits());
    const Real mu([at](Digits digits) { return quantity::worst_case(at, digits).mu; });
    return {saa_rank(at.problem()).value,
            style.share_cell(starting_from(worst.regret, quantity::regret().real(at))),
            style.cell(starting_from(worst.mu, mu)), worst.attained};
}

Real minimax_regret_at(const Arguments& at) {
    return quantity::regret().real(at.with(Optimal{}));
}

Row minimax_cells(const Arguments& at, const NumberStyle& style) {
    const Minimax optimum = quantity::minimax(at, style.working_digits());
    return {optimum.k.value, style.cell(starting_from(optimum.gamma, quantity::gamma().real(at))),
            style.share_cell(starting_from(optimum.regret, minimax_regret_at(at))),
            style.share_cell(quantity::regret().real(at)),
            style.share_cell(quantity::saving().real(at))};
}

/// The policy's worst case and the prior's least regret both lie in `regret`, so its width bounds
/// their gap. The bound is a power of ten, and no finer than the digits that are shown.
Cell gap_cell(const Interval& regret, const NumberStyle& style) {
    const Interval width = regret.width();
    long exponent = -style.digits().value - 2;
    while (!certainly(at_most(width, power(10, exponent)))) ++exponent;
    if (style.rounds()) return Rounded{"1e" + std::to_string(exponent)};
    return Enclosure{Interval(0, power(10, exponent), bits_for(style.digits())), style.digits()};
}

Row saddle_point_cells(const Arguments& at, const NumberStyle& style) {
    const Minimax optimum = quantity::minimax(at, style.working_digits());
    const Cell regret = style.share_cell(starting_from(optimum.regret, minimax_regret_at(at)));
    if (!optimum.prior) return {regret, true, {}, {}, {}, {}};
    const auto cell = [&](const Interval& known, const Quantity& part) {
        return style.cell(starting_from(known, part.real(at)));
    };
    return {regret,
            false,
            cell(optimum.prior->mu_minus, quantity::mu_minus()),
            cell(optimum.prior->mu_plus, quantity::mu_plus()),
            cell(optimum.prior->delta, quantity::delta()),
            gap_cell(optimum.regret, style)};
}

Row limit_cells(const Arguments& at, const NumberStyle& style) {
    return {style.cell(quantity::scaled_regret().real(at)),
            style.cell(quantity::scaled_regret().real(at.with(Optimal{}))),
            style.cell(quantity::c_star().real(at))};
}

/// Ten percent signs would not fit a page, so the caption gives the unit.
Row quantile_rule_cells(const Arguments& at, const NumberStyle& style) {
    const auto cell = [&](const Policy& policy) {
        return style.share_cell(quantity::regret().real(at.with(policy)), PercentSign::in_caption);
    };
    Row row{cell(Optimal{})};
    for (const NamedQuantileRule& known : quantile_rules) row.push_back(cell(known.rule));
    return row;
}

Row rank_row(const Problem& problem, Rank rank, const NumberStyle& style) {
    const Arguments at = arguments_at(problem, Mixture(rank));
    const std::partial_ordering order = quantity::worse_side(at);
    std::string worse = order == std::partial_ordering::unordered ? "undecided" : "equal";
    if (std::is_gt(order)) worse = "under";
    if (std::is_lt(order)) worse = "over";
    return {problem.q.value(),
            problem.n.value,
            rank.value,
            style.cell(quantity::under().real(at)),
            style.cell(quantity::over().real(at)),
            worse};
}

}  // namespace

Sheets saa_table(const ExhibitInputs& inputs) {
    return by_problem(
        inputs,
        {prose("SAA's worst-case relative regret, and the mean $mu$ of the Bernoulli demand that "
               "causes it."),
         {symbol_column("rank", "ceil(qn)", "Rank", ColumnKind::number),
          {"regret", "Regret"},
          symbol_column("mu", "mu", "Mean"),
          {"attained", "Attained", ColumnKind::text}},
         {prose("A worst case that is not attained is a limit as $mu$ tends to 0 or 1.")}},
        Saa{}, 1, saa_cells);
}

Sheets minimax_table(const ExhibitInputs& inputs) {
    return by_problem(
        inputs,
        {prose("The minimax policy, which puts the weight $gamma$ on rank $k$ and the rest on rank "
               "$k - 1$, its worst-case relative regret, and the share of SAA's that it saves."),
         {symbol_column("k", "k", "Rank", ColumnKind::number),
          symbol_column("gamma", "gamma", "Weight"),
          {"regret", "Regret"},
          {"saa_regret", "SAA"},
          {"saving", "Saving"}}},
        Optimal{}, 3, minimax_cells);
}

Sheets quantile_rules_table(const ExhibitInputs& inputs) {
    std::vector<TwoNames> columns{{"optimal", "Minimax"}};
    std::vector<std::string> names;
    for (const auto& [rule, name] : quantile_rules) {
        const std::string type = std::to_string(static_cast<int>(rule));
        columns.push_back({std::string(name), type, ColumnKind::enclosure, "Type " + type});
        names.push_back(type + " " + std::string(name));
    }
    return by_problem(
        inputs,
        {.caption = "The worst-case relative regret, in percent, of the minimax policy and of "
                    "ordering the sample quantiles of types 1 to 9 in Hyndman and Fan.",
         .columns = columns,
         .notes = {"NumPy's names for the types are: " + joined(names, ", ") +
                   ". Type 1 is SAA, and type 7 is the default of NumPy, R and Excel."},
         .fewer_digits = Digits{3}},
        Optimal{}, 3, quantile_rule_cells);
}

Sheets saddle_point_table(const ExhibitInputs& inputs) {
    return by_problem(
        inputs,
        {prose("The least favourable prior, which puts the weight $delta$ on Bernoulli demand with "
               "mean $mu+$ and the rest on $mu-$."),
         {{"regret", "Regret"},
          {"degenerate", "Degenerate", ColumnKind::text},
          symbol_column("mu_minus", "mu-", "Low mean"),
          symbol_column("mu_plus", "mu+", "High mean"),
          symbol_column("delta", "delta", "Weight"),
          {"gap", "Gap bound"}},
         {prose("The policy bounds the minimax regret from above and the prior from below; the gap "
                "is a proved bound on their difference, before rounding. A mean of 0 or 1 stands "
                "for the limit. A degenerate $n$ needs no prior.")}},
        Optimal{}, 1, saddle_point_cells);
}

Sheets limit_table(const ExhibitInputs& inputs) {
    return by_problem(
        inputs,
        {prose(
             "The worst-case relative regret times $sqrt(n)$, beside its limit $C*$ (Theorem 5)."),
         {{"scaled_saa", "SAA"},
          {"scaled_optimal", "Minimax"},
          symbol_column("c_star", "C*", "Limit")}},
        Optimal{}, 3, limit_cells);
}

Sheets rate_table(const ExhibitInputs& inputs) {
    const auto row = [scope = inputs.scope](std::size_t i, const NumberStyle& /*style*/) {
        const Arguments at = scope[i];
        const ExcessRange excess = quantity::excess_from(at);
        return Row{at.q->value(),
                   at.n->value,
                   in_hundredths(excess.proved.lower(), floor_of),
                   in_hundredths(excess.proved.upper(), ceil_of),
                   in_hundredths(excess.seen.lower(), ceil_of),
                   in_hundredths(excess.seen.upper(), floor_of)};
    };
    return in_both_styles(
        {.caption = prose("Theorem 5 with a rate, which goes beyond the paper. From this $n$ on, "
                          "SAA's worst-case relative regret less $C* / sqrt(n)$ is between $a / n$ "
                          "and $b / n$."),
         .columns = {{"lower", "a", ColumnKind::number},
                     {"upper", "b", ColumnKind::number},
                     {"least_seen", "Least seen", ColumnKind::number},
                     {"most_seen", "Most seen", ColumnKind::number}},
         .notes = {prose(
             "Both constants are rounded outward. The last two columns are rounded inward from the "
             "extremes among the sizes up to $2500 / (q (1 - q))$, which are solved one by one; no "
             "proof can pass them. Larger sizes rest on the inequality of Zubkov and Serov.")},
         .count = inputs.scope.size(),
         .row = row,
         .cost = inputs.scope.cost(quantity::excess_from_cost),
         .states_rounding = false},
        inputs.digits);
}

Sheets monotonicity_table(const ExhibitInputs& inputs) {
    constexpr std::size_t most_rows = 10'000'000;
    const Scope& scope = inputs.scope;
    Integer rows = 0;
    for (const SizeRange& range : scope.sizes.ranges()) {
        rows += Integer(range.first.value + range.last.value) * range.count() / 2;
    }
    require_at_most(rows * scope.fractiles.size(), most_rows, "rows");
    const Seconds cost = scope.cost([&](const Arguments& at) {
        const Mixture middle(Rank{(at.n->value + 1) / 2});
        return solving_cost(inputs, at.with(middle), 3 * static_cast<double>(at.n->value));
    });
    std::vector<std::size_t> starts{0};  // the first row of each problem
    for (std::size_t i = 0; i < scope.size(); ++i) {
        starts.push_back(starts.back() + static_cast<std::size_t>(scope.problem(i).n.value));
    }
    const auto row = [scope, starts](std::size_t i, const NumberStyle& style) {
        const auto start = std::upper_bound(starts.begin(), starts.end(), i) - 1;
        return rank_row(scope.problem(static_cast<std::size_t>(start - starts.begin())),
                        Rank{static_cast<std::int64_t>(i - *start) + 1}, style);
    };
    return in_both_styles({prose("The suprema of Lemma E-4: the worst relative regret of rank $r$ "
                                 "over $mu >= 1 - q$, where it orders too little (under), and over "
                                 "$mu <= 1 - q$, where it orders too much (over)."),
                           {symbol_column("rank", "r", "Rank", ColumnKind::number),
                            {"under", "Under"},
                            {"over", "Over"},
                            {"worse", "Worse side", ColumnKind::text}},
                           {},
                           starts.back(),
                           row,
                           cost},
                          inputs.digits);
}

}  // namespace fractile::internal
