#include "demand/cell/measure.hpp"

#include <algorithm>

#include "demand/cell/words.hpp"
#include "demand/table/records.hpp"

namespace fractile::internal {
namespace {

/// $, or one of Unicode's currency signs: U+00A2 to U+00A5, and U+20A0 to U+20BF.
bool has_currency_sign(std::string_view text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '$') return true;
        if (text[i] != '\xC2' && text[i] != '\xE2') continue;
        const std::string_view two = text.substr(i, 2);
        const std::string_view three = text.substr(i, 3);
        if ((two >= "¢" && two <= "¥") || (three >= "₠" && three <= "₿")) return true;
    }
    return false;
}

bool is_short_word(std::string_view text, std::size_t longest) {
    const auto fits = [](char c) { return is_letter(c) || c == '.' || c == '$'; };
    return !text.empty() && text.size() <= longest && text[0] != '.' &&
           std::ranges::all_of(text, fits);
}

/// Cuts blanks, minus signs and brackets off both ends, and says whether there was a sign.
bool take_signs(std::string_view& text) {
    bool had_sign = false;
    for (std::size_t before = 0; before != text.size() && !text.empty();) {
        text = without_blanks(text);
        before = text.size();
        for (const std::string_view sign : {"-", "\u2212", "\u2013", "\u2014", "(", ")"}) {
            if (text.starts_with(sign)) text.remove_prefix(sign.size());
            if (text.ends_with(sign)) text.remove_suffix(sign.size());
        }
        had_sign = had_sign || before != text.size();
    }
    return had_sign;
}

bool has_cents(std::string_view number) {
    return number.size() > 3 && !is_digit(number[number.size() - 3]);
}

}  // namespace

std::optional<Measure> read_measure(std::string_view cell) {
    const auto first = std::ranges::find_if(cell, is_digit);
    if (first == cell.end()) return std::nullopt;
    const auto last = std::find_if(cell.rbegin(), cell.rend(), is_digit).base();
    const std::string_view number(first, last);
    std::string_view before(cell.begin(), first);
    std::string_view after(last, cell.end());
    const bool has_sign = has_currency_sign(before) || has_currency_sign(after);
    if (!has_sign && after.empty() && !has_cents(number)) return std::nullopt;

    const bool is_apart = without_blanks(after).data() != after.data();
    const bool is_negated = take_signs(before);
    const bool ends_in_sign = take_signs(after);
    if (!is_numeral(number) || (!after.empty() && !is_short_word(after, 16))) return std::nullopt;
    if (!before.empty()) {
        const bool is_money = has_sign
                                  ? is_short_word(before, 8) && !before.ends_with('.')
                                  : is_short_word(before, 3) && after.empty() && has_cents(number);
        if (!is_money) return std::nullopt;
        return Measure{number, before, true, is_negated || ends_in_sign};
    }
    if (after.empty() || month_number(after) > 0) return std::nullopt;
    const bool is_ascii = static_cast<unsigned char>(after[0]) < 0x80U;
    if (!has_sign && !is_apart && is_ascii && !is_unit(after)) return std::nullopt;
    return Measure{number, after, has_sign, is_negated || ends_in_sign};
}

bool is_amount(std::string_view cell) {
    return is_numeral(cell) || read_measure(cell);
}

bool is_same_unit(std::string_view first, std::string_view second) {
    if (first.size() > second.size()) std::swap(first, second);
    const std::string_view ending = second.substr(first.size());
    const bool is_plural = first.size() > 1 && (ending == "s" || ending == "es" || ending == ".");
    return (ending.empty() || is_plural) &&
           std::ranges::equal(first, second.substr(0, first.size()), {}, small_letter,
                              small_letter);
}

bool is_dash(std::string_view cell) {
    const auto is_written = [](char c) { return is_digit(c) || (c >= 'A' && c <= 'z'); };
    return cell.size() <= 16 && std::ranges::none_of(cell, is_written) && take_signs(cell) &&
           (cell.empty() || (cell.size() <= 3 && has_currency_sign(cell)));
}

}  // namespace fractile::internal
