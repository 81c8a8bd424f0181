#include "typed/neighbours.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "typed/running_text.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

/// Stands between the glyphs of text and those of the mathematics that it leads to.
constexpr char math_start_glyph = '$';

bool is_any_of(char sign, std::initializer_list<char> signs) {
    return std::ranges::count(signs, sign) > 0;
}

std::string without(std::string signs, std::initializer_list<char> unwanted) {
    std::erase_if(signs, [&](char sign) { return is_any_of(sign, unwanted); });
    return signs;
}

/// 0 if there are none.
char take_last(std::string_view& signs) {
    const char last = signs.empty() ? '\0' : signs.back();
    if (!signs.empty()) signs.remove_suffix(1);
    return last;
}

bool ends_number(char sign) {
    return is_digit(sign) || is_any_of(sign, {'%', marked_glyph, closing_glyph});
}

bool ends_operand(char sign) {
    return ends_number(sign) || is_any_of(sign, {word_glyph, command_glyph, group_end_glyph, 'e',
                                                 times_glyph, dots_glyph});
}

/// The digits at the start, with the single marks that stand before each of them.
std::string_view leading_digits(std::string_view signs) {
    std::size_t end = 0;
    for (std::size_t i = 0; i < signs.size() && i <= end + 1; ++i) {
        if (is_digit(signs[i])) {
            end = i + 1;
        } else if (!is_any_of(signs[i], {'.', ',', ' '})) {
            break;
        }
    }
    return signs.substr(0, end);
}

/// The same at the end. A point alone counts too, as in ".27", and so does "2.6 x" before "10^3".
std::string trailing_digits(std::string signs) {
    std::ranges::reverse(signs);
    if (signs == "." || signs.starts_with(std::string{'.', gap_glyph})) return ".";
    const std::size_t skipped = signs.starts_with(times_glyph) ? 1 : 0;
    const std::size_t count = leading_digits(std::string_view(signs).substr(skipped)).size();
    signs.resize(count == 0 ? 0 : skipped + count);
    std::ranges::reverse(signs);
    return signs;
}

/// A minus that subtracts, or joins the ends of a range, has an operand before it. In text, one
/// that is followed by a space is a dash.
bool ends_in_minus_sign(const std::string& left, bool is_in_math) {
    std::string signs = without(left, {' ', star_glyph});
    if (is_in_math) signs = without(signs, {gap_glyph});
    std::string_view rest = signs;
    if (rest.ends_with(math_start_glyph)) rest.remove_suffix(1);
    if (take_last(rest) != '-') return false;
    const char previous = take_last(rest);
    return previous != '-' && !ends_operand(previous);
}

