// The functions of the language, as they are written.
#pragma once

#include "formula/syntax/tree.hpp"

namespace fractile::internal {

struct BuiltinFunction {
    std::string_view name;
    Operation operation;
    /// "(x, y)".
    std::string_view parameters;
    std::string_view summary;
    /// How many arguments an elementary function takes.
    std::size_t least = 1;
    std::size_t most = 1;
};

std::span<const BuiltinFunction> elementary_functions();
/// Those that take a scope and a body.
std::span<const BuiltinFunction> scoped_functions();

/// Null if none of them has the name.
const BuiltinFunction* find_function(std::span<const BuiltinFunction> functions,
                                     std::string_view name);

/// "regret(q, n[, policy[, demand]])".
std::string call_form(const Quantity& quantity);

struct ListedFunction {
    std::string name;
    /// With its parameters.
    std::string form;
    std::string_view summary;
};

/// Both kinds above, and the quantities.
std::vector<ListedFunction> all_functions();

}  // namespace fractile::internal
