#include "formula/syntax/slips.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "numeric/numeral.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

/// A number, name or symbol, and the text between it and the one before: blanks, brackets, commas,
/// dots or ^.
struct Token {
    PhraseKind kind = PhraseKind::formula;
    std::string_view text;
    std::string_view gap;
    TextSpan span{};
    /// Whether the innermost brackets around it are the braces of a list.
    bool is_in_list = false;

    [[nodiscard]] bool is_number() const { return kind == PhraseKind::number; }
    [[nodiscard]] bool is_whole() const { return is_number() && is_digits(text); }
    [[nodiscard]] bool is_percentage() const { return is_number() && text.ends_with('%'); }
    [[nodiscard]] bool is_whole_percentage() const {
        return is_percentage() && is_digits(trimmed(text.substr(0, text.size() - 1)));
    }
    [[nodiscard]] bool is_sign() const { return text == "+" || text == "-"; }
    [[nodiscard]] bool touches_previous() const { return gap.empty(); }
    /// Whether nothing but blanks is between them.
    [[nodiscard]] bool follows_previous() const { return trimmed(gap).empty(); }
};

void collect_tokens(std::string_view text, const Phrase& phrase, bool is_in_list,
                    std::vector<Token>& tokens) {
    const PhraseKind kind = phrase.kind;
    if (kind == PhraseKind::number || kind == PhraseKind::name || kind == PhraseKind::symbol) {
        const std::size_t start = tokens.empty() ? 0 : tokens.back().span.end;
        tokens.push_back({kind, phrase.text, text.substr(start, phrase.span.begin - start),
                          phrase.span, is_in_list});
    }
    if (kind == PhraseKind::list) is_in_list = true;
    if (kind == PhraseKind::group || kind == PhraseKind::arguments || kind == PhraseKind::scoped) {
        is_in_list = false;
    }
    for (const Phrase& part : phrase.parts) collect_tokens(text, part, is_in_list, tokens);
}

/// False for a number that cannot be read, which the parser reports at its place.
bool is_below(const Token& first, const Token& second) {
    try {
        return parse_number(first.text) < parse_number(second.text);
    } catch (const InputError&) {
        return false;
    }
}

/// Four tokens in a row. Those past the end of the formula are empty.
using TokenRun = std::array<Token, 4>;

/// 0...2
bool has_three_dots(const TokenRun& run) {
    return trimmed(run[1].gap).ends_with("..") && run[1].text.starts_with('.');
}

/// 1,000 and 0,05
bool has_comma_in_number(const TokenRun& run) {
    const auto& [left, right, third, fourth] = run;
    return !left.text.empty() && is_digit(left.text.back()) && right.gap == "," &&
           has_leading_zero(right.text);
}

/// 10 % -3 and 10%-3, but not 5% - 1% or 5% - x
bool is_like_remainder(const TokenRun& run) {
    const auto& [left, sign, right, rest] = run;
    if (!left.is_whole_percentage() || !sign.is_sign() || !sign.follows_previous()) return false;
    const bool is_spaced = !is_digit(left.text[left.text.size() - 2]);
    const bool is_signed = right.touches_previous() || right.gap.starts_with('(');
    if (right.is_number()) {
        return right.is_whole() && (is_spaced || (is_signed && rest.text != "/"));
    }
    return is_spaced && is_signed;
}

/// {1 -2}
bool lacks_comma(const TokenRun& run) {
    const auto& [left, sign, right, rest] = run;
    return left.is_in_list && left.is_number() && sign.is_sign() && sign.follows_previous() &&
           !sign.touches_previous() && right.is_number() && right.touches_previous();
}

/// {10-20}, {10--20} and {0.7-0.9}, but not {20-10} or {1-10^-3}
bool is_like_dashed_range(const TokenRun& run) {
    const auto& [first, dash, third, fourth] = run;
    const bool is_double = third.text == "-" && third.touches_previous();
    const Token& last = is_double ? fourth : third;
    const bool goes_on = !is_double && (fourth.gap.starts_with('^') || fourth.text == "/");
    return first.is_in_list && first.is_number() && dash.text == "-" && dash.touches_previous() &&
           last.is_number() && last.touches_previous() && !goes_on && is_below(first, last);
}

