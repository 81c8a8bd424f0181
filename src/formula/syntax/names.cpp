#include "formula/syntax/names.hpp"

namespace fractile::internal {

Names with_definition(const Names& names, const Phrase& definition) {
    const std::span<const Phrase> parts = definition.parts;
    return std::make_shared<const Naming>(Naming{.name = parts.front().text,
                                                 .outer = names,
                                                 .meaning = &parts.back(),
                                                 .home = names,
                                                 .parameters = parts.subspan(1, parts.size() - 2)});
}

const Naming* find_naming(const Names& names, std::string_view name, bool has_arguments) {
    for (const Naming* naming = names.get(); naming != nullptr; naming = naming->outer.get()) {
        if (naming->name == name && naming->parameters.empty() != has_arguments) return naming;
    }
    return nullptr;
}

std::string_view name_of(const Phrase& call) {
    return call.parts.front().text;
}

bool has_parentheses(const Phrase& call) {
    return call.parts.size() > 1;
}

std::span<const Phrase> arguments_of(const Phrase& call) {
    return has_parentheses(call) ? call.parts.back().parts : std::span<const Phrase>();
}

}  // namespace fractile::internal
