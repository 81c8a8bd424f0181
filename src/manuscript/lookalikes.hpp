// Finds all that looks like a mark, without asking what is typeset. It backs up the readers, which
// can only guess at that.
#pragma once

#include <functional>

#include "manuscript/mark.hpp"

namespace fractile::internal {

/// False only if the text holds no mark, not even a broken one.
bool may_hold_mark(std::string_view text);

struct Lookalike {
    std::size_t offset;
    /// Whether it stands in a whole-line comment or an HTML comment, which is surely not typeset.
    bool is_commented_out;
    /// Whether a digit follows on its line. What has none, and cannot be read, only shows the form
    /// of a mark, as \certified{FORMULA}{NUMBER} does.
    bool has_digit;
    /// Throws InputError.
    std::function<Mark()> read;
};

/// In either markup, in the order of the text. A table's path is as it was typed.
std::vector<Lookalike> lookalikes_in(const SourceFile& file);

/// The offset of the first one that is not commented out, and is more than a form.
std::optional<std::size_t> first_likely_mark(const SourceFile& file);

}  // namespace fractile::internal
