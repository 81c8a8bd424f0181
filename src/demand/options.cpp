#include "demand/options.hpp"

#include <algorithm>
#include <array>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "model/settings.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

Delimiter parse_delimiter(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, Delimiter>, 7> names{
        {{"comma", Delimiter::comma},
         {"semicolon", Delimiter::semicolon},
         {"tab", Delimiter::tab},
         {"\\t", Delimiter::tab},
         {"bar", Delimiter::bar},
         {"space", Delimiter::space},
         {"none", Delimiter::none}}};
    for (const auto& [name, delimiter] : names) {
        if (text == name || (text.size() == 1 && text[0] == static_cast<char>(delimiter))) {
            return delimiter;
        }
    }
    throw InputError("write comma, semicolon, tab, bar, space or none, not " + in_quotes(text));
}

DecimalMark parse_decimal_mark(std::string_view text) {
    if (text == "point" || text == ".") return DecimalMark::point;
    if (text == "comma" || text == ",") return DecimalMark::comma;
    throw InputError("write point or comma, not " + in_quotes(text));
}

std::vector<LineRange> parse_lines(std::string_view text) {
    const auto line = [](std::string_view number) {
        return static_cast<std::size_t>(parse_count(number, "a line number", max_demand_bytes));
    };
    std::vector<LineRange> ranges;
    for (const std::string_view piece : split(text, ',')) {
        const std::size_t dots = piece.find("..");
        const std::size_t first = line(piece.substr(0, dots));
        const std::size_t last = dots == piece.npos ? first : line(piece.substr(dots + 2));
        if (last < first) throw InputError("the range " + in_quotes(piece) + " is empty");
        ranges.push_back({first, last});
    }
    std::sort(ranges.begin(), ranges.end(),
              [](const LineRange& a, const LineRange& b) { return a.first < b.first; });
    return ranges;
}

Grain parse_grain(std::string_view text) {
    for (const Grain grain : {Grain::day, Grain::week, Grain::month}) {
        if (text == grain_name(grain)) return grain;
    }
    throw InputError("write day, week or month, not " + in_quotes(text));
}

DateOrder parse_date_order(std::string_view text) {
    for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy, DateOrder::ymd}) {
        if (text == order_name(order)) return order;
    }
    throw InputError("write dmy, mdy or ymd, not " + in_quotes(text));
}

Marks parse_marks(std::string_view text) {
    Marks marks{.cells = {std::string(trimmed(text))}};  // One mark may have a comma in it.
    for (const std::string_view mark : split(text, ',')) {
        marks.cells.emplace_back(mark);
        marks.empty = marks.empty || mark == "empty" || mark.empty();
        marks.negative = marks.negative || mark == "negative";
        marks.text = marks.text || mark == "text";
    }
    return marks;
}

void read_shape(const Settings& settings, ReadOptions& options) {
    const auto as_typed = [](std::string_view text) { return std::string(text); };
    options.columns = settings.read_or("column", as_typed, options.columns);
    options.by = settings.read_or("by", as_typed, options.by);
    options.rows = settings.is_on("rows");
    options.per = settings.read_or("per", parse_grain, options.per);
    options.zero_gaps = settings.is_on("zero-gaps");
    options.pool = settings.is_on("pool");
    options.date_column = settings.read_or("date", as_typed, options.date_column);
    options.date_order = settings.read_or("date-order", parse_date_order, options.date_order);
    settings.exclude("per", "pool");
    settings.exclude("rows", "date");
    options.count = settings.is_on("count");
    options.net = settings.is_on("net");
    for (const std::string flag : {"zero-gaps", "count", "net"}) {
        if (settings.is_on(flag) && !options.per) throw InputError("--" + flag + " needs --per");
    }
    for (const char* other : {"net", "column", "rows"}) settings.exclude("count", other);
    const auto parse_last = [](std::string_view text) {
        return static_cast<std::size_t>(
            parse_count(text, "the number of periods", max_demand_bytes));
    };
    options.last = settings.read_or("last", parse_last, options.last);
}

}  // namespace

std::string_view order_name(DateOrder order) {
    constexpr std::array names{"dmy", "mdy", "ymd"};
    return names.at(static_cast<std::size_t>(order));
}

std::string_view order_text(DateOrder order) {
    constexpr std::array texts{"day/month/year", "month/day/year", "year/month/day"};
    return texts.at(static_cast<std::size_t>(order));
}

ReadOptions read_options(const Settings& settings) {
    ReadOptions options;
    options.delimiter = settings.read_or("delimiter", parse_delimiter, options.delimiter);
    options.decimal = settings.read_or("decimal", parse_decimal_mark, options.decimal);
    settings.exclude("header", "no-header");
    if (settings.has("header") || settings.has("no-header")) {
        options.header = settings.has("header");
    }
    options.skipped_lines = settings.read_or("skip-lines", parse_lines, options.skipped_lines);
    options.keep_totals = settings.is_on("keep-totals");
    options.missing = settings.read_or("missing", parse_marks, options.missing);
    options.zero = settings.read_or("zero", parse_marks, options.zero);
    for (const std::string& mark : options.zero.cells) {
        if (options.missing.has(mark)) {
            throw InputError(in_quotes(mark) + " cannot be both --missing and --zero");
        }
    }
    read_shape(settings, options);
    return options;
}

}  // namespace fractile::internal
