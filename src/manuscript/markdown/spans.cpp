#include "manuscript/markdown/spans.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <map>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "formula/syntax/shared_definitions.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view mark_key = "fractile";

void skip_white_space(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t\n"), rest.size()));
}

std::string_view take_until(std::string_view& rest, std::string_view ends) {
    const std::string_view word = rest.substr(0, rest.find_first_of(ends));
    rest.remove_prefix(word.size());
    return word;
}

/// One character of a value, which may be escaped or an entity.
char take_character(std::string_view& rest) {
    constexpr std::array<std::pair<std::string_view, char>, 3> entities{
        {{"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}}};
    for (const auto& [entity, character] : entities) {
        if (!rest.starts_with(entity)) continue;
        rest.remove_prefix(entity.size());
        return character;
    }
    if (rest.size() > 1 && rest[0] == '\\' &&
        std::ispunct(static_cast<unsigned char>(rest[1])) != 0) {
        rest.remove_prefix(1);
    }
    const char character = rest.front();
    rest.remove_prefix(1);
    return character;
}

/// In a string of YAML, R or JSON, the quotes around a value are escaped themselves.
std::optional<std::string> take_value(std::string_view& rest) {
    constexpr std::string_view escaped_quote = "\\\"";
    if (rest.starts_with(escaped_quote)) {
        const std::size_t end = rest.find(escaped_quote, escaped_quote.size());
        if (end == std::string_view::npos) return std::nullopt;
        const std::string value(rest.substr(0, end).substr(escaped_quote.size()));
        rest.remove_prefix(end + escaped_quote.size());
        return value;
    }
    if (!rest.starts_with('"') && !rest.starts_with('\'')) {
        return std::string(take_until(rest, " \t\n}"));
    }
    const char quote = take_character(rest);
    std::string value;
    while (!rest.empty() && rest.front() != quote) value += take_character(rest);
    if (rest.empty()) return std::nullopt;
    rest.remove_prefix(1);
    return value;
}

using AttributeValues = std::multimap<std::string, std::string, std::less<>>;

/// Takes the braces from `rest`. Nothing if they are not well formed.
std::optional<AttributeValues> take_attributes(std::string_view& rest) {
    AttributeValues values;
    rest.remove_prefix(1);
    for (skip_white_space(rest); !rest.starts_with('}'); skip_white_space(rest)) {
        std::string key = in_small_letters(take_until(rest, " \t\n={}[\""));
        if (key.starts_with('.') || key.starts_with('#') || key == "-") continue;
        if (key.empty() || !rest.starts_with('=')) return std::nullopt;
        rest.remove_prefix(1);
        const std::optional<std::string> value = take_value(rest);
        if (!value) return std::nullopt;
        if (key == "data-fractile" || key == "data-relation") key.erase(0, key.find('-') + 1);
        values.emplace(key, *value);
    }
    rest.remove_prefix(1);
    return values;
}

bool is_like_mark_key(std::string_view key) {
    return key.starts_with("frac") || key.ends_with("tile") || key == "certified" ||
           key == "formula";
}

struct SpanAttributes {
    /// Up to and with the closing brace.
    std::size_t length = 0;
    std::string formula;
    std::string relation;
};

/// For a text that starts with the opening brace.
std::optional<SpanAttributes> read_span_attributes(std::string_view text) {
    std::string_view rest = text;
    const std::optional<AttributeValues> values = take_attributes(rest);
    if (!values) {
        if (!in_small_letters(trimmed(text.substr(1, 2 * mark_key.size()))).starts_with(mark_key)) {
            return std::nullopt;
        }
        throw InputError(
            "this mark cannot be read; write [NUMBER]{fractile=\"FORMULA\"}, with straight quotes "
            "and no blank around the =");
    }
    if (std::ranges::none_of(*values,
                             [](const auto& one) { return is_like_mark_key(one.first); })) {
        return std::nullopt;
    }
    SpanAttributes attributes{text.size() - rest.size(), "", ""};
    for (const auto& [key, value] : *values) {
        if (values->count(key) > 1) {
            throw InputError(fmt::format("this mark has {} twice", in_quotes(key)));
        }
        if (key == mark_key) {
            attributes.formula = value;
        } else if (key == "relation") {
            attributes.relation = value;
        } else if (!key.starts_with("data-") &&
                   !is_among(key, "id class style custom-style title lang")) {
            throw InputError(fmt::format("unknown attribute {}; a mark has fractile and relation",
                                         in_quotes(key)));
        }
    }
    return attributes;
}

std::string with_blank_escapes(std::string_view number) {
    std::string plain(number);
    for (std::size_t i = 0; i + 1 < plain.size(); ++i) {
        if (plain[i] == '\\' && is_escaped_sign(plain[i + 1])) plain[i] = ' ';
    }
    return plain;
}

}  // namespace

std::optional<Mark> read_span_mark(const SourceFile& file, std::size_t offset,
                                   std::string_view text, std::size_t brace) {
    const auto attributes = read_span_attributes(text.substr(brace, longest_mark));
    if (!attributes) return std::nullopt;
    const std::string_view number = text.substr(1, brace - 2);
    const MarkKind unprinted =
        is_lone_definition(attributes->formula) ? MarkKind::definition : MarkKind::statement;
    return Mark{.kind = trimmed(number).empty() ? unprinted : MarkKind::number,
                .file = &file,
                .offset = offset,
                .formula = attributes->formula,
                .option = attributes->relation,
                .typed = with_blank_escapes(number),
                .typed_offset = offset + 1,
                .end = offset + brace + attributes->length};
}

bool starts_with_mark_key(std::string_view text) {
    if (text.empty() || (text.front() != 'f' && text.front() != 'F')) return false;
    if (in_small_letters(text.substr(0, mark_key.size())) != mark_key) return false;
    text.remove_prefix(mark_key.size());
    skip_white_space(text);
    if (!text.starts_with('=')) return false;
    text.remove_prefix(1);
    skip_white_space(text);
    return text.starts_with('"') || text.starts_with('\'') || text.starts_with("\\\"") ||
           text.starts_with("\u201C");
}

bool mentions_mark_key(std::string_view text) {
    for (std::size_t at = 0; (at = text.find_first_of("fF", at)) != text.npos; ++at) {
        const std::string_view rest = text.substr(at);
        const bool is_in_braces = at > 0 && text[at - 1] == '{';
        if (starts_with_mark_key(rest) || (is_in_braces && rest.starts_with("fractile="))) {
            return true;
        }
    }
    return false;
}

}  // namespace fractile::internal
