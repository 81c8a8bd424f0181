// Adds up the values of a log for each day, week or month.
#pragma once

#include <unordered_map>

#include "demand/history.hpp"
#include "demand/survey/survey.hpp"

namespace fractile::internal {

class PeriodSums {
public:
    /// For a layout whose options have `per`; it must outlive this. Throws Question if the sums
    /// depend on the order of day and month, and the dates do not show it.
    PeriodSums(const Layout& layout, Grain grain, const OrderEvidence& dates, Notes& notes);

    /// The number of the period of a row, from its date or else its columns such as "Week". Throws
    /// InputError if these do not tell.
    std::int64_t period_of_row(const Record& row, const std::optional<WrittenDate>& date);
    std::int64_t period_of_date(const WrittenDate& date, std::size_t line, std::size_t index);

    /// Replaces the values of each history by their sums, where periods[i] has the period of each
    /// value of series[i]. Notes how many periods have no row.
    void add_up(std::vector<DemandSeries>& series, std::vector<std::vector<std::int64_t>> periods,
                Notes& notes) const;

private:
    void find_named_columns();
    std::int64_t period_by_names(const Record& row);
    std::int64_t seen(Period period);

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
