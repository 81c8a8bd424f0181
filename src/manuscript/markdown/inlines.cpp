#include "manuscript/markdown/inlines.hpp"

#include <algorithm>
#include <array>

#include "base/deadline.hpp"
#include "base/strings.hpp"
#include "manuscript/latex/marks.hpp"
#include "manuscript/lookup.hpp"
#include "manuscript/markdown/spans.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

std::string with_blank_quote_marks(std::string_view paragraph, std::size_t quote_depth) {
    std::string plain(paragraph);
    std::size_t left = 0;
    for (char& c : plain) {
        if (c == '\n') {
            left = quote_depth;
        } else if (c == '>' && left > 0) {
            c = ' ';
            --left;
        } else if (c != ' ' && c != '\t') {
            left = 0;
        }
    }
    return plain;
}

}  // namespace

MarkdownInlines::MarkdownInlines(SourceTree& tree, const StartingFile& start,
                                 const SourceFile& file,
                                 std::function<void(std::string_view)> include)
    : tree_(tree),
      starting_file_(start),
      file_(file),
      include_(std::move(include)),
      latex_{file.text()} {}

std::size_t MarkdownInlines::read(std::string_view paragraph, std::size_t quote_depth) {
    start_ = latex_.offset_of(paragraph);
    paragraph_ = with_blank_quote_marks(paragraph, quote_depth);
    brackets_.clear();
    for (at_ = 0; at_ < paragraph_.size();) {
        check_deadline();
        if (std::string_view("\\`<{[]~fF").find(paragraph_[at_]) == nowhere) {
            if (is_digit(paragraph_[at_])) tree_.add_digit({&file_, offset()});
            ++at_;
        } else {
            tree_.attempt(file_, offset(), [&] { read_next(); });
        }
    }
    return offset();
}

/// Moves on even when it throws.
void MarkdownInlines::read_next() {
    const std::string_view next = rest();
    if (next.starts_with('\\')) {
        read_escape();
    } else if (next.starts_with('`')) {
        skip_code_span();
    } else if (next.starts_with("{{")) {
        read_shortcode();
    } else if (next.starts_with(']')) {
        close_bracket();
    } else if (!skip_raw_html() && !skip_struck_text()) {
        if (next.starts_with('[')) brackets_.emplace_back(at_, false);
        ++at_;
        if (starts_with_mark_key(next)) {
            throw InputError(
                "this is no mark; write [NUMBER]{fractile=\"FORMULA\"}, with nothing "
                "between ] and {");
        }
    }
}

void MarkdownInlines::read_escape() {
    latex_.at = offset();
    const std::string_view command = latex_.step();
    if (command == "\\[") brackets_.emplace_back(at_ + 1, true);
    at_ = latex_.at - start_;
    if (command == "\\]" || command == "\\{") {
        // The author shows a mark, and does not make one.
        const std::size_t brace = command == "\\]" ? at_ : at_ - 1;
        const std::string_view braces = std::string_view(paragraph_).substr(brace);
        if (braces.starts_with('{') && starts_with_mark_key(braces.substr(1))) at_ = brace + 2;
    } else if (latex_mark_kind(command)) {
        // Without an argument it is a word of the text, unless it ends another macro's definition.
        if (!is_among(TexCursor(latex_).token(), "{ [ }")) return;
        Mark mark = read_latex_mark(file_, command, latex_);
        at_ = latex_.at - start_;
        if (mark.kind == MarkKind::table) {
            mark.table_path =
                table_file_path(tree_, starting_file_, starting_file_.folder, mark.table_path);
        }
        tree_.add(std::move(mark));
    } else if (definitions_.follow(command, latex_)) {
        at_ = latex_.at - start_;  // past the name, which may be that of a mark
    }
}

