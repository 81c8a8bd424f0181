// What the text in a cell says about its row or column. These are guesses: whatever the reader
// leaves out because of one, it reports.
#pragma once

#include <string_view>

#include "demand/options.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {

inline std::optional<Numeral> read_numeral(std::string_view cell, DecimalMark mark) {
    const char other_mark = mark == DecimalMark::point ? ',' : '.';
    return read_numeral(cell, {static_cast<char>(mark), other_mark, true});
}

/// Whether it is a number with either decimal mark.
inline bool is_numeral(std::string_view cell) {
    return read_numeral(cell, DecimalMark::point) || read_numeral(cell, DecimalMark::comma);
}

constexpr char small_letter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// Any byte of a character outside ASCII counts as one.
constexpr bool is_letter(char c) {
    return (small_letter(c) >= 'a' && small_letter(c) <= 'z') ||
           static_cast<unsigned char>(c) >= 0x80U;
}

/// 3 for "Mar" or "MARCH", and 0 for what is not the start of a month's English name.
int month_number(std::string_view word);

/// What programs write for a value that they lack: "NA", "n/a", "NaN", "NULL", "#N/A".
bool is_missing_mark(std::string_view cell);

/// That, or what they write for a calculation that failed: "inf", "#DIV/0!".
bool is_placeholder(std::string_view cell);

/// "kg", "pcs", or anything in brackets.
bool is_unit(std::string_view cell);

/// "Total", "Sum:" or "Average", and nothing else.
bool is_summary_word(std::string_view cell);

/// Such a word at either end, as in "Total 2024" or "March subtotal".
bool has_summary_word(std::string_view cell);

/// The period that a column of this name holds: "Week", "day of year", "InvoiceDate".
std::optional<Grain> period_in_name(std::string_view name);

/// Whether a column of this name says what was sold, or where: "product", "store_nbr".
bool is_item_name(std::string_view name);

/// Whether a name ends in "id", "nr" or the like, as "orderid" does, and "liquid" too.
bool ends_like_label(std::string_view name);

/// Whether a column of this name says when or what, and not how much: "Week", "order_id".
bool is_label_name(std::string_view name);

}  // namespace fractile::internal
