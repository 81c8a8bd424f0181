#include "order/book.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {

Policy parse_order_policy(std::string_view text) {
    if (names_minimax(text) || text == "saa" || text.starts_with("quantile")) {
        return parse_policy(text);
    }
    throw InputError(
        "write optimal or saa, or a rule such as quantile:linear (minimax is optimal), not " +
        in_quotes(text));
}

OrderBook::OrderBook(std::vector<DemandSeries> series, std::vector<Fractile> fractiles,
                     Policy policy, Digits digits)
    : series_(std::move(series)),
      fractiles_(std::move(fractiles)),
      policy_(std::move(policy)),
      digits_(digits),
      is_sorted_(series_.size()) {
    std::map<Rational, std::size_t> places;
    for (const Fractile& q : fractiles_) {
        const auto [place, is_new] = places.try_emplace(q.value(), distinct_.size());
        if (is_new) distinct_.push_back(q);
        places_.push_back(place->second);
    }
    std::set<std::size_t> sizes;
    for (const DemandSeries& one : series_) sizes.insert(one.values.size());
    sizes_.assign(sizes.begin(), sizes.end());
    pages_ = std::vector<Page>(count_cases({distinct_.size(), sizes_.size()}));
}

std::size_t OrderBook::size() const {
    return count_cases({fractiles_.size(), series_.size()});
}

Seconds OrderBook::cost() const {
    return total_cost(pages_.size(), [&](std::size_t page) {
        return order_rule_cost(arguments_of(page), digits_);
    });
}

Arguments OrderBook::arguments_of(std::size_t page) const {
    const SampleSize n{static_cast<std::int64_t>(sizes_[page % sizes_.size()])};
    return arguments_at({distinct_[page / sizes_.size()], n}, policy_);
}

const OrderRule& OrderBook::rule_of(std::size_t page) {
    const std::scoped_lock lock(pages_[page].mutex);
    std::optional<OrderRule>& rule = pages_[page].rule;
    return rule ? *rule : rule.emplace(order_rule(arguments_of(page), digits_));
}

const Blend& OrderBook::fine_gamma_of(std::size_t page) {
    constexpr int more_digits = 30;  // A whole order has at most 18.
    const std::scoped_lock lock(pages_[page].mutex);
    std::optional<Blend>& fine = pages_[page].fine_gamma;
    if (fine) return *fine;
    const Real gamma = quantity::gamma().real(arguments_of(page));
    if (std::optional<Rational> exact = gamma.exact()) return fine.emplace(std::move(*exact));
    return fine.emplace(gamma.enclose(Digits{digits_.value + more_digits}));
}

std::array<Rational, 3> OrderBook::values_used(std::size_t series, const OrderRule& rule) {
    constexpr std::size_t most_selections = 8;  // With more, one full sort is quicker.
    const auto index = [](Rank rank) { return static_cast<std::size_t>(rank.value - 1); };
    const std::array used{std::max<std::size_t>(index(rule.k), 1) - 1, index(rule.k),
                          index(rule.saa_rank)};
    Amounts& values = series_[series].values;
    const std::scoped_lock lock(reordering_[series % reordering_.size()]);
    if (fractiles_.size() <= most_selections && values.size() > 2 * most_selections) {
        values.sort_at({used.begin(), used.end()});
    } else if (std::exchange(is_sorted_[series], 1) == 0) {
        values.sort();
    }
    return {values.exact(used[0]), values.exact(used[1]), values.exact(used[2])};
}

Order OrderBook::order(std::size_t index) {
    const std::size_t q = index / series_.size();
    const DemandSeries& series = series_[index % series_.size()];
    const std::size_t n = series.values.size();
    const auto size = std::ranges::lower_bound(sizes_, n) - sizes_.begin();
    const std::size_t page = places_[q] * sizes_.size() + static_cast<std::size_t>(size);
    const OrderRule& rule = rule_of(page);
    auto [lower, upper, saa] = values_used(index % series_.size(), rule);
    Order result{series.name,
                 fractiles_[q],
                 SampleSize{static_cast<std::int64_t>(n)},
                 rule,
                 blend(lower, upper, rule.gamma, digits_),
                 std::move(saa),
                 std::nullopt};
    if (!series.values.are_whole()) return result;

    result.whole = whole_order(result.amount);
    const auto* chance = result.whole ? std::get_if<Interval>(&result.whole->chance) : nullptr;
    const Digits shown{std::min(digits_.value, 5)};
    if (!result.whole || (chance != nullptr && !chance->has_digits(shown))) {
        result.whole = whole_order(blend(lower, upper, fine_gamma_of(page), digits_));
    }
    return result;
}

}  // namespace fractile::internal
