#include "cli/order/tables.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/utf8.hpp"
#include "numeric/decimal.hpp"
#include "report/brief.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view whole_key = "whole";

/// A fraction without a decimal form is enclosed, so that JSON gives each such cell two ends.
Cell blend_cell(Blend value, Digits digits) {
    if (auto* enclosure = std::get_if<Interval>(&value)) {
        return Enclosure{std::move(*enclosure), digits};
    }
    Rational& exact = std::get<Rational>(value);
    if (is_whole(exact) || terminating_decimal(exact)) return std::move(exact);
    return Enclosure{Interval(exact, bits_for(digits)), digits};
}

/// In percent, to one decimal or as many more as it takes to prove them and to show a chance that
/// is neither 0 nor 100.
std::string percent_text(const Blend& chance) {
    constexpr int most_places = 30;
    const auto* exact = std::get_if<Rational>(&chance);
    for (int places = 1; places <= most_places; ++places) {
        const std::optional<std::string> text =
            exact != nullptr ? rounded_text(*exact * 100, places)
                             : proved_rounding(std::get<Interval>(chance) * 100, places);
        if (text && !text->starts_with("100") && text->find_first_not_of("0.") != text->npos) {
            return *text;
        }
    }
    return {};
}

/// "142 (67.6%) or 143 (32.4%)".
std::string whole_text(const WholeOrder& whole) {
    const std::int64_t down = to_int64(whole.down);
    if (whole.up() == down) return std::to_string(down);
    const std::string up = percent_text(whole.chance);
    const Blend rest =
        std::visit([](const auto& chance) { return Blend(1 - chance); }, whole.chance);
    return fmt::format("{} ({}%) or {} ({}%)", down, percent_text(rest), down + 1, up);
}

std::string rule_sentence(const Policy& policy) {
    if (std::holds_alternative<Optimal>(policy)) {
        return "order: how much to have for the next period, by the rule with the least regret.";
    }
    return fmt::format("order: how much to have for the next period, by the rule {}.",
                       policy_text(policy));
}

TableHead planner_head(const std::vector<DemandSeries>& series, const Policy& policy) {
    constexpr std::size_t room_for_a_name = 14;
    TableHead head{"order",
                   {{.key = "column", .heading = "item"},
                    {"q", ColumnKind::number},
                    {.key = "n", .kind = ColumnKind::number, .heading = "periods"},
                    brief_column("order", "order"),
                    brief_column("regret", "regret", Brief::percent),
                    {.key = "saa_order", .kind = ColumnKind::number, .heading = "usual order"},
                    brief_column("saa_regret", "its regret", Brief::percent)}};
    head.notes = {
        rule_sentence(policy),
        "regret: the guarantee. Whatever the distribution of demand, the expected cost of "
        "ordering too many",
        "  or too few is at most 1 + regret times that of the best order for someone who "
        "knows it.",
        "usual order: the least past value that covers a share q of the periods (known as "
        "SAA)."};
    const auto is_whole_demand = [](const DemandSeries& one) { return one.values.are_whole(); };
    const auto is_long = [](const DemandSeries& one) {
        return one.name.size() > room_for_a_name && character_count(one.name) > room_for_a_name;
    };
    if (std::ranges::any_of(series, is_whole_demand)) {
        // Beside long names there is no room, and prose goes beneath its row.
        const ColumnKind kind =
            std::ranges::any_of(series, is_long) ? ColumnKind::prose : ColumnKind::text;
        head.columns.push_back(
            {.key = std::string(whole_key), .kind = kind, .heading = "in whole units"});
        head.notes.emplace_back(
            "in whole units: if demand is always whole, a draw with these chances keeps the "
            "guarantee.");
    }
    head.notes.emplace_back(
        "The guarantee is an average over histories. It assumes independent draws "
        "from one distribution,");
    head.notes.emplace_back("  uncensored (demand, not sales capped by stock).");
    return head;
}

}  // namespace

TableHead full_order_head() {
    return {
        "order",
        {{"column", ColumnKind::text},
         {"q", ColumnKind::number},
         {"n", ColumnKind::number},
         {"k", ColumnKind::number},
         {"gamma", ColumnKind::enclosure},
         {"order", ColumnKind::enclosure},
         {"regret", ColumnKind::enclosure},
         {"saa_k", ColumnKind::number},
         {"saa_order", ColumnKind::number},
         {"saa_regret", ColumnKind::enclosure},
         {"whole_down", ColumnKind::number, true},
         {"whole_up", ColumnKind::number, true},
         {"chance_up", ColumnKind::enclosure, true}},
        "Order quantities from a demand history, and their worst-case relative regret.",
        {"With D(r) the r-th smallest of n values, order = (1 - gamma) D(k-1) + gamma D(k) and "
         "saa_order = D(saa_k).",
         "Guarantee: whatever the distribution of demand, the expected cost of ordering this way "
         "is at most 1 + regret times that of the best order for someone who knows it.",
         "For whole-number demand it also holds for ordering whole_up with probability chance_up, "
         "and otherwise whole_down.",
         "This is an average over histories, and assumes independent draws from one "
         "distribution, uncensored (demand, not sales capped by stock)."}};
}

Row full_order_row(Order order, Digits digits) {
    constexpr std::size_t cells = 13;
    Row row;
    row.reserve(cells + 1);  // The warnings follow.
    row.emplace_back(order.name);
    row.emplace_back(order.q.value());
    row.emplace_back(order.n.value);
    row.emplace_back(order.rule.k.value);
    row.push_back(blend_cell(order.rule.gamma, digits));
    row.push_back(blend_cell(std::move(order.amount), digits));
    row.emplace_back(Enclosure{order.rule.regret, digits});
    row.emplace_back(order.rule.saa_rank.value);
    row.emplace_back(std::move(order.saa_amount));
    row.emplace_back(Enclosure{order.rule.saa_regret, digits});
    if (order.whole) {
        row.emplace_back(to_int64(order.whole->down));
        row.emplace_back(to_int64(order.whole->up()));
        row.push_back(blend_cell(std::move(order.whole->chance), digits));
    }
    row.resize(cells);
    return row;
}

PlannerTable::PlannerTable(const std::vector<DemandSeries>& series, const Policy& policy,
                           Digits digits)
    : head_(planner_head(series, policy)), digits_(digits) {}

const Row& PlannerTable::regrets_of(const OrderRule& rule) {
    const std::scoped_lock lock(mutex_);
    Row& regrets = regrets_[&rule];
    if (regrets.empty()) {
        const Column percent = brief_column("regret", "regret", Brief::percent);
        regrets = brief_row({"order", {percent, percent}},
                            {Enclosure{rule.regret, digits_}, Enclosure{rule.saa_regret, digits_}});
    }
    return regrets;
}

Row PlannerTable::row(Order order) {
    const Row& regrets = regrets_of(order.rule);
    Row cells;
    cells.reserve(head_.columns.size());
    cells.emplace_back(order.name);
    cells.emplace_back(order.q.value());
    cells.emplace_back(order.n.value);
    cells.push_back(blend_cell(std::move(order.amount), digits_));
    cells.push_back(regrets.front());
    cells.emplace_back(std::move(order.saa_amount));
    cells.push_back(regrets.back());
    if (head_.columns.back().key == whole_key) {
        cells.emplace_back(order.whole ? whole_text(*order.whole) : std::string());
    }
    return cells;
}

}  // namespace fractile::internal