/// It ends at a run of as many backticks. Without one, they are text.
void MarkdownInlines::skip_code_span() {
    const auto run_end = [&](std::size_t from) {
        return std::min(paragraph_.find_first_not_of('`', from), paragraph_.size());
    };
    const std::size_t length = run_end(at_) - at_;
    at_ += length;
    for (std::size_t run = at_; (run = paragraph_.find('`', run)) != nowhere; run = run_end(run)) {
        if (run_end(run) - run != length) continue;
        const std::string_view after = std::string_view(paragraph_).substr(run + length);
        if (after.starts_with("{=latex}") || after.starts_with("{=tex}")) {
            paragraph_.replace(run, length, length, ' ');  // Raw LaTeX is typeset.
        } else {
            at_ = run + length;
        }
        return;
    }
}

/// A comment, or an element in which Markdown is not read. One that does not end is text.
bool MarkdownInlines::skip_raw_html() {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> pairs{
        {{"<!--", "-->"},
         {"<pre>", "</pre>"},
         {"<pre ", "</pre>"},
         {"<script", "</script>"},
         {"<style", "</style>"}}};
    for (const auto& [opening, closing] : pairs) {
        if (!rest().starts_with(opening) || absent_.contains(closing)) continue;
        const std::size_t end = file_.text().find(closing, offset() + 2);
        if (end == nowhere) {
            absent_.insert(closing);
            return false;
        }
        at_ = end + closing.size() - start_;
        return true;
    }
    return false;
}

/// A number that is struck out is no longer claimed.
bool MarkdownInlines::skip_struck_text() {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> pairs{
        {{"~~", "~~"}, {"<del>", "</del>"}, {"<s>", "</s>"}, {"{--", "--}"}}};
    const std::string_view next = rest().substr(0, longest_mark);
    return std::ranges::any_of(pairs, [&](const auto& pair) {
        const auto& [opening, closing] = pair;
        if (!next.starts_with(opening) || next.starts_with("~~ ")) return false;
        const std::size_t end = next.find(closing, opening.size());
        if (end != nowhere) at_ += end + closing.size();
        return end != nowhere;
    });
}

/// With three braces it is only shown.
void MarkdownInlines::read_shortcode() {
    constexpr std::string_view opening = "{{<";
    constexpr std::string_view word = "include";
    constexpr std::size_t longest = 1000;
    const std::string_view next = rest().substr(0, longest);
    at_ += std::min(next.find_first_not_of('{'), next.size());
    if (!next.starts_with(opening)) return;
    const std::size_t end = next.find(">}}");
    const std::string_view inside = trimmed(next.substr(0, end).substr(opening.size()));
    if (!inside.starts_with(word) || inside.find_first_of(" \t\n") != word.size()) return;
    if (end == nowhere) throw InputError("this include is not closed; write {{< include FILE >}}");
    std::string_view name = trimmed(inside.substr(word.size()));
    if (name.size() > 1 && (name.starts_with('"') || name.starts_with('\''))) {
        name = name.substr(1, name.size() - 2);
    }
    include_(name);
}

void MarkdownInlines::close_bracket() {
    ++at_;
    if (brackets_.empty()) return;
    const auto [opening, is_escaped] = brackets_.back();
    brackets_.pop_back();
    if (!rest().starts_with('{')) return;
    if (!is_escaped) {
        tree_.attempt(file_, start_ + opening, [&, from = opening] { add_span(from); });
    } else if (starts_with_mark_key(rest().substr(1))) {
        at_ += 2;
    }
}

/// The cursor stands between the brackets and the braces.
void MarkdownInlines::add_span(std::size_t opening) {
    const std::size_t brace = at_;
    // A mistake in the attributes is reported once.
    if (starts_with_mark_key(rest().substr(1))) at_ += 2;
    std::optional<Mark> mark = read_span_mark(
        file_, start_ + opening, std::string_view(paragraph_).substr(opening), brace - opening);
    if (!mark) return;
    at_ = mark->end - start_;
    tree_.add(std::move(*mark));
}

}  // namespace fractile::internal
