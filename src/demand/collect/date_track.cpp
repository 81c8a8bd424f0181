#include "demand/collect/date_track.hpp"

#include <algorithm>

namespace fractile::internal {
namespace {

/// The same day with its day and month exchanged, if that is a day too.
std::int64_t with_day_and_month_swapped(std::int64_t day) {
    const std::int64_t month = month_of(day);
    const WrittenDate swapped{.parts = {static_cast<int>(month / 12),
                                        static_cast<int>(day - first_day_of(day, Grain::month)) + 1,
                                        static_cast<int>(month % 12) + 1}};
    return first_day_of(swapped, DateOrder::ymd).value_or(day);
}

}  // namespace

void DateTrack::Run::add(std::int64_t one, std::int64_t other) {
    const auto [early, late] = std::minmax(one, other);
    if (late < reached) ++breaks;
    reached = early < reached && late >= reached ? late : early;
}

std::int64_t DateTrack::add(const std::optional<WrittenDate>& date) {
    if (!date) {
        has_stray_ = true;
        return 0;
    }
    if (!last_ || last_->parts != date->parts) {
        const std::int64_t number = period_of(*date, order_).number;
        if (last_) ++(number > last_number_ ? rises_ : falls_);
        last_ = date;
        last_number_ = number;
        const std::optional<std::int64_t> day = first_day_of(*date, order_);
        has_stray_ = has_stray_ || !day;
        if (has_stray_) return 0;
        last_day_ = day.value_or(0);
        days_.insert(last_day_);
        const std::int64_t other = with_day_and_month_swapped(last_day_);
        forwards_.add(last_day_, other);
        backwards_.add(-last_day_, -other);
    }
    return last_day_ * seconds_in_day + std::min(date->seconds, seconds_in_day - 1);
}

std::optional<PeriodSpacing> DateTrack::spacing() const {
    return spacing_between(days_);
}

std::optional<std::int64_t> DateTrack::lone_day() const {
    constexpr std::size_t fewest_days = 10;
    if (days_.size() < fewest_days) return std::nullopt;
    const std::int64_t first = *days_.begin();
    const std::int64_t last = *days_.rbegin();
    if (2 * (*std::next(days_.begin()) - first) > last - first) return first;
    if (2 * (last - *std::next(days_.rbegin())) > last - first) return last;
    return std::nullopt;
}

bool DateTrack::seem_partly_swapped() const {
    constexpr std::size_t fewest_dates = 20;
    const std::size_t fewest_breaks = std::min(forwards_.breaks, backwards_.breaks);
    return is_on_calendar() && days_.size() >= fewest_dates &&
           std::min(rises_, falls_) > 2 * fewest_breaks;
}

}  // namespace fractile::internal
