#include "typed/retype.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/strings.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

/// A run of glyphs of a numeral.
struct GlyphRun {
    /// The digits alone, without the marks between their groups.
    std::vector<Glyph> digits;
    std::optional<Glyph> sign;
};

/// The numeral whole.decimals times 10^exponent, or whole / divisor.
struct NumeralGlyphs {
    GlyphRun whole;
    GlyphRun decimals;
    GlyphRun exponent;
    GlyphRun divisor;
    /// Where a whole part would go, as ".17" has none.
    std::size_t start = 0;
    int exponent_value = 0;
};

NumeralGlyphs numeral_glyphs(const TypedNumber& number, NumberKind kind) {
    const char decimal_mark = numeral_style(number.signs(), kind).decimal_mark;
    NumeralGlyphs parts;
    GlyphRun* run = &parts.whole;
    for (const Glyph& glyph : number.numeral) {
        if (is_digit(glyph.sign)) run->digits.push_back(glyph);
        if (glyph.sign == '-' || glyph.sign == '+') run->sign = glyph;
        if (glyph.sign == 'e') run = &parts.exponent;
        if (glyph.sign == '/') run = &parts.divisor;
        if (glyph.sign == decimal_mark) {
            run = &parts.decimals;
            parts.start = glyph.begin;
        }
    }
    for (const Glyph& digit : parts.exponent.digits) {
        parts.exponent_value = 10 * parts.exponent_value + (digit.sign - '0');
    }
    if (parts.exponent.sign && parts.exponent.sign->sign == '-') parts.exponent_value *= -1;
    return parts;
}

/// Changes a typed number from left to right.
class Retyper {
public:
    explicit Retyper(std::string_view typed) : typed_(typed) {}

    void put_whole(const GlyphRun& run, bool is_negative, const std::string& digits,
                   std::size_t place_if_absent = 0) {
        put_sign(run, is_negative, run.digits.empty() ? place_if_absent : run.digits[0].begin, "-");
        if (run.digits.empty()) {
            if (digits != "0") replace(place_if_absent, place_if_absent, digits);
        } else if (digits.size() == run.digits.size()) {
            put_each(run, digits);
        } else {
            replace(run.digits.front().begin, run.digits.back().end, grouped_like(run, digits));
        }
    }

    void put_each(const GlyphRun& run, const std::string& digits) {
        for (std::size_t i = 0; i < digits.size(); ++i) {
            replace(run.digits[i].begin, run.digits[i].end, digits.substr(i, 1));
        }
    }

    void put_exponent(const GlyphRun& run, int exponent) {
        const Glyph& first = run.digits.front();
        const std::size_t end = run.digits.back().end;
        const bool is_superscript = !is_digit(typed_[first.begin]);
        std::string digits;
        for (const char digit :
             padded_digits(exponent, first.sign == '0' ? run.digits.size() : 1)) {
            digits += is_superscript ? superscript_of(digit) : std::string_view(&digit, 1);
        }
        // TeX raises only one character that has no braces.
        const bool needs_braces = typed_[first.begin - 1] == '^' && run.digits.size() == 1 &&
                                  !typed_.substr(end).starts_with('^') &&
                                  (exponent < 0 || digits.size() > 1);
        if (needs_braces) replace(first.begin, first.begin, "{");
        put_sign(run, exponent < 0, first.begin, is_superscript ? superscript_of('-') : "-");
        replace(first.begin, end, digits + (needs_braces ? "}" : ""));
    }

    std::string finished() { return text_.append(typed_.substr(copied_)); }

private:
    void replace(std::size_t begin, std::size_t end, std::string_view by) {
        text_.append(typed_.substr(copied_, begin - copied_)).append(by);
        copied_ = end;
    }

    void put_sign(const GlyphRun& run, bool is_negative, std::size_t place,
                  std::string_view minus) {
        if (!run.sign) {
            if (is_negative) replace(place, place, minus);
        } else if (is_negative != (run.sign->sign == '-')) {
            replace(run.sign->begin, run.sign->end, is_negative ? minus : "");
        }
    }

    /// With the separator that stands before the last three digits, if any does.
    [[nodiscard]] std::string grouped_like(const GlyphRun& run, std::string digits) const {
        if (run.digits.size() <= 3) return digits;
        const auto group = run.digits.end() - 3;
        const std::size_t begin = (group - 1)->end;
        for (std::size_t end = digits.size(); end > 3; end -= 3) {
            digits.insert(end - 3, typed_.substr(begin, group->begin - begin));
        }
        return digits;
    }

