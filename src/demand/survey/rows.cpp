#include "demand/survey/rows.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/deadline.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t longest_footer = 8;

bool starts_like_word(std::string_view cell) {
    return !cell.empty() && !is_digit(cell[0]);
}

bool holds_date(const Field& field) {
    return is_date(field.text);
}

}  // namespace

DataRows::DataRows(const Layout& layout)
    : layout_(layout),
      options_(layout.options),
      reader_(layout.text, layout.delimiter, options_.skipped_lines),
      heading_(layout.title),
      carried_(layout.carried_columns.size()) {}

const Record* DataRows::next() {
    while (reader_.next(row_)) {
        check_deadline();
        if (row_.open_quote) {
            throw Question(cell_place(row_.line, *row_.open_quote) +
                               ": the quote that opens this cell is not closed",
                           {skipping("to pass over the line", {row_.line})});
        }
        has_seen_rule_ = has_seen_rule_ || row_.is_rule;
        if (row_.line < layout_.first_line) continue;
        if (row_.filled == 0) {
            if (!row_.is_rule || (layout_.width == 1 && count_ > 0)) blank_so_far_.add(row_.line);
            continue;
        }
        if (const Kind kind = classify(); kind != Kind::data) {
            if (!counts_the_rows()) (kind == Kind::summary ? summaries_ : undated_).add(row_.line);
            continue;
        }
        ++count_;
        blank_ = blank_so_far_;
        if (may_hide_rows()) joined_.add(row_.line);
        fit_to_width();
        carry_names_down();
        return &row_;
    }
    return nullptr;
}

DataRows::Kind DataRows::classify() {
    return layout_.dates ? classify_dated(*layout_.dates) : classify_undated();
}

DataRows::Kind DataRows::classify_undated() {
    if (counts_the_rows()) return Kind::summary;
    if (options_.keep_totals) return Kind::data;
    if (is_summary()) return Kind::summary;
    if (const auto& numbered = layout_.numbered_periods) {
        return numbered->has_period(row_.cell(numbered->index)) ? Kind::data : Kind::undated;
    }
    if (summaries_.count() > 0 && below_summary_.size() <= longest_footer) {
        below_summary_.push_back(row_.line);
    }
    if (layout_.has_worded_periods && !is_single_word(row_.cell(0))) unworded_.push_back(row_.line);
    return Kind::data;
}

DataRows::Kind DataRows::classify_dated(const DateColumn& dates) {
    const std::string_view cell = row_.cell(dates.index);
    const bool is_as_before = last_date_ && cell == date_cell_;
    date_ = is_as_before ? last_date_ : dates.date_in(cell);
    bool repeats = is_as_before;
    if (date_ && !is_as_before) {
        repeats = last_date_ && last_date_->parts == date_->parts;
        // "2025-05-01 Result" among plain dates sums up its day, and "Week of ..." its week.
        const bool stands_out = date_->has_remark && !dates.has_remarks;
        const bool is_no_period = repeats || options_.per || starts_like_word(cell);
        if (stands_out && is_no_period && !options_.keep_totals) return Kind::summary;
        last_date_ = date_;
        date_cell_ = cell;
        date_filled_ = row_.filled;
    }
    if (layout_.is_outline) return classify_outline(dates, date_.has_value());
    const bool is_carried = !date_ && dates.is_carried_down && cell.empty() && last_date_ &&
                            row_.filled + 1 + carried_.size() >= date_filled_;
    if (is_carried) date_ = last_date_;
    if (date_) {
        // Otherwise a row with a date is a day's demand, whatever a remark beside it says.
        const bool may_be_total = repeats || is_carried || options_.per;
        return may_be_total && !options_.keep_totals && says_total() ? Kind::summary : Kind::data;
    }
    if (options_.keep_totals && !options_.per) return Kind::data;
    // A comma too many may have pushed the date along.
    if (row_.fields.size() > layout_.width && std::ranges::any_of(row_.fields, holds_date)) {
        if (dates.index > 0) fit_to_width();
    }
    return is_summary() ? Kind::summary : Kind::undated;
}

/// Either each date heads its names, or each name its dates. The headings hold subtotals.
DataRows::Kind DataRows::classify_outline(const DateColumn& dates, bool has_date) {
    const std::string_view cell = row_.cell(dates.index);
    if (!has_date && (cell.empty() || is_summary())) return Kind::summary;
    if (dates.heads_names) {
        date_ = last_date_;
        return has_date || !date_ ? Kind::summary : Kind::data;
    }
    if (has_date) {
        row_.fields[dates.index] = heading_;
        return Kind::data;
    }
    const bool repeats_header = layout_.header && cell == layout_.header->cell(dates.index);
    if (!repeats_header && !is_date(cell)) heading_ = row_.fields[dates.index];
    return Kind::summary;
}

