// The named inputs of a command or a claim, kept as typed and read exactly on demand.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors.hpp"
#include "model/size_list.hpp"
#include "numeric/precision.hpp"

namespace fractile::internal {

struct Setting {
    std::string name;
    std::string text;
    /// How a message refers to it: "--q", or "line 7: q".
    std::string label;
};

/// Each reader throws InputError, starting with the setting's label, for a missing or bad value.
class Settings {
public:
    /// `missing` goes before a name in the message for a missing setting: "regret needs --".
    explicit Settings(std::string missing) : missing_(std::move(missing)) {}

    void set(Setting setting);
    [[nodiscard]] const std::vector<Setting>& all() const { return settings_; }
    [[nodiscard]] bool has(std::string_view name) const { return find(name) != nullptr; }
    [[nodiscard]] const Setting& get(std::string_view name) const;

    /// parse(text), where an InputError gains the label.
    template <class Parse>
    [[nodiscard]] auto read(std::string_view name, const Parse& parse) const {
        const Setting& setting = get(name);
        try {
            return parse(std::string_view(setting.text));
        } catch (const InputError& error) {
            throw InputError(setting.label + ": " + error.what());
        }
    }

    /// The same, or `fallback` when the setting is absent.
    template <class Parse, class Value>
    [[nodiscard]] Value read_or(std::string_view name, const Parse& parse, Value fallback) const {
        return has(name) ? Value(read(name, parse)) : fallback;
    }

    /// "true" or "false"; absent means false.
    [[nodiscard]] bool is_on(std::string_view name) const;
    /// A list of numbers, each of which must pass `require`.
    [[nodiscard]] std::vector<Rational> numbers(std::string_view name,
                                                void (*require)(const Rational&)) const;
    /// The list `q`, or the one value that `underage` and `overage` give.
    [[nodiscard]] std::vector<Fractile> fractiles() const;
    [[nodiscard]] bool has_fractiles() const {
        return has("q") || has("underage") || has("overage");
    }
    [[nodiscard]] SizeList sizes(std::string_view name = "n") const;
    [[nodiscard]] Digits digits(Digits fallback = default_digits) const;

    /// What was read, but is probably not what was meant. Each starts with its label.
    [[nodiscard]] std::vector<std::string> warnings() const;

    /// Throws InputError if both settings are present.
    void exclude(std::string_view first, std::string_view second) const;

private:
    [[nodiscard]] const Setting* find(std::string_view name) const;

    std::string missing_;
    std::vector<Setting> settings_;
};

/// For a count such as 10.000, which is read as 10.
std::optional<std::string> thousands_warning(std::string_view typed);

/// For a target of 100% or more that was typed neither with a percent sign nor as a fraction.
std::optional<std::string> target_warning(std::string_view typed, const Rational& target);

}  // namespace fractile::internal
