#include "cli/order/confidence.hpp"

#include <fmt/format.h>

#include "quantity/scope.hpp"

namespace fractile::internal {

ConfidenceColumn::ConfidenceColumn(const Settings& settings, Digits digits) : digits_(digits) {
    const std::vector<Rational> given =
        read_scope(settings, {.optional = {Parameter::confidence}}).confidences;
    if (given.size() > 1) throw InputError("--confidence: order takes one confidence, not a list");
    if (!given.empty()) confidence_ = given.front();
}

void ConfidenceColumn::add_to(TableHead& head, bool is_brief) const {
    if (!confidence_) return;
    const std::string percent = exact_text(*confidence_ * 100) + '%';
    const std::string heading = is_brief ? percent + " sure" : "regret_bound";
    head.columns.push_back(brief_column("regret_bound", heading, Brief::percent_above));
    head.notes.emplace_back(
        fmt::format("{}: an upper bound on the regret of \"order\" for one history. Under the same "
                    "assumptions, at least {} of histories lead to an order whose expected cost is "
                    "at most 1 + this times that of the best order.",
                    heading, percent));
}

Row ConfidenceColumn::cells(const Order& order) {
    return confidence_ ? Row{Enclosure{bound_for(order), digits_}} : Row{};
}

Interval ConfidenceColumn::bound_for(const Order& order) {
    if (const std::scoped_lock lock(mutex_); bounds_.contains(&order.rule)) {
        return bounds_.at(&order.rule);
    }
    const Interval bound =
        confident_regret(order.rule, {order.q, order.n}, confidence_.value(), digits_);
    const std::scoped_lock lock(mutex_);
    return bounds_.try_emplace(&order.rule, bound).first->second;
}

}  // namespace fractile::internal
