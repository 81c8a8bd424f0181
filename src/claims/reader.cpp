#include "claims/reader.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/decode.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "claims/key_depth.hpp"
#include "claims/typed_keys.hpp"

namespace fractile::internal {
namespace {

/// Finds what was typed at a position that the TOML parser reports.
class SourceText {
public:
    SourceText(std::string_view text, std::string name)
        : name_(std::move(name)), lines_(split(text, '\n')), starts_{0} {
        for (const char c : text) {
            // Columns count characters, so one byte is kept for each.
            if ((static_cast<unsigned char>(c) & 0xC0U) != 0x80U) characters_ += c;
            if (c == '\n') starts_.push_back(characters_.size());
        }
    }

    [[nodiscard]] std::string place(std::size_t line) const {
        return fmt::format("{}, line {}", name_, line);
    }
    [[nodiscard]] std::string place(const toml::node& node) const {
        return place(node.source().begin.line);
    }

    [[nodiscard]] std::string_view line(std::size_t number) const {
        return number >= 1 && number <= lines_.size() ? lines_[number - 1] : "";
    }

    /// An unquoted number as typed, so that 0.10 stays a decimal and keeps its last digit.
    [[nodiscard]] std::string number_at(const toml::source_position& position) const {
        const std::size_t start = starts_.at(position.line - 1) + position.column - 1;
        const std::size_t end = characters_.find_first_of(" \t\n,]}#", start);
        std::string number = characters_.substr(start, end - start);
        std::erase(number, '_');
        return number;
    }

private:
    std::string name_;
    std::vector<std::string_view> lines_;
    std::string characters_;
    std::vector<std::size_t> starts_;
};

std::string scalar_text(const toml::node& node, const SourceText& source,
                        const std::string& label) {
    if (const auto* text = node.as_string()) return text->get();
    if (const auto* flag = node.as_boolean()) return flag->get() ? "true" : "false";
    if (node.is_number()) return source.number_at(node.source().begin);
    throw InputError(label + ": write a string, a number, true or false, or a list of them");
}

/// An aggregate hides how many values a list has, so "1,500" and "2,5%" must not pass for lists.
void require_plain_list(std::string_view key, std::string_view text, const std::string& label) {
    const bool has_decimal_comma = std::count(text.begin(), text.end(), ',') == 1 &&
                                   text.find_first_not_of("0123456789") == text.find(',') &&
                                   text.find(", ") == std::string_view::npos &&
                                   text.find('.') == std::string_view::npos;
    if (key == "q" && has_decimal_comma && text.starts_with("0,")) {
        throw InputError(fmt::format("{}: the comma in {} makes it a list; write a decimal point",
                                     label, in_quotes(text)));
    }
    if (key == "n" ? is_grouped(text, ',') : key == "target" && has_decimal_comma) {
        throw InputError(
            fmt::format("{}: {} could be one number or a list; write one number without the comma, "
                        "or a list as [1, 2]",
                        label, in_quotes(text)));
    }
}

/// A value as the command line would have it; a list is joined with commas.
std::string value_text(std::string_view key, const toml::node& node, const SourceText& source,
                       const std::string& label) {
    const toml::array* list = node.as_array();
    if (list == nullptr) {
        std::string text = scalar_text(node, source, label);
        require_plain_list(key, trimmed(text), label);
        return text;
    }
    if (key != "q" && key != "n" && key != "target") throw InputError(label + ": it takes no list");
    std::vector<std::string> items;
    for (const toml::node& item : *list) items.push_back(scalar_text(item, source, label));
    return joined(items, ",");
}

/// For a line on which LaTeX stands in double quotes.
std::string backslash_advice(std::string_view line) {
    const std::size_t first = line.find('"') + 1;
    return fmt::format("in double quotes a backslash starts an escape; write {}, in single quotes",
                       in_quotes(line.substr(first, line.rfind('"') - first)));
}

/// Says so if the start of a LaTeX command, such as \times, was read as a control character.
std::optional<std::string> swallowed_command(const Setting& setting, std::string_view line) {
    constexpr std::string_view controls = "\t\r\f\b\n";
    constexpr std::string_view letters = "trfbn";
    constexpr std::array<std::string_view, 5> names{"tab", "return", "form feed", "backspace",
                                                    "line break"};
    // Outside a number, a line break is likely to be meant.
    const std::size_t kinds = controls.size() - (setting.name == "printed" ? 0 : 1);
    for (std::size_t kind = 0; kind < kinds; ++kind) {
        const std::size_t at = setting.text.find(controls[kind]);
        if (at == std::string::npos || !is_ascii_letter(setting.text[at + 1])) continue;
        if (line.find(std::string{'\\', letters[kind]}) == std::string_view::npos) continue;
        return fmt::format("{}: \\{} was read as a {}, since {}", setting.label, letters[kind],
                           names.at(kind), backslash_advice(line));
    }
    return std::nullopt;
}

Claim read_claim(const toml::table& table, const SourceText& source,
                 const SharedDefinitions& definitions) {
    constexpr std::size_t most_keys = 100;
    const std::string origin = source.place(table);
    if (table.size() > most_keys) throw InputError(origin + ": the claim has too many keys");
    Settings keys(origin + ": the claim needs the key ");
    std::vector<std::string> warnings;
    for (const auto& [key, node] : table) {
        const std::string label = fmt::format("{}: {}", source.place(node), in_quotes(key.str()));
        const std::string name = in_small_letters(key.str());
        if (keys.has(name)) throw InputError(label + ": the claim has this key twice");
        if (name == "define") throw InputError(label + ": it stands above the first [[claim]]");
        keys.set({name, value_text(name, node, source, label), label});
        if (auto slip = swallowed_command(keys.get(name), source.line(node.source().begin.line))) {
            if (name == "printed") throw InputError(*slip);
            warnings.push_back(std::move(*slip));
        }
    }
    Claim claim = make_typed_claim(keys, origin, definitions);
    claim.warnings.insert(claim.warnings.end(), warnings.begin(), warnings.end());
    return claim;
}

toml::table parse_toml(std::string_view text, const SourceText& source) {
    if (const std::optional<std::size_t> line = line_of_deep_key(text)) {
        throw InputError(source.place(*line) + ": a key has too many dots");
    }
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        const std::size_t number = error.source().begin.line;
        const std::string_view description = error.description();
        if (description.find("escape") != std::string_view::npos ||
            description.find("unicode scalar") != std::string_view::npos) {
            throw InputError(source.place(number) + ": " + backslash_advice(source.line(number)));
        }
        throw InputError(
            fmt::format("{}: {} (text, such as 26.8% or 9/10, goes in straight quotes)",
                        source.place(number), description));
    }
}

void add_definition(const toml::node& item, const SourceText& source,
                    SharedDefinitions& definitions) {
    try {
        if (!item.is_string()) throw InputError(R"(write define = ["NAME(a) = X"])");
        definitions.add(with_plain_percent_signs(item.as_string()->get()), source.place(item));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: 'define': {}", source.place(item), error.what()));
    }
}

/// Reads the key `define`, which holds one definition or a list, and removes it.
SharedDefinitions take_definitions(toml::table& document, const SourceText& source) {
    SharedDefinitions definitions;
    for (auto entry = document.begin(); entry != document.end();) {
        if (in_small_letters(entry->first.str()) != "define") {
            ++entry;
            continue;
        }
        if (const toml::array* list = entry->second.as_array()) {
            for (const toml::node& item : *list) add_definition(item, source, definitions);
        } else {
            add_definition(entry->second, source, definitions);
        }
        entry = document.erase(entry);
    }
    return definitions;
}

const toml::array& claim_tables(const toml::table& document, const SourceText& source,
                                const std::string& name) {
    for (const auto& [key, node] : document) {
        if (&node != &document.cbegin()->second && in_small_letters(key.str()) == "claim") {
            throw InputError(source.place(node) + ": write [[claim]] alike each time");
        }
        if (in_small_letters(key.str()) != "claim") {
            throw InputError(fmt::format("{}: unknown key {}; each claim starts with [[claim]]",
                                         source.place(node), in_quotes(key.str())));
        }
        const toml::array* tables = node.as_array();
        if (tables == nullptr || (!tables->empty() && !tables->is_array_of_tables())) {
            throw InputError(source.place(node) +
                             ": each claim starts with [[claim]], in double brackets");
        }
    }
    const toml::array* tables = document.empty() ? nullptr : document.cbegin()->second.as_array();
    if (tables == nullptr || tables->empty()) {
        throw InputError(name + " has no claims; each claim starts with [[claim]]");
    }
    return *tables;
}

}  // namespace

