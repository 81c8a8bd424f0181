#include "manuscript/latex/definitions.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "manuscript/latex/marks.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t longest_file_name = 4096;

bool is_primitive_definition(std::string_view command) {
    return is_among(command, R"(\def \gdef \edef \xdef)");
}

/// "\name" or "{\name}".
std::string_view defined_name(TexCursor& cursor) {
    cursor.skip_blanks();
    cursor.take('*');
    const std::optional<std::string_view> braced = cursor.group();
    return braced ? trimmed(*braced) : cursor.token();
}

/// Passes what stands between the name and the body, and says whether there was anything.
bool skip_parameters(std::string_view command, TexCursor& cursor) {
    if (command.find("Document") != std::string_view::npos) {
        return !trimmed(cursor.group().value_or("")).empty();
    }
    cursor.skip_blanks();
    const std::size_t start = cursor.at;
    if (is_primitive_definition(command)) {
        constexpr std::size_t longest = 200;
        while (!cursor.is_done() && cursor.peek() != '{' && cursor.at < start + longest) {
            cursor.step();
        }
    } else if (cursor.option()) {
        cursor.option();
    }
    return cursor.at > start;
}

}  // namespace

std::optional<std::size_t> TexDefinitions::follow(std::string_view command, TexCursor& cursor) {
    if (command == "\\newif") {
        conditionals.declare(cursor.token(), true);
    } else if (command == "\\newboolean" || command == "\\newbool") {
        conditionals.declare(fmt::format("\\if{}", cursor.group().value_or("")), true);
    } else if (command == "\\newtheorem") {
        verbatim.declare_typeset(defined_name(cursor));
    } else if (is_among(command, R"(\let \NewCommandCopy \LetLtxMacro)")) {
        follow_let(command, cursor);
    } else if (is_primitive_definition(command) || command.ends_with("DocumentCommand") ||
               is_among(command, R"(\newcommand \renewcommand \providecommand )"
                                 R"(\DeclareRobustCommand \newrobustcmd)")) {
        return follow_macro(command, cursor);
    } else if (command.ends_with("DocumentEnvironment") ||
               is_among(command, R"(\newenvironment \renewenvironment)")) {
        return follow_environment(command, cursor);
    } else {
        return std::nullopt;
    }
    return cursor.at;
}

void TexDefinitions::follow_let(std::string_view command, TexCursor& cursor) {
    const std::string_view name = defined_name(cursor);
    cursor.skip_blanks();
    cursor.take('=');
    const std::string_view meaning = command == "\\let" ? cursor.token() : defined_name(cursor);
    if (latex_mark_kind(meaning)) {
        throw InputError(fmt::format("marks named {} would not be found; write {} at each place",
                                     in_quotes(name), meaning));
    }
    define(name, std::nullopt);
    if (conditionals.is_known(meaning)) conditionals.declare(name, true);
    originals_[std::string(name)] = std::string(original(meaning));
}

std::size_t TexDefinitions::follow_macro(std::string_view command, TexCursor& cursor) {
    const std::string_view name = defined_name(cursor);
    const std::size_t after_name = cursor.at;
    const bool has_parameters = skip_parameters(command, cursor);
    const std::string_view parameters = cursor.text.substr(after_name, cursor.at - after_name);
    const std::optional<std::string_view> body = cursor.group();
    if (!body) cursor.token();
    if (body && has_parameters) {
        note_striking(name, *body, parameters.find("][") != parameters.npos);
    }
    define(name, has_parameters ? std::nullopt : body);
    return std::exchange(cursor.at, after_name);
}

std::size_t TexDefinitions::follow_environment(std::string_view command, TexCursor& cursor) {
    const std::string_view name = defined_name(cursor);
    const std::size_t after_name = cursor.at;
    skip_parameters(command, cursor);
    bool is_verbatim = false;
    for (TexCursor opening{cursor.group().value_or("")}; !opening.is_done() && !is_verbatim;) {
        is_verbatim = is_among(opening.step(), R"(\verbatim \comment \VerbatimEnvironment)");
    }
    if (is_verbatim) {
        verbatim.declare_environment(name);
    } else if (name != "verbatim") {
        verbatim.declare_typeset(name);
    }
    cursor.group();
    return std::exchange(cursor.at, after_name);
}

/// A macro of the author's may hand one of its parameters to a command that strikes it out.
void TexDefinitions::note_striking(std::string_view name, std::string_view body, bool has_option) {
    for (TexCursor cursor{body.substr(0, longest_file_name)}; !cursor.is_done();) {
        if (struck_argument(cursor.step()) != 1) continue;
        const std::string_view struck = cursor.group().value_or("");
        const std::size_t sign = struck.find('#');
        if (sign == struck.npos || sign + 1 == struck.size() || !is_digit(struck[sign + 1])) {
            continue;
        }
        struck_arguments_[std::string(name)] = struck[sign + 1] - '0' - (has_option ? 1 : 0);
    }
}

std::optional<int> TexDefinitions::struck_argument(std::string_view command) const {
    command = original(command);
    if (command.size() == 1) return std::nullopt;
    if (is_among(command,
                 R"(\DIFdel \DIFdelFL \deleted \sout \xout \st \cancel \bcancel \xcancel)")) {
        return 1;
    }
    if (command == "\\replaced") return 2;
    const auto entry = struck_arguments_.find(command);
    return entry == struck_arguments_.end() ? std::nullopt : std::optional(entry->second);
}

void TexDefinitions::define(std::string_view name, std::optional<std::string_view> body) {
    conditionals.declare(name, false);
    if (body && body->size() > longest_file_name) body.reset();
    const auto [entry, is_new] = bodies_.emplace(name, body);
    if (!is_new && entry->second != body) entry->second.reset();
}

std::string_view TexDefinitions::original(std::string_view command) const {
    const auto entry = originals_.find(command);
    return entry == originals_.end() ? command : entry->second;
}

std::optional<std::string> TexDefinitions::expanded_name(std::string_view name) const {
    std::string plain;
    for (TexCursor cursor{name}; !cursor.is_done() && plain.size() <= longest_file_name;) {
        const std::string_view token = cursor.step();
        if (!token.starts_with('\\')) {
            if (!is_among(token, "% \" { }")) plain += token;
            continue;
        }
        const auto entry = bodies_.find(token);
        if (entry == bodies_.end()) return std::nullopt;
        plain += entry->second.value_or("#");
        cursor.skip_blanks();
    }
    if (plain.find_first_of("\\#") != std::string::npos) return std::nullopt;
    return std::string(trimmed(plain));
}

void TexDefinitions::add_plain_macros_to(PlainMacros& macros) const {
    for (const auto& [name, body] : bodies_) {
        if (body && !latex_mark_kind(name)) macros.emplace(name, *body);
    }
}

}  // namespace fractile::internal
