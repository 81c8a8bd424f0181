// What a user can say about a demand file. Whatever is left open is worked out from the file.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fractile::internal {

class Settings;

constexpr std::size_t max_demand_bytes = std::size_t{1} << 30;
constexpr std::size_t max_demand_columns = 1'000'000;

/// What stands between two cells. With `space` it is any run of blanks.
enum class Delimiter : char {
    none = '\n',
    comma = ',',
    semicolon = ';',
    tab = '\t',
    bar = '|',
    space = ' ',
};

/// What stands before the decimals. The other of the two may separate thousands.
enum class DecimalMark : char { point = '.', comma = ',' };

/// The length of a period. An hour stands for anything less than a day.
enum class Grain : char { hour, day, week, month, quarter, year };
inline std::string_view grain_name(Grain grain) {
    constexpr std::array names{"hour", "day", "week", "month", "quarter", "year"};
    return names.at(static_cast<std::size_t>(grain));
}

/// Which of the parts of 04/03/24 are the day, the month and the year.
enum class DateOrder : char { dmy, mdy, ymd };
/// "dmy", and "day/month/year".
std::string_view order_name(DateOrder order);
std::string_view order_text(DateOrder order);

/// The cells that --missing or --zero names: by their text, or all of a kind.
struct Marks {
    std::vector<std::string> cells;
    bool empty = false;
    bool negative = false;
    /// All that is neither a number nor empty.
    bool text = false;

    [[nodiscard]] bool has(std::string_view cell) const {
        // Every cell is looked up, and there are seldom any marks.
        return !cells.empty() && std::find(cells.begin(), cells.end(), cell) != cells.end();
    }
};

/// Lines `first` to `last`, counted from 1.
struct LineRange {
    std::size_t first;
    std::size_t last;
};

struct ReadOptions {
    std::optional<Delimiter> delimiter;
    std::optional<DecimalMark> decimal;
    /// Whether a row names the columns.
    std::optional<bool> header;
    /// Lines to pass over unread, sorted by their first line.
    std::vector<LineRange> skipped_lines;
    /// Read a row as demand even when it looks like a total.
    bool keep_totals = false;
    /// The column to read, by name in any letter case or by position, or several with commas
    /// between them. Without it, all that hold demand are read.
    std::optional<std::string> columns;
    /// The columns whose values name the history of a row, written as `columns` is.
    std::optional<std::string> by;
    /// Each row is a history.
    bool rows = false;
    /// Add up the values of each day, week or month.
    std::optional<Grain> per;
    /// Count such a period without a row as 0.
    bool zero_gaps = false;
    /// Under `per`: demand is the number of rows.
    bool count = false;
    /// Under `per`: a negative value is a return, and is subtracted within its period.
    bool net = false;
    /// How many of the latest periods are wanted. The reader only makes sure which those are.
    std::optional<std::size_t> last;
    /// Each row is a period, even where dates repeat.
    bool pool = false;
    std::optional<std::string> date_column;
    std::optional<DateOrder> date_order;
    Marks missing;
    Marks zero;
};

/// From the flags of `order`. Throws InputError.
ReadOptions read_options(const Settings& settings);

}  // namespace fractile::internal
