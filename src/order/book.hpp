// The order for each q and history, with each distinct q and length solved only once.
#pragma once

#include <array>
#include <mutex>

#include "demand/history.hpp"
#include "quantity/order_rule.hpp"

namespace fractile::internal {

/// Reads optimal, saa or a sample quantile: the policies that fit a history of any length. Throws
/// InputError.
Policy parse_order_policy(std::string_view text);

struct Order {
    const std::string& name;
    const Fractile& q;
    SampleSize n;
    const OrderRule& rule;
    Blend amount;
    Rational saa_amount;
    /// Only for a history of whole numbers.
    std::optional<WholeOrder> whole;
};

/// Safe to use from several threads.
class OrderBook {
public:
    OrderBook(std::vector<DemandSeries> series, std::vector<Fractile> fractiles, Policy policy,
              Digits digits);

    /// The number of orders. The history changes faster than q.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Seconds cost() const;
    /// Throws Undecided.
    Order order(std::size_t index);

private:
    /// One distinct q and n.
    struct Page {
        std::mutex mutex;
        std::optional<OrderRule> rule;
        /// For the rare order so close to a whole number that the rule's gamma leaves it in doubt.
        std::optional<Blend> fine_gamma;
    };

    [[nodiscard]] Arguments arguments_of(std::size_t page) const;
    const OrderRule& rule_of(std::size_t page);
    const Blend& fine_gamma_of(std::size_t page);
    /// D(k-1), D(k) and SAA's order. At k = 1 the first has no weight, and D(1) stands in for it.
    std::array<Rational, 3> values_used(std::size_t series, const OrderRule& rule);

    std::vector<DemandSeries> series_;
    std::vector<Fractile> fractiles_;
    Policy policy_;
    Digits digits_;
    /// The first of each distinct q, and for each q its place among those.
    std::vector<Fractile> distinct_;
    std::vector<std::size_t> places_;
    std::vector<std::size_t> sizes_;
    std::vector<Page> pages_;
    /// Finding a rank reorders a history. Histories share these by their index.
    std::array<std::mutex, 64> reordering_;
    std::vector<char> is_sorted_;
};

}  // namespace fractile::internal
