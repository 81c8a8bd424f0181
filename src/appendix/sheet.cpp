#include "appendix/sheet.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "report/rounding.hpp"

namespace fractile::internal {

Sheet sheet_of(Table table) {
    const auto rows = std::make_shared<const std::vector<Row>>(std::move(table.rows));
    return {std::move(table.head), rows->size(), [rows](std::size_t i) { return (*rows)[i]; }};
}

Table filled(const Sheet& sheet) {
    return {sheet.head, parallel_map(sheet.count, sheet.row)};
}

NumberStyle NumberStyle::for_reading(std::optional<Digits> digits) {
    return {true, digits.value_or(Digits{5})};
}

NumberStyle NumberStyle::for_data(std::optional<Digits> digits) {
    return {false, digits.value_or(default_digits)};
}

Digits NumberStyle::working_digits() const {
    // So tight an enclosure prints as the two decimals next to the true value, whichever
    // floating-point guess it grew from. That keeps the output the same on every machine.
    constexpr int data_guard = 10;
    return Digits{digits_.value + (rounds_ ? first_rounding_guard : data_guard)};
}

Cell NumberStyle::cell(const Real& x) const {
    return rounds_ ? rounded_cell(x, digits_) : Enclosure{x.enclose(working_digits()), digits_};
}

Cell NumberStyle::share_cell(const Real& x, PercentSign sign) const {
    if (!rounds_) return cell(x);
    const Real percentage([x](Digits digits) { return x.enclose(digits) * 100; },
                          [x]() -> std::optional<Rational> {
                              const std::optional<Rational> exact = x.exact();
                              return exact ? std::optional<Rational>(*exact * 100) : std::nullopt;
                          });
    Cell result = cell(percentage);
    auto* number = std::get_if<Rounded>(&result);
    if (number == nullptr) return Enclosure{x.enclose(working_digits()), digits_};
    if (sign == PercentSign::in_cell) number->text += '%';
    return result;
}

std::string NumberStyle::rounding() const {
    return fmt::format("Values are rounded to {}, and each rounding is proved.",
                       count_text(static_cast<std::size_t>(digits_.value), "significant digit"));
}

}  // namespace fractile::internal
