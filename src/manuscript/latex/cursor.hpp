// Steps through LaTeX source by TeX's rules for commands, comments and braces.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "base/strings.hpp"

namespace fractile::internal {

struct TexCursor {
    std::string_view text;
    std::size_t at = 0;
    /// As after \makeatletter.
    bool is_at_sign_letter = false;
    /// Not so in a URL, or in the environment alltt.
    bool has_comments = true;
    /// How much has been searched for closing braces. It is limited, so that time stays linear.
    std::size_t searched = 0;

    [[nodiscard]] bool is_done() const { return at >= text.size(); }
    /// 0 at the end.
    [[nodiscard]] char peek() const { return is_done() ? '\0' : text[at]; }
    [[nodiscard]] std::string_view rest() const { return text.substr(std::min(at, text.size())); }
    /// Where the line ends, before its line break.
    [[nodiscard]] std::size_t line_end() const {
        return std::min(text.find('\n', at), text.size());
    }
    [[nodiscard]] std::size_t offset_of(std::string_view part) const {
        return static_cast<std::size_t>(part.data() - text.data());
    }

    bool take(char wanted);
    /// A command with its backslash, or one character, or "%" for a whole comment.
    std::string_view step();
    /// Passes spaces, comments and line ends, but no empty line.
    void skip_blanks();
    /// The next token after blanks. \csname ... \endcsname counts as one.
    std::string_view token();
    /// What stands between the braces that come next, after blanks. If there are none, or they are
    /// not closed, the cursor stays. Throws InputError past the limit on searching.
    std::optional<std::string_view> group() { return enclosed('{', '}'); }
    /// The same for square brackets.
    std::optional<std::string_view> option() { return enclosed('[', ']'); }

private:
    std::optional<std::string_view> enclosed(char opening, char closing);
};

/// The same bytes, with blanks for each comment and its line end.
std::string with_blank_comments(std::string_view latex);

}  // namespace fractile::internal
