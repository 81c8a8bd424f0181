// A number as an author types it, reduced to what the numeral scanner reads.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/relation.hpp"
#include "typed/glyphs.hpp"

namespace fractile::internal {

struct TypedNumber {
    /// Such as "-5,541.25e-3" or "2/9", without blanks. Their form is yet to be checked.
    std::vector<Glyph> numeral;
    bool is_percentage = false;
    bool is_open_ended = false;
    /// What a sign before it, or dots or a plus after it, say.
    std::optional<Relation> relation = {};

    /// The numeral's signs.
    [[nodiscard]] std::string signs() const;
};

/// What the glyph says if it stands before a number.
std::optional<Relation> relation_of_glyph(char sign);

/// Throws InputError.
TypedNumber read_typed(std::string_view typed);

/// `message` about the text `used`, quoting instead what was typed for it.
std::string quoting_as_typed(std::string message, std::string_view used, std::string_view typed);

}  // namespace fractile::internal
