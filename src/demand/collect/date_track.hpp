// Follows the dates of a table from row to row: which days they cover, and how they run.
#pragma once

#include <set>

#include "demand/cell/calendar.hpp"

namespace fractile::internal {

class DateTrack {
public:
    /// Dates are read in the `given` order, or else in the likeliest.
    DateTrack(const OrderEvidence& evidence, std::optional<DateOrder> given)
        : orders_(given ? std::vector{*given} : evidence.orders()), order_(orders_.front()) {}

    /// All that the dates may be in, with the one that is used first.
    [[nodiscard]] const std::vector<DateOrder>& orders() const { return orders_; }

    /// Gives the date's moment, which means something only while is_on_calendar().
    std::int64_t add(const std::optional<WrittenDate>& date);

    /// Whether there were dates, and each was a day of the calendar.
    [[nodiscard]] bool is_on_calendar() const { return !days_.empty() && !has_stray_; }
    [[nodiscard]] const std::set<std::int64_t>& days() const { return days_; }
    /// The widest on which all the days lie. Nothing for fewer than three.
    [[nodiscard]] std::optional<PeriodSpacing> spacing() const;
    /// The first or last day, if it is further from the others than those are spread.
    [[nodiscard]] std::optional<std::int64_t> lone_day() const;

    /// Whether the dates only rise, or only fall.
    [[nodiscard]] bool is_in_order() const { return std::min(rises_, falls_) == 0; }
    [[nodiscard]] bool is_newest_first() const { return falls_ > 3 * rises_; }
    /// Whether they jump back and forth, but far less if some have their day and month swapped, as
    /// a spreadsheet leaves them that expects the other order.
    [[nodiscard]] bool seem_partly_swapped() const;

private:
    /// Counts how often the dates must turn back, if each may be taken in either of two ways.
    struct Run {
        std::int64_t reached = INT64_MIN;
        std::size_t breaks = 0;

        void add(std::int64_t one, std::int64_t other);
    };

    std::vector<DateOrder> orders_;
    DateOrder order_;
    std::optional<WrittenDate> last_;
    std::int64_t last_number_ = 0;
    std::int64_t last_day_ = 0;
    std::set<std::int64_t> days_;
    bool has_stray_ = false;
    std::size_t rises_ = 0;
    std::size_t falls_ = 0;
    Run forwards_;
    Run backwards_;
};

}  // namespace fractile::internal
