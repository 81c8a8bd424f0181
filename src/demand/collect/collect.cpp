#include "demand/collect/collect.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <unordered_set>

#include "base/strings.hpp"
#include "demand/cell/cells.hpp"
#include "demand/cell/decimal_mark.hpp"
#include "demand/collect/groups.hpp"
#include "demand/collect/lookalikes.hpp"
#include "demand/collect/repeats.hpp"
#include "demand/collect/sums.hpp"
#include "demand/survey/rows.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view between_names = " / ";

std::string name_in_row(const Record& row, const Columns& columns) {
    std::string name;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        name += i == 0 ? "" : between_names;
        name += row.cell(columns[i]).empty() ? "(empty)"
                                             : name_as_seen(printable(row.fields[columns[i]]));
    }
    return name;
}

/// Adds suffix(i) to the name of each item i that shares its name with another.
void tell_apart(std::vector<DemandSeries>& series, const auto& suffix) {
    // Sorted hashes find the few twins among a million names without a copy of each.
    std::vector<std::pair<std::size_t, std::size_t>> hashes;
    hashes.reserve(series.size());
    for (std::size_t i = 0; i < series.size(); ++i) {
        hashes.emplace_back(std::hash<std::string>{}(series[i].name), i);
    }
    std::ranges::sort(hashes);
    for (std::size_t i = 0; i < hashes.size(); ++i) {
        const auto [hash, index] = hashes[i];
        if ((i > 0 && hashes[i - 1].first == hash) ||
            (i + 1 < hashes.size() && hashes[i + 1].first == hash)) {
            series[index].name += suffix(index);
        }
    }
}

CellStyle style_of(const ColumnSurvey& column, const DecimalMarks& marks, Notes& notes) {
    CellStyle style{marks.of_column(column, notes), std::nullopt};
    if (!column.measure) return style;
    const std::optional<Measure> measure = read_measure(column.measure.text);
    if (measure && (measure->is_money || column.is_mostly_measures())) {
        style.measure = measure;
        notes.push_back(fmt::format("read {} in line {} as {}, so its order is in {} too",
                                    in_quotes(column.measure.text), column.measure.line,
                                    measure->number, in_quotes(measure->unit)));
    }
    return style;
}

class ColumnCollector {
public:
    ColumnCollector(History& history, const Layout& layout, const Survey& survey,
                    const Columns& demand)
        : history_(history),
          layout_(layout),
          survey_(survey),
          demand_(demand),
          notes_(history.notes),
          series_(history.series),
          order_(layout.options.date_order.value_or(survey.date_order.orders().front())),
          cells_(layout, demand),
          track_(survey.date_order, layout.options.date_order) {
        find_styles();
        if (const auto grain = layout.options.per) {
            sums_.emplace(layout, *grain, survey.date_order, notes_);
        }
    }

    DateTrack collect() {
        DataRows rows(layout_);
        for (std::size_t i = 0; const Record* row = rows.next(); ++i) {
            add(*row, group_of(i), rows.date());
        }
        check_periods();
        cells_.finish(notes_);
        if (sums_) {
            if (!layout_.options.keep_totals) subtotals_.require_none();
            sums_->add_up(history_, std::move(logs_));
        }
        return std::move(track_);
    }

private:
    static constexpr std::int64_t no_moment = INT64_MIN;

    /// While the days of a group only rise or only fall, none can repeat.
    struct Trend {
        std::int64_t midnight = no_moment;
        bool rises = true;
        bool falls = true;
    };

    void find_styles() {
        const DecimalMarks marks(survey_, layout_);
        Notes remarks;
        styles_.reserve(demand_.size());
        for (const std::size_t index : demand_) {
            const ColumnSurvey& column = survey_.columns[index];
            styles_.push_back(style_of(column, marks, remarks));
            if (column.empty.count() == 0) continue;
            history_.has_empty_cells = true;
            remarks.push_back(fmt::format("{}: skipped {}", layout_.column_text(index),
                                          column.empty.text("empty cell")));
        }
        add_some(notes_, remarks, "columns");
    }

    [[nodiscard]] std::size_t group_of(std::size_t row) const {
        return survey_.group_of_row.empty() ? 0 : survey_.group_of_row[row];
    }

