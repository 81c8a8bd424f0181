#include "report/brief.hpp"

#include "numeric/decimal.hpp"
#include "report/rounding.hpp"

namespace fractile::internal {
namespace {

/// Four digits as a rule. Near a half that takes more, and a wide enclosure has fewer to give.
std::optional<std::string> few_proved_digits(const Interval& x) {
    constexpr std::size_t longest_exact = 5;
    if (x.is_point() && x.is_finite()) {
        std::string exact = exact_text(x.lower());
        if (exact.size() <= longest_exact && exact.find('/') == std::string::npos) return exact;
    }
    for (const int digits : {4, 5, 6, 7, 3}) {
        std::optional<std::string> text = proved_significant(x, Digits{digits});
        if (!text) continue;
        // An order of 12346 is not to read 1.235e4.
        const bool is_large = text->size() > 2 && (*text)[text->size() - 2] == 'e';
        const std::optional<std::string> whole = is_large ? proved_rounding(x, 0) : std::nullopt;
        return whole ? whole : text;
    }
    return std::nullopt;
}

/// "0.564 to 0.58", rounded outward.
Cell range_cell(const Interval& x, Digits digits, const std::string& unit) {
    const auto [lo, hi] = print_outward(x, digits);
    return Rounded{lo == hi ? lo + unit : lo + unit + " to " + hi + unit};
}

Cell brief_cell(Cell cell, Brief form) {
    const bool is_percent = form == Brief::percent || form == Brief::percent_above;
    const long factor = is_percent ? 100 : 1;
    const std::string unit = is_percent ? "%" : "";
    if (const auto* exact = std::get_if<Rational>(&cell)) {
        const std::optional<std::string> text = terminating_decimal(*exact * factor);
        return text ? Cell(Rounded{*text + unit}) : cell;
    }
    const auto* enclosure = std::get_if<Enclosure>(&cell);
    if (enclosure == nullptr) return cell;
    const Interval value = enclosure->value * factor;
    if (form == Brief::percent_above) return Rounded{print_outward(value, Digits{2}).hi + unit};
    const std::optional<std::string> text =
        form == Brief::range ? std::nullopt : few_proved_digits(value);
    return text ? Cell(Rounded{*text + unit}) : range_cell(value, Digits{2}, unit);
}

}  // namespace

TableHead brief_head(TableHead head) {
    bool rounds = false;
    for (Column& column : head.columns) {
        if (column.brief == Brief::none) continue;
        rounds = rounds || column.kind == ColumnKind::enclosure;
        column.kind = ColumnKind::number;
    }
    if (rounds) {
        head.notes.emplace_back(
            "Each rounding is proved. For lower and upper bounds, add --digits 10.");
    }
    return head;
}

Row brief_row(const TableHead& head, Row row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
        const Brief form = head.columns[i].brief;
        if (form != Brief::none) row[i] = brief_cell(std::move(row[i]), form);
    }
    return row;
}

}  // namespace fractile::internal
