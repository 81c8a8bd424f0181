#include "model/settings.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "numeric/numeral.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

Rational parse_cost(std::string_view text) {
    Rational cost = parse_number(text);
    if (cost <= 0) throw InputError("a cost must be above 0, not " + in_quotes(text));
    return cost;
}

bool parse_switch(std::string_view text) {
    if (text != "true" && text != "false") {
        throw InputError("write true or false, not " + in_quotes(text));
    }
    return text == "true";
}

}  // namespace

void Settings::set(Setting setting) {
    std::erase_if(settings_, [&](const Setting& old) { return old.name == setting.name; });
    settings_.push_back(std::move(setting));
}

const Setting* Settings::find(std::string_view name) const {
    for (const Setting& setting : settings_) {
        if (setting.name == name) return &setting;
    }
    return nullptr;
}

const Setting& Settings::get(std::string_view name) const {
    const Setting* setting = find(name);
    if (setting == nullptr) throw InputError(missing_ + std::string(name));
    return *setting;
}

bool Settings::is_on(std::string_view name) const {
    return read_or(name, parse_switch, false);
}

std::vector<Rational> Settings::numbers(std::string_view name,
                                        void (*require)(const Rational&)) const {
    return read(name, [require](std::string_view text) {
        std::vector<Rational> values;
        for (const std::string_view piece : split(text, ',')) {
            values.push_back(parse_number(piece));
            require(values.back());
        }
        return values;
    });
}

std::vector<std::string> Settings::warnings() const {
    std::vector<std::string> found;
    if (const Setting* sizes = find("n")) {
        for (const std::string_view item : split(sizes->text, ',')) {
            const std::size_t dots = std::min(item.find(".."), item.size());
            for (const std::string_view end :
                 {item.substr(0, dots), item.substr(std::min(dots + 2, item.size()))}) {
                if (const auto warning = thousands_warning(trimmed(end))) {
                    found.push_back(sizes->label + ": " + *warning);
                }
            }
        }
    }
    for (const std::string_view name : {"target", "epsilon", "exceeds"}) {
        const Setting* targets = find(name);
        if (targets == nullptr) continue;
        for (const std::string_view typed : split(targets->text, ',')) {
            const Rational target = read(name, [&](auto /*all*/) { return parse_number(typed); });
            if (const auto warning = target_warning(trimmed(typed), target)) {
                found.push_back(targets->label + ": " + *warning);
            }
        }
    }
    return found;
}

std::vector<Fractile> Settings::fractiles() const {
    exclude("q", "underage");
    exclude("q", "overage");
    if (has("underage") || has("overage")) {
        const Rational underage = read("underage", parse_cost);
        return {Fractile(underage / (underage + read("overage", parse_cost)))};
    }
    std::vector<Fractile> values;
    for (const Rational& q : numbers("q", require_fractile)) values.emplace_back(q);
    return values;
}

SizeList Settings::sizes(std::string_view name) const {
    return read(name, [](std::string_view text) { return SizeList(text); });
}

Digits Settings::digits(Digits fallback) const {
    const auto parse = [](std::string_view text) {
        return Digits{
            static_cast<int>(parse_count(text, "the number of digits", max_digits.value))};
    };
    return read_or("digits", parse, fallback);
}

void Settings::exclude(std::string_view first, std::string_view second) const {
    if (has(first) && has(second)) {
        throw InputError(
            fmt::format("{} cannot be used together with {}", get(first).label, get(second).label));
    }
}

std::optional<std::string> thousands_warning(std::string_view typed) {
    if (!typed.ends_with(".000") || !is_grouped(typed, '.')) return std::nullopt;
    return fmt::format("{} is read as {}; write thousands without a separator", typed,
                       typed.substr(0, typed.find('.')));
}

std::optional<std::string> target_warning(std::string_view typed, const Rational& target) {
    if (target < 1 || typed.find_first_of("%/") != std::string_view::npos) return std::nullopt;
    return fmt::format("the target {0} is read as {1}%; write {0}% or {1}% to say which is meant",
                       typed, exact_text(target * 100));
}

}  // namespace fractile::internal
