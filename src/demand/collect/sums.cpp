#include "demand/collect/sums.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <numeric>
#include <unordered_set>
#include <utility>

#include "base/strings.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"

namespace fractile::internal {
namespace {

std::optional<int> whole_in(std::string_view cell) {
    int value = 0;
    if (!is_digits(cell) || cell.size() > 9) return std::nullopt;
    std::from_chars(cell.data(), cell.data() + cell.size(), value);
    return value;
}

/// For each value, the place of its period.
std::vector<std::uint32_t> places_of(const ValueLog& log,
                                     const std::vector<std::int64_t>& periods) {
    const bool is_sorted = std::ranges::is_sorted(periods);
    std::unordered_map<std::int64_t, std::uint32_t> known;
    for (std::uint32_t i = 0; !is_sorted && i < periods.size(); ++i) known[periods[i]] = i;
    std::vector<std::uint32_t> places(log.periods.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        const std::int64_t period = log.periods[i];
        if (i > 0 && period == log.periods[i - 1]) {
            places[i] = places[i - 1];
        } else {
            places[i] = is_sorted ? static_cast<std::uint32_t>(
                                        std::ranges::lower_bound(periods, period) - periods.begin())
                                  : known.at(period);
        }
    }
    return places;
}

}  // namespace

PeriodSums::PeriodSums(const Layout& layout, Grain grain, const OrderEvidence& dates, Notes& notes)
    : layout_(layout), grain_(grain) {
    const ReadOptions& options = layout.options;
    const std::vector<DateOrder> orders =
        options.date_order ? std::vector{*options.date_order} : dates.orders();
    order_ = orders.front();
    if (orders.size() > 1) {
        // The sums of single days are the same in any order.
        if (grain != Grain::day || options.zero_gaps) {
            throw date_order_question(orders);
        }
        notes.push_back(fmt::format(
            "counted the days as if dates were {}; --date-order changes that", order_text(order_)));
    }
    if (layout.dates && layout.dates->number_kind == DateNumber::unix_time) {
        notes.emplace_back("read the times as Unix times, with days that start at midnight UTC");
    }
    if (!layout.dates && !options.rows) find_named_columns();
}

void PeriodSums::find_named_columns() {
    const auto grain_at = [&](std::size_t index) { return period_in_name(layout_.name(index)); };
    const auto numbered = [&](Grain grain) -> std::optional<std::size_t> {
        for (const std::size_t index : period_columns(layout_)) {
            const std::string_view cell = layout_.first_rows.back().cell(index);
            if (grain_at(index) == grain && whole_in(cell) > 0) return index;
        }
        return std::nullopt;
    };
    const Columns all = period_columns(layout_);
    const auto is_day = [&](std::size_t index) { return grain_at(index) == Grain::day; };
    const auto day = numbered(Grain::day);
    const auto month = numbered(Grain::month);
    const auto year = numbered(Grain::year);
    if (day && month && year && std::ranges::count_if(all, is_day) == 1) {
        named_ = {*day, *month, *year};
        has_date_parts_ = true;
        return;
    }
    for (const std::size_t index : all) {
        // A week may lie in two months.
        const bool is_wider =
            grain_at(index) > grain_ && (grain_ != Grain::week || grain_at(index) == Grain::year);
        if (grain_at(index) == grain_) named_.insert(named_.begin(), index);
        if (is_wider) named_.push_back(index);
    }
    if (named_.empty() || grain_at(named_.front()) != grain_) {
        throw InputError(
            fmt::format("--per {0} needs a column of dates, or one named '{0}'; --date "
                        "names the column of dates",
                        grain_name(grain_)));
    }
}

std::int64_t PeriodSums::seen(Period period) {
    is_counted_ = is_counted_ && period.is_counted;
    first_ = std::min(first_, period.number);
    last_ = std::max(last_, period.number);
    return last_period_ = period.number;
}

std::int64_t PeriodSums::period_of_date(const WrittenDate& date, std::size_t line,
                                        std::size_t index) {
    if (last_date_ && last_date_->parts == date.parts) return last_period_;
    last_date_ = date;
    std::optional<Period> period = period_of(date, order_, grain_);
    if (!period) {
        throw InputError(fmt::format(
            "{}: this date does not tell its {}; write the dates in full, as 2024-03-04",
            layout_.named_place(line, index), grain_name(grain_)));
    }
    period->is_counted = period->is_counted && date.has_year;
    return seen(*period);
}

std::int64_t PeriodSums::period_of_row(const Record& row, const std::optional<WrittenDate>& date) {
    if (date && layout_.dates) return period_of_date(*date, row.line, layout_.dates->index);
    if (!has_date_parts_) return period_by_names(row);
    WrittenDate parts;
    for (std::size_t i = 0; i < named_.size(); ++i) {
        parts.parts[2 - i] = whole_in(row.cell(named_[i])).value_or(0) % 10'000;
    }
    return period_of_date(parts, row.line, named_.front());
}

/// Names such as "Mon" come round again, so a name is one period only while its rows are together.
std::int64_t PeriodSums::period_by_names(const Record& row) {
    const std::optional<int> number = whole_in(row.cell(named_.front()));
    if (named_.size() == 1 && number) return seen({*number, true});
    std::string text;
    for (const std::size_t index : named_) text.append(row.cell(index)).push_back('\n');
    if (text == text_) return last_period_;
    text_ = text;
    const auto [known, is_new] = texts_.try_emplace(text, -1 - std::ssize(texts_));
    if (!is_new && named_.size() == 1) {
        throw InputError(
            fmt::format("{}: {} came before, so it may be another {} of that name; "
                        "give each row its date",
                        layout_.named_place(row.line, named_.front()),
                        in_quotes(row.cell(named_.front())), grain_name(grain_)));
    }
    return seen({known->second, false});
}

std::size_t PeriodSums::span() const {
    return is_counted_ && first_ <= last_ ? static_cast<std::size_t>(last_ - first_) + 1 : 0;
}

std::vector<std::int64_t> PeriodSums::periods_for(const ValueLog& log) const {
    std::vector<std::int64_t> periods;
    if (layout_.options.zero_gaps) {
        periods.resize(span());
        std::iota(periods.begin(), periods.end(), first_);
        return periods;
    }
    std::ranges::unique_copy(log.periods, std::back_inserter(periods));
    if (is_counted_) {
        std::ranges::sort(periods);
        periods.erase(std::unique(periods.begin(), periods.end()), periods.end());
    } else {
        std::unordered_set<std::int64_t> met;
        std::erase_if(periods, [&](std::int64_t period) { return !met.insert(period).second; });
    }
    return periods;
}

/// The values are the sales of all periods, and then their returns.
std::size_t PeriodSums::subtract_returns(DemandSeries& series,
                                         std::vector<std::int64_t>& periods) const {
    const ReadOptions& options = layout_.options;
    Amounts nets;
    std::vector<std::int64_t> kept;
    std::size_t below_zero = 0;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const Rational net = series.values.exact(i) - series.values.exact(periods.size() + i);
        if (net < 0 && !options.zero.negative && !options.missing.negative) {
            const std::string period =
                is_on_calendar() ? "of " + day_text(first_day_of_period(periods[i], grain_))
                                 : fmt::format("number {} of the file", i + 1);
            throw InputError(fmt::format(
                "{} has more returns than sales in the {} {}, which leaves {}. If an earlier sale "
                "was cancelled, pass over both lines with --skip-lines. Otherwise take a longer "
                "period, or read such periods as 0 with --zero negative",
                in_quotes(series.name), grain_name(grain_), period, exact_text(net)));
        }
        below_zero += net < 0 ? 1U : 0U;
        if (net < 0 && options.missing.negative) continue;
        nets.add(std::max(net, Rational(0)));
        kept.push_back(periods[i]);
    }
    series.values = std::move(nets);
    periods = std::move(kept);
    return below_zero;
}