std::vector<Claim> parse_claims(std::string bytes, const std::string& name) {
    std::string text;
    try {
        text = decode_text(std::move(bytes));
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
    const SourceText source(text, name);
    toml::table document = parse_toml(text, source);
    const SharedDefinitions definitions = take_definitions(document, source);

    std::vector<Claim> claims;
    std::map<std::string, std::size_t> line_of_id;
    std::size_t combinations = 0;
    for (const toml::node& node : claim_tables(document, source, name)) {
        const toml::table& table = *node.as_table();
        claims.push_back(read_claim(table, source, definitions));
        combinations += claims.back().computation.combinations;
        if (combinations > most_combinations_in_a_file) {
            throw InputError(
                fmt::format("{}: the file is past the limit of {} combinations of q, n and target",
                            claims.back().origin, most_combinations_in_a_file));
        }
        const std::size_t line =
            (table.contains("id") ? *table.get("id") : node).source().begin.line;
        if (const auto [first, is_new] = line_of_id.emplace(claims.back().id, line); !is_new) {
            throw InputError(fmt::format("{}: the id {} is repeated; it was first used on line {}",
                                         source.place(line), in_quotes(first->first),
                                         first->second));
        }
    }
    return claims;
}

std::vector<Claim> paper_claims() {
    return parse_claims(std::string(paper_claims_text()), "paper.toml");
}

}  // namespace fractile::internal
