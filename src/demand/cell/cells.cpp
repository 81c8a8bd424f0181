#include "demand/cell/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "base/strings.hpp"
#include "demand/cell/words.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_marks = 8;
constexpr std::size_t most_skipped_lines = 5000;

}  // namespace

std::optional<Numeral> CellReader::read(const Record& row, std::size_t index,
                                        const CellStyle& style) {
    const std::string_view cell = row.cell(index);
    if (cell.empty() && !options_.zero.empty) return std::nullopt;
    if (options_.missing.has(cell) && !cell.empty()) {
        if (missing_.count() == 0) first_missing_ = cell;
        missing_.add(row.line);
        return std::nullopt;
    }
    if (cell.empty() || options_.zero.has(cell)) {
        zeros_.add(row.line);
        return Numeral{};
    }
    if (!style.measure && cell.size() <= max_number_length && is_digits(cell)) {
        return Numeral{cell, {}};
    }
    return read_other(
        {static_cast<std::uint32_t>(row.line), static_cast<std::uint32_t>(index), cell}, style);
}

std::optional<Numeral> CellReader::read_other(const Sighting& cell, const CellStyle& style) {
    std::string_view number = cell.text;
    bool is_negated = false;
    if (style.measure) {
        const std::optional<Measure> measure = read_measure(cell.text);
        if (measure && is_same_unit(measure->unit, style.measure->unit)) {
            number = measure->number;
            is_negated = measure->is_negated;
        } else if (!style.measure->is_money && number.find_first_of("123456789") != number.npos) {
            return reject(text, cell);  // Beside "1.2 k", 980 is in another unit.
        }
    }
    std::optional<Numeral> numeral = read_numeral(number, style.mark);
    if (!numeral) {
        return reject(is_numeral(number) ? other_mark : (is_dash(number) ? dash : text), cell);
    }
    numeral->negative = numeral->negative || is_negated;
    if (numeral->negative && !options_.net) return reject(minus_sign, cell);
    if (number.size() > max_number_length) return reject(too_long, cell);
    if (std::abs(numeral->exponent) > max_number_exponent) return reject(too_large, cell);
    return numeral;
}

std::optional<Numeral> CellReader::reject(Fault fault, const Sighting& cell) {
    const auto covers = [&](const Marks& marks) {
        return fault == minus_sign ? marks.negative : fault <= text && marks.text;
    };
    const bool is_absent = fault == text && is_missing_mark(cell.text);
    if (covers(options_.zero) && !is_absent) {
        zeros_.add(cell.line);
        return Numeral{};
    }
    if (covers(options_.missing) || is_absent) {
        if (missing_.count() == 0) first_missing_ = cell.text;
        missing_.add(cell.line);
        return std::nullopt;
    }
    if (fault == minus_sign) below_zero_.insert(cell.column);
    FaultyCells& cells = faults_[fault];
    if (++cells.count <= most_listed) cells.first.push_back(cell);
    if (cells.texts.size() <= most_marks && std::ranges::count(cells.texts, cell.text) == 0) {
        cells.texts.emplace_back(cell.text);
    }
    if (cells.lines.size() <= most_skipped_lines) cells.lines.push_back(cell.line);
    return std::nullopt;
}

std::string CellReader::cause(Fault fault) const {
    const std::array<std::string, fault_count> causes{
        "is not a number",
        "is not a number",
        options_.per ? "is negative, which demand cannot be; --net takes it for a return"
                     : "is negative, which demand cannot be",
        fmt::format("is not a number with a decimal {}",
                    options_.decimal == DecimalMark::comma ? "comma" : "point"),
        fmt::format("is past the limit of {} characters in a number", max_number_length),
        fmt::format("has an exponent past the limit of {}", max_number_exponent)};
    const FaultyCells& cells = faults_[fault];
    std::vector<std::string> places;
    places.reserve(cells.first.size());
    for (const Sighting& cell : cells.first) {
        places.push_back(layout_.named_place(cell.line, cell.column) + ": " + in_quotes(cell.text));
    }
    std::string first = places.front() + " " + causes[fault];
    if (cells.count == 1) return first;
    places.erase(places.begin());
    return fmt::format("{}. Likewise:\n  {}", first, short_list(places, cells.count - 1, "\n  "));
}