std::optional<PrintedNumber> reading_of(std::string_view typed) {
    for (const NumberKind kind : {NumberKind::real, NumberKind::count}) {
        try {
            return parse_printed(typed, kind);
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

/// A minus or a digit always joins the number. A comma, a point or a thin space does so only if the
/// whole is a number.
std::optional<std::string> joined_numeral(std::string_view typed, const std::string& left,
                                          const std::string& right, bool is_in_math) {
    const bool is_negated = ends_in_minus_sign(left, is_in_math);
    const std::string head = is_negated ? "-" : trailing_digits(without(left, {math_start_glyph}));
    const std::string tail(leading_digits(without(right, {group_end_glyph})));
    if (head.empty() && tail.empty()) return std::nullopt;
    const std::string whole = head + std::string(trimmed(typed)) + tail;
    const std::optional<PrintedNumber> seen = reading_of(whole);
    if (!seen) {
        const bool touches = is_negated || (!head.empty() && is_digit(head.back())) ||
                             (!tail.empty() && is_digit(tail.front()));
        return touches ? std::optional(whole) : std::nullopt;
    }
    const std::optional<PrintedNumber> own = reading_of(typed);
    const bool is_same = own && own->value == seen->value && own->unit == seen->unit;
    return is_same ? std::nullopt : std::optional(whole);
}

std::optional<TouchingRelation> touching_relation(const std::string& left,
                                                  const std::string& right) {
    const std::string signs = without(left, {' ', gap_glyph, star_glyph});
    std::string_view rest = signs;
    if (rest.ends_with(math_start_glyph)) rest.remove_suffix(1);
    const std::optional<Relation> relation = relation_of_glyph(take_last(rest));
    const char subject = take_last(rest);
    // After a number, it only compares the two.
    if (relation && relation != Relation::rounds_to && !ends_number(subject)) {
        return TouchingRelation{*relation, ends_operand(subject) || relation_of_glyph(subject)};
    }
    if (right.starts_with(dots_glyph)) return TouchingRelation{Relation::truncates_to, true};
    return std::nullopt;
}

/// The exponent of the power of ten that the one reader of typed numbers takes the text for.
std::optional<std::int64_t> exponent_of(std::string_view scale) {
    const std::optional<PrintedNumber> number = reading_of("1" + std::string(scale));
    return number ? exponent_of_ten(number->value) : std::nullopt;
}

std::optional<TrailingScale> scale_sign(const std::string& right) {
    const std::string touching = without(right, {group_end_glyph, next_argument_glyph});
    const std::string spaced = without(touching, {' ', gap_glyph, command_glyph});
    const std::string signs = without(spaced, {star_glyph});
    const std::string power = std::string("10") + raised_glyph;
    const bool has_product = signs.starts_with(times_glyph) || spaced.starts_with(star_glyph) ||
                             touching.starts_with(' ');
    const std::size_t ten = signs.starts_with(times_glyph) ? 1 : 0;
    std::string text;
    std::size_t end = 0;
    if (has_product && signs.compare(ten, power.size(), power) == 0) {
        end = std::min(signs.find_first_not_of("+-0123456789", ten + power.size()), signs.size());
        text = "x" + signs.substr(ten, end - ten);
        if (signs[end++] != closing_glyph) return TrailingScale{text + "...", std::nullopt};
    } else if (touching.starts_with('e')) {
        const std::size_t first = touching.starts_with("e-") || touching.starts_with("e+") ? 2 : 1;
        end = std::min(touching.find_first_not_of("0123456789", first), touching.size());
        if (end == first) return std::nullopt;
        text = touching.substr(0, end);
    }
    if (signs[end] == '%') text += '%';
    return text.empty() ? std::nullopt : std::optional(TrailingScale{text, exponent_of(text)});
}

std::optional<TrailingScale> scale_word(std::string_view after, const std::vector<Glyph>& glyphs) {
    constexpr std::array<std::pair<std::string_view, std::int64_t>, 9> words{
        {{"percent", -2},
         {"per cent", -2},
         {"percentage", -2},
         {"pct", -2},
         {"\u2030", -3},
         {"\\textperthousand", -3},
         {"thousand", 3},
         {"million", 6},
         {"billion", 9}}};
    const auto first = std::ranges::find_if_not(glyphs, [](const Glyph& glyph) {
        return is_any_of(glyph.sign, {' ', gap_glyph, star_glyph, group_end_glyph, '-'});
    });
    if (first == glyphs.end()) return std::nullopt;
    std::string text = in_small_letters(after.substr(first->begin));
    std::ranges::replace(text, '~', ' ');
    for (const auto& [word, exponent] : words) {
        if (text.starts_with(word) && !is_ascii_letter(text[word.size()])) {
            return TrailingScale{std::string(word), exponent, true};
        }
    }
    return std::nullopt;
}

/// As in "10--20%" and \SIrange{10}{20}{\percent}, where both ends share the sign.
bool starts_range_of_percentages(const std::string& right) {
    const std::string signs = without(right, {' ', gap_glyph});
    if (!is_any_of(signs[0], {'-', next_argument_glyph})) return false;
    const std::string end_signs = std::string("0123456789.,") + marked_glyph + next_argument_glyph;
    const std::size_t after_end = signs.find_first_not_of(end_signs, 1);
    return after_end > 1 && after_end != signs.npos && signs[after_end] == '%';
}

std::optional<TrailingScale> scale_in(std::string_view after, const std::vector<Glyph>& glyphs) {
    const std::string right = signs_of(glyphs);
    if (std::optional<TrailingScale> sign = scale_sign(right)) return sign;
    if (starts_range_of_percentages(right)) return TrailingScale{"percent", -2, true};
    return scale_word(after, glyphs);
}

}  // namespace

Neighbours neighbours_of(std::string_view typed, const Surroundings& around) {
    std::string left = signs_of(glyphs_of_running_text(around.before));
    if (around.math_before) {
        left += math_start_glyph + signs_of(glyphs_of_running_text(*around.math_before));
    }
    const std::vector<Glyph> following = glyphs_of_running_text(around.after);
    const std::string right = signs_of(following);
    // Without braces, TeX raises or lowers only the first sign.
    const std::string_view math = around.math_before ? *around.math_before : std::string_view();
    if ((math.ends_with('^') || math.ends_with('_')) && typed.size() > 1 && typed[0] != '{') {
        return {.joined = fmt::format("{}{{{}}}{}", math.back(), typed[0], typed.substr(1))};
    }
    return {joined_numeral(typed, left, right, around.math_before.has_value()),
            scale_in(around.after, following), touching_relation(left, right)};
}

std::optional<TrailingScale> scale_at_start_of(std::string_view after) {
    return scale_in(after, glyphs_of_running_text(after));
}

}  // namespace fractile::internal
