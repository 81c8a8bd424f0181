// The public function that orders from past demand.
#include "api/boundary.hpp"
#include "base/strings.hpp"
#include "demand/check/doubts.hpp"
#include "numeric/parse.hpp"
#include "order/book.hpp"
#include "order/given_history.hpp"

namespace fractile {
namespace internal {
namespace {

fractile::Order published_order(const Order& order, Digits digits) {
    const auto enclosure = [&](const Blend& x) {
        return std::visit([&](const auto& value) { return published(value, digits); }, x);
    };
    fractile::Order result{};
    result.order = enclosure(order.amount);
    result.regret = enclosure(order.rule.regret);
    result.k = order.rule.k.value;
    result.gamma = enclosure(order.rule.gamma);
    result.saa_order = enclosure(order.saa_amount);
    result.saa_regret = enclosure(order.rule.saa_regret);
    if (const auto& whole = order.whole) {
        result.whole = {to_int64(whole->down), to_int64(whole->up()), enclosure(whole->chance)};
    }
    return result;
}

void add_warnings(fractile::Order& result, const Doubts& doubts, SampleSize n, bool is_dated) {
    const std::string words = doubts.words();
    if (words.empty()) return;
    for (const std::string_view word : split(words, ' ')) result.warnings.emplace_back(word);
    result.warning_text = warning_text(doubts, static_cast<std::size_t>(n.value), is_dated);
}

}  // namespace
}  // namespace internal

Order order(const Demand& demand, const Fractile& q, std::string_view policy, Digits digits,
            const std::optional<Confidence>& confidence) {
    return internal::guarded(digits, [&](internal::Digits checked) {
        internal::History history = internal::given_history(demand.values, demand.dates);
        const internal::Doubts doubts = internal::doubts_about(history.series.front(), history);
        internal::OrderBook book(std::move(history.series), {internal::exact_fractile(q)},
                                 internal::parse_order_policy(policy), checked);
        internal::require_affordable(book.cost());
        const internal::Order found = book.order(0);
        Order result = internal::published_order(found, checked);
        internal::add_warnings(result, doubts, found.n, history.spacing.has_value());
        if (confidence) {
            const internal::Interval bound = internal::confident_regret(
                found.rule, {found.q, found.n}, internal::parse_number(confidence->text), checked);
            result.regret_bound = internal::published(bound, checked);
        }
        return result;
    });
}

}  // namespace fractile
