#include "typed/running_text.hpp"

#include <algorithm>

#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view thin_spaces = "\\, \\thinspace \u2009 \u200A \u202F &thinsp;";
/// They print nothing, or only their argument, which the end of the text may have cut short.
constexpr std::string_view clear_commands =
    R"(\relax \protect \nobreak \allowbreak \unskip \ignorespaces \xspace \leavevmode \null )"
    R"(\strut \negthinspace \mathord \hl \DIFadd \num \tablenum \SI \qty \numprint)";
/// After these, a minus is a sign.
constexpr std::string_view separating_commands =
    R"(\quad \qquad \to \mapsto \rightarrow \in \ne \neq \equiv \colon \left \hline \midrule )"
    R"(\toprule \begin \item)";

class RunningTextReader {
public:
    explicit RunningTextReader(std::string_view text) : text_(text) {}

    std::vector<Glyph> all() {
        while (!rest().empty()) read_item();
        return std::move(glyphs_);
    }

private:
    [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

    /// The glyph runs from `begin` up to the cursor.
    void emit_from(std::size_t begin, char sign) { glyphs_.push_back({sign, begin, at_}); }

    void emit(char sign, std::size_t length = 1) {
        at_ += length;
        emit_from(at_ - length, sign);
    }

    [[nodiscard]] std::size_t letters_at(std::size_t offset) const {
        const std::string_view part = text_.substr(offset);
        return static_cast<std::size_t>(std::ranges::find_if_not(part, is_ascii_letter) -
                                        part.begin());
    }

    void read_item() {
        const char next = text_[at_];
        if (is_digit(next) || next == ' ') {
            emit(next == ' ' ? gap_glyph : next);
        } else if (const std::size_t letters = letters_at(at_); letters > 1) {
            emit(word_glyph, letters);
        } else if (next == '{' || next == '}') {
            read_brace();
        } else if (!read_markup() && !read_known_glyphs()) {
            read_unknown();
        }
    }

    void read_brace() {
        if (rest().starts_with("}{")) {
            emit(next_argument_glyph, 2);
        } else if (rest().starts_with('}') && depth_ == 0) {
            emit(group_end_glyph);
        } else {
            depth_ += text_[at_++] == '{' ? 1 : -1;
        }
    }

    /// Signs that would be misread one by one: a tag, an arrow, a subscript and a span's braces.
    bool read_markup() {
        const std::size_t begin = at_;
        const char second = rest().size() > 1 ? rest()[1] : ' ';
        if (rest().starts_with("->") || rest().starts_with("=>") || rest().starts_with("\">")) {
            emit(other_glyph, 2);
        } else if (rest().starts_with("]{")) {
            ++at_;
            skip_group('{', '}');
            emit_from(begin, marked_glyph);
        } else if (rest().starts_with('_') && (second == '{' || is_digit(second))) {
            ++at_;
            if (!skip_group('{', '}')) ++at_;
            emit_from(begin, word_glyph);
        } else if ((is_ascii_letter(second) || second == '/') && !rest().starts_with("<sup>") &&
                   skip_group('<', '>')) {
            emit_from(begin, other_glyph);
        }
        return at_ > begin;
    }

    bool read_known_glyphs() {
        const std::size_t begin = at_;
        at_ = read_next_glyphs(text_, at_, glyphs_);
        if (at_ == begin) return false;
        const bool is_blank = !glyphs_.empty() && glyphs_.back().sign == ' ';
        const std::string_view spelling = text_.substr(begin, at_ - begin);
        if (is_blank && glyphs_.back().begin == begin && !is_among(spelling, thin_spaces)) {
            glyphs_.back().sign = gap_glyph;
        }
        return true;
    }

    void read_unknown() {
        const Character next = first_character(rest());
        if (next.code == '\\' && letters_at(at_ + 1) > 0) {
            read_unknown_command();
        } else if (next.code == '\\') {
            emit(rest().starts_with("\\}") ? word_glyph : other_glyph,
                 std::min<std::size_t>(2, rest().size()));
        } else if (next.code == '^') {
            emit(raised_glyph);
            if (skip_group('{', '}')) emit(word_glyph, 0);
        } else {
            // From U+2000 on come punctuation and symbols, and before that letters.
            const bool is_word =
                next.code < 0x80 ? is_ascii_letter(rest().front()) || is_among(next.bytes, ") ] '")
                                 : next.code >= 0xC0 && next.code < 0x2000;
            emit(is_word ? word_glyph : other_glyph, next.bytes.size());
        }
    }

    void read_unknown_command() {
        const std::size_t begin = at_;
        const std::string_view name = rest().substr(0, 1 + letters_at(at_ + 1));
        at_ += name.size();
        if (is_among(name, clear_commands)) {
            skip_group('[', ']');
            return;
        }
        if (rest().starts_with('*')) ++at_;
        skip_group('<', '>');  // the overlays of beamer
        while (skip_group('[', ']') || skip_group('{', '}')) {
        }
        if (name == "\\certifiedclaim") return;
        const bool is_open = rest().starts_with('{') || is_among(name, separating_commands);
        emit_from(begin,
                  name == "\\certified" ? marked_glyph : (is_open ? other_glyph : command_glyph));
    }

    /// Only a group that is closed within the text.
    bool skip_group(char opening, char closing) {
        if (!rest().starts_with(opening)) return false;
        int depth = 0;
        for (std::size_t i = at_; i < text_.size(); ++i) {
            depth += text_[i] == opening ? 1 : (text_[i] == closing ? -1 : 0);
            if (depth > 0) continue;
            at_ = i + 1;
            return true;
        }
        return false;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::vector<Glyph> glyphs_;
};

}  // namespace

std::vector<Glyph> glyphs_of_running_text(std::string_view text) {
    return RunningTextReader(text).all();
}

}  // namespace fractile::internal
