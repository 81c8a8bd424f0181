// Adds up the values of a log for each day, week or month.
#pragma once

#include <unordered_map>

#include "demand/history.hpp"
#include "demand/survey/survey.hpp"

namespace fractile::internal {

/// What is known of each value of a history before they are added up.
struct ValueLog {
    std::vector<std::int64_t> periods = {};
    /// The indices of the values that are returns.
    std::vector<std::uint32_t> returns = {};

    void add(const Numeral& value, std::int64_t period) {
        if (value.negative) returns.push_back(static_cast<std::uint32_t>(periods.size()));
        periods.push_back(period);
    }
};

class PeriodSums {
public:
    /// For a layout whose options have `per`; it must outlive this. Throws Question if the sums
    /// depend on the order of day and month, and the dates do not show it.
    PeriodSums(const Layout& layout, Grain grain, const OrderEvidence& dates, Notes& notes);

    /// The number of the period of a row, from its date or else its columns such as "Week". Throws
    /// InputError if these do not tell.
    std::int64_t period_of_row(const Record& row, const std::optional<WrittenDate>& date);
    /// The date that period_of_row has taken from columns such as "Year", "Month" and "Day".
    [[nodiscard]] const std::optional<WrittenDate>& last_date() const { return last_date_; }
    std::int64_t period_of_date(const WrittenDate& date, std::size_t line, std::size_t index);

    /// Replaces the values of each history by their sums, where logs[i] is that of series[i]. Notes
    /// how many periods have no row. Throws InputError for a period whose returns exceed its sales.
    void add_up(History& history, std::vector<ValueLog> logs) const;

private:
    void find_named_columns();
    std::int64_t period_by_names(const Record& row);
    std::int64_t seen(Period period);
    /// The periods that get a sum, in the order of time as far as that is known.
    [[nodiscard]] std::vector<std::int64_t> periods_for(const ValueLog& log) const;
    /// Gives how many periods had a row, and how many more returns than sales.
    std::pair<std::size_t, std::size_t> add_up_one(DemandSeries& series, const ValueLog& log) const;
    [[nodiscard]] std::size_t subtract_returns(DemandSeries& series,
                                               std::vector<std::int64_t>& periods) const;
    [[nodiscard]] std::size_t span() const;
    [[nodiscard]] bool is_on_calendar() const { return is_counted_ && last_date_; }
    void note_sums(History& history, std::size_t values, std::size_t gaps,
                   const std::vector<std::string>& each) const;

    const Layout& layout_;
    Grain grain_;
    DateOrder order_;
    /// Without dates: the columns that name the period, the finest first.
    Columns named_;
    bool has_date_parts_ = false;
    /// The last period that a text named, and a number for each such text.
    std::string text_;
    std::unordered_map<std::string, std::int64_t> texts_;

    std::optional<WrittenDate> last_date_;
    std::int64_t last_period_ = 0;
    bool is_counted_ = true;
    std::int64_t first_ = INT64_MAX;
    std::int64_t last_ = INT64_MIN;
};

}  // namespace fractile::internal
