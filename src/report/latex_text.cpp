#include "report/latex_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

#include "base/utf8.hpp"

namespace fractile::internal {
namespace {

enum class TextStyle { roman, code };

struct Symbol {
    std::string_view source;
    std::string_view latex;
    Width width;
};

// clang-format off
constexpr auto unicode_symbols = std::to_array<Symbol>({
    {"α", "$\\alpha$", 65}, {"β", "$\\beta$", 65}, {"γ", "$\\gamma$", 65}, {"δ", "$\\delta$", 65},
    {"λ", "$\\lambda$", 65}, {"μ", "$\\mu$", 65}, {"µ", "$\\mu$", 65}, {"σ", "$\\sigma$", 65},
    {"τ", "$\\tau$", 65}, {"≤", "$\\le$", 80}, {"≥", "$\\ge$", 80}, {"×", "$\\times$", 80},
    {"§", "$\\mathsection$", 50}, {"°", "$^\\circ$", 50},
    {"≈", "$\\approx$", 80},
    {"−", "$-$", 80}, {"±", "$\\pm$", 80}, {"⌈", "$\\lceil$", 45}, {"⌉", "$\\rceil$", 45},
    {"√n", "$\\sqrt{n}$", 150}, {"…", "\\dots{}", 135}, {"–", "{--}", 50}, {"—", "{---}", 100},
    {"‘", "{`}", 30}, {"’", "{'}", 30}, {"“", "{``}", 50}, {"”", "{''}", 50}, {"\u00a0", "~", 35}});

/// A line is not broken at these.
constexpr auto ascii_operators = std::to_array<Symbol>({
    {" = ", "~=~", 150}, {" + ", "~+~", 150}, {" - ", "~$-$~", 150}, {" / ", "/", 50},
    {" >= ", "~$\\ge$~", 150}, {" -> ", "~$\\to$~", 170}, {", 1]", ",~1]", 140},
    {", 1)", ",~1)", 155}});

/// Longer spellings come before those that they start with.
constexpr auto ascii_notation = std::to_array<Symbol>({
    {"mu_minus", "$\\mu^-$", 135}, {"mu_plus", "$\\mu^+$", 135}, {"mu-", "$\\mu^-$", 135},
    {"mu+", "$\\mu^+$", 135}, {"mu", "$\\mu$", 65}, {"gamma", "$\\gamma$", 65},
    {"delta", "$\\delta$", 65}, {"ell", "$\\ell$", 45}, {"c_star", "$C^*$", 130},
    {"C*", "$C^*$", 130}, {"sqrt(n)", "$\\sqrt{n}$", 150}, {"ceil(qn)", "$\\lceil qn\\rceil$", 205},
    {"D(k-1)", "$D_{k-1}$", 240}, {"D(k)", "$D_k$", 135}, {"B_(r+1)", "$B_{r+1}$", 230},
    {"b_(r+1)", "$b_{r+1}$", 200}, {"B_r", "$B_r$", 125}, {"b_r", "$b_r$", 95},
    {"U(n)", "$U(n)$", 225}, {"qn", "$qn$", 110}, {"q n", "$qn$", 110},
    {"ceil(q n)", "$\\lceil qn\\rceil$", 205}, {"alpha", "$\\alpha$", 65},
    {"epsilon", "$\\epsilon$", 45}, {"H+", "$H^+$", 160}, {"H-", "$H^-$", 160},
    {"nu1", "$\\nu_1$", 100}, {"nu2", "$\\nu_2$", 100}, {"mu2", "$\\mu_2$", 110},
    {"mu1", "$\\mu_1$", 110}, {"f", "$f$", 60}, {"g", "$g$", 55},
    {"<=", "$\\le$", 80}, {"e", "$e$", 50}, {"j", "$j$", 50}, {"k", "$k$", 60}, {"m", "$m$", 90},
    {"n", "$n$", 65}, {"q", "$q$", 50}, {"r", "$r$", 50}});
// clang-format on

constexpr Width typewriter_width = 53;

bool is_in_set(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

/// Whether the byte at `index` exists and could be part of a word.
bool is_in_word(std::string_view text, std::size_t index) {
    if (index >= text.size()) return false;
    const auto c = static_cast<unsigned char>(text[index]);
    const unsigned lower = c | 0x20U;
    return c >= 0x80 || (lower >= 'a' && lower <= 'z') || is_in_set(text[index], "0123456789_'");
}

Width roman_width(char c) {
    if (is_in_set(c, " .,:;!'il[]")) return c == ' ' ? 34 : 28;
    if (is_in_set(c, "fjrst()-I")) return 40;
    if (is_in_set(c, "0123456789/*acegoz")) return 50;
    if (is_in_set(c, "MW")) return 103;
    if (is_in_set(c, "mw%#&+=@") || (c >= 'A' && c <= 'Z')) return 84;
    return 56;
}

Typeset ascii_character(char c, TextStyle style) {
    const Width width = style == TextStyle::code ? typewriter_width : roman_width(c);
    if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) return {" ", typewriter_width};
    if (style != TextStyle::code && is_in_set(c, "<>|")) return {{'$', c, '$'}, 80};
    if (is_in_set(c, "&%#{}")) return {{'\\', c}, width};
    if (c == '_' && style != TextStyle::code) return {"\\_", width};
    // After a row's end these would be read as its argument.
    if (is_in_set(c, "[]*")) return {{'{', c, '}'}, width};
    if (is_in_set(c, "\\^~<>|\"$_`")) {
        return {fmt::format("\\texttt{{\\symbol{{{}}}}}", static_cast<int>(c)), typewriter_width};
    }
    return {{c}, width};
}

/// The accented letters of Latin-1, and the commonest beyond it, that the OT1 fonts can compose.
bool is_composable(std::string_view character, char32_t code) {
    constexpr std::string_view missing = "Ð×Þð÷þ";
    constexpr std::string_view more = "ĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹźŻżŽž";
    if (code >= 0xC0 && code <= 0xFF) return missing.find(character) == std::string_view::npos;
    return character.size() == 2 && more.find(character) != std::string_view::npos;
}

/// Reads one text from left to right.
class Typesetter {
public:
    Typesetter(const Prose& words, TextStyle style)
        : words_(words), text_(words.text()), style_(style) {}

