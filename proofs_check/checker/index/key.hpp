// The section "Quantities": the key of a quantity, from the values of its operands.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar.hpp"
#include "policy_key.hpp"
#include "truths.hpp"

namespace fractile::checker {

/// An operand of a quantity: a number, a word, or a policy or a demand with its numbers.
struct Operand {
    Sort sort;
    std::string_view name;
    Number value = {};                   ///< If it is a number.
    std::vector<Rational> numbers = {};  ///< If it is a list.
    bool is_exact = true;

    /// As it stands in a key, unless it is a policy. Needs is_exact.
    std::string text() const {
        if (value) return key_part(value->lower);
        return numbers.empty() ? std::string(name) : key_of_numbers(name, numbers);
    }
};

struct Key {
    std::string text;
    std::optional<WorstCase> worst_case = {};
};

/// A blend between two ranks has no key here: its chance is not that of its mixture.
inline std::optional<Key> chance_key(const Rational& q, long n, const Operand& e,
                                     const Operand& policy, Budget& budget) {
    if (policy.name == "blend" && !is_whole(policy.numbers[0])) return std::nullopt;
    const std::optional<std::string> text =
        policy_key(policy.name, policy.numbers, q, n, /*has_demand=*/false, budget);
    if (!text) return std::nullopt;
    return Key{key("chance", q, n, e.text(), *text)};
}

/// For the operands Q N POLICY and perhaps a demand, or the Q N E POLICY of `chance`, all exact.
inline std::optional<Key> key_with_policy(std::string_view name,
                                          const std::vector<Operand>& operands, Budget& budget) {
    const std::optional<Rational> q = exact_value(operands[0].value);
    const std::optional<Integer> size = whole_value(operands[1].value);
    if (!q || *q <= 0 || *q >= 1) return std::nullopt;
    if (!size || *size < 1 || !size->fits_slong_p()) return std::nullopt;
    const long n = size->get_si();
    if (name == "chance") return chance_key(*q, n, operands[2], operands[3], budget);
    const Operand& last = operands.back();
    const std::optional<std::string> policy =
        policy_key(operands[2].name, operands[2].numbers, *q, n, last.sort == Sort::demand, budget);
    if (!policy) return std::nullopt;
    if (last.sort != Sort::policy) return Key{key(name, *q, n, *policy, last.text())};

    const std::string text = key(name, *q, n, *policy);
    if (name != "regret" && name != "under" && name != "over") return Key{text};
    return Key{text, WorstCase{text, *q, n, name == "regret", *policy == "optimal"}};
}

/// Empty if the quantity has no key. Without a policy the operands need only be exact, since no
/// fact has a key whose operands are out of range.
inline std::optional<Key> key_of_quantity(std::string_view name,
                                          const std::vector<Operand>& operands, Budget& budget) {
    const auto is_exact = [](const Operand& operand) { return operand.is_exact; };
    if (!std::all_of(operands.begin(), operands.end(), is_exact)) return std::nullopt;
    const auto is_policy = [](const Operand& operand) { return operand.sort == Sort::policy; };
    if (std::any_of(operands.begin(), operands.end(), is_policy)) {
        return key_with_policy(name, operands, budget);
    }
    std::string text = "(" + std::string(name);
    for (const Operand& operand : operands) text += " " + operand.text();
    return Key{text + ")"};
}

}  // namespace fractile::checker