/// All the text at fault stands in one of the first rows, with a word of its own in each column.
std::optional<std::size_t> CellReader::line_of_names() const {
    constexpr std::size_t most_rows_above = 10;
    const FaultyCells& cells = faults_[text];
    if (cells.count < 2 || cells.lines.front() != cells.lines.back() ||
        cells.texts.size() < std::min(cells.count, most_marks) ||
        2 * cells.count < columns_.size()) {
        return std::nullopt;
    }
    const std::size_t line = cells.lines.front();
    return line > 1 && line <= layout_.first_line + most_rows_above ? std::optional(line)
                                                                    : std::nullopt;
}

Remedy CellReader::remedy() const {
    const auto listed = [](const FaultyCells& cells) {
        const auto is_plain = [](const std::string& mark) {
            return mark.size() <= 40 && mark.find_first_of(",\n") == mark.npos;
        };
        const bool fits =
            cells.texts.size() <= most_marks && std::ranges::all_of(cells.texts, is_plain);
        return fits ? joined(cells.texts, ",") : "text";
    };
    // Leaving out a cancellation would keep the sale that it cancels.
    if (faults_[minus_sign].count > 0 && options_.per && !options_.count) {
        return {"to subtract each return from the sales of its period", {{"net"}}};
    }
    if (const std::optional<std::size_t> line = line_of_names()) {
        return {fmt::format("if line {} names the columns", *line),
                {{"skip-lines", *line == 2 ? "1" : fmt::format("1..{}", *line - 1)}}};
    }
    Remedy remedy;
    std::vector<std::string> steps;
    if (faults_[dash].count > 0) {
        steps.emplace_back("read a dash as 0 (--missing would skip it)");
        remedy.flags.push_back({"zero", listed(faults_[dash])});
    }
    std::vector<std::size_t> lines;
    for (const Fault fault : {text, minus_sign, other_mark, too_long, too_large}) {
        const FaultyCells& cells = faults_[fault];
        if (cells.count == 0) continue;
        // A whole line may go only where it holds no other demand.
        if (fault == text ||
            (fault == minus_sign && (cells.count > most_listed || columns_.size() > 1))) {
            remedy.flags.push_back({"missing", fault == text ? listed(cells) : "negative"});
        } else {
            lines.insert(lines.end(), cells.lines.begin(), cells.lines.end());
        }
    }
    if (!lines.empty() || remedy.flags.size() > steps.size()) {
        steps.emplace_back(steps.empty() ? "leave these cells out" : "leave the other cells out");
    }
    std::ranges::sort(lines);
    if (!lines.empty()) remedy.flags.push_back({"skip-lines", lines_text(lines)});
    remedy.condition = "to " + joined(steps, " and ");
    if (faults_[minus_sign].count > 0) remedy.condition += " (a sale that was cancelled stays in)";
    return remedy;
}

void CellReader::finish(Notes& notes) const {
    std::vector<std::string> causes;
    for (const Fault fault : {dash, text, minus_sign, other_mark, too_long, too_large}) {
        if (faults_[fault].count > 0) causes.push_back(cause(fault));
    }
    if (!causes.empty()) {
        std::vector<Remedy> remedies{remedy()};
        const std::vector<std::size_t>& lines = faults_[text].lines;
        if (!layout_.header && !options_.header && !lines.empty() &&
            lines.back() == layout_.first_rows.front().line) {
            remedies.insert(remedies.begin(), {"if this line names the columns", {{"header"}}});
        }
        Columns others = columns_;
        std::erase_if(others, [&](std::size_t index) { return below_zero_.contains(index); });
        if (!below_zero_.empty() && !others.empty() && !options_.rows) {
            remedies.push_back({"if a column with negative values is not demand",
                                {{"column", columns_wish(others, layout_)}}});
        }
        throw Question(joined(causes, "\n"), remedies);
    }
    if (missing_.count() > 0) {
        notes.push_back(fmt::format("skipped {}, such as {}", missing_.text("missing value"),
                                    in_quotes(first_missing_)));
    }
    if (zeros_.count() > 0) notes.push_back(fmt::format("read {} as 0", zeros_.text("cell")));
}

}  // namespace fractile::internal