/// x >- y, since the minus is next to the = on a keyboard; but not x >-1
bool has_sign_for_equals(const TokenRun& run) {
    const auto& [comparison, sign, right, rest] = run;
    return (comparison.text == "<" || comparison.text == ">") && sign.is_sign() &&
           sign.touches_previous() && right.gap.starts_with(' ');
}

/// x +- 0.01 and 0.27+-0.01, but not x+-1
bool is_like_tolerance(const TokenRun& run) {
    const auto& [left, plus, minus, right] = run;
    if (plus.text != "+" || minus.text != "-" || !minus.touches_previous()) return false;
    return right.gap.starts_with(' ') ||
           (left.is_number() && right.is_number() && !right.is_whole());
}

/// 1/2%
bool is_fraction_of_percent(const TokenRun& run) {
    const auto& [left, bar, right, rest] = run;
    return left.is_whole() && bar.text == "/" && bar.touches_previous() &&
           right.is_whole_percentage() && right.touches_previous();
}

/// 10^-3% and 10^2%
bool has_percent_in_exponent(const TokenRun& run) {
    const auto& [base, second, third, rest] = run;
    return trimmed(second.gap).ends_with('^') &&
           (second.is_sign() && third.follows_previous() ? third : second).is_whole_percentage();
}

/// 5!=120
bool is_like_factorial(const TokenRun& run) {
    const auto& [left, symbol, right, rest] = run;
    if (!left.is_whole() || symbol.text != "!=" || !symbol.touches_previous()) return false;
    return right.is_whole() && right.text.size() > left.text.size();
}

struct Slip {
    bool (*is_in)(const TokenRun&);
    /// The token that is marked.
    std::size_t place;
    std::string_view advice;
};

constexpr std::array<Slip, 10> slips{{
    {has_three_dots, 1, "a range has two dots, as in 0..2; write 0.2 for a fraction at its end"},
    {has_comma_in_number, 1, "a comma separates items; write 1000 for 1,000 and 0.05 for 0,05"},
    {is_like_remainder, 0,
     "% is a percent sign, not a remainder; write a - b * floor(a / b) for that, or 10% - 3 to "
     "subtract"},
    {lacks_comma, 1,
     "write a comma between two items, or a blank after the sign to add or subtract"},
    {is_like_dashed_range, 1,
     "write a range without braces, as 10..20 or [0.7, 0.9], or 10 - 20 to subtract"},
    {has_sign_for_equals, 1, "write <= or >=, or put the blank before the sign"},
    {is_like_tolerance, 1,
     "+- is no tolerance; write abs(x - 0.27) <= 0.01 for that, or - alone to subtract"},
    {is_fraction_of_percent, 2,
     "the percent sign belongs to the divisor alone; write 0.5% for half a percent, or 1 / (2%)"},
    {has_percent_in_exponent, 1,
     "the percent sign belongs to the exponent alone; write 10^-3 * 1%, or 10^(-3%)"},
    {is_like_factorial, 1, "there is no factorial; put blanks around != to compare"},
}};

}  // namespace

bool has_leading_zero(std::string_view text) {
    return text.size() > 1 && text[0] == '0' && is_digit(text[1]);
}

void refuse_slips(const Phrase& formula) {
    std::vector<Token> tokens;
    collect_tokens(formula.text, formula, false, tokens);
    const std::size_t count = tokens.size();
    TokenRun run;
    tokens.resize(count + run.size());
    for (std::size_t first = 0; first < count; ++first) {
        std::copy_n(&tokens[first], run.size(), run.begin());
        for (const Slip& slip : slips) {
            if (slip.is_in(run)) {
                throw MarkedError(formula.text, run.at(slip.place).span, slip.advice);
            }
        }
    }
}

}  // namespace fractile::internal
