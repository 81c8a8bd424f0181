#include "typed/glyphs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr char no_glyph = '\0';

struct Spellings {
    char sign;
    /// With | between them.
    std::string_view all;
};

/// The first spelling that fits counts, so one comes before any that it starts with.
constexpr std::array<Spellings, 17> glyph_spellings{{
    {'-', "$-$|--|-|\u2212|\u2013|\u2010|\u2011|\\textminus|&minus;"},
    {dots_glyph, "...|\u2026|\u22EF|\\ldots|\\dots|\\cdots|\\textellipsis|&hellip;"},
    {at_most_glyph, "<=|\u2264|\u2A7D|\u2266|\\le|\\leq|\\leqslant|\\leqq|&le;"},
    {at_least_glyph, ">=|\u2265|\u2A7E|\u2267|\\ge|\\geq|\\geqslant|\\geqq|&ge;"},
    {'<', "<|\\textless|\\lt|&lt;"},
    {'>', ">|\\textgreater|\\gt|&gt;"},
    {'=', "=|\u2248|\u2243|\u223C|\\approx|\\simeq|\\sim|\\thickapprox|\\textasciitilde|&asymp;"},
    {times_glyph, "x|\u00D7|\u00B7|\u22C5|\u2219|\\times|\\texttimes|\\cdot|&times;|&middot;"},
    {'%', "%|\\%|\\percent|\uFF05|&#37;|&percnt;"},
    {' ',
     " |\t|\n|~|\u00A0|\u2002|\u2005|\u2006|\u2007|\u2009|\u200A|\u202F|\\,|\\;|\\:|\\ |\\\n|"
     "\\thinspace|\\nobreakspace|&nbsp;|&thinsp;"},
    {'.', "."},
    {',', ","},
    {'+', "+"},
    {'/', "/|\u2044"},
    {'e', "e|E"},
    {star_glyph, "*"},
    {no_glyph,
     "$|`|\u200B|\u2060|\\(|\\)|\\!|\\/|\\textbf|\\textit|\\textrm|\\textsf|\\texttt|\\textsl|"
     "\\textup|\\textnormal|\\text|\\emph|\\underline|\\mathbf|\\mathit|\\mathrm|\\mathsf|\\mathtt|"
     "\\boldsymbol|\\bm|\\pmb|\\mbox|\\ensuremath|\\bf|\\it|\\rm|\\em|\\bfseries|\\itshape|"
     "\\boldmath|\\small|\\footnotesize|\\displaystyle|\\textstyle|\\si|\\unit"},
}};

constexpr std::string_view raised_signs = "0123456789+-";
constexpr std::array<std::string_view, raised_signs.size()> superscripts{
    "\u2070", "\u00B9", "\u00B2", "\u00B3", "\u2074", "\u2075",
    "\u2076", "\u2077", "\u2078", "\u2079", "\u207A", "\u207B"};

/// Whether an option of siunitx leaves the digits as they were typed.
bool keeps_digits(std::string_view option) {
    constexpr std::array<std::string_view, 9> harmless{
        "group-",           "detect-",       "mode",
        "locale",           "tight-spacing", "output-decimal-marker",
        "exponent-product", "exponent-mode", "scientific-notation"};
    return std::ranges::any_of(harmless, [&](auto start) { return option.starts_with(start); });
}

class GlyphReader {
public:
    explicit GlyphReader(std::string_view typed, std::size_t at = 0) : typed_(typed), at_(at) {}

    std::vector<Glyph> all() {
        while (!rest().empty()) read_item();
        return glyphs_;
    }

    std::size_t next(std::vector<Glyph>& glyphs) {
        if (!read_exponent() && !read_command()) read_sign();
        glyphs.insert(glyphs.end(), glyphs_.begin(), glyphs_.end());
        return at_;
    }

private:
    [[nodiscard]] std::string_view rest() const { return typed_.substr(at_); }

    void emit(char sign, std::size_t length) {
        if (sign != no_glyph) glyphs_.push_back({sign, at_, at_ + length});
        at_ += length;
    }

    /// The length of the first of the spellings that comes next, or 0.
    [[nodiscard]] std::size_t match(std::string_view spellings) const {
        for (std::size_t start = 0, end = 0; start < spellings.size(); start = end + 1) {
            end = std::min(spellings.find('|', start), spellings.size());
            if (rest().empty() || rest().front() != spellings[start]) continue;
            const std::string_view spelling = spellings.substr(start, end - start);
            if (!rest().starts_with(spelling)) continue;
            const std::string_view after = rest().substr(spelling.size());
            const bool is_word = spelling.front() == '\\' && is_ascii_letter(spelling.back());
            if (!is_word || after.empty() || !is_ascii_letter(after.front())) {
                return spelling.size();
            }
        }
        return 0;
    }

    bool take(std::string_view spellings) {
        const std::size_t length = match(spellings);
        at_ += length;
        return length > 0;
    }

