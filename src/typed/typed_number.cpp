#include "typed/typed_number.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

/// A blank or a star matters only within a run of digits, where the star is a product.
std::vector<Glyph> without_padding(const std::vector<Glyph>& glyphs) {
    const auto is_numeric = [](char sign) { return is_digit(sign) || sign == '.' || sign == ','; };
    std::vector<Glyph> kept;
    std::optional<Glyph> gap;
    for (const Glyph& glyph : glyphs) {
        if (glyph.sign == star_glyph) {
            gap = {times_glyph, glyph.begin, glyph.end};
        } else if (glyph.sign == ' ') {
            gap = gap.value_or(glyph);
        } else {
            if (gap && !kept.empty() && is_numeric(kept.back().sign) && is_numeric(glyph.sign)) {
                kept.push_back(*gap);
            }
            gap.reset();
            kept.push_back(glyph);
        }
    }
    return kept;
}

/// Decimals come in threes or fives, and SI lets the last group have four.
bool are_grouped_decimals(std::string_view decimals) {
    const std::vector<std::string_view> groups = split(decimals, ' ');
    const std::size_t width = groups.front().size();
    const auto is_full = [&](std::string_view group) { return group.size() == width; };
    return (width == 3 || width == 5) && std::ranges::all_of(groups, is_digits) &&
           std::all_of(groups.begin(), groups.end() - 1, is_full) &&
           groups.back().size() <= std::max<std::size_t>(width, 4);
}

class TypedReader {
public:
    explicit TypedReader(std::string_view typed)
        : typed_(typed), number_{without_padding(glyphs_of(typed))} {}

    TypedNumber number() {
        take_leading_relation();
        number_.is_open_ended = take_last('+');
        if (number_.is_open_ended) imply(Relation::at_least);
        const bool ends_in_dots = take_last(dots_glyph);
        number_.is_percentage = take_last('%');
        const std::size_t dots = number_.signs().find(dots_glyph);
        if (dots != npos) erase_dots(dots);
        if (ends_in_dots || dots != npos) imply(Relation::truncates_to);
        flatten_fraction();
        flatten_power();
        erase_blanks();
        return number_;
    }

private:
    static constexpr std::size_t npos = std::string::npos;

    void erase(std::size_t index, std::size_t count = 1) {
        const auto first = number_.numeral.begin() + static_cast<std::ptrdiff_t>(index);
        number_.numeral.erase(first, first + static_cast<std::ptrdiff_t>(count));
    }

    bool take_last(char sign) {
        const bool found = number_.signs().ends_with(sign);
        if (found) number_.numeral.pop_back();
        return found;
    }

    void imply(Relation relation) {
        // "≈ 0.268…" says no more than its dots.
        if (number_.relation && number_.relation != Relation::rounds_to) {
            refuse_typed(typed_, "it has the signs of two relations");
        }
        number_.relation = relation;
    }

    void take_leading_relation() {
        if (number_.numeral.empty()) return;
        if (const auto relation = relation_of_glyph(number_.numeral.front().sign)) {
            imply(*relation);
            erase(0);
        }
    }

    /// They stand after the last digit, and before any power of ten.
    void erase_dots(std::size_t index) {
        const std::string after = number_.signs().substr(index + 1, 1);
        if (!after.empty() && after[0] != times_glyph && after[0] != 'e') refuse_typed(typed_);
        erase(index);
    }

    /// Where the digits start.
    [[nodiscard]] std::size_t after_sign() const {
        const std::string signs = number_.signs();
        return signs.starts_with('-') || signs.starts_with('+') ? 1 : 0;
    }

    /// It must stand alone: 1\frac12 is not 11/2.
    void flatten_fraction() {
        const std::size_t start = number_.signs().find(stacked_glyph);
        if (start == npos) return;
        if (start != after_sign() || !take_last(closing_glyph)) refuse_typed(typed_);
        erase(start);
    }

    /// "2.6 × 10^-3" becomes "2.6e-3", and "10^-3" becomes "1e-3".
    void flatten_power() {
        const std::string signs = number_.signs();
        const std::size_t ten = signs.find(std::string("10") + raised_glyph);
        if (ten == npos) return;
        if (!take_last(closing_glyph) || signs.find('/') != npos) refuse_typed(typed_);
        if (ten == after_sign()) {
            number_.numeral[ten].end = number_.numeral[ten].begin;  // Nothing typed is this 1.
            number_.numeral[ten + 1].sign = 'e';
            erase(ten + 2);
        } else if (signs[ten - 1] == times_glyph) {
            number_.numeral[ten - 1].sign = 'e';
            erase(ten, 3);
        }
    }

    /// They may only set off groups of digits.
    void erase_blanks() {
        const std::string signs = number_.signs().substr(after_sign());
        const std::string_view mantissa =
            std::string_view(signs).substr(0, signs.find_first_of("e/"));
        const std::size_t mark = std::min(mantissa.find_first_of(".,"), mantissa.size());
        const auto has_blank = [](std::string_view part) { return part.find(' ') != npos; };
        const std::string_view whole = mantissa.substr(0, mark);
        if ((has_blank(whole) && !is_grouped(whole, ' ')) ||
            (has_blank(mantissa.substr(mark)) &&
             !are_grouped_decimals(mantissa.substr(mark + 1))) ||
            has_blank(signs.substr(mantissa.size()))) {
            refuse_typed(typed_, "a space may only set off groups of three digits");
        }
        std::erase_if(number_.numeral, [](const Glyph& glyph) { return glyph.sign == ' '; });
    }

    std::string_view typed_;
    TypedNumber number_;
};

}  // namespace

std::string TypedNumber::signs() const {
    return signs_of(numeral);
}

std::optional<Relation> relation_of_glyph(char sign) {
    for (const auto& [glyph, relation] :
         {std::pair{'=', Relation::rounds_to}, std::pair{'<', Relation::below},
          std::pair{'>', Relation::above}, std::pair{at_most_glyph, Relation::at_most},
          std::pair{at_least_glyph, Relation::at_least}}) {
        if (sign == glyph) return relation;
    }
    return std::nullopt;
}

TypedNumber read_typed(std::string_view typed) {
    require_short_number(typed);
    return TypedReader(typed).number();
}

std::string quoting_as_typed(std::string message, std::string_view used, std::string_view typed) {
    const std::string quoted = in_quotes(used);
    const std::size_t at = message.find(quoted);
    if (at != std::string::npos) message.replace(at, quoted.size(), in_quotes(typed));
    return message;
}

}  // namespace fractile::internal
