#include "demand/table/period_header.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "base/utf8.hpp"
#include "demand/cell/words.hpp"

namespace fractile::internal {
namespace {

using HeaderKind = PeriodHeader::Kind;

std::optional<PeriodHeader> dated_header(const Record& header) {
    std::map<std::pair<Grain, bool>, Columns> forms;
    std::size_t sure = 0;
    for (std::size_t i = 0; i < header.fields.size(); ++i) {
        const std::optional<WrittenDate> date = header_date(header.cell(i));
        if (!date || has_summary_word(header.cell(i))) continue;
        forms[{date->grain, date->has_year}].push_back(i);
        sure += date->is_doubtful ? 0U : 1U;
    }
    if (sure < 2) return std::nullopt;
    const auto size = [](const auto& form) { return form.second.size(); };
    return PeriodHeader{HeaderKind::dates, std::ranges::max_element(forms, {}, size)->second};
}

/// A short word in the place of a month is that month in another language.
std::optional<PeriodHeader> monthly_header(const Record& header) {
    const auto word_at = [&](std::size_t i) {
        const std::string_view cell = header.cell(i);
        return cell.substr(0, cell.size() - (cell.ends_with('.') ? 1 : 0));
    };
    const auto month_at = [&](std::size_t i) { return month_number(word_at(i)); };
    Columns english;
    std::size_t longest = 0;
    for (std::size_t i = 0; i < header.fields.size(); ++i) {
        if (month_at(i) == 0) continue;
        english.push_back(i);
        longest = std::max(longest, word_at(i).size());
    }
    if (english.size() < 2) return std::nullopt;
    Columns columns;
    std::int64_t month = month_at(english.front()) - static_cast<std::int64_t>(english.front()) - 1;
    for (std::size_t i = 0; i < header.fields.size(); ++i) {
        const std::string_view cell = word_at(i);
        month = month_at(i) > 0 ? month_at(i) : month + 1;
        const bool is_in_place =
            i > 0 && month >= 1 && month <= 12 && !cell.empty() &&
            (character_count(cell) <= longest + 1 || (i > english.front() && i < english.back())) &&
            std::ranges::all_of(cell, is_letter);
        const bool is_acronym = cell.size() > 1 && small_letter(cell[1]) != cell[1];
        if (month_at(i) > 0 || (is_in_place && !is_acronym && !is_summary_word(cell))) {
            columns.push_back(i);
        }
    }
    if (columns.size() < 3) return std::nullopt;
    return PeriodHeader{HeaderKind::dates, columns};
}

/// "d_12" as "d_" and 12. Of several numbers it takes the last.
struct NumberedName {
    std::string_view before;
    std::string_view after;
    std::int64_t number = 0;
};

std::optional<NumberedName> numbered_name(std::string_view name) {
    const auto last = std::find_if(name.rbegin(), name.rend(), is_digit);
    if (last == name.rend()) return std::nullopt;
    const auto first = std::find_if_not(last, name.rend(), is_digit).base();
    NumberedName parts{{name.begin(), first}, {last.base(), name.end()}};
    std::from_chars(std::to_address(first), std::to_address(last.base()), parts.number);
    return parts;
}

/// Weeks and months start again at 1, and a spreadsheet's day numbers rise by a week or a month.
bool follows_period(std::int64_t before, std::int64_t number) {
    const std::int64_t step = number - before;
    const bool is_day_number = number > 40'000 && number < 55'000;
    return step == 1 || (number == 1 && before >= 4) ||
           (is_day_number && (step == 7 || (step >= 28 && step <= 31)));
}

std::optional<PeriodHeader> numbered_header(const Record& header) {
    struct Family {
        Columns columns;
        std::size_t steps = 0;
        std::int64_t last = -2;
    };
    std::map<std::string, Family> families;
    for (std::size_t i = 0; i < header.fields.size(); ++i) {
        const std::optional<NumberedName> name = numbered_name(header.cell(i));
        if (!name) continue;
        std::string stem = std::string(name->before).append(name->after);
        std::erase_if(stem, [](char c) { return !is_letter(c); });
        Family& family = families[stem];
        family.columns.push_back(i);
        const std::int64_t before = std::exchange(family.last, name->number);
        family.steps +=
            follows_period(before, name->number) || name->number == before - 1 ? 1U : 0U;
    }
    if (families.empty()) return std::nullopt;
    const auto size = [](const auto& family) { return family.second.columns.size(); };
    auto& [stem, family] = *std::ranges::max_element(families, {}, size);
    const std::size_t count = family.columns.size();
    if (count < 2 || 5 * family.steps < 4 * (count - 1) || is_item_name(stem)) return std::nullopt;
    const bool is_initial =
        stem.size() == 1 &&
        std::string_view("dwmq").find(small_letter(stem[0])) != std::string_view::npos;
    if (period_in_name(stem) || (count >= 3 && (stem.empty() || is_initial))) {
        return PeriodHeader{HeaderKind::periods, std::move(family.columns)};
    }
    if (count < 3 || 2 * count < header.filled) return std::nullopt;
    return PeriodHeader{HeaderKind::numbered, std::move(family.columns)};
}

}  // namespace

std::optional<WrittenDate> header_date(std::string_view cell) {
    if (cell.size() > 1 && cell[0] == 'X' && is_digit(cell[1])) {
        cell.remove_prefix(1);  // R adds it.
    }
    return is_digits(cell) ? read_date_number(cell, DateNumber::compact) : read_date(cell);
}

std::optional<PeriodHeader> find_period_header(const Layout& layout) {
    if (!layout.header) return std::nullopt;
    std::optional<PeriodHeader> found = dated_header(*layout.header);
    if (!found) found = monthly_header(*layout.header);
    return found ? std::move(found) : numbered_header(*layout.header);
}

bool counts_periods(const Record& row) {
    std::size_t count = 0;
    std::string_view before;
    for (const Field& field : row.fields) {
        if (!is_numeral(field.text)) continue;
        const auto name = numbered_name(field.text);
        const auto earlier = numbered_name(before);
        const bool follows =
            !earlier || (name && follows_period(earlier->number, name->number)) ||
            (before < field.text && header_date(before) && header_date(field.text));
        if (!is_digits(field.text) || !follows) return false;
        before = field.text;
        ++count;
    }
    return count >= 4 && !is_date(row.cell(0));
}

}  // namespace fractile::internal
