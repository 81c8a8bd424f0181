#include "manuscript/lookalikes.hpp"

#include <algorithm>

#include "base/deadline.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/marks.hpp"
#include "manuscript/markdown/spans.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

/// How far from a mark's start or middle its other signs are looked for.
constexpr std::size_t lookalike_reach = 300;

class LookalikeSearch {
public:
    explicit LookalikeSearch(const SourceFile& file)
        : file_(file), text_(file.text()), is_markdown_(is_markdown(file.path())) {}

    std::vector<Lookalike> all() {
        if (is_markdown_) find_html_comments();
        if (is_markdown_ && text_.starts_with("---")) {
            yaml_end_ = std::min(text_.find("\n---"), text_.find("\n..."));
            if (yaml_end_ == text_.npos) yaml_end_ = 0;
        }
        for (std::size_t at = 0; (at = text_.find("\\certified", at)) != text_.npos; ++at) {
            try_command(at);
        }
        for (std::size_t at = 0; (at = text_.find("]{", at)) != text_.npos; ++at) try_span(at);
        std::ranges::sort(found_, {}, &Lookalike::offset);
        return std::move(found_);
    }

private:
    void find_html_comments() {
        for (std::size_t at = 0; (at = text_.find("<!--", at)) != text_.npos;) {
            const std::size_t end = text_.find("-->", at + 2);
            if (end == text_.npos) return;
            html_comments_.add({at, end});
            at = end;
        }
    }

    /// The command must be used, and not defined or named: it has an argument, and no [2].
    void try_command(std::size_t offset) {
        TexCursor cursor{text_.substr(0, offset + lookalike_reach), offset};
        const std::string_view command = cursor.step();
        cursor.skip_blanks();
        if (!latex_mark_kind(command) || (cursor.peek() != '{' && cursor.peek() != '[')) return;
        if (is_digits(cursor.option().value_or("none"))) return;
        add(offset, '%', [&file = file_, command, offset] {
            TexCursor after{std::string_view(file.text()).substr(0, offset + longest_mark),
                            offset + command.size()};
            return read_latex_mark(file, command, after);
        });
    }

    void try_span(std::size_t closing) {
        const std::string_view braces = text_.substr(closing + 1, lookalike_reach);
        if (!mentions_mark_key(braces.substr(0, braces.find('}')))) return;
        std::size_t opening = closing;
        for (int depth = 1; depth > 0;) {
            if (opening == 0 || closing - opening == lookalike_reach) return;
            const char sign = text_[--opening];
            depth += sign == ']' ? 1 : (sign == '[' ? -1 : 0);
        }
        add(opening, is_markdown_ ? '\0' : '%', [&file = file_, opening, closing] {
            const std::optional<Mark> mark =
                read_span_mark(file, opening, std::string_view(file.text()).substr(opening),
                               closing + 1 - opening);
            if (!mark) throw InputError("its attributes cannot be read");
            return *mark;
        });
    }

    void add(std::size_t offset, char comment_sign, std::function<Mark()> read) {
        check_deadline();
        const TextRange line = file_.line_at(offset);
        const char first = text_[text_.find_first_not_of(" \t", line.begin)];
        const bool is_commented_out = first == (offset < yaml_end_ ? '#' : comment_sign) ||
                                      html_comments_.around(offset).has_value();
        std::string_view rest = file_.text_of({offset, line.end}).substr(0, lookalike_reach);
        rest = rest.substr(0, std::min(rest.find('`'), rest.find("}|")));  // Code ends there.
        const bool has_digit = std::ranges::any_of(rest, is_digit);
        found_.push_back({offset, is_commented_out, has_digit, std::move(read)});
    }

    const SourceFile& file_;
    std::string_view text_;
    bool is_markdown_;
    TextRanges html_comments_;
    std::size_t yaml_end_ = 0;
    std::vector<Lookalike> found_;
};

bool has_formula(const Lookalike& lookalike) {
    try {
        parse_formula(lookalike.read().formula);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

bool may_hold_mark(std::string_view text) {
    return text.find("\\certified") != std::string_view::npos || mentions_mark_key(text);
}

std::vector<Lookalike> lookalikes_in(const SourceFile& file) {
    return LookalikeSearch(file).all();
}

std::optional<std::size_t> first_likely_mark(const SourceFile& file) {
    for (const Lookalike& lookalike : lookalikes_in(file)) {
        if (lookalike.is_commented_out) continue;
        if (lookalike.has_digit || has_formula(lookalike)) return lookalike.offset;
    }
    return std::nullopt;
}

}  // namespace fractile::internal
