#include "demand/table/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "demand/cell/measure.hpp"
#include "demand/cell/words.hpp"
#include "demand/table/column_names.hpp"
#include "demand/table/delimiter.hpp"
#include "demand/table/period_header.hpp"

namespace fractile::internal {
namespace {

bool any_cell(const Record& row, bool (*test)(std::string_view)) {
    return std::any_of(row.fields.begin(), row.fields.end(),
                       [&](const Field& field) { return test(field.text); });
}

bool has_digit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_digit);
}

bool has_number(const Record& row) {
    return any_cell(row, is_numeral);
}

/// Whether a row without a number is data all the same, and so must not pass for a header.
bool is_spoilt_data(const Record& row) {
    const std::string_view first = row.cell(0);
    if (is_date(first)) {
        return row.fields.size() < 3 || !is_date(row.cell(1)) || !is_date(row.cell(2));
    }
    if (any_cell(row, is_placeholder)) return true;
    if (row.fields.size() > 1) return false;
    // "12 kg" is a bad value, but "2024 sales" is a name.
    const bool starts_with_year = first.starts_with("20") && first.find(' ') == 4;
    return (is_digit(first.front()) && !starts_with_year) || first == "NA" || first == "-" ||
           first == "?";
}

bool repeats_a_cell(const Record& row) {
    const auto same = [](const Field& a, const Field& b) {
        return !a.text.empty() && a.text == b.text;
    };
    return std::adjacent_find(row.fields.begin(), row.fields.end(), same) != row.fields.end();
}

std::size_t cells_in_use(const Record& row) {
    std::size_t count = row.fields.size();
    while (count > 0 && row.fields[count - 1].text.empty()) --count;
    return count;
}

/// The first rows of a file, none of them blank, and the questions that tell their parts apart.
class Opening {
public:
    explicit Opening(std::vector<Record> rows) : rows_(std::move(rows)) {
        // A name such as "6 pack" looks like an amount, so amounts count only if nothing else does.
        if (std::none_of(rows_.begin(), rows_.end(), has_number)) is_value_ = is_amount;
        first_numbers_ = next_with_number(0);
        pass_export_details();
    }

    [[nodiscard]] std::vector<Record>& rows() { return rows_; }

    /// The index of the header. `certain` says that there is one.
    [[nodiscard]] std::optional<std::size_t> header(bool certain) const {
        std::optional<std::size_t> best;
        // Numbered periods below a title or a row of years name the columns better than those do.
        if (first_numbers_ + 1 < rows_.size() && counts_periods(rows_[first_numbers_]) &&
            is_label_name(rows_[first_numbers_].cell(0))) {
            return first_numbers_;
        }
        for (std::size_t i = first_candidate_; i < first_numbers_; ++i) {
            if (is_title(i) || is_spoilt_data(rows_[i])) continue;
            if (!best || stands_above_header(*best, i)) best = i;
        }
        if (best) return best;
        const std::size_t first = first_below_titles();
        if (first < rows_.size() && (certain || heads_labels(first))) return first;
        return std::nullopt;
    }

    [[nodiscard]] std::size_t first_below_titles() const {
        std::size_t first = first_candidate_;
        const auto stands_apart = [&](std::size_t i) {
            return rows_[i].filled == 1 && !is_spoilt_data(rows_[i]) && has_gap_below(i);
        };
        while (first < first_numbers_ && (is_title(first) || stands_apart(first))) ++first;
        return first;
    }

    [[nodiscard]] bool is_units(std::size_t i) const {
        const auto is_other = [](std::string_view cell) { return !cell.empty() && !is_unit(cell); };
        return i < first_numbers_ && !any_cell(rows_[i], is_other);
    }

    /// The median count of cells in the rows from `first` on.
    [[nodiscard]] std::size_t usual_width(std::size_t first) const {
        std::vector<std::size_t> widths;
        for (std::size_t i = first; i < rows_.size(); ++i) widths.push_back(rows_[i].fields.size());
        std::sort(widths.begin(), widths.end());
        return widths[(widths.size() - 1) / 2];
    }

private:
    [[nodiscard]] std::size_t next_with_number(std::size_t i) const {
        while (i < rows_.size() && !any_cell(rows_[i], is_value_)) ++i;
        return i;
    }

