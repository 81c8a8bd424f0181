#include "manuscript/latex/marks.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

std::string_view mark_form(MarkKind kind) {
    if (kind == MarkKind::number) return "\\certified[RELATION]{FORMULA}{NUMBER}";
    if (kind == MarkKind::table) return "\\certifiedtable[digits=N]{FORMULA}{FILE}";
    if (kind == MarkKind::definition) return "\\certifieddefine{NAME(a) = X}";
    return "\\certifiedclaim{FORMULA}";
}

/// Escapes become their characters, and LaTeX's spaces blanks. Any other command is left for the
/// formula's reader to refuse.
std::string without_tex_escapes(std::string_view latex) {
    std::string plain;
    for (TexCursor cursor{latex}; !cursor.is_done();) {
        const std::string_view token = cursor.step();
        if (token == "%") {
            while (cursor.take(' ') || cursor.take('\t')) {
            }
        } else if (is_among(token, R"(\% \{ \} \_ \&)")) {
            plain += token.back();
        } else if (is_among(token, R"(~ \, \;)") || token == "\\ ") {
            plain += ' ';
        } else {
            plain += token;
        }
    }
    return std::string(trimmed(plain));
}

struct ArgumentFlaws {
    bool has_parameter = false;
    bool has_empty_line = false;
};

ArgumentFlaws flaws_of(std::string_view argument) {
    ArgumentFlaws flaws;
    bool is_line_blank = false;
    for (TexCursor cursor{argument}; !cursor.is_done();) {
        const std::string_view token = cursor.step();
        flaws.has_parameter = flaws.has_parameter || token == "#";
        flaws.has_empty_line = flaws.has_empty_line || (token == "\n" && is_line_blank);
        if (token != " " && token != "\t") is_line_blank = token == "\n" || token == "%";
    }
    return flaws;
}

/// Whether a percent sign after a digit hides the rest of a line of the argument that comes next.
bool has_bare_percent_sign(const TexCursor& from) {
    constexpr std::size_t reach = 400;
    TexCursor cursor{from.rest().substr(0, reach)};
    for (int depth = 0; !cursor.is_done();) {
        const std::size_t start = cursor.at;
        const std::string_view token = cursor.step();
        if (token == "{") ++depth;
        if (token == "}" && --depth == 0) return false;
        if (token != "%" || depth == 0) continue;
        const std::size_t last = cursor.text.substr(0, start).find_last_not_of(' ');
        const std::string_view hidden = cursor.text.substr(start, cursor.at - start);
        const std::size_t closing = hidden.find('}');
        if (cursor.text[last] >= '0' && cursor.text[last] <= '9' && closing != hidden.npos) {
            return true;
        }
    }
    return false;
}

std::string_view required_argument(TexCursor& cursor, MarkKind kind) {
    if (has_bare_percent_sign(cursor)) {
        throw InputError(
            "a % in this mark starts a comment, which hides its closing brace; write \\%");
    }
    const std::optional<std::string_view> argument = cursor.group();
    if (!argument || flaws_of(*argument).has_empty_line) {
        throw InputError(fmt::format("this mark lacks an argument or a closing brace; write {}",
                                     mark_form(kind)));
    }
    return *argument;
}

bool is_formula_next(TexCursor& cursor) {
    cursor.option();
    try {
        parse_formula(without_tex_escapes(cursor.group().value_or("")));
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

std::optional<MarkKind> latex_mark_kind(std::string_view command) {
    if (command == "\\certified") return MarkKind::number;
    if (command == "\\certifiedclaim") return MarkKind::statement;
    if (command == "\\certifiedtable") return MarkKind::table;
    if (command == "\\certifieddefine") return MarkKind::definition;
    return std::nullopt;
}

Mark read_latex_mark(const SourceFile& file, std::string_view command, TexCursor& cursor) {
    Mark mark{latex_mark_kind(command).value_or(MarkKind::number), &file,
              cursor.offset_of(command)};
    const std::size_t start = cursor.at;
    if (mark.kind == MarkKind::number || mark.kind == MarkKind::table) {
        mark.option = without_tex_escapes(cursor.option().value_or(""));
    }
    mark.formula = without_tex_escapes(required_argument(cursor, mark.kind));
    if (mark.kind == MarkKind::table) {
        mark.table_path = without_tex_escapes(required_argument(cursor, mark.kind));
    } else if (mark.kind == MarkKind::number) {
        const std::string_view number = required_argument(cursor, mark.kind);
        mark.typed = with_blank_comments(number);
        mark.typed_offset = cursor.offset_of(number);
    }
    mark.end = cursor.at;
    if (flaws_of(cursor.text.substr(start, cursor.at - start)).has_parameter) {
        throw InputError(
            "this mark holds a macro's parameter, such as #1, so what it prints is not known; "
            "write the mark out at each place");
    }
    return mark;
}

void require_no_disguised_mark(std::string_view command, TexCursor cursor) {
    cursor.text = cursor.text.substr(0, cursor.at + longest_mark);
    cursor.searched = 0;
    cursor.skip_blanks();
    const bool is_built = command == "\\csname" && cursor.rest().starts_with("certified");
    const bool is_misspelt = in_small_letters(command).starts_with("\\certified") &&
                             !latex_mark_kind(command) && is_formula_next(cursor);
    if (!is_built && !is_misspelt) return;
    throw InputError(
        fmt::format(R"({} is no mark; write \certified, \certifiedclaim, \certifiedtable or )"
                    R"(\certifieddefine)",
                    in_quotes(is_built ? "\\csname certified..." : command)));
}

}  // namespace fractile::internal
