#include "claims/typed_keys.hpp"

#include <algorithm>
#include <array>

#include "base/letter_case.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

std::string plain_value(const Setting& setting) {
    constexpr std::array<std::string_view, 10> names{
        "quantity", "policy", "demand",   "statement", "name",
        "relation", "expect", "absolute", "aggregate", "changes-conclusion"};
    constexpr std::array<std::string_view, 4> shares{"q", "target", "mu", "formula"};
    std::string small = in_small_letters(setting.text);
    const bool is_word = setting.name == "printed" && (small == "holds" || small == "true");
    if (is_word || std::ranges::count(names, setting.name) > 0) return small;
    const bool is_share = std::ranges::count(shares, setting.name) > 0;
    return is_share ? with_plain_percent_signs(setting.text) : setting.text;
}

}  // namespace

std::string with_plain_percent_signs(std::string_view typed) {
    std::string text;
    for (const char c : typed) {
        if (c == '%' && text.ends_with('\\')) text.pop_back();
        text += c;
    }
    return text;
}

Claim make_typed_claim(const Settings& typed, const std::string& origin,
                       const SharedDefinitions& definitions) {
    Settings keys = typed;
    for (const Setting& setting : typed.all()) {
        const std::string plain = plain_value(setting);
        keys.set({setting.name, setting.name == "formula" ? definitions.applied_to(plain) : plain,
                  setting.label});
    }
    try {
        return make_claim(keys, origin);
    } catch (const InputError& error) {
        std::string message = error.what();
        for (const Setting& setting : typed.all()) {
            if (!message.starts_with(setting.label)) continue;
            message = setting.label + quoting_as_typed(message.substr(setting.label.size()),
                                                       keys.get(setting.name).text, setting.text);
        }
        throw InputError(message);
    }
}

}  // namespace fractile::internal