bool DataRows::says_total() const {
    for (std::size_t i = 0; i < row_.fields.size(); ++i) {
        const std::string_view cell = row_.fields[i].text;
        if (starts_like_word(cell) && !layout_.is_key(i) && is_summary_word(cell)) return true;
    }
    return false;
}

bool DataRows::is_summary() const {
    if (row_.filled < 2) return false;
    const std::string_view first = row_.cell(0);
    const bool ends_in_word = !first.empty() && !is_digit(first.back());
    if ((starts_like_word(first) || ends_in_word) && has_summary_word(first)) {
        return std::none_of(row_.fields.begin() + 1, row_.fields.end(), holds_date);
    }
    return says_total() && std::ranges::none_of(row_.fields, holds_date);
}

/// A database ends its table with a line such as "(12 rows)".
bool DataRows::counts_the_rows() const {
    if (!has_seen_rule_ || row_.filled != 1) return false;
    std::string_view cell = row_.cell(0);
    if (cell.starts_with('(')) cell.remove_prefix(1);
    const std::size_t rows = count_ + summaries_.count() + undated_.count();
    return cell.find(' ') != cell.npos && cell.starts_with(fmt::format("{} ", rows)) &&
           !is_numeral(cell);
}

/// Two stray quotes, such as ditto marks, make one cell of all the rows between them.
bool DataRows::may_hide_rows() const {
    if (row_.last_line == row_.line) return false;
    return std::any_of(row_.fields.begin(), row_.fields.end(), [&](const Field& field) {
        return field.text.find(static_cast<char>(layout_.delimiter)) != std::string_view::npos;
    });
}

void DataRows::fit_to_width() {
    const std::size_t cells = row_.fields.size();
    const auto misfit = [&](std::string_view advice) {
        return Question(fmt::format("{}: this row has {} cells, but the table has {}{}",
                                    cell_place(row_.line, std::min(cells, layout_.width)), cells,
                                    layout_.width, advice),
                        {skipping("to pass over the row", {row_.line})});
    };
    if (cells < layout_.used_width) {
        if (layout_.delimiter == Delimiter::space && !options_.delimiter) {
            throw misfit("; blanks do not show which cell is empty");
        }
        short_.add(row_.line);
    }
    if (cells <= layout_.width) return;
    // Between commas even an empty extra cell may mean that 1,234 has pushed the others along.
    const bool by_commas = layout_.delimiter == Delimiter::comma;
    const auto extra = row_.fields.begin() + static_cast<std::ptrdiff_t>(layout_.width);
    if ((by_commas && row_.filled > 1) ||
        std::any_of(extra, row_.fields.end(), [](const Field& f) { return !f.text.empty(); })) {
        throw misfit(by_commas ? "; put quotes around a cell with a comma" : "");
    }
    row_.fields.resize(layout_.width);
}

void DataRows::carry_names_down() {
    for (std::size_t i = 0; i < carried_.size(); ++i) {
        const std::size_t index = layout_.carried_columns[i];
        if (index >= row_.fields.size()) continue;
        Field& field = row_.fields[index];
        if (field.text.empty()) field = carried_[i];
        carried_[i] = field;
    }
}

void DataRows::report(Notes& notes) const {
    const std::size_t below = below_summary_.size();
    if (below > 0 && below <= longest_footer && 3 * below <= count_ && !options_.pool &&
        !options_.rows && !options_.by) {
        throw Question(
            fmt::format("line {} and what follows stand below a row of totals or "
                        "averages, as a footer does",
                        below_summary_.front()),
            {skipping("if they are a footer", below_summary_), {"if they are demand", {{"pool"}}}});
    }
    if (!unworded_.empty() && !options_.pool && !options_.by) {
        throw Question(
            layout_.named_place(unworded_.front(), 0) + ": this is unlike the other periods",
            {skipping("if such rows are not demand", unworded_),
             {"if they are demand", {{"pool"}}}});
    }
    const auto note = [&](const LineTally& lines, std::string_view noun, const char* sentence) {
        if (lines.count() > 0) {
            notes.push_back(fmt::format(fmt::runtime(sentence), lines.text(noun)));
        }
    };
    note(blank_, layout_.width == 1 ? "empty cell" : "blank row", "skipped {}");
    note(summaries_, "row",
         options_.per || layout_.is_outline
             ? "skipped {} of headings, totals or averages"
             : "skipped {} of totals or averages; --keep-totals reads them");
    note(undated_, "row",
         layout_.dates ? "skipped {} without a date like the others"
                       : "skipped {} without a numbered period");
    note(short_, "short row", "skipped the empty cells at the end of {}");
    note(joined_, "row",
         "quotes join several lines into one in {}; check that they hide no demand");
}

}  // namespace fractile::internal
