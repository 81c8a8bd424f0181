#include "demand/cell/dates.hpp"

#include <algorithm>
#include <charconv>
#include <chrono>
#include <functional>
#include <span>

#include "demand/cell/words.hpp"

namespace fractile::internal {
namespace {

constexpr int stand_in_year = 2000;  // For a date without one; it has a 29 February.

int small_number(std::string_view digits) {
    int value = 0;
    for (const char digit : digits.substr(0, 9)) value = 10 * value + (digit - '0');
    return value;
}

int full_year(int year) {
    return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

/// Cuts a time such as "9:15:30 PM" off the end of `text`, and returns it in seconds.
int take_time(std::string_view& text) {
    const auto digits_at = [&](std::size_t at) {
        return at + 2 <= text.size() && is_digits(text.substr(at, 2));
    };
    for (std::size_t colon = text.find(':'); colon != text.npos;
         colon = text.find(':', colon + 1)) {
        std::size_t start = colon;
        while (start > 0 && is_digit(text[start - 1])) --start;
        if (start == colon || colon - start > 2 || !digits_at(colon + 1)) continue;
        int hour = small_number(text.substr(start, colon - start));
        const int minute = small_number(text.substr(colon + 1, 2));
        const bool has_seconds = digits_at(colon + 4) && text[colon + 3] == ':';
        const int second = has_seconds ? small_number(text.substr(colon + 4, 2)) : 0;
        if (text.ends_with("AM") || text.ends_with("am")) hour %= 12;
        if (text.ends_with("PM") || text.ends_with("pm")) hour = hour % 12 + 12;
        text = text.substr(0, start);
        return std::min(3600 * hour + 60 * minute + second, seconds_in_day - 1);
    }
    return 0;
}

/// The numbers and words of a date, and the patterns that they may form.
class DateTokens {
public:
    explicit DateTokens(std::string_view text) {
        char mark = 0;
        for (std::size_t at = 0; at < text.size() && count_ < tokens_.size();) {
            if (is_mark(text[at])) {
                if (mark == 0 || mark == ' ') mark = text[at];
                ++at;
                continue;
            }
            const std::size_t start = at;
            const bool digits = is_digit(text[at]);
            while (at < text.size() && !is_mark(text[at]) && is_digit(text[at]) == digits) ++at;
            mark = add(text.substr(start, at - start), mark);
        }
        last_mark_ = mark;
    }

    std::optional<WrittenDate> date() {
        // Words before the date are a remark, if a blank sets them off.
        for (; !match(); ++at_) {
            if (kind(0) != 'w' ||
                (mark(1) != ' ' && mark(1) != ',' && mark(1) != '.' && kind(1) != 'w')) {
                return std::nullopt;
            }
        }
        const auto rest = std::span(tokens_).first(count_).subspan(at_ + length_);
        const auto numbers = std::ranges::count_if(rest, [](auto& t) { return t.kind <= '9'; });
        if (numbers == 1 || (date_.is_doubtful && at_ + rest.size() > 0)) return std::nullopt;
        if (numbers > 1) date_.grain = Grain::week;
        date_.has_remark = at_ + rest.size() > 0;
        return date_;
    }

private:
    struct Token {
        std::string_view text;
        /// '2' for one or two digits, '4' for a year, '9' for another number, 'm' for a month's
        /// English name, 'q' and 'k' for the Q of a quarter and the W of a week, else 'w'.
        char kind;
        /// What stands before it, or 0.
        char mark;
    };

    static bool is_mark(char c) {
        return c == '-' || c == '/' || c == '.' || c == ' ' || c == ',' || c == '_' || c == ':' ||
               c == '\'' || c == '(' || c == ')';
    }

    /// Returns the mark before the next token.
    char add(std::string_view text, char before) {
        char found = 'w';
        if (is_digit(text[0])) {
            const bool is_year = text.size() == 4 && text >= "1700" && text < "3000";
            found = text.size() <= 2 ? '2' : (is_year ? '4' : '9');
        } else if (month_number(text) > 0) {
            found = 'm';
        } else if (text == "Q" || text == "q" || text == "W" || text == "w") {
            found = text == "Q" || text == "q" ? 'q' : 'k';
        }
        // A short word that clings to a number is a mark: 4th, 2024M03, 2024年3月.
        if (found == 'w' && before == 0 && count_ > 0 && text.size() <= 3) return '-';
        if (found == 'k' && (count_ == 0 || tokens_[count_ - 1].kind != '4')) found = 'w';
        tokens_[count_++] = {text, found, before};
        return 0;
    }

    [[nodiscard]] char kind(std::size_t i) const {
        return at_ + i < count_ ? tokens_[at_ + i].kind : '\0';
    }
    [[nodiscard]] char mark(std::size_t i) const {
        return at_ + i < count_ ? tokens_[at_ + i].mark : last_mark_;
    }
    [[nodiscard]] int number(std::size_t i) const { return small_number(tokens_[at_ + i].text); }
    [[nodiscard]] bool joins(std::size_t i) const {
        return mark(i) == '-' || mark(i) == '/' || mark(i) == '.' || mark(i) == '_';
    }

    bool starts(std::string_view kinds) {
        length_ = kinds.size();
        for (std::size_t i = 0; i < kinds.size(); ++i) {
            if (kind(i) != kinds[i]) return false;
        }
        return true;
    }

    int month(std::size_t i) {
        const std::string_view name = tokens_[at_ + i].text;
        date_.has_month_name = true;
        date_.is_foreign = kind(i) != 'm';
        if (!date_.is_foreign) return month_number(name);
        return 100 + static_cast<int>(std::hash<std::string_view>{}(name) % 9'000'000);
    }

    bool found(Grain grain, int year, int middle, int day = 1) {
        date_.grain = grain;
        date_.has_year = year >= 0;
        date_.parts = {year >= 0 ? full_year(year) : stand_in_year, middle, day};
        return true;
    }

    bool found_unordered(int year) {
        date_.is_unordered = true;
        date_.has_dots = mark(1) == '.';
        date_.has_year = year >= 0;
        date_.parts = {number(0), number(1), year >= 0 ? year : stand_in_year};
        return true;
    }

    bool match() { return match_numbers() || match_named_day() || match_named_month(); }

    bool match_numbers() {
        date_.is_numbered_week = starts("4k2");
        if (date_.is_numbered_week) return found(Grain::week, number(0), number(2));
        if (starts("4q2")) return found(Grain::quarter, number(0), number(2));
        if (starts("q24")) return found(Grain::quarter, number(2), number(1));
        if (!joins(1)) return false;
        if (starts("422") && joins(2)) return found(Grain::day, number(0), number(1), number(2));
        if (joins(2) && (starts("224") || (starts("222") && tokens_[at_ + 2].text.size() == 2))) {
            return found_unordered(number(2));
        }
        if (starts("42") && number(1) <= 12) return found(Grain::month, number(0), number(1));
        if (starts("24") && number(0) <= 12) return found(Grain::month, number(1), number(0));
        return starts("22") && (mark(1) == '/' || mark(2) == '.') && found_unordered(-1);
    }

    bool match_named_day() {
        if (starts("4m2")) return found(Grain::day, number(0), month(1), number(2));
        if (starts("m24") || starts("m22")) {
            return found(Grain::day, number(2), month(0), number(1));
        }
        if (starts("2m4") || starts("2m2") || starts("2w4") || (starts("2w2") && mark(2) == '-')) {
            return found(Grain::day, number(2), month(1), number(0));
        }
        if (starts("2www4") || starts("2wmw4")) {  // 4 de marzo de 2024
            return found(Grain::day, number(4), month(2), number(0));
        }
        return false;
    }

    bool match_named_month() {
        if (starts("4m")) return found(Grain::month, number(0), month(1));
        // A word before a whole date is its weekday, even "mar" for a Spanish Tuesday.
        if (kind(2) != '\0' && kind(2) <= '9') return false;
        const bool is_alone = count_ == 2 && mark(1) != 0;
        date_.is_doubtful = kind(0) == 'w' || kind(1) == 'w';
        if (date_.is_doubtful && !is_alone) return date_.is_doubtful = false;
        if (starts("2m") || starts("2w")) return found(Grain::day, -1, month(1), number(0));
        if (starts("m4") || starts("w4")) return found(Grain::month, number(1), month(0));
        if (!starts("m2") && !starts("w2")) return date_.is_doubtful = false;
        return mark(1) == ' ' || mark(1) == '.' ? found(Grain::day, -1, month(0), number(1))
                                                : found(Grain::month, number(1), month(0));
    }

    std::array<Token, 10> tokens_{};
    std::size_t count_ = 0;
    char last_mark_ = 0;
    /// Where the date starts, and how many tokens it has.
    std::size_t at_ = 0;
    std::size_t length_ = 0;
    WrittenDate date_;
};

/// The commonest form by far, and worth a short cut.
std::optional<WrittenDate> read_iso_day(std::string_view text) {
    if (text.size() < 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
    if (text.size() > 11 || (text.size() == 11 && text[10] != ' ' && text[10] != 'T')) {
        return std::nullopt;
    }
    const std::array parts{text.substr(0, 4), text.substr(5, 2), text.substr(8, 2)};
    if (!is_digits(parts[0]) || !is_digits(parts[1]) || !is_digits(parts[2])) return std::nullopt;
    return WrittenDate{
        .parts = {small_number(parts[0]), small_number(parts[1]), small_number(parts[2])}};
}

std::array<int, 3> ordered_parts(const WrittenDate& date, DateOrder order) {
    const auto [first, second, third] = date.parts;
    if (!date.is_unordered) return date.parts;
    if (order == DateOrder::ymd) return {full_year(first), second, third};
    if (order == DateOrder::mdy) return {full_year(third), first, second};
    return {full_year(third), second, first};
}

WrittenDate date_of_day(std::int64_t days_since_1970, int seconds) {
    const std::chrono::year_month_day day{
        std::chrono::sys_days(std::chrono::days(days_since_1970))};
    return {.parts = {int{day.year()}, static_cast<int>(unsigned{day.month()}),
                      static_cast<int>(unsigned{day.day()})},
            .seconds = seconds};
}

}  // namespace

std::optional<WrittenDate> read_date(std::string_view cell) {
    constexpr std::size_t longest_date = 50;
    if (cell.size() == 10) {
        if (const auto date = read_iso_day(cell)) return date;
    }
    if (cell.size() < 3 || cell.size() > longest_date) return std::nullopt;
    const auto is_delimiter = [](char c) { return c == ';' || c == '|' || c == '\t'; };
    if (std::ranges::none_of(cell, is_digit) || std::ranges::any_of(cell, is_delimiter)) {
        return std::nullopt;
    }
    const int seconds = take_time(cell);
    std::optional<WrittenDate> date = read_iso_day(cell);
    if (!date && !is_numeral(cell)) date = DateTokens(cell).date();
    if (date) date->seconds = seconds;
    return date;
}

bool is_date(std::string_view cell) {
    const std::optional<WrittenDate> date = read_date(cell);
    return date && !date->is_doubtful;
}

std::optional<WrittenDate> read_date_number(std::string_view cell, DateNumber kind) {
    std::int64_t value = 0;
    const char* const end = std::from_chars(cell.data(), cell.data() + cell.size(), value).ptr;
    const std::string_view rest(end, cell.data() + cell.size());
    if (kind == DateNumber::serial) {
        constexpr std::int64_t serial_of_1970 = 25'569;
        if (value < 32'874 || value > 54'789) return std::nullopt;
        if (rest.empty()) return date_of_day(value - serial_of_1970, 0);
        if ((rest[0] != '.' && rest[0] != ',') || !is_digits(rest.substr(1))) return std::nullopt;
        const std::int64_t millionths = small_number((std::string(rest) + "00000").substr(1, 6));
        return date_of_day(value - serial_of_1970,
                           static_cast<int>((millionths + 1) * (seconds_in_day - 1) / 1'000'000));
    }
    if (!rest.empty()) return std::nullopt;
    if (kind == DateNumber::unix_time) {
        if (cell.size() == 13) value /= 1000;
        if (value < 1'000'000'000 || value > 2'500'000'000) return std::nullopt;
        return date_of_day(value / seconds_in_day, static_cast<int>(value % seconds_in_day));
    }
    if ((cell.size() != 6 && cell.size() != 8) || cell < "1900" || cell > "2100") {
        return std::nullopt;
    }
    const WrittenDate date{
        .grain = cell.size() == 6 ? Grain::month : Grain::day,
        .parts = {small_number(cell.substr(0, 4)), small_number(cell.substr(4, 2)),
                  cell.size() == 6 ? 1 : small_number(cell.substr(6))}};
    return period_of(date, DateOrder::ymd).is_counted ? std::optional(date) : std::nullopt;
}

Period period_of(const WrittenDate& date, DateOrder order) {
    const auto [year, middle, day] = ordered_parts(date, order);
    if (middle >= 1 && middle <= 12 && day <= 31) {
        const std::chrono::year_month_day known(std::chrono::year(year),
                                                std::chrono::month(static_cast<unsigned>(middle)),
                                                std::chrono::day(static_cast<unsigned>(day)));
        if (date.grain == Grain::month) return {12 * year + middle - 1, true};
        if (date.grain == Grain::day && known.ok()) {
            return {std::chrono::sys_days(known).time_since_epoch().count(), true};
        }
    }
    // Far above any counted number, and still small enough to multiply by the seconds in a day.
    return {((std::int64_t{year} + 1) * 10'000'000 + middle) * 100 + day % 100, false};
}

std::optional<Period> period_of(const WrittenDate& date, DateOrder order, Grain grain) {
    const Period own = period_of(date, order);
    if (grain == date.grain) return own;
    if (date.grain != Grain::day) return std::nullopt;
    if (grain == Grain::month && (own.is_counted || date.is_foreign)) {
        WrittenDate month{.grain = Grain::month, .parts = ordered_parts(date, order)};
        month.parts[2] = 1;
        return period_of(month, order);
    }
    if (!own.is_counted || !date.has_year) return std::nullopt;
    return Period{(own.number + days_since_early_monday) / 7, true};
}

void OrderEvidence::add(const WrittenDate& date) {
    if (!date.is_unordered || (last_ && last_->parts == date.parts)) return;
    last_ = date;
    for (std::size_t i = 0; i < fits_.size(); ++i) {
        Fit& fit = fits_[i];
        if (fit.fails) continue;
        const Period day = period_of(date, static_cast<DateOrder>(i));
        fit = {!day.is_counted, std::min(fit.first_day, day.number),
               std::max(fit.last_day, day.number),
               fit.has_only_first_days && ordered_parts(date, static_cast<DateOrder>(i))[2] == 1};
    }
}

std::vector<DateOrder> OrderEvidence::orders() const {
    using enum DateOrder;
    if (!last_) return {ymd};
    const auto fit = [&](DateOrder order) { return fits_[static_cast<std::size_t>(order)]; };
    const auto span = [&](DateOrder order) { return fit(order).last_day - fit(order).first_day; };
    std::vector<DateOrder> orders;
    if (!fit(dmy).fails) orders.push_back(dmy);
    // Nobody writes the month first with dots, and few the year first with two digits.
    if (!fit(mdy).fails && (orders.empty() || !last_->has_dots)) orders.push_back(mdy);
    const auto is_longer = [&](DateOrder order) { return span(order) > span(ymd); };
    if (!fit(ymd).fails && std::ranges::all_of(orders, is_longer)) orders.push_back(ymd);
    if (orders.empty()) return {last_->parts[2] < 100 && last_->parts[0] > 31 ? ymd : dmy};
    // The closer the dates lie the likelier, but the firsts of the months of several years are not
    // twelve days of each January.
    std::ranges::sort(orders, {}, [&](DateOrder order) {
        return std::tuple(!fit(order).has_only_first_days || span(order) <= 365, span(order),
                          order);
    });
    return orders;
}

}  // namespace fractile::internal
