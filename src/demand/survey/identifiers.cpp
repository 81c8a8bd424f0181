#include "demand/survey/identifiers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>
#include <unordered_map>

#include "demand/cell/words.hpp"
#include "demand/survey/overview.hpp"

namespace fractile::internal {
namespace {

bool is_all_whole(const ColumnSurvey& column) {
    return column.wholes.count >= 3 && column.wholes.count == column.numbers;
}

/// What a column may be, though demand can run like that too.
std::optional<std::string_view> suspected_kind(const ColumnSurvey& column) {
    const WholeNumbers& run = column.wholes;
    if (!is_all_whole(column) || run.falls > 0) return std::nullopt;
    if (run.least >= 1900 && run.greatest <= 2100 && run.stays + run.steps + 1 == run.count) {
        return "years";
    }
    if (counts_rows(column)) return "row numbers";
    return std::nullopt;
}

/// What a column is that runs as demand does not. `is_long` says that rows are not periods.
std::optional<std::string_view> evident_kind(const ColumnSurvey& column, bool is_long) {
    const WholeNumbers& run = column.wholes;
    if (!is_all_whole(column) || run.count < 6) return std::nullopt;
    const std::int64_t spread = run.greatest - run.least;
    const bool is_ordered = run.falls == 0 || run.falls + run.stays + 1 == run.count;
    const bool creeps = run.least >= 1000 && spread / run.count <= run.least / 200;
    if (is_ordered && spread >= 4 && (creeps || (is_long && run.count >= 8))) {
        return "serial numbers";
    }
    if (!std::has_single_bit(run.widths) || run.least == 0 || run.all_end_in_zero) {
        return std::nullopt;
    }
    const int width = std::countr_zero(run.widths);
    const auto variety = static_cast<std::uint32_t>(std::popcount(run.variety));
    const bool has_few_values = variety <= 24 && 3 * variety <= run.count;
    const bool is_narrow = spread <= run.least / (is_long ? 10 : 200);
    const bool is_code = width >= 12 || (run.least >= 10'000 && (has_few_values || is_narrow)) ||
                         (run.least >= 1000 && (spread == 0 || (is_long && is_narrow)));
    return is_code ? std::optional("codes") : std::nullopt;
}

/// Whether, in the first rows, the cell at `key` settles the one at `index`, as a product does its
/// price or its number.
bool is_settled_by(const Layout& layout, std::size_t index, std::size_t key) {
    std::unordered_map<std::string_view, std::string_view> settled;
    std::set<std::string_view> values;
    std::size_t rows = 0;
    for (const Record& row : layout.first_rows) {
        if (layout.dates && !layout.dates->date_in(row.cell(layout.dates->index))) continue;
        const std::string_view cell = row.cell(index);
        if (cell.empty()) continue;
        if (cell == "0" || settled.emplace(row.cell(key), cell).first->second != cell) return false;
        values.insert(cell);
        ++rows;
    }
    return values.size() > 1 && 3 * settled.size() <= rows;
}

std::optional<std::size_t> settling_column(const Layout& layout, const Survey& survey,
                                           std::size_t index) {
    constexpr std::size_t widest = 60;
    for (std::size_t key = 0; key < layout.width && layout.width <= widest; ++key) {
        const bool is_name = layout.is_key(key) || survey.columns[key].words > 0;
        if (key != index && is_name && is_settled_by(layout, index, key)) return key;
    }
    return std::nullopt;
}

/// What a column is, if it is not demand. Labels without a name stand to the left of all demand.
std::optional<std::string> identifier_kind(const Layout& layout, const Survey& survey,
                                           std::size_t index, bool is_leading) {
    const ColumnSurvey& column = survey.columns[index];
    if (is_leading && layout.name(index).empty()) {
        if (const auto kind = suspected_kind(column)) return std::string(*kind);
        if (index == 0 && layout.header && column.wholes.count == column.numbers) return "an index";
    }
    const bool is_long = layout.options.per || layout.options.by;
    if (const auto kind = evident_kind(column, is_long)) return std::string(*kind);
    if (is_long && index == 0 && !layout.dates && first_column_counts(layout, survey)) {
        return "periods";
    }
    const bool has_one_width = is_all_whole(column) && std::has_single_bit(column.wholes.widths);
    if (has_one_width && column.wholes.least >= 1000 && !column.wholes.all_end_in_zero &&
        ends_like_label(layout.name(index))) {
        return "codes";
    }
    const auto key = is_long ? settling_column(layout, survey, index) : std::nullopt;
    return key ? std::optional("a property of " + layout.column_text(*key)) : std::nullopt;
}

}  // namespace

bool counts_rows(const ColumnSurvey& column) {
    return is_all_whole(column) && column.wholes.steps + 1 == column.wholes.count;
}

bool first_column_counts(const Layout& layout, const Survey& survey) {
    const ColumnSurvey& column = survey.columns.front();
    const WholeNumbers& run = column.wholes;
    if (layout.used_width < 3 || layout.is_key(0) || is_item_name(layout.name(0))) return false;
    if (column.words > 0) return is_digit(column.text.text.back());
    return run.count >= 6 && run.steps >= 2 && run.steps + run.stays + run.falls + 1 == run.count &&
           run.falls < run.steps && !counts_rows(column);
}

void leave_out_identifiers(Columns& columns, const Survey& survey, const Layout& layout,
                           Notes& notes) {
    if (columns.size() == 1 && !layout.options.per) return;
    Columns kept;
    Notes remarks;
    for (const std::size_t index : columns) {
        const auto kind = identifier_kind(layout, survey, index, kept.empty());
        if (kind && (index != columns.back() || !kept.empty())) {
            remarks.push_back(fmt::format("left out {}: it looks like {}; --column reads it",
                                          layout.column_text(index), *kind));
            continue;
        }
        // Demand may rise from day to day, but not from sale to sale throughout a log.
        const bool is_serial = survey.columns[index].wholes.least >= 1000 || survey.repeats_dates;
        if (layout.options.per && (kind == "serial numbers" || kind == "row numbers") &&
            is_serial) {
            throw Overview(layout, survey)
                .asking("no column holds demand: " + layout.column_text(index) +
                            " looks like serial numbers",
                        {counting(layout),
                         form("if it is demand all the same", {{"column", "DEMAND"}})});
        }
        kept.push_back(index);
        if (const auto suspected = suspected_kind(survey.columns[index]); kind || suspected) {
            remarks.push_back(fmt::format("{} looks like {}, but was read as demand",
                                          layout.column_text(index),
                                          kind.value_or(std::string(suspected.value_or("")))));
        }
    }
    add_some(notes, remarks, "columns");
    columns = std::move(kept);
}

}  // namespace fractile::internal