    void start_group(const Record& row, std::size_t group) {
        const std::string prefix = name_in_row(row, layout_.key_columns);
        const std::size_t rows = layout_.options.by ? survey_.group_sizes[group] : survey_.rows;
        trends_.emplace_back();
        if (layout_.options.count) {
            series_.push_back({layout_.options.by ? prefix : "rows"});
            logs_.emplace_back();
        } else if (group == 0) {
            series_.reserve(demand_.size() * std::max<std::size_t>(survey_.group_sizes.size(), 1));
        }
        for (const std::size_t index : demand_) {
            DemandSeries& series = series_.emplace_back();
            series.name = layout_.name(index);
            if (series.name.empty()) series.name = layout_.column_text(index);
            if (layout_.options.by) {
                series.name = demand_.size() == 1
                                  ? prefix
                                  : prefix + std::string(between_names) + series.name;
            }
            const ColumnSurvey& column = survey_.columns[index];
            const std::size_t values =
                std::min<std::size_t>(rows, column.numbers + column.measures);
            series.values.reserve(values);
            if (sums_) logs_.emplace_back().periods.reserve(values);
            if (!sums_ && layout_.dates) series.moments.reserve(values);
        }
    }

    void add(const Record& row, std::size_t group, const std::optional<WrittenDate>& date) {
        if (group == trends_.size()) start_group(row, group);
        const std::int64_t moment = date || !sums_ ? track_.add(date) : 0;
        if (layout_.options.count) log(group, Numeral{"1", {}}, row, date);
        bool has_demand = false;
        for (std::size_t i = 0; i < demand_.size(); ++i) {
            const std::optional<Numeral> value = cells_.read(row, demand_[i], styles_[i]);
            if (!value) continue;
            has_demand = true;
            const std::size_t slot = group * demand_.size() + i;
            if (sums_) {
                log(slot, *value, row, date);
                if (i == 0 && date) subtotals_.add(group, *date, row.line, series_[slot].values);
            } else {
                series_[slot].values.add(*value);
                if (layout_.dates) series_[slot].moments.push_back(moment);
            }
        }
        if (!layout_.dates || sums_ || layout_.options.pool) return;
        // An hour without a value still shows that the rows follow a clock.
        add_moment(trends_[group], date && (has_demand || date->seconds > 0) ? &*date : nullptr);
    }

    void log(std::size_t slot, const Numeral& value, const Record& row,
             const std::optional<WrittenDate>& date) {
        if (!sums_) return;
        series_[slot].values.add(value);
        logs_[slot].add(value, sums_->period_of_row(row, date));
        if (!date) track_.add(sums_->last_date());
    }

    void add_moment(Trend& trend, const WrittenDate* date) {
        if (moments_.empty()) moments_.reserve(survey_.rows);
        if (date == nullptr) return moments_.push_back(no_moment);
        if (!last_date_ || last_date_->parts != date->parts) {
            last_date_ = *date;
            midnight_ = moment_of(*date, order_) - date->seconds;
        }
        moments_.push_back(midnight_ + date->seconds);
        if (trend.midnight != no_moment) {
            trend.rises = trend.rises && midnight_ > trend.midnight;
            trend.falls = trend.falls && midnight_ < trend.midnight;
        }
        trend.midnight = midnight_;
    }

    void check_periods() {
        const ReadOptions& options = layout_.options;
        std::vector<std::vector<std::int64_t>> in_doubt(trends_.size());
        for (std::size_t row = 0; row < moments_.size(); ++row) {
            const Trend& trend = trends_[group_of(row)];
            if (trend.rises || trend.falls || moments_[row] == no_moment) continue;
            in_doubt[group_of(row)].push_back(moments_[row]);
        }
        moments_ = std::vector<std::int64_t>();
        std::optional<std::int64_t> step;
        for (std::vector<std::int64_t>& moments : in_doubt) {
            const auto own = require_one_row_a_period(std::move(moments), layout_, order_, survey_);
            if (own) step = own;
        }
        if (step) {
            notes_.push_back(
                fmt::format("the rows are {} apart, and so is each order; --per day adds "
                            "them up for each day",
                            count_text(static_cast<std::size_t>(*step / 60), "minute")));
        }
        if (!options.per && !options.pool) require_one_history(layout_, survey_, demand_, notes_);
    }

    History& history_;
    const Layout& layout_;
    const Survey& survey_;
    const Columns& demand_;
    Notes& notes_;
    std::vector<DemandSeries>& series_;
    DateOrder order_;
    std::vector<CellStyle> styles_;
    CellReader cells_;
    DateTrack track_;

    /// One for each group, and one for each row.
    std::vector<Trend> trends_;
    std::vector<std::int64_t> moments_;
    std::optional<WrittenDate> last_date_;
    std::int64_t midnight_ = 0;
    /// Under --per: for each history, the period of each value.
    std::optional<PeriodSums> sums_;
    std::vector<ValueLog> logs_;
    DailySubtotals subtotals_;
};