std::pair<std::size_t, std::size_t> PeriodSums::add_up_one(DemandSeries& series,
                                                           const ValueLog& log) const {
    std::vector<std::int64_t> periods = periods_for(log);
    std::vector<std::uint32_t> places = places_of(log, periods);
    std::vector<bool> has_row(periods.size());
    for (const std::uint32_t place : places) has_row[place] = true;
    for (const std::uint32_t index : log.returns) {
        places[index] += static_cast<std::uint32_t>(periods.size());
    }
    series.values = series.values.sums(places, (log.returns.empty() ? 1 : 2) * periods.size());
    const std::size_t below_zero = log.returns.empty() ? 0 : subtract_returns(series, periods);
    if (is_on_calendar()) {
        for (std::int64_t& period : periods) {
            period = first_day_of_period(period, grain_) * seconds_in_day;
        }
        series.moments = std::move(periods);
    }
    return {std::count(has_row.begin(), has_row.end(), true), below_zero};
}

void PeriodSums::add_up(History& history, std::vector<ValueLog> logs) const {
    constexpr std::size_t most_filled = 50'000'000;
    const bool fills = layout_.options.zero_gaps;
    if (fills && !is_counted_) throw InputError("--zero-gaps needs full dates, such as 2024-03-04");
    if (fills && span() * history.series.size() > most_filled) {
        throw InputError(fmt::format("--zero-gaps is past the limit of {} values", most_filled));
    }
    std::size_t values = 0;
    std::size_t gaps = 0;
    std::size_t all_below_zero = 0;
    std::vector<std::string> each;
    for (std::size_t i = 0; i < history.series.size(); ++i) {
        if (logs[i].periods.empty()) continue;
        values += logs[i].periods.size();
        const auto [count, below_zero] = add_up_one(history.series[i], std::exchange(logs[i], {}));
        all_below_zero += below_zero;
        if (fills) history.filled_gaps.add(span() - count);
        if (count >= span()) continue;
        gaps += span() - count;
        each.push_back(fmt::format("{} for {}", span() - count, in_quotes(history.series[i].name)));
    }
    note_sums(history, values, gaps, each);
    if (all_below_zero == 0) return;
    history.reading.push_back(
        fmt::format("Periods with more returns than sales: {}, {}.", all_below_zero,
                    layout_.options.missing.negative ? "left out" : "read as 0"));
}

void PeriodSums::note_sums(History& history, std::size_t values, std::size_t gaps,
                           const std::vector<std::string>& each) const {
    const std::string_view unit = grain_name(grain_);
    Notes& notes = history.notes;
    std::string note = fmt::format("added up {} for each {}; ", count_text(values, "value"), unit);
    note += is_counted_
                ? fmt::format("{} no row", count_text(gaps, unit) + (gaps == 1 ? " has" : " have"))
                : fmt::format("without full dates, {}s with no row cannot be counted", unit);
    if (gaps > 0) {
        if (history.series.size() > 1) {
            note += fmt::format(" ({})", short_list(each, each.size(), ", "));
        }
        note +=
            layout_.options.zero_gaps ? ", read as 0" : ", left out; --zero-gaps reads them as 0";
    }
    notes.push_back(note);
    if (grain_ != Grain::day && last_date_ && last_date_->grain == Grain::day) {
        notes.push_back(
            fmt::format("the first and last {0} count as whole ones; if the file covers "
                        "only part of a {0}, leave its rows out",
                        unit));
    }
}

}  // namespace fractile::internal