    Typeset run() && {
        while (at_ < text_.size()) {
            const Typeset piece = next_piece();
            const bool ends_word =
                piece.latex == " " || (piece.latex == "-" && style_ != TextStyle::code);
            // A word that no column could hold may be broken, as a last resort.
            if (word_width_ + piece.width > narrowest_paragraph && !ends_word) {
                out_.latex += "\\penalty500{}";
                word_width_ = narrowest_paragraph / 2;
            }
            word_width_ = ends_word ? 0 : word_width_ + piece.width;
            append(piece);
        }
        return std::move(out_);
    }

private:
    void append(const Typeset& piece) {
        // Doubled, these would make a dash, a quotation mark or displayed mathematics.
        const char first = piece.latex.front();
        if (is_in_set(first, "-',$") && out_.latex.ends_with(first)) out_.latex += "{}";
        out_ += piece;
    }

    Typeset next_piece() {
        if (words_.is_math(at_)) {
            if (std::optional<Typeset> piece = next_notation()) return std::move(*piece);
        }
        if (static_cast<unsigned char>(text_[at_]) < 0x80) {
            return ascii_character(text_[at_++], style_);
        }
        for (const Symbol& symbol : unicode_symbols) {
            if (text_.substr(at_).starts_with(symbol.source)) return take(symbol);
        }
        return next_foreign_character();
    }

    std::optional<Typeset> next_notation() {
        for (const Symbol& symbol : ascii_operators) {
            if (text_.substr(at_).starts_with(symbol.source)) return take(symbol);
        }
        if (at_ > 0 && is_in_word(text_, at_ - 1)) return std::nullopt;
        for (const Symbol& symbol : ascii_notation) {
            if (text_.substr(at_).starts_with(symbol.source) &&
                !is_in_word(text_, at_ + symbol.source.size())) {
                return take(symbol);
            }
        }
        return next_indexed_letter();
    }

    /// Such as a_12.
    std::optional<Typeset> next_indexed_letter() {
        const std::string_view rest = text_.substr(at_);
        const std::size_t end = std::min(rest.find_first_not_of("0123456789", 2), rest.size());
        if (end <= 2 || rest[1] != '_' || !is_in_set(rest[0], "abeB")) return std::nullopt;
        at_ += end;
        return Typeset{fmt::format("${}_{{{}}}$", rest[0], rest.substr(2, end - 2)),
                       static_cast<Width>(end) * 45};
    }

    Typeset next_foreign_character() {
        const auto [code, bytes] = first_character(text_.substr(at_));
        at_ += bytes.size();
        if (code != replacement_character && is_composable(bytes, code)) {
            return {std::string(bytes), 103};
        }
        return {fmt::format("\\texttt{{<U+{:04X}>}}", static_cast<unsigned>(code)),
                10 * typewriter_width};
    }

    Typeset take(const Symbol& symbol) {
        at_ += symbol.source.size();
        return {std::string(symbol.latex), symbol.width};
    }

    const Prose& words_;
    std::string_view text_;
    TextStyle style_;
    std::size_t at_ = 0;
    Width word_width_ = 0;
    Typeset out_;
};

}  // namespace

Typeset& Typeset::operator+=(const Typeset& more) {
    latex += more.latex;
    width += more.width;
    return *this;
}

Typeset latex_text(std::string_view text) {
    return latex_prose(std::string(text));
}

Typeset latex_prose(const Prose& words) {
    return Typesetter(words, TextStyle::roman).run();
}

bool is_symbol(std::string_view name) {
    return std::any_of(ascii_notation.begin(), ascii_notation.end(),
                       [&](const Symbol& symbol) { return symbol.source == name; });
}

Typeset latex_code(std::string_view text) {
    const Typeset inner = Typesetter(std::string(text), TextStyle::code).run();
    return {"\\texttt{" + inner.latex + '}', inner.width};
}

}  // namespace fractile::internal
