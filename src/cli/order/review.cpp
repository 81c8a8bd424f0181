#include "cli/order/review.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/parallel.hpp"
#include "cli/order/commands.hpp"
#include "demand/collect/timeline.hpp"
#include "numeric/decimal.hpp"
#include "numeric/parse.hpp"
#include "quantity/order_rule.hpp"
#include "quantity/scope.hpp"
#include "report/formats.hpp"

namespace fractile::internal {
namespace {

constexpr Digits backtest_digits{6};

/// Without the two costs, a unit too few costs q and a unit too many 1 - q.
UnitCosts unit_costs(const Settings& settings, const Fractile& q) {
    if (!settings.has("underage")) {
        return {truncated_double(q.value()), truncated_double(1 - q.value())};
    }
    const auto cost = [&](const char* name) {
        return truncated_double(parse_number(settings.get(name).text));
    };
    return {cost("underage"), cost("overage")};
}

/// The rule for each number of samples that the replays meet.
std::map<std::size_t, RankBlend> rules_for(const std::vector<std::size_t>& sizes, const Fractile& q,
                                           const Policy& policy) {
    const auto at = [&](std::size_t i) {
        return arguments_at({q, SampleSize{static_cast<std::int64_t>(sizes[i])}}, policy);
    };
    require_affordable(total_cost(
        sizes.size(), [&](std::size_t i) { return order_rule_cost(at(i), backtest_digits); }));
    const std::vector<RankBlend> rules = parallel_map(sizes.size(), [&](std::size_t i) {
        const OrderRule rule = order_rule(at(i), backtest_digits);
        const auto* exact = std::get_if<Rational>(&rule.gamma);
        return RankBlend{
            static_cast<std::size_t>(rule.k.value),
            truncated_double(exact != nullptr ? *exact : std::get<Interval>(rule.gamma).lower())};
    });
    std::map<std::size_t, RankBlend> by_size;
    for (std::size_t i = 0; i < sizes.size(); ++i) by_size.emplace(sizes[i], rules[i]);
    return by_size;
}

std::vector<Backtest> all_backtests(const History& history, const Settings& settings,
                                    const std::vector<Fractile>& fractiles, const Policy& policy) {
    const std::optional<std::size_t> window = read_options(settings).last;
    std::set<std::size_t> lengths;
    for (const DemandSeries& one : history.series) lengths.insert(one.values.size());
    std::set<std::size_t> sizes;
    for (const std::size_t length : lengths) {
        const BacktestPlan plan(length, window);
        for (std::size_t i = plan.first; i < plan.end; ++i) sizes.insert(plan.samples_before(i));
    }
    const std::size_t count = history.series.size();
    std::vector<Backtest> results(count_cases({fractiles.size(), count}));
    for (std::size_t q = 0; q < fractiles.size(); ++q) {
        const auto rules = rules_for({sizes.begin(), sizes.end()}, fractiles[q], policy);
        const UnitCosts costs = unit_costs(settings, fractiles[q]);
        parallel_for(count, [&](std::size_t i) {
            const Amounts& values = history.series[i].values;
            results[q * count + i] = backtest(values, {values.size(), window}, costs,
                                              [&](std::size_t size) { return rules.at(size); });
        });
    }
    return results;
}

/// Periods of a day or a week, as against months, hours, or rows without a date.
bool has_days_or_weeks(const History& history) {
    const DemandSeries& first = history.series.front();
    return history.spacing && !history.spacing->is_in_months &&
           days_with_a_value(first) == std::ssize(first.moments);
}

/// Nothing where there was no period to replay, or the values are too large for floating point.
Cell cost_cell(const Backtest& result) {
    if (result.periods == 0 || !std::isfinite(result.cost)) return {};
    const double cost = result.cost;
    return Rounded{cost >= 1000 ? fmt::format("{:.0f}", cost) : fmt::format("{:.4g}", cost)};
}

std::string backtest_text(const Backtest& result) {
    if (result.periods == 0) return "one period is too few";
    return fmt::format(
        "in the last {} it would have cost about {} a period, and covered demand in {} ({:.0f}%)",
        count_text(result.periods, "period"), cell_text(cost_cell(result)), result.covered,
        100 * static_cast<double>(result.covered) / static_cast<double>(result.periods));
}

}  // namespace

OrderReview::OrderReview(History& history, const Settings& settings,
                         const std::vector<Fractile>& fractiles, const Policy& policy)
    : settings_(settings),
      spacing_(history.spacing),
      has_days_or_weeks_(has_days_or_weeks(history)),
      has_empty_cells_(history.has_empty_cells),
      doubts_(history.series.size()) {
    if (settings.is_on("backtest")) {
        backtests_ = all_backtests(history, settings, fractiles, policy);
    }
    if (const auto last = read_options(settings).last) keep_latest(history, *last);
    parallel_for(doubts_.size(), [&](std::size_t i) {
        check_deadline();
        doubts_[i] = doubts_about(history.series[i], history);
    });
    for (std::size_t i = 0; i < doubts_.size(); ++i) {
        sizes_.push_back(static_cast<std::uint32_t>(history.series[i].values.size()));
        doubted_ += doubts_[i].words().empty() ? 0U : 1U;
    }
}

void OrderReview::add_columns(TableHead& head, bool is_brief) const {
    if (!is_brief) head.columns.push_back({"warnings", ColumnKind::words});
    if (is_brief && doubted_ > 0) head.columns.push_back({"warning", ColumnKind::prose});
    if (!is_brief && doubted_ > 0) head.notes.emplace_back("Warning: " + tally() + '.');
    if (backtests_.empty()) return;
    if (is_brief) {
        head.columns.push_back({"backtest", ColumnKind::prose});
    } else {
        for (const char* key : {"backtest_periods", "backtest_covered", "backtest_cost"}) {
            head.columns.push_back({key, ColumnKind::number});
        }
    }
    head.notes.emplace_back(fmt::format(
        "A backtest is an estimate from one history, and no guarantee. Each of its orders rests on "
        "earlier periods only.{}",
        settings_.has("underage") ? ""
                                  : " A unit too few costs q in it, and a unit too many 1 - q."));
}

void OrderReview::add_cells(Row& row, std::size_t index, bool is_brief) const {
    const std::size_t series = index % doubts_.size();
    if (!is_brief) row.emplace_back(doubts_[series].words());
    if (is_brief && doubted_ > 0) {
        row.emplace_back(warning_text(doubts_[series], sizes_[series], spacing_.has_value()));
    }
    if (backtests_.empty()) return;
    const Backtest& result = backtests_[index];
    if (is_brief) {
        row.emplace_back(backtest_text(result));
    } else {
        row.insert(row.end(), {static_cast<std::int64_t>(result.periods),
                               static_cast<std::int64_t>(result.covered), cost_cell(result)});
    }
}

std::string OrderReview::command_text(std::string_view purpose,
                                      const std::vector<FlagValue>& flags) const {
    return fmt::format("{}:\n  {}\n", purpose, order_command_line(with_flags(settings_, flags)));
}

/// The latest days are of one season, but the latest months or hours are not.
std::string OrderReview::time_advice() const {
    const auto is_helped = [&](const Doubts& one) {
        return one.drift != Drift::none || (one.has_season && has_days_or_weeks_);
    };
    std::string text;
    if (const auto first = std::ranges::find_if(doubts_, is_helped); first != doubts_.end()) {
        const std::size_t size = sizes_[static_cast<std::size_t>(first - doubts_.begin())];
        const std::size_t latest = std::min(std::clamp<std::size_t>(size / 4, 10, 60), size - 1);
        text =
            command_text("To order from the latest periods only, and see how that would have fared",
                         {{"last", std::to_string(latest)}, {"backtest"}});
    }
    if (!has_days_or_weeks_ && std::ranges::any_of(doubts_, &Doubts::has_season)) {
        text +=
            "For an order for each season or hour, give the file a column that names it, and add "
            "--by with it.\n";
    }
    if (std::ranges::any_of(doubts_, &Doubts::has_weekday_pattern)) {
        text += spacing_ ? command_text("For an order for each weekday", {{"by", "weekday"}})
                         : "For an order for each weekday, add --by with a column that names it.\n";
    }
    return text;
}

std::string OrderReview::advice() const {
    std::string text = time_advice();
    if (spacing_ && !settings_.has("pool") && std::ranges::any_of(doubts_, &Doubts::has_gaps)) {
        std::vector<FlagValue> flags{{"per", std::string(grain_name(spacing_->grain()))},
                                     {"zero-gaps"}};
        if (has_empty_cells_) flags.push_back({"zero", "empty"});
        text += command_text(
            "If nothing was wanted in any period without a value, even before an item was first "
            "sold",
            flags);
    }
    if (std::ranges::any_of(doubts_, [](const Doubts& one) { return one.capped_periods > 0; })) {
        text +=
            "Sales do not show how much more was wanted. If a column has the demand itself, name "
            "it\n"
            "with --column; otherwise stock more for a while, and then use those periods with "
            "--last.\n";
    }
    return text.empty() ? text : '\n' + text;
}

std::string OrderReview::tally() const {
    if (doubted_ == 0) return "";
    return fmt::format(
        "the guarantee cannot be relied on for the {} with warnings; text without --digits says "
        "why",
        doubted_ == 1 ? "history" : fmt::format("{} histories", doubted_));
}

}  // namespace fractile::internal
