// What a manuscript defines. No macro is run, but some decide how the text is to be read.
#pragma once

#include <map>

#include "manuscript/latex/conditionals.hpp"
#include "manuscript/latex/verbatim.hpp"
#include "manuscript/source_tree.hpp"

namespace fractile::internal {

class TexDefinitions {
public:
    TexConditionals conditionals;
    TexVerbatim verbatim;

    /// For a command that was just read and starts a definition: passes the defined name, and gives
    /// the offset at which the definition ends. Throws InputError for another name for a mark.
    std::optional<std::size_t> follow(std::string_view command, TexCursor& cursor);

    [[nodiscard]] bool is_defined(std::string_view command) const {
        return bodies_.contains(command);
    }
    /// The command that \let has made it stand for, or else itself.
    [[nodiscard]] std::string_view original(std::string_view command) const;
    /// A file's name with its macros replaced, if each has had one meaning, and that is plain text.
    [[nodiscard]] std::optional<std::string> expanded_name(std::string_view name) const;
    /// Which argument in braces the command strikes out, counted from 1, if it does.
    [[nodiscard]] std::optional<int> struck_argument(std::string_view command) const;
    /// Adds the macros that have had one meaning, and no parameter.
    void add_plain_macros_to(PlainMacros& macros) const;

private:
    void follow_let(std::string_view command, TexCursor& cursor);
    std::size_t follow_macro(std::string_view command, TexCursor& cursor);
    std::size_t follow_environment(std::string_view command, TexCursor& cursor);
    void note_striking(std::string_view name, std::string_view body, bool has_option);
    void define(std::string_view name, std::optional<std::string_view> body);

    /// Nothing for a macro that has parameters, or more than one meaning.
    std::map<std::string, std::optional<std::string>, std::less<>> bodies_;
    std::map<std::string, std::string, std::less<>> originals_;
    std::map<std::string, int, std::less<>> struck_arguments_;
};

}  // namespace fractile::internal