/// Under --rows, two columns of one name are two kinds of figure for a period, or two periods.
void require_distinct_periods(const Layout& layout, const Columns& periods) {
    if (!layout.header || layout.options.pool || layout.options.per || layout.options.columns) {
        return;
    }
    std::unordered_set<std::string_view> names(periods.size());
    for (const std::size_t index : periods) {
        const std::string_view name = layout.header->cell(index);
        if (name.empty() || names.insert(name).second) continue;
        std::vector<Remedy> remedies{{"if each column is a period of its own", {{"pool"}}}};
        remedies.insert(remedies.begin(),
                        header_date(name)
                            ? Remedy{"to add up the columns of each day", {{"per", "day"}}}
                            : Remedy{"if only the columns of this name are demand",
                                     {{"column", layout.name(index)}}});
        throw Question(layout.column_text(index) + " has the name of an earlier column", remedies);
    }
}

/// The date above each column, or none unless all have one.
std::vector<WrittenDate> header_dates(const Layout& layout, const Columns& columns) {
    std::vector<WrittenDate> dates;
    for (const std::size_t index : columns) {
        const auto date = layout.header ? header_date(layout.header->cell(index)) : std::nullopt;
        if (!date && !layout.options.per) return {};
        if (!date) throw InputError("--per needs a date above " + layout.column_text(index));
        dates.push_back(*date);
    }
    return dates;
}

/// Under --rows, when the value in each column belongs.
struct HeaderTimes {
    DateTrack track;
    /// Moments, or under --per the numbers of periods. Empty without dates.
    std::vector<std::int64_t> times = {};
    std::optional<PeriodSums> sums = {};
};

HeaderTimes header_times(const Layout& layout, const Columns& columns, Notes& notes) {
    const std::vector<WrittenDate> dates = header_dates(layout, columns);
    OrderEvidence evidence;
    for (const WrittenDate& date : dates) evidence.add(date);
    HeaderTimes header{DateTrack(evidence, layout.options.date_order)};
    if (const auto grain = layout.options.per) header.sums.emplace(layout, *grain, evidence, notes);
    for (std::size_t i = 0; i < dates.size(); ++i) {
        const std::int64_t moment = header.track.add(dates[i]);
        header.times.push_back(
            header.sums ? header.sums->period_of_date(dates[i], layout.first_line - 1, columns[i])
                        : moment);
    }
    return header;
}

}  // namespace

DateTrack collect_columns(History& history, const Layout& layout, const Survey& survey,
                          const Columns& demand) {
    DateTrack track = ColumnCollector(history, layout, survey, demand).collect();
    tell_apart(history.series, [&](std::size_t i) {
        return layout.options.by ? fmt::format(" ({})", i + 1)
                                 : fmt::format(" (column {})", demand[i] + 1);
    });
    return track;
}

DateTrack collect_rows(History& history, const Layout& layout, const Survey& survey,
                       const RowColumns& columns) {
    Notes& notes = history.notes;
    require_distinct_periods(layout, columns.periods);
    const ColumnSurvey all = survey_as_one(layout, columns.periods);
    const CellStyle style = style_of(all, DecimalMarks(survey, layout), notes);
    history.has_empty_cells = all.empty.count() > 0;
    if (history.has_empty_cells) notes.push_back("skipped " + all.empty.text("empty cell"));
    HeaderTimes header = header_times(layout, columns.periods, notes);

    history.series.reserve(survey.rows);
    std::vector<std::size_t> lines;
    std::vector<ValueLog> logs(header.sums ? survey.rows : 0);
    CellReader cells(layout, columns.periods);
    DataRows rows(layout);
    while (const Record* row = rows.next()) {
        DemandSeries& next = history.series.emplace_back();
        lines.push_back(row->line);
        next.name = columns.names.empty() ? fmt::format("line {}", row->line)
                                          : name_in_row(*row, columns.names);
        next.values.reserve(std::min(columns.periods.size(), row->filled));
        if (!header.sums) next.moments.reserve(std::min(header.times.size(), row->filled));
        for (std::size_t i = 0; i < columns.periods.size(); ++i) {
            if (columns.periods[i] >= row->fields.size() && !layout.options.zero.empty) break;
            const std::optional<Numeral> value = cells.read(*row, columns.periods[i], style);
            if (!value) continue;
            next.values.add(*value);
            if (header.sums) {
                logs[lines.size() - 1].add(*value, header.times[i]);
            } else if (!header.times.empty()) {
                next.moments.push_back(header.times[i]);
            }
        }
    }
    cells.finish(notes);
    tell_apart(history.series, [&](std::size_t i) { return fmt::format(" (line {})", lines[i]); });
    if (header.sums) header.sums->add_up(history, std::move(logs));
    return std::move(header.track);
}

}  // namespace fractile::internal