    [[nodiscard]] bool has_gap_below(std::size_t i) const {
        return i + 1 < rows_.size() && rows_[i + 1].line > rows_[i].last_line + 1;
    }

    /// Lines such as "Store,12" have a number and yet stand above the header. They are narrower
    /// than it, or else set off from it by a blank line and unlike the rows below.
    void pass_export_details() {
        bool keys_are_words = true;
        std::size_t widest = 0;
        for (std::size_t i = 0; i + 1 < rows_.size(); ++i) {
            const Record& row = rows_[i];
            if (i > first_numbers_ && !any_cell(row, is_value_) && !is_spoilt_data(row)) {
                const bool is_apart = has_gap_below(i - 1) && keys_are_words &&
                                      !any_cell(row, has_digit) && has_digit(rows_[i + 1].cell(0));
                if (row.filled > widest || (row.filled == widest && is_apart)) {
                    first_candidate_ = i;
                    first_numbers_ = next_with_number(i);
                    return;
                }
            }
            if (is_numeral(row.cell(0)) || is_date(row.cell(0))) return;
            if (has_number(row) && has_digit(row.cell(0))) keys_are_words = false;
            widest = std::max(widest, row.filled);
        }
    }

    /// One cell at the left, above a table with numbers further right.
    [[nodiscard]] bool is_title(std::size_t i) const {
        const Record& row = rows_[i];
        if (row.filled > 1 || row.cell(0).empty() || first_numbers_ == rows_.size()) return false;
        const bool is_day_without_values = row.fields.size() > 1 && is_date(row.cell(0));
        const std::vector<Field>& below = rows_[first_numbers_].fields;
        return !is_day_without_values &&
               std::any_of(below.begin() + 1, below.end(),
                           [&](const Field& field) { return is_value_(field.text); });
    }

    /// Whether a row has a word of its own above each of several values, as one bad cell has not.
    [[nodiscard]] bool names_each_column(std::size_t i) const {
        if (first_numbers_ == rows_.size() || repeats_a_cell(rows_[i])) return false;
        const std::vector<Field>& below = rows_[first_numbers_].fields;
        std::size_t names = 0;
        for (std::size_t j = 0; j < below.size(); ++j) {
            if (!is_value_(below[j].text) && !is_date(below[j].text)) continue;
            if (rows_[i].cell(j).empty() || is_date(rows_[i].cell(j))) return false;
            ++names;
        }
        return names > 1;
    }

    /// Of two rows of text the upper is the header, unless it looks like a title or group names.
    [[nodiscard]] bool stands_above_header(std::size_t upper, std::size_t lower) const {
        const Record& row = rows_[upper];
        if (is_units(lower)) return false;
        if (names_each_column(lower)) return true;
        if (row.filled != rows_[lower].filled) return row.filled < rows_[lower].filled;
        const std::string_view first = row.cell(0);
        const bool is_phrase = row.filled == 1 && first.find_first_of(" =`") != first.npos;
        return is_phrase || first.starts_with("# ") || first.ends_with(':') ||
               has_gap_below(upper) || repeats_a_cell(row);
    }

    /// Whether a row with numbers is a header by its first cell, as in "Month,2023,2024".
    [[nodiscard]] bool heads_labels(std::size_t i) const {
        const std::string_view corner = rows_[i].cell(0);
        if (i + 1 < rows_.size() && !is_numeral(corner) && counts_periods(rows_[i]) &&
            !counts_periods(rows_[i + 1])) {
            return true;
        }
        if (i + 1 == rows_.size() || corner.empty() || has_digit(corner)) return false;
        const std::string_view below = rows_[i + 1].cell(0);
        return is_label_name(corner) ? corner.size() > 1 && corner != below : is_date(below);
    }

