// Reads a date as people and programs write it, and says in which day, week or month it lies.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "demand/options.hpp"

namespace fractile::internal {

constexpr int seconds_in_day = 86'400;
/// Weeks are counted from a Monday this long before 1970, which began on a Thursday.
constexpr std::int64_t days_since_early_monday = 3 + 7 * 200'000;

struct WrittenDate {
    Grain grain = Grain::day;
    /// The year, then the month, week or quarter, then the day; unless `is_unordered`.
    std::array<int, 3> parts{};
    /// The time of day.
    int seconds = 0;
    /// As in 04/03/24: the parts stand as written, and only a DateOrder tells which is which.
    bool is_unordered = false;
    bool has_dots = false;
    bool has_year = true;
    bool has_month_name = false;
    /// The month's name is not English. Its part is then a hash of the name, and no month.
    bool is_foreign = false;
    /// A word and a number, such as "Mai 2025", which is a date only among dates like it.
    bool is_doubtful = false;
    /// Other words stand beside it: a weekday, "Week of" or "Total".
    bool has_remark = false;
    /// As 2024-W10, and unlike a week that is given by its first and last day.
    bool is_numbered_week = false;
};

/// Reads "2024-03-04", "4.3.24", "3/4/2024 10:00 PM", "Mon, 4 Mar 2024", "04MAR2024", "2024-03",
/// "Mar-24", "2024-W10", "2024Q1" and their like. Two dates in one cell count as a week.
std::optional<WrittenDate> read_date(std::string_view cell);

/// Whether read_date finds a date that is not doubtful.
bool is_date(std::string_view cell);

/// The ways to write a date as one number: 20240304, 202403, a spreadsheet's count of days from
/// 1990 to 2050, and Unix's seconds or milliseconds.
enum class DateNumber { compact, serial, unix_time };
std::optional<WrittenDate> read_date_number(std::string_view cell, DateNumber kind);

struct Period {
    /// Two dates have the same number exactly when they lie in the same period.
    std::int64_t number;
    /// Whether the calendar has the date, so that the next period has the next number.
    bool is_counted;
};

/// The period of the date's own grain.
Period period_of(const WrittenDate& date, DateOrder order);

/// The day, the week from Monday, or the month, or nothing if the date does not tell.
std::optional<Period> period_of(const WrittenDate& date, DateOrder order, Grain grain);

/// Collects what the dates of a file say about the order of day, month and year.
class OrderEvidence {
public:
    void add(const WrittenDate& date);
    /// The orders that fit all dates, likeliest first. Never none.
    [[nodiscard]] std::vector<DateOrder> orders() const;

private:
    struct Fit {
        bool fails = false;
        std::int64_t first_day = INT64_MAX;
        std::int64_t last_day = INT64_MIN;
        bool has_only_first_days = true;
    };
    std::array<Fit, 3> fits_{};
    std::optional<WrittenDate> last_;
};

}  // namespace fractile::internal
