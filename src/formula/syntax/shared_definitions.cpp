#include "formula/syntax/shared_definitions.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "formula/syntax/names.hpp"
#include "formula/syntax/slips.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_shared_definitions = 1000;

UsedName defined_name(const Phrase& definition) {
    return {std::string(definition.parts.front().text), definition.parts.size() > 2};
}

/// Adds the names that the phrase uses, and that are neither `bound` nor given a meaning within it.
void collect_free_names(const Phrase& phrase, std::set<UsedName> bound, std::set<UsedName>& free) {
    if (phrase.kind == PhraseKind::call) {
        const UsedName used{std::string(name_of(phrase)), has_parentheses(phrase)};
        if (!bound.contains(used)) free.insert(used);
    }
    for (const Phrase& part : phrase.parts) {
        collect_free_names(part, bound, free);
        if (part.kind == PhraseKind::binding) bound.insert({std::string(name_of(part)), false});
        const bool is_parameter = phrase.kind == PhraseKind::definition &&
                                  part.kind == PhraseKind::name && &part != &phrase.parts.front();
        if (is_parameter) bound.insert({std::string(part.text), false});
    }
}

std::set<UsedName> free_names(const Phrase& phrase) {
    std::set<UsedName> free;
    collect_free_names(phrase, {}, free);
    return free;
}

std::string without_blanks(std::string text) {
    std::erase_if(text, [](char c) { return trimmed({&c, 1}).empty(); });
    return text;
}

}  // namespace

void SharedDefinitions::add(std::string_view text, const std::string& place) {
    const Phrase phrase = read_definition(text);
    refuse_slips({PhraseKind::formula, {0, text.size()}, text, {phrase}});
    const Definition fresh{std::string(phrase.text), place, free_names(phrase)};
    const auto& [name, kept] = *definitions_.emplace(defined_name(phrase), fresh).first;
    if (without_blanks(kept.text) != without_blanks(fresh.text)) {
        throw InputError(
            fmt::format("{} is already defined in another way, at {}", name.name, kept.place));
    }
    if (definitions_.size() > most_shared_definitions) {
        throw InputError(
            fmt::format("there may be {} definitions at most", most_shared_definitions));
    }
}

/// Each comes after those that it needs. In a circle one cannot, and the parser then says so.
void SharedDefinitions::write_needed(const std::set<UsedName>& names, std::set<UsedName>& met,
                                     std::string& text) const {
    for (const UsedName& name : names) {
        const auto found = definitions_.find(name);
        if (found == definitions_.end() || !met.insert(name).second) continue;
        write_needed(found->second.needs, met, text);
        text += fmt::format("let {}; ", found->second.text);
    }
}

std::string SharedDefinitions::applied_to(std::string_view formula) const {
    std::string text;
    std::set<UsedName> met;
    try {
        if (!definitions_.empty()) write_needed(free_names(read_phrases(formula)), met, text);
    } catch (const InputError&) {
        text.clear();  // The parser will say why.
    }
    return text.append(formula);
}

bool is_lone_definition(std::string_view text) {
    text = trimmed(text);
    return text.starts_with("let ") && text.find(';') >= text.size() - 1;
}

}  // namespace fractile::internal
