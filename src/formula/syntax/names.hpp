// The names that a formula's author has given: variables, definitions and their parameters.
#pragma once

#include <memory>
#include <span>

#include "formula/syntax/grammar.hpp"

namespace fractile::internal {

struct Naming;

/// The names that hold at one place, as a list from the innermost outward. Null is the empty list.
using Names = std::shared_ptr<const Naming>;

struct Naming {
    std::string_view name;
    Names outer;
    /// For a variable, its place in the scope.
    std::size_t variable = 0;
    /// For any other name, the phrase that it stands for, and the names that hold within that.
    const Phrase* meaning = nullptr;
    Names home = {};
    std::span<const Phrase> parameters = {};
};

/// The names after `definition`.
Names with_definition(const Names& names, const Phrase& definition);

/// The innermost meaning of a name, or null. A name with arguments is another than the same name
/// without, so the variable k leaves the function k alone.
const Naming* find_naming(const Names& names, std::string_view name, bool has_arguments);

// The parts of a call.
std::string_view name_of(const Phrase& call);
bool has_parentheses(const Phrase& call);
std::span<const Phrase> arguments_of(const Phrase& call);

}  // namespace fractile::internal