    std::vector<Record> rows_;
    bool (*is_value_)(std::string_view) = is_numeral;
    /// No row above this one is the header.
    std::size_t first_candidate_ = 0;
    /// The first row from there on with a number, or the count of rows.
    std::size_t first_numbers_ = 0;
};

void note_titles(std::span<const Record> titles, Notes& notes) {
    if (!titles.empty() && titles.front().cell(0).starts_with("sep=")) titles = titles.subspan(1);
    if (titles.empty()) return;
    const std::size_t first = titles.front().line;
    const std::size_t last = titles.back().last_line;
    notes.push_back(first == last ? fmt::format("skipped line {} as a title", first)
                                  : fmt::format("skipped lines {} to {} as a title", first, last));
}

/// R writes no name above its row names, so that the header is one cell short.
bool lacks_name_for_row_names(const Layout& layout) {
    if (!layout.header) return false;
    const std::vector<Record>& rows = layout.first_rows;
    const std::size_t names = layout.header->fields.size();
    const auto all = [&](const auto& test) { return std::ranges::all_of(rows, test); };
    // pandas puts the name of its index on a line of its own.
    const auto is_longer = [&](const Record& row) {
        return cells_in_use(row) == names + 1 ||
               (&row == rows.data() && row.filled == 1 && rows.size() > 1 && !has_number(row));
    };
    if (!all(is_longer)) return false;
    if (layout.delimiter != Delimiter::comma) {
        return !is_numeral(rows[0].cell(1)) || !period_in_name(layout.name(0));
    }
    // Between commas, the extra cell may be the decimals of "12,5".
    const auto is_next = [](const Record& row, const Record& next) {
        const auto place = [](std::string_view cell) { return std::pair(cell.size(), cell); };
        return is_digits(row.cell(0)) && place(row.cell(0)) < place(next.cell(0));
    };
    const bool is_counted = rows.size() >= 3 &&
                            (rows[0].cell(0) == "1" || rows[0].cell(0) == "0") &&
                            std::equal(rows.begin(), rows.end() - 1, rows.begin() + 1, is_next);
    const bool is_quoted = all([](const Record& row) { return row.fields[0].quoted; });
    return (is_counted || is_quoted) &&
           (!is_label_name(layout.name(0)) || !is_numeral(rows[0].cell(1)));
}

void measure_table(Layout& layout, std::size_t usual_width) {
    if (layout.header && lacks_name_for_row_names(layout)) {
        layout.header->fields.insert(layout.header->fields.begin(), Field{});
    }
    const auto telling =
        layout.header ? std::span(&*layout.header, 1) : std::span(layout.first_rows);
    layout.width = std::max(usual_width, telling.front().fields.size());
    for (const Record& row : telling) {
        // Histories that run along the rows may differ in length.
        if (layout.options.rows) layout.width = std::max(layout.width, row.fields.size());
        layout.used_width = std::clamp(cells_in_use(row), layout.used_width, layout.width);
    }
}

/// Whether a column gives each name only in the first of its rows.
bool is_carried(const Layout& layout, std::size_t index) {
    const std::vector<Record>& rows = layout.first_rows;
    std::size_t names = 0;
    std::string_view before;
    for (const Record& row : rows) {
        const std::string_view cell = row.cell(index);
        if (cell.empty() || has_summary_word(cell)) continue;
        if (std::exchange(before, cell) == cell) return false;
        ++names;
    }
    return !rows.front().cell(index).empty() && 2 * names <= rows.size();
}

/// Under --zero-gaps the dates always give it, or each other day would be a Monday without demand.
void take_weekday_from_keys(Layout& layout) {
    std::optional<std::string>& by = layout.options.by;
    const auto is_weekday = [](std::string_view name) {
        return in_small_letters(name) == "weekday";
    };
    if (!by) return;
    for (std::size_t i = 0; i < layout.used_width; ++i) {
        if (is_weekday(layout.name(i)) ? !layout.options.zero_gaps : layout.name(i) == *by) return;
    }
    std::vector<std::string_view> names = split(*by, ',');
    layout.is_by_weekday = std::erase_if(names, is_weekday) > 0;
    if (layout.is_by_weekday) by = names.empty() ? std::nullopt : std::optional(joined(names, ","));
}

