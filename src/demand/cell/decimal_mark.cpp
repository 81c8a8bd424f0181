#include "demand/cell/decimal_mark.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "demand/cell/words.hpp"
#include "demand/question.hpp"

namespace fractile::internal {
namespace {

/// The decimal mark under which a doubtful number is in the thousands.
DecimalMark mark_for_thousands(std::string_view doubtful) {
    return doubtful.find(',') == std::string_view::npos ? DecimalMark::comma : DecimalMark::point;
}

std::string_view mark_name(DecimalMark mark) {
    return mark == DecimalMark::point ? "point" : "comma";
}

DecimalMark other_mark(DecimalMark mark) {
    return mark == DecimalMark::point ? DecimalMark::comma : DecimalMark::point;
}

constexpr std::uint32_t three_digits = 1U << 3U;

/// Whether the whole numbers beside a doubtful one speak against its having decimals: they have
/// more digits than it has before its mark, or it ends in a 0 that they would have had too.
bool looks_like_thousands(const ColumnSurvey& column) {
    const std::uint32_t up_to_hundreds = column.plain_widths & (2 * three_digits - 1);
    return up_to_hundreds >> (column.doubtful_width + 1U) != 0 ||
           (column.doubtful_ends_in_zero && up_to_hundreds >= three_digits);
}

}  // namespace

DecimalMarks::DecimalMarks(const Survey& survey, const Layout& layout) : layout_(layout) {
    for (std::size_t i = 0; i < survey.columns.size(); ++i) {
        const ColumnSurvey& column = survey.columns[i];
        if (!column.needs_point && !column.needs_comma) continue;
        // A date such as 24.12 says nothing about how numbers are written.
        if (!column.is_mostly_numbers() || is_label_name(layout.name(i))) continue;
        if (column.needs_point) some_need_point_ = true;
        if (column.needs_comma) some_need_comma_ = true;
    }
}

std::string DecimalMarks::place_of(const Sighting& cell) const {
    return layout_.named_place(cell.line, cell.column) + ": " + in_quotes(cell.text);
}

std::optional<DecimalMark> DecimalMarks::likely_mark(const ColumnSurvey& column) const {
    if (some_need_point_ && some_need_comma_) return std::nullopt;
    const DecimalMark thousands = mark_for_thousands(column.doubtful.text);
    if (some_need_comma_ || some_need_point_ || layout_.delimiter == Delimiter::comma) {
        const DecimalMark mark = some_need_comma_ ? DecimalMark::comma : DecimalMark::point;
        if (mark != thousands && looks_like_thousands(column)) return std::nullopt;
        return mark;
    }
    // Beside 980, and with no 2 or 1300 in sight, 1,020 is not a little over one.
    if (column.plain_widths == three_digits) return thousands;
    return std::nullopt;
}

DecimalMark DecimalMarks::of_column(const ColumnSurvey& column, Notes& notes) const {
    if (layout_.options.decimal) return *layout_.options.decimal;
    const auto remedy = [](std::string condition, DecimalMark mark) {
        return Remedy{std::move(condition), {{"decimal", std::string(mark_name(mark))}}};
    };
    if (column.needs_point && column.needs_comma) {
        const bool point_first = column.needs_point.line < column.needs_comma.line;
        const Sighting& earlier = point_first ? column.needs_point : column.needs_comma;
        const Sighting& later = point_first ? column.needs_comma : column.needs_point;
        throw Question(fmt::format("{} does not have the same decimal mark as {} in line {}",
                                   place_of(later), in_quotes(earlier.text), earlier.line),
                       {remedy("if the decimal mark is a point", DecimalMark::point),
                        remedy("if it is a comma", DecimalMark::comma)});
    }
    const DecimalMark own = column.needs_comma ? DecimalMark::comma : DecimalMark::point;
    if (!column.doubtful) return own;

    const DecimalMark thousands = mark_for_thousands(column.doubtful.text);
    const DecimalMark decimals = other_mark(thousands);
    if (column.needs_point || column.needs_comma) {
        if (own == decimals && column.doubtful_ends_in_zero && looks_like_thousands(column)) {
            notes.push_back(place_of(column.doubtful) +
                            " was read with decimals, like others there");
        }
        return own;
    }
    const std::optional<DecimalMark> mark = likely_mark(column);
    if (!mark) {
        throw Question(place_of(column.doubtful) + " is ambiguous",
                       {remedy("if it is in the thousands", thousands),
                        remedy("if it has three decimals", decimals)});
    }
    if (mark == thousands) {
        notes.push_back(
            fmt::format("{}: read {} as thousands; --decimal {} reads it with decimals",
                        layout_.named_place(column.doubtful.line, column.doubtful.column),
                        in_quotes(column.doubtful.text), mark_name(decimals)));
    }
    return *mark;
}

}  // namespace fractile::internal
