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
    if (std::ranges::count(shares, setting.name) == 0) return setting.text;
    std::string text;
    for (const char c : setting.text) {
        if (c == '%' && text.ends_with('\\')) text.pop_back();
        text += c;
    }
    return text;
}

}  // namespace

Claim make_typed_claim(const Settings& typed, const std::string& origin) {
    Settings keys = typed;
    for (const Setting& setting : typed.all()) {
        keys.set({setting.name, plain_value(setting), setting.label});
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