    std::string_view typed_;
    std::string text_;
    std::size_t copied_ = 0;
};

std::string with_fraction(std::string_view typed, const NumeralGlyphs& parts, const Rational& x) {
    Retyper text(typed);
    text.put_whole(parts.whole, x < 0, padded_digits(numerator(x), 1));
    text.put_whole(parts.divisor, false, denominator(x).str());
    return text.finished();
}

/// `x` is in the unit that is printed: 26.8 for 26.8%.
std::string with_decimal(std::string_view typed, const NumeralGlyphs& parts, const Rational& x,
                         Relation relation) {
    const std::size_t places = parts.decimals.digits.size();
    const Rational one = power(10, static_cast<std::int64_t>(places));
    const auto last_places = [&](int exponent) {
        const Rational scaled = abs(x) * one / power(10, exponent);
        return floor_of(relation == Relation::rounds_to ? scaled + fraction(1, 2) : scaled);
    };
    int exponent = parts.exponent_value;
    const std::vector<Glyph>& whole = parts.whole.digits;
    if (!parts.exponent.digits.empty() && whole.size() == 1 && whole[0].sign != '0' && x != 0) {
        // One digit before the point stays one digit. The loops start near the answer.
        const auto length = [](const Integer& part) { return std::ssize(padded_digits(part, 1)); };
        exponent = static_cast<int>(length(numerator(x)) - length(denominator(x))) - 1;
        while (last_places(exponent) >= numerator(one) * 10) ++exponent;
    }
    const Integer count = last_places(exponent);
    const std::string digits = padded_digits(count, places + 1);
    Retyper text(typed);
    const std::string whole_digits = digits.substr(0, digits.size() - places);
    // A bare power of ten has no digit to change.
    const bool is_bare_power = whole.size() == 1 && whole[0].begin == whole[0].end;
    if (!is_bare_power) text.put_whole(parts.whole, x < 0 && count > 0, whole_digits, parts.start);
    text.put_each(parts.decimals, digits.substr(whole_digits.size()));
    if (exponent != parts.exponent_value) text.put_exponent(parts.exponent, exponent);
    return text.finished();
}

Rational rough_size(const Real& value) {
    const Interval rough = value.enclose(Digits{2});
    return std::max(abs(rough.lower()), abs(rough.upper()));
}

/// Guesses of the value that may round to the digits wanted.
std::vector<Rational> ends_near(const Real& value, const PrintedNumber& old) {
    constexpr int guard = 2;
    if (!is_of_printable_size(value)) return {};
    const auto to_last_place =
        static_cast<int>(floor_of(rough_size(value) / old.unit).str().size());
    const int digits = std::max(to_last_place, old.significant_digits) + guard;
    const Interval close = value.enclose(Digits{std::min(digits, value.most_digits().value)});
    return {close.upper(), close.lower()};
}

}  // namespace

std::string padded_digits(const Integer& number, std::size_t width) {
    const std::string digits = Integer(abs(number)).str();
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

bool is_of_printable_size(const Real& value) {
    constexpr int farthest = 2 * max_number_exponent;
    const Rational size = rough_size(value);
    return size == 0 || (size <= power(10, farthest) && size >= power(10, -farthest));
}

bool is_proved_right(std::string_view typed, NumberKind kind, Relation relation,
                     const Real& value) {
    try {
        return certainly(is_allowed(value, allowed_values(parse_printed(typed, kind), relation)));
    } catch (const InputError&) {
        return false;  // The style has become ambiguous, as "0,268" would at "1,268".
    }
}

std::optional<std::string> retyped(std::string_view typed, NumberKind kind, Relation relation,
                                   const Real& value) {
    if (!relation_sign(relation).empty()) return std::nullopt;
    const PrintedNumber old = parse_printed(typed, kind);
    const NumeralGlyphs parts = numeral_glyphs(read_typed(typed), kind);
    std::vector<std::string> candidates;
    if (old.unit != 0) {
        for (const Rational& end : ends_near(value, old)) {
            candidates.push_back(
                with_decimal(typed, parts, old.is_percentage ? end * 100 : end, relation));
        }
    } else if (parts.decimals.digits.empty() && parts.exponent.digits.empty()) {
        if (const auto exact = value.exact()) {
            candidates.push_back(with_fraction(typed, parts, *exact));
        }
    }
    for (const std::string& candidate : candidates) {
        if (is_proved_right(candidate, kind, relation, value)) return candidate;
    }
    return std::nullopt;
}

}  // namespace fractile::internal