    void read_item() {
        if (rest().empty()) refuse_typed(typed_, "it is cut short, or a brace is not closed");
        if (is_digit(rest().front())) {
            emit(rest().front(), 1);
        } else if (take("{")) {
            while (!take("}")) read_item();
        } else if (!read_exponent() && !read_command() && !read_sign()) {
            refuse_typed(typed_, rest().front() != '\\' ? "" : unknown_command());
        }
    }

    [[nodiscard]] std::string unknown_command() const {
        std::size_t end = 1;
        while (end < rest().size() && is_ascii_letter(rest()[end])) ++end;
        return fmt::format("what {} prints is not known",
                           in_quotes(rest().substr(0, std::max<std::size_t>(end, 2))));
    }

    bool read_sign() {
        // Underscores around a number are emphasis, and inside it a subscript.
        const bool is_outermost =
            glyphs_.empty() ? match("_{") == 0 : rest().find_first_not_of("_*%") == rest().npos;
        if (is_outermost && take("_")) return true;
        return std::ranges::any_of(glyph_spellings, [&](const Spellings& spellings) {
            const std::size_t length = match(spellings.all);
            const bool is_point = spellings.sign == ',' && is_comma_decimal_;
            if (length > 0) emit(is_point ? '.' : spellings.sign, length);
            return length > 0;
        });
    }

    void read_argument() {
        while (take(" ")) {
        }
        read_item();
    }

    void skip_argument() {
        const std::size_t end = rest().find('}');
        if (!rest().starts_with('{') || end == std::string_view::npos) refuse_typed(typed_);
        at_ += end + 1;
    }

    bool read_command() {
        if (take("\\frac|\\tfrac|\\dfrac|\\nicefrac|\\sfrac")) {
            emit(stacked_glyph, 0);
            read_argument();
            emit('/', 0);
            read_argument();
            emit(closing_glyph, 0);
        } else if (take("\\phantom|\\hphantom|\\color|\\textcolor")) {
            skip_argument();
        } else if (take("\\num|\\tablenum|\\SI|\\qty|\\numprint")) {
            // A unit follows in braces, and is read like any other text.
            if (take("[")) skip_options();
            is_comma_decimal_ = true;
            read_argument();
            is_comma_decimal_ = false;
        } else {
            return false;
        }
        return true;
    }

    void skip_options() {
        const std::string_view options = rest().substr(0, rest().find(']'));
        for (const std::string_view option : split(options, ',')) {
            if (option.empty() || option.starts_with('}') || keeps_digits(option)) continue;
            refuse_typed(typed_,
                         fmt::format("the option {} may change its digits", in_quotes(option)));
        }
        at_ += options.size();
        if (!take("]")) refuse_typed(typed_);
    }

    bool read_exponent() {
        const std::size_t first = glyphs_.size();
        const std::size_t start = at_;
        if (take("<sup>")) {
            while (!take("</sup>")) read_item();
        } else if (take("^(")) {
            while (!take(")")) read_item();
        } else if (take("^|\\textsuperscript")) {
            read_bare_or_braced_exponent();
        } else {
            while (read_superscript()) {
            }
        }
        if (at_ == start) return false;
        glyphs_.insert(glyphs_.begin() + static_cast<std::ptrdiff_t>(first),
                       {raised_glyph, start, start});
        emit(closing_glyph, 0);
        return true;
    }

    /// "{-3}", "-3", or "-3^" as in Pandoc.
    void read_bare_or_braced_exponent() {
        read_argument();
        if (typed_[at_ - 1] == '}') return;
        while (!rest().empty() && is_digit(rest().front())) read_item();
        take("^");
    }

    bool read_superscript() {
        for (const char sign : raised_signs) {
            if (!rest().starts_with(superscript_of(sign))) continue;
            emit(sign, superscript_of(sign).size());
            return true;
        }
        return false;
    }

    std::string_view typed_;
    std::size_t at_;
    std::vector<Glyph> glyphs_;
    /// As in the argument of \num.
    bool is_comma_decimal_ = false;
};

}  // namespace

std::vector<Glyph> glyphs_of(std::string_view typed) {
    return GlyphReader(typed).all();
}

std::string signs_of(const std::vector<Glyph>& glyphs) {
    std::string signs;
    for (const Glyph& glyph : glyphs) signs += glyph.sign;
    return signs;
}

std::size_t read_next_glyphs(std::string_view text, std::size_t at, std::vector<Glyph>& glyphs) {
    try {
        return GlyphReader(text, at).next(glyphs);
    } catch (const InputError&) {
        return at;
    }
}

std::string_view superscript_of(char sign) {
    return superscripts.at(raised_signs.find(sign));
}

void refuse_typed(std::string_view typed, std::string_view cause) {
    throw InputError(fmt::format("{} is not a number ({})", in_quotes(typed),
                                 cause.empty() ? "write 0.9, 9/10, 90% or 9e-1" : cause));
}

}  // namespace fractile::internal
