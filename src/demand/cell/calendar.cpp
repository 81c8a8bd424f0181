#include "demand/cell/calendar.hpp"

#include <fmt/format.h>

#include <chrono>
#include <numeric>

#include "base/strings.hpp"

namespace fractile::internal {
namespace {

std::chrono::year_month_day calendar_date(std::int64_t day) {
    return {std::chrono::sys_days(std::chrono::days(day))};
}

std::int64_t day_in_month(std::int64_t month, int day) {
    const WrittenDate date{
        .parts = {static_cast<int>(month / 12), static_cast<int>(month % 12) + 1, day}};
    return period_of(date, DateOrder::ymd).number;
}

/// They lie in different months: all on one day of the month, or all at its start or its end.
bool are_monthly(const std::set<std::int64_t>& days) {
    constexpr std::int64_t slack = 4;  // for a weekend and a holiday
    std::set<std::int64_t> months;
    std::set<std::int64_t> offsets;
    bool are_at_ends = true;
    for (const std::int64_t day : days) {
        if (!months.insert(month_of(day)).second) return false;
        offsets.insert(day - first_day_of(day, Grain::month));
        are_at_ends = are_at_ends && month_of(day + slack) > month_of(day);
    }
    return offsets.size() == 1 || *offsets.rbegin() < slack || are_at_ends;
}

}  // namespace

std::int64_t month_of(std::int64_t day) {
    const std::chrono::year_month_day date = calendar_date(day);
    return std::int64_t{12} * int{date.year()} + unsigned{date.month()} - 1;
}

std::string day_text(std::int64_t day) {
    const std::chrono::year_month_day date = calendar_date(day);
    return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()},
                       unsigned{date.day()});
}

std::optional<std::int64_t> first_day_of(const WrittenDate& date, DateOrder order) {
    if (!date.has_year || date.is_foreign) return std::nullopt;
    const auto [year, number, day] = date.parts;
    const std::int64_t january = std::int64_t{12} * year;
    if (date.grain == Grain::quarter) {
        if (number < 1 || number > 4) return std::nullopt;
        return day_in_month(january + std::int64_t{3} * (number - 1), 1);
    }
    if (date.is_numbered_week) {  // The first week of a year holds 4 January.
        return first_day_of(day_in_month(january, 4), Grain::week) + std::int64_t{7} * (number - 1);
    }
    WrittenDate start = date;
    if (date.grain == Grain::week) start.grain = Grain::day;
    const Period period = period_of(start, order);
    if (!period.is_counted) return std::nullopt;
    return date.grain == Grain::month ? day_in_month(period.number, 1) : period.number;
}

std::int64_t first_day_of(std::int64_t day, Grain grain) {
    if (grain == Grain::month) return day_in_month(month_of(day), 1);
    return grain == Grain::week ? day - static_cast<std::int64_t>(weekday_of(day)) : day;
}

std::int64_t first_day_of_period(std::int64_t number, Grain grain) {
    if (grain == Grain::month) return day_in_month(number, 1);
    return grain == Grain::week ? 7 * number - days_since_early_monday : number;
}

std::int64_t PeriodSpacing::periods_between(std::int64_t first, std::int64_t last) const {
    return (is_in_months ? month_of(last) - month_of(first) : last - first) / count + 1;
}

std::string PeriodSpacing::text() const {
    const auto units = static_cast<std::size_t>(grain() == Grain::week ? count / 7 : count);
    return units == 1 ? fmt::format("a {}", grain_name(grain()))
                      : count_text(units, grain_name(grain()));
}

Grain PeriodSpacing::grain() const {
    if (is_in_months) return Grain::month;
    return count % 7 == 0 ? Grain::week : Grain::day;
}

std::optional<PeriodSpacing> spacing_between(const std::set<std::int64_t>& days) {
    if (days.size() < 3) return std::nullopt;
    PeriodSpacing spacing{0, are_monthly(days)};
    const auto place = [&](std::int64_t day) { return spacing.is_in_months ? month_of(day) : day; };
    for (const std::int64_t day : days) {
        spacing.count = std::gcd(spacing.count, place(day) - place(*days.begin()));
    }
    return spacing;
}

PeriodSpacing spacing_of(Grain grain) {
    return {grain == Grain::week ? 7 : 1, grain == Grain::month};
}

}  // namespace fractile::internal
