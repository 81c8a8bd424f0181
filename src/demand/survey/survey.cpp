#include "demand/survey/survey.hpp"

#include <algorithm>
#include <utility>

#include "demand/cell/measure.hpp"
#include "demand/cell/words.hpp"
#include "demand/collect/groups.hpp"
#include "demand/survey/rows.hpp"

namespace fractile::internal {
namespace {

void keep_first(Sighting& first, const Sighting& cell) {
    if (!first) first = cell;
}

void count_number(ColumnSurvey& column, const Sighting& cell, bool is_zero) {
    if (++column.numbers == 1) column.first_number_line = cell.line;
    column.zeros += is_zero ? 1U : 0U;
}

/// Notes what a numeral says about the decimal mark, or returns false if it is none.
bool survey_numeral(ColumnSurvey& column, const Sighting& cell) {
    const auto with_point = read_numeral(cell.text, DecimalMark::point);
    // A point with other than three digits after it sets off no thousands.
    const bool is_plain =
        with_point && !with_point->decimals.empty() && with_point->decimals.size() != 3;
    const auto with_comma = is_plain ? std::nullopt : read_numeral(cell.text, DecimalMark::comma);
    if (!with_point && !with_comma) return false;
    if (!with_comma) {
        keep_first(column.needs_point, cell);
    } else if (!with_point) {
        keep_first(column.needs_comma, cell);
    } else if (with_point->decimals.size() != with_comma->decimals.size()) {
        keep_first(column.doubtful, cell);
        const std::size_t width = std::min(with_point->whole.size(), with_comma->whole.size());
        column.doubtful_width = std::max(column.doubtful_width, static_cast<std::uint8_t>(width));
        column.doubtful_ends_in_zero = column.doubtful_ends_in_zero || cell.text.ends_with('0');
    }
    const Numeral numeral = with_point ? *with_point : with_comma.value_or(Numeral{});
    if (!numeral.negative && numeral.exponent == 0 && !numeral.whole.empty() &&
        std::ranges::all_of(numeral.decimals, [](char c) { return c == '0'; })) {
        column.wholes.add(numeral.whole);
    }
    if (numeral.negative) {
        if (++column.negatives > 1 && cell.line == column.last_negative_line + 1) {
            column.has_negatives_in_a_row = true;
        }
        column.last_negative_line = cell.line;
    }
    return true;
}

void survey_text(ColumnSurvey& column, const Sighting& cell) {
    keep_first(column.text, cell);
    if (const std::optional<Measure> measure = read_measure(cell.text)) {
        ++column.measures;
        keep_first(column.measure, cell);
        if (is_digits(measure->number)) {
            column.plain_widths |= column.wholes.add(measure->number);
        } else {
            survey_numeral(column, {cell.line, cell.column, measure->number});
        }
    } else if (!is_missing_mark(cell.text) && !is_placeholder(cell.text) && !is_dash(cell.text)) {
        ++column.words;
    }
}

void survey_cell(ColumnSurvey& column, const Sighting& cell, const ReadOptions& options) {
    if (cell.text.empty()) {
        if (!options.zero.empty) column.empty.add(cell.line);
    } else if (options.missing.has(cell.text)) {
        return;
    } else if (options.zero.has(cell.text)) {
        count_number(column, cell, true);
    } else if (is_digits(cell.text)) {
        column.plain_widths |= column.wholes.add(cell.text);
        count_number(column, cell, column.wholes.last == 0);
    } else if (survey_numeral(column, cell)) {
        count_number(column, cell, false);
    } else {
        survey_text(column, cell);
    }
}

Sighting sighting_of(const Record& row, std::size_t index) {
    return {static_cast<std::uint32_t>(row.line), static_cast<std::uint32_t>(index),
            row.fields[index].text};
}

}  // namespace

std::uint32_t WholeNumbers::add(std::string_view digits) {
    constexpr std::size_t most_digits = 18;
    std::int64_t value = 0;
    std::size_t width = 0;
    for (const char c : digits) {
        if (!is_digit(c) || width == most_digits) continue;
        value = 10 * value + (c - '0');
        ++width;
    }
    if (++count > 1) {
        falls += value < last ? 1U : 0U;
        stays += value == last ? 1U : 0U;
        steps += value == last + 1 ? 1U : 0U;
    }
    last = value;
    least = std::min(least, value);
    greatest = std::max(greatest, value);
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    variety |= std::uint64_t{1} << (static_cast<std::uint64_t>(value) * golden_ratio >> 58U);
    all_end_in_zero = all_end_in_zero && digits.back() == '0';
    const std::uint32_t bit = value == 0 ? 0 : 1U << width;
    widths |= bit;
    return bit;
}

Survey survey_table(const Layout& layout, Notes& notes) {
    Survey survey;
    survey.columns.resize(layout.width);
    std::vector<char> is_label(layout.width);
    for (const std::size_t index : layout.key_columns) is_label[index] = 1;
    if (layout.dates && !layout.dates->number_kind) is_label[layout.dates->index] = 1;

    Groups groups(layout.key_columns);
    std::pair<std::array<int, 3>, std::uint32_t> last_place;
    DataRows rows(layout);
    while (const Record* row = rows.next()) {
        ++survey.rows;
        if (!layout.key_columns.empty()) {
            const std::uint32_t group = survey.group_of_row.emplace_back(groups.of(*row));
            if (group == survey.group_sizes.size()) survey.group_sizes.push_back(0);
            ++survey.group_sizes[group];
        }
        if (const auto& date = rows.date()) {
            survey.date_order.add(*date);
            const std::pair place(date->parts,
                                  survey.group_of_row.empty() ? 0 : survey.group_of_row.back());
            survey.repeats_dates =
                std::exchange(last_place, place) == place || survey.repeats_dates;
        }
        for (std::size_t i = 0; i < row->fields.size(); ++i) {
            if (is_label[i] != 0) {
                keep_first(survey.columns[i].text, sighting_of(*row, i));
            } else {
                survey_cell(survey.columns[i], sighting_of(*row, i), layout.options);
            }
        }
        if (layout.delimiter == Delimiter::none && !survey.splittable) {
            const auto [cell, quoted] = row->fields.front();
            const auto splits = [](char c) { return c == ',' || c == ' '; };
            if (!quoted && std::ranges::any_of(cell, splits) && is_numeral(cell)) {
                survey.splittable = sighting_of(*row, 0);
            }
        }
    }
    rows.report(notes);
    return survey;
}

ColumnSurvey survey_as_one(const Layout& layout, const Columns& columns) {
    ColumnSurvey all;
    DataRows rows(layout);
    while (const Record* row = rows.next()) {
        for (const std::size_t index : columns) {
            if (index >= row->fields.size()) break;
            survey_cell(all, sighting_of(*row, index), layout.options);
        }
    }
    return all;
}

}  // namespace fractile::internal
