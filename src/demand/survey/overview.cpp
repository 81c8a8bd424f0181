#include "demand/survey/overview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "base/utf8.hpp"
#include "demand/survey/rows.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_shown_columns = 40;
constexpr std::size_t most_counted_rows = 100'000;

std::string cut_short(const std::string& text) {
    constexpr std::size_t longest = 28;
    const std::size_t kept = whole_characters_within(text, longest);
    return kept == text.size() ? text : text.substr(0, kept) + "...";
}

}  // namespace

ColumnContent content_of(const Layout& layout, const Survey& survey, std::size_t index) {
    const ColumnSurvey& column = survey.columns[index];
    const std::string_view sample = column.text.text;
    if (layout.dates && layout.dates->index == index) return ColumnContent::dates;
    if (column.is_mostly_numbers() || column.is_mostly_measures()) return ColumnContent::numbers;
    if (sample.empty() && !layout.is_key(index)) return ColumnContent::nothing;
    if (is_date(sample)) return ColumnContent::dates;
    const bool is_time = sample.size() >= 4 && is_digit(sample[0]) && sample.find(':') <= 2;
    return is_time ? ColumnContent::times : ColumnContent::text;
}

Overview::Overview(const Layout& layout, const Survey& survey)
    : layout_(layout), survey_(survey), columns_(std::min(layout.used_width, most_shown_columns)) {
    std::vector<std::unordered_set<std::string_view>> cells(columns_.size());
    DataRows rows(layout);
    for (const Record* row = rows.next(); row != nullptr && rows_ < most_counted_rows;
         row = rows.next(), ++rows_) {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (row->cell(i).empty() || !cells[i].insert(row->cell(i)).second) continue;
            if (columns_[i].distinct++ == 0) columns_[i].example = printable(row->fields[i]);
        }
    }
}

std::optional<Columns> Overview::changing_labels() const {
    if (columns_.size() < layout_.used_width) return std::nullopt;
    const bool is_whole = rows_ == survey_.rows;
    Columns labels;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const bool may_change = columns_[i].distinct > 1 || !is_whole;
        if (may_change && !layout_.is_key(i) &&
            content_of(layout_, survey_, i) == ColumnContent::text) {
            labels.push_back(i);
        }
    }
    return labels;
}

Question Overview::asking(const std::string& cause, std::vector<Remedy> remedies) const {
    constexpr std::array kinds{"empty", "dates", "times", "text", "numbers"};
    std::size_t width = std::string_view("name").size();
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        width = std::max(width, character_count(cut_short(layout_.name(i))));
    }
    const auto line = [&](const auto& place, const std::string& name, const char* kind,
                          const auto& distinct, const std::string& example) {
        return fmt::format("\n  {:>6}  {:<{}}  {:<7}  {:>8}  {}", place, name, width, kind,
                           distinct, example);
    };
    std::string text =
        fmt::format("{}\nThe columns, in {}{}:", cause, rows_ < survey_.rows ? "the first " : "",
                    count_text(rows_, "row"));
    text += line("column", "name", "kind", "distinct", "example");
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        text += line(i + 1, cut_short(layout_.name(i)),
                     kinds.at(static_cast<std::size_t>(content_of(layout_, survey_, i))),
                     columns_[i].distinct, cut_short(columns_[i].example));
    }
    if (columns_.size() < layout_.used_width) {
        text += fmt::format("\n  and {} more", layout_.used_width - columns_.size());
    }
    return {text, std::move(remedies)};
}

Remedy counting(const Layout& layout) {
    const std::string condition = "if each row is the sale of one unit";
    if (layout.options.per) return {condition, {{"count"}}};
    return form(condition, {{"by", "NAMES"}, {"per", "day"}, {"count"}});
}

}  // namespace fractile::internal
