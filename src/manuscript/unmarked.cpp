#include "manuscript/unmarked.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "appendix/own_claims.hpp"
#include "base/letter_case.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/cursor.hpp"
#include "manuscript/surroundings.hpp"
#include "manuscript/table_file.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

/// Their options and their first argument are settings or names.
constexpr std::string_view setting_commands =
    R"(\label \includegraphics \linespread \setstretch \scalebox \geometry \hypersetup \sisetup )"
    R"(\tikzset \pgfplotsset \bibitem \arraystretch \baselinestretch \url \doi \hspace \vspace)";
constexpr std::string_view setting_environments =
    "tikzpicture pgfpicture picture axis thebibliography";
constexpr std::string_view tex_units = "pt pc in bp cm mm em ex mu px sp";
constexpr std::string_view numbered_things =
    "section sections sec. chapter appendix theorem lemma proposition corollary definition remark "
    "example assumption algorithm table figure fig. equation eq. version";
constexpr std::size_t word_reach = 200;

bool takes_settings(std::string_view command) {
    return is_among(command, setting_commands) ||
           (command.ends_with("ref") && command != "\\hyperref") || command.starts_with("\\cite") ||
           command.ends_with("color");
}

TextRanges settings_in(const SourceFile& file) {
    TextRanges ranges;
    for (TexCursor cursor{.text = file.text(), .has_comments = !is_markdown(file.path())};
         !cursor.is_done();) {
        const std::size_t begin = cursor.at;
        const std::string_view token = cursor.step();
        if (token == "\\begin") {
            const std::string_view name = cursor.group().value_or("");
            if (!is_among(name, setting_environments)) continue;
            cursor.at = std::min(cursor.text.find(fmt::format("\\end{{{}}}", name), cursor.at),
                                 cursor.text.size());
        } else if (token.size() > 1 && takes_settings(token)) {
            cursor.take(token.ends_with("stretch") ? '}' : '*');
            while (cursor.option()) {
            }
            for (int count = token == "\\definecolor" ? 3 : 1; count > 0; --count) cursor.group();
        } else {
            continue;
        }
        ranges.add({begin, cursor.at});
    }
    return ranges;
}

struct UnmarkedNumeral {
    TextRange range;
    int decimal_marks;
};

/// The digits from `first` on, with the points and commas between them.
UnmarkedNumeral numeral_at(std::string_view text, std::size_t first) {
    const bool has_bare_point = text.substr(0, first).ends_with('.');
    UnmarkedNumeral numeral{{has_bare_point ? first - 1 : first, first}, has_bare_point ? 1 : 0};
    for (std::size_t& end = numeral.range.end;;) {
        while (end < text.size() && is_digit(text[end])) ++end;
        const std::string_view rest = text.substr(end, word_reach);
        const std::size_t mark = rest.starts_with("{,}") ? 3 : 1;
        const std::size_t digits =
            std::min(rest.find_first_not_of("0123456789", mark), rest.size());
        const bool is_comma = mark == 3 || (rest.starts_with(',') && numeral.decimal_marks == 0);
        if (digits <= mark || !(is_comma || rest.starts_with('.'))) return numeral;
        if (rest.starts_with('.') || (mark == 3 && digits - mark != 3)) ++numeral.decimal_marks;
        end += mark;
    }
}

/// What stands after the last blank.
std::string_view final_word(std::string_view text) {
    return text.substr(text.find_last_of(" \t\n~{") + 1);
}

/// A part of a name, an address or a reference, or the value of a key.
bool follows_a_name(std::string_view before, bool is_in_math) {
    const std::string_view word = final_word(before);
    if (!word.empty() && is_ascii_letter(word.back()) && word.find('\\') == word.npos) return true;
    if (is_in_math) return false;
    const auto has = [&](std::string_view part) { return word.find(part) != word.npos; };
    const std::size_t equals = word.rfind('=');
    const bool has_key = equals != word.npos && equals > 3 && is_ascii_letter(word[equals - 1]);
    return has("://") || has("](") || has("doi:") || has("arXiv:") || has_key;
}

