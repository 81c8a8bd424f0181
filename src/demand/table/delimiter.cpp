#include "demand/table/delimiter.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "demand/cell/dates.hpp"
#include "demand/cell/measure.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"
#include "demand/table/records.hpp"

namespace fractile::internal {
namespace {

/// How well a delimiter explains the first rows. A value is a number or a date.
struct DelimiterFit {
    Delimiter delimiter = Delimiter::none;
    /// Whether it splits at least half of the rows with values.
    bool splits = false;
    /// The length of all values in split rows. A wrong delimiter cuts values up or glues them.
    std::size_t value_bytes = 0;
    /// Whether it splits the first row of values and the row above into equally many cells.
    bool matches_header = false;
};

std::size_t value_bytes_in(const Record& record) {
    std::size_t bytes = 0;
    for (const Field& field : record.fields) {
        if (is_amount(field.text) || is_date(field.text)) bytes += field.text.size();
    }
    return bytes;
}

DelimiterFit fit_of(std::string_view text, Delimiter delimiter, const ReadOptions& options) {
    const std::vector<Record> records = opening_records(text, delimiter, options.skipped_lines);
    DelimiterFit fit{delimiter};
    std::size_t rows = 0;
    std::size_t split_rows = 0;
    for (std::size_t i = 0; i < records.size(); ++i) {
        const std::size_t width = records[i].fields.size();
        const std::size_t bytes = value_bytes_in(records[i]);
        if (bytes == 0) continue;
        ++rows;
        if (width == 1) continue;
        if (++split_rows == 1 && i > 0) {
            const std::size_t names = records[i - 1].fields.size();
            const bool has_row_names =
                delimiter == Delimiter::space && names > 1 && names + 1 == width;
            fit.matches_header = names == width || has_row_names;
        }
        fit.value_bytes += bytes;
    }
    // With no value in sight, the last row speaks for all.
    fit.splits =
        rows > 0 ? 2 * split_rows >= rows : !records.empty() && records.back().fields.size() > 1;
    return fit;
}

/// The first rows of a file that commas split, seen as whole lines.
struct CommaLines {
    /// The line of text right above the first number.
    Field heading;
    /// The first line that has a comma and is also one number.
    Record example;
    /// Among the lines with a comma from the first number on, how many are one number, or not.
    std::size_t numbers = 0;
    std::size_t others = 0;
    /// Whether the numbers differ in their count of commas, or have a zero as in "1,05". No table
    /// is written like that.
    bool unlike_a_table = false;
};

bool has_padded_piece(std::string_view line) {
    const std::size_t zero = line.find(",0");
    return zero != std::string_view::npos && zero + 2 < line.size() && is_digit(line[zero + 2]);
}

std::string_view number_in(std::string_view line) {
    const std::optional<Measure> measure = read_measure(line);
    return measure ? measure->number : line;
}

CommaLines comma_lines(std::string_view text, const ReadOptions& options) {
    CommaLines lines;
    std::size_t heading_end = 0;
    std::optional<std::ptrdiff_t> first_commas;
    for (const Record& record : opening_records(text, Delimiter::none, options.skipped_lines)) {
        const Field& line = record.fields.front();
        const auto commas = line.quoted ? 0 : std::count(line.text.begin(), line.text.end(), ',');
        const std::string_view number = number_in(line.text);
        if (options.decimal ? read_numeral(number, *options.decimal).has_value()
                            : is_numeral(number)) {
            // One name with a blank line below it may as well be the title of a wider table.
            const bool is_title = !first_commas && record.line > heading_end + 1 &&
                                  lines.heading.text.find(',') == std::string_view::npos;
            if (is_title) lines.heading = {};
            if (!first_commas) first_commas = commas;
            if (commas != first_commas || has_padded_piece(line.text)) lines.unlike_a_table = true;
            if (commas > 0 && ++lines.numbers == 1) lines.example = record;
            continue;
        }
        if (commas > 0 &&
            (first_commas || is_numeral(trimmed(line.text.substr(line.text.rfind(',') + 1))))) {
            ++lines.others;
        } else if (!first_commas) {
            lines.heading = line;
            heading_end = record.last_line;
        }
    }
    return lines;
}

/// Tells columns of numbers from one column of numbers that have commas in them.
Delimiter comma_or_none(std::string_view text, const ReadOptions& options) {
    const CommaLines lines = comma_lines(text, options);
    if (lines.numbers <= lines.others) return Delimiter::comma;

    const std::string_view heading = lines.heading.text;
    const std::size_t comma = lines.heading.quoted ? std::string_view::npos : heading.find(',');
    const bool one_name = !heading.empty() && comma == std::string_view::npos;
    if (one_name) return Delimiter::none;
    // "Soup, litres" may well be one name, but "soup,bread" is two.
    const bool several_names = !heading.empty() && heading.substr(comma, 2) != ", ";
    if (several_names || lines.others > 0) return Delimiter::comma;
    if (options.decimal || (heading.empty() && lines.unlike_a_table)) return Delimiter::none;

    const std::string_view example = lines.example.cell(0);
    throw Question(fmt::format("{}: {} may be one number or several columns",
                               cell_place(lines.example.line, 0), in_quotes(example)),
                   {{"if it is several columns", {{"delimiter", "comma"}}},
                    {"if it has decimals", {{"delimiter", "none"}, {"decimal", "comma"}}},
                    {"if it is in the thousands", {{"delimiter", "none"}, {"decimal", "point"}}}});
}

/// Whether lines that are no values as a whole fall apart at their blanks into a table.
bool is_split_by_blanks(std::string_view text, const ReadOptions& options) {
    const auto lines = opening_records(text, Delimiter::none, options.skipped_lines);
    const auto is_value = [](const Record& line) { return is_amount(line.cell(0)); };
    if (2 * std::ranges::count_if(lines, is_value) > std::ssize(lines)) return false;
    std::vector<std::size_t> widths;
    for (const Record& row : opening_records(text, Delimiter::space, options.skipped_lines)) {
        const auto is_number = [](const Field& field) { return is_numeral(field.text); };
        if (std::ranges::any_of(row.fields, is_number)) widths.push_back(row.fields.size());
    }
    if (widths.empty()) return false;
    const std::size_t usual = widths[widths.size() / 2];
    return usual > 1 && 3 * std::ranges::count(widths, usual) >= 2 * std::ssize(widths);
}

}  // namespace

Delimiter find_delimiter(std::string_view text, const ReadOptions& options) {
    if (options.delimiter) return *options.delimiter;
    const auto is_announced = [&](Delimiter delimiter) {
        return text.starts_with(fmt::format("sep={}\n", static_cast<char>(delimiter)));
    };
    if (is_announced(Delimiter::comma)) return Delimiter::comma;

    DelimiterFit best;
    for (const Delimiter delimiter : {Delimiter::tab, Delimiter::semicolon, Delimiter::bar}) {
        if (is_announced(delimiter)) return delimiter;
        const DelimiterFit fit = fit_of(text, delimiter, options);
        const auto merit = [](DelimiterFit f) {
            return std::pair(f.value_bytes, f.matches_header);
        };
        if (fit.splits && (!best.splits || merit(fit) > merit(best))) best = fit;
    }
    // Commas also turn up inside numbers and text, so they have to do better than the others.
    const DelimiterFit comma = fit_of(text, Delimiter::comma, options);
    const bool best_holds =
        best.value_bytes >= comma.value_bytes || (best.matches_header && !comma.matches_header);
    const bool has_no_other = !best.splits && (!comma.splits || !comma.matches_header);
    if (has_no_other && is_split_by_blanks(text, options)) {
        const DelimiterFit blanks = fit_of(text, Delimiter::space, options);
        const bool is_better = blanks.matches_header && blanks.value_bytes > comma.value_bytes;
        if (!comma.splits || comma.value_bytes == 0 || is_better) {
            return Delimiter::space;
        }
    }
    if (!comma.splits || (best.splits && best_holds)) return best.delimiter;
    return comma_or_none(text, options);
}

}  // namespace fractile::internal
