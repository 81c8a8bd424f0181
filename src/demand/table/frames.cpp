#include "demand/table/frames.hpp"

#include <algorithm>
#include <vector>

#include "base/strings.hpp"
#include "demand/cell/words.hpp"
#include "demand/table/records.hpp"

namespace fractile::internal {
namespace {

using Lines = std::vector<std::string_view>;

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

Lines first_lines(std::string_view text) {
    constexpr std::size_t enough = 60;
    Lines lines;
    while (!text.empty() && lines.size() < enough) {
        if (const std::string_view line = take_line(text); !trimmed(line).empty()) {
            lines.push_back(line);
        }
    }
    return lines;
}

template <class Rewrite>
std::string each_line_rewritten(std::string_view text, const Rewrite& rewrite) {
    std::string result;
    result.reserve(text.size() + 1);
    while (!text.empty()) result.append(rewrite(take_line(text))).push_back('\n');
    return result;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    if (text.find(from) == std::string::npos) return text;
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return result.append(text, done);
}

bool has_outer_bars(std::string_view line) {
    line = trimmed(line);
    return line.size() > 1 && ((line.starts_with('|') && line.ends_with('|')) ||
                               (line.starts_with("│") && line.ends_with("│")));
}

/// DuckDB and Polars write each column's type between its name and the rule. It goes too.
std::string without_outer_bars(std::string_view text, const Lines& lines) {
    const auto names = std::ranges::find_if(lines, has_outer_bars);
    const auto rule = std::find_if(names, lines.end(), [](auto l) { return !has_outer_bars(l); });
    const bool has_types = trimmed(*names).starts_with("│") && rule - names <= 3 &&
                           lines.end() - rule > 1 && has_outer_bars(rule[1]);
    return each_line_rewritten(text, [&](std::string_view line) -> std::string {
        if (has_types && line.data() > names->data() && line.data() < rule->data()) return "---";
        if (!has_outer_bars(line)) return std::string(line);
        if (line.find_first_not_of("|-: ") == line.npos && line.find(" - ") == line.npos &&
            line.find('-') != line.npos) {
            return "---";
        }
        std::string row = replaced(replaced(std::string(trimmed(line)), "│", "|"), "┆", "|");
        row = replaced(replaced(std::move(row), "\\|", "¦"), "**", "");
        return row.substr(1, row.size() - 2);
    });
}

/// Where the runs of dashes after the first start, if the line is only such runs and spaces.
std::vector<std::size_t> underlined_starts(std::string_view line) {
    std::vector<std::size_t> starts;
    if (!is_rule(line) || line.find_first_not_of("-= ") != line.npos) return starts;
    for (std::size_t i = line.find_first_not_of(' ') + 1; i < line.size(); ++i) {
        if (line[i - 1] == ' ' && line[i] != ' ') starts.push_back(i);
    }
    return starts;
}

/// A tab in place of the blank before each start. A line with none there is left as it is.
std::string with_tabs(std::string_view line, const std::vector<std::size_t>& starts) {
    std::string row(line);
    auto start = starts.begin();
    std::size_t characters = 0;
    for (std::size_t i = 0; i < row.size() && start != starts.end(); ++i) {
        if ((static_cast<unsigned char>(row[i]) & 0xC0U) == 0x80U || ++characters < *start) {
            continue;
        }
        if (row[i] != ' ') return std::string(line);
        row[i] = '\t';
        ++start;
    }
    return row;
}

/// The inside of a line that is one cell in quotes.
std::optional<std::string_view> quoted_line(std::string_view line) {
    line = trimmed(line);
    if (line.size() < 2 || line.front() != '"' || line.back() != '"') return std::nullopt;
    line = line.substr(1, line.size() - 2);
    for (std::size_t at = line.find('"'); at != line.npos; at = line.find('"', at + 2)) {
        if (!line.substr(at).starts_with("\"\"")) return std::nullopt;
    }
    return line;
}

/// Whether, below any titles, each line is one cell in quotes with the delimiter inside.
bool has_quoted_rows(const Lines& lines, char delimiter, const ReadOptions& options) {
    const auto is_row = [&](std::string_view line) {
        return line.find(delimiter) != line.npos && quoted_line(line);
    };
    const auto first = std::ranges::find_if(lines, is_row);
    if (first == lines.end() || !std::all_of(first, lines.end(), is_row)) return false;
    if (!is_numeral(quoted_line(lines.back()).value_or(""))) return true;
    // Each line may be one number, and is one under a single name such as "Soup, litres".
    const std::string_view top = quoted_line(*first).value_or("");
    if (is_numeral(top)) return first == lines.begin() && !options.decimal;
    return options.delimiter || top.find(", ") == top.npos;
}

}  // namespace

std::optional<std::string> without_frame(std::string_view text, const ReadOptions& options) {
    const Lines lines = first_lines(text);
    const auto allows = [&](char delimiter) {
        return !options.delimiter || static_cast<char>(*options.delimiter) == delimiter;
    };
    const auto barred = std::ranges::count_if(lines, has_outer_bars);
    const bool has_rule = std::ranges::any_of(lines, is_rule);
    if (allows('|') && barred > 1 && (has_rule || 2 * barred > std::ssize(lines))) {
        return without_outer_bars(text, lines);
    }
    for (std::size_t i = 1; i < lines.size() && !options.delimiter; ++i) {
        const std::vector<std::size_t> starts = underlined_starts(lines[i]);
        if (starts.empty() || with_tabs(lines[i - 1], starts) == lines[i - 1]) continue;
        return each_line_rewritten(text, [&](auto line) { return with_tabs(line, starts); });
    }
    for (const char delimiter : {'\t', ';', ','}) {
        if (!allows(delimiter) || !has_quoted_rows(lines, delimiter, options)) continue;
        return each_line_rewritten(text, [](std::string_view line) {
            const auto inside = quoted_line(line);
            return inside ? replaced(std::string(*inside), "\"\"", "\"") : std::string(line);
        });
    }
    return std::nullopt;
}

}  // namespace fractile::internal