/// As in "Section 3.2".
bool follows_numbered_thing(std::string_view before) {
    const std::string_view word =
        final_word(before.substr(0, before.find_last_not_of(" \t\n~(") + 1));
    return is_among(in_small_letters(word.substr(word.find_last_of("([") + 1)), numbered_things);
}

bool starts_with_length(std::string_view after) {
    const std::string_view command = TexCursor{after}.token();
    const std::string_view word(after.begin(), std::ranges::find_if_not(after, is_ascii_letter));
    return is_among(word, tex_units) || command.ends_with("width") || command.ends_with("height") ||
           command.ends_with("skip");
}

/// A line "key: 1.5" of the front matter.
bool is_yaml_setting(const SourceFile& file, TextRange number) {
    const TextRange line = file.line_at(number.begin);
    if (!file.text().starts_with("---") || line.end - line.begin > word_reach) return false;
    const std::string_view key = trimmed(file.text_of({line.begin, number.begin}));
    return key.ends_with(':') && key.find(' ') == key.npos && key.front() >= 'a' &&
           trimmed(file.text_of({number.end, line.end})).size() <= 1;
}

class UnmarkedSearch {
public:
    explicit UnmarkedSearch(SourceTree& tree) : tree_(tree), finder_(tree.macros) {
        std::vector<const Mark*> marks;
        for (const Mark& mark : tree.marks()) marks.push_back(&mark);
        for (const Mark& mark : tree.definition_marks()) marks.push_back(&mark);
        std::ranges::sort(marks, {}, &Mark::offset);
        for (const Mark* mark : marks) marked_[mark->file].add({mark->offset, mark->end});
    }

    /// The number as it is to be listed, if one starts here.
    std::optional<std::string> number_at(Spot spot) {
        const SourceFile& file = *spot.file;
        if (spot.offset < done_[&file] || is_hidden(spot)) return std::nullopt;
        const std::string_view text = file.text();
        const auto [range, decimal_marks] = numeral_at(text, spot.offset);
        done_[&file] = range.end;
        const std::string_view before =
            file.text_of({range.begin - std::min(range.begin, word_reach), range.begin});
        if (decimal_marks > 1 || starts_with_length(text.substr(range.end, word_reach)) ||
            follows_a_name(before, finder_.math_around(file, spot.offset).has_value()) ||
            is_yaml_setting(file, range)) {
            return std::nullopt;
        }
        const auto scale = scale_at_start_of(finder_.around(file, range).after);
        const bool is_percentage = scale && scale->exponent == -2;
        if (!is_percentage && (decimal_marks == 0 || follows_numbered_thing(before))) {
            return std::nullopt;
        }
        const std::string suffix = !scale ? "" : (scale->is_word ? " " : "") + scale->text;
        return std::string(file.text_of(range)) + suffix;
    }

private:
    bool is_hidden(Spot spot) {
        const SourceFile& file = *spot.file;
        const auto [entry, is_new] = settings_.try_emplace(&file);
        if (is_new) {
            const bool is_generated =
                is_own_claims_file(file.text()) || file.text().starts_with(table_signature);
            if (is_generated || role_of(file.path()) == FileRole::part) {
                entry->second.add({0, file.text().size()});
            } else {
                entry->second = settings_in(file);
            }
        }
        return entry->second.around(spot.offset) || marked_[&file].around(spot.offset) ||
               tree_.remarks.is_silenced(file, spot.offset);
    }

    SourceTree& tree_;
    SurroundingsFinder finder_;
    std::map<const SourceFile*, TextRanges> marked_;
    std::map<const SourceFile*, TextRanges> settings_;
    /// How far each file has been searched.
    std::map<const SourceFile*, std::size_t> done_;
};

}  // namespace

std::vector<std::string> unmarked_numbers(SourceTree& tree) {
    UnmarkedSearch search(tree);
    std::vector<std::string> lines;
    for (const Spot& spot : tree.digit_runs.value_or(std::vector<Spot>())) {
        check_deadline();
        if (const std::optional<std::string> number = search.number_at(spot)) {
            lines.push_back(
                fmt::format("{}: unmarked: {}", spot.file->place(spot.offset), *number));
        }
    }
    return lines;
}

}  // namespace fractile::internal
