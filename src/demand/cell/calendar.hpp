// Days, counted from 1 January 1970, and moments, which are seconds from then.
#pragma once

#include <set>

#include "demand/cell/dates.hpp"

namespace fractile::internal {

constexpr std::int64_t day_of(std::int64_t moment) {
    return moment / seconds_in_day - (moment % seconds_in_day < 0 ? 1 : 0);
}

/// 0 for Monday. 1970 began on a Thursday.
constexpr std::size_t weekday_of(std::int64_t day) {
    return static_cast<std::size_t>((day % 7 + 10) % 7);
}

/// Counted from January of the year 0, as period_of counts them.
std::int64_t month_of(std::int64_t day);

/// "2024-03-04".
std::string day_text(std::int64_t day);

/// The first day of the date's period. Nothing for a date without a year or a known month.
std::optional<std::int64_t> first_day_of(const WrittenDate& date, DateOrder order);

/// The first day of the day, the week from Monday or the month that holds `day`.
std::int64_t first_day_of(std::int64_t day, Grain grain);

/// The same for the counted period that period_of gives this number.
std::int64_t first_day_of_period(std::int64_t number, Grain grain);

/// How far apart periods are.
struct PeriodSpacing {
    std::int64_t count = 1;
    bool is_in_months = false;

    [[nodiscard]] bool is_daily() const { return count == 1 && !is_in_months; }
    /// How many periods there are from one day to another, with both.
    [[nodiscard]] std::int64_t periods_between(std::int64_t first, std::int64_t last) const;
    /// "a day", "a week", "3 months".
    [[nodiscard]] std::string text() const;
    /// The longest of day, week and month that it is a multiple of.
    [[nodiscard]] Grain grain() const;
};

/// The longest that all the days fit. Nothing for fewer than three.
std::optional<PeriodSpacing> spacing_between(const std::set<std::int64_t>& days);

/// For a day, a week or a month.
PeriodSpacing spacing_of(Grain grain);

}  // namespace fractile::internal