void find_keys(Layout& layout) {
    const ReadOptions& options = layout.options;
    take_weekday_from_keys(layout);
    if (options.by) layout.key_columns = columns_called(*options.by, layout);
    for (const std::size_t index : layout.key_columns) {
        const bool is_period =
            period_in_name(layout.name(index)) && !is_date(layout.first_rows.back().cell(index));
        if (options.zero_gaps && is_period && layout.used_width > 2) {
            throw InputError(fmt::format(
                "--zero-gaps would give each value of {} a 0 in the periods of all the others; for "
                "weekdays, write --by weekday",
                layout.column_text(index)));
        }
        if (is_carried(layout, index)) layout.carried_columns.push_back(index);
    }
    if (options.rows) return;
    std::optional<std::size_t> wanted;
    if (options.date_column) wanted = columns_called(*options.date_column, layout).front();
    layout.dates = find_date_column(layout, wanted);
    if (!layout.dates) layout.numbered_periods = find_numbered_column(layout);
    layout.has_worded_periods = !layout.dates && first_column_words_periods(layout);
    const auto lacks_date = [&](const Record& row) {
        const std::string_view cell = row.cell(layout.dates->index);
        return !cell.empty() && !layout.dates->date_in(cell) && !has_summary_word(cell);
    };
    layout.is_outline = layout.dates && layout.is_key(layout.dates->index) &&
                        std::ranges::any_of(layout.first_rows, lacks_date);
}

}  // namespace

std::string Layout::name(std::size_t index) const {
    return header && index < header->fields.size() ? printable(header->fields[index]) : "";
}

std::string Layout::column_text(std::size_t index) const {
    const std::string given = name(index);
    if (given.empty()) return fmt::format("column {}", index + 1);
    return fmt::format("column {} ({})", index + 1, in_quotes(given));
}

std::string Layout::named_place(std::size_t line, std::size_t index) const {
    return fmt::format("line {}, {}", line, column_text(index));
}

Layout find_layout(std::string_view text, const ReadOptions& options, Notes& notes) {
    Layout layout;
    layout.text = text;
    layout.options = options;
    layout.delimiter = find_delimiter(text, options);
    Opening opening(opening_records(text, layout.delimiter, options.skipped_lines));
    std::vector<Record>& rows = opening.rows();
    if (rows.empty()) throw InputError("the file is empty");

    const bool is_certain = options.header || (options.rows && counts_periods(rows.front()) &&
                                               rows.size() > 1 && !counts_periods(rows[1]));
    auto header = options.header == false ? std::nullopt : opening.header(is_certain);
    // A log without quantities has no numbers to tell its rows from a header.
    if (options.count && header && !options.header && any_cell(rows[*header], is_date)) {
        header.reset();
    }
    std::size_t first = header ? *header : opening.first_below_titles();
    note_titles(std::span(rows).first(first), notes);
    if (first > 0) layout.title = rows[first - 1].fields.front();
    if (header) {
        layout.header = rows[first++];
        if (!options.header && has_number(*layout.header)) {
            notes.push_back(fmt::format(
                "read the numbers in line {} as column names; pass --no-header if they are demand",
                layout.header->line));
        }
        if (opening.is_units(first)) {
            notes.push_back(fmt::format("skipped line {} as a row of units", rows[first++].line));
        }
    }
    if (first == rows.size()) {
        throw InputError(fmt::format("there is no row of demand below line {}", rows.back().line));
    }
    layout.first_line = header ? rows[first - 1].last_line + 1 : rows[first].line;
    const std::size_t usual_width = opening.usual_width(first);
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(first));
    layout.first_rows = std::move(rows);
    measure_table(layout, usual_width);
    find_keys(layout);
    return layout;
}

}  // namespace fractile::internal
