// What a certificate that holds gives to the index: the section "Quantities".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "enclosure.hpp"

namespace fractile::checker {

inline std::string key_part(const Rational& number) {
    return number.get_str();
}

inline std::string key_part(std::string_view text) {
    return std::string(text);
}

/// "(OPERATOR OPERAND ...)". Numbers are in lowest terms, so equal keys have equal texts.
template <class... Operands>
std::string key(std::string_view name, const Operands&... operands) {
    return ((("(" + std::string(name))) + ... + (" " + key_part(operands))) + ")";
}

inline std::string key_of_numbers(std::string_view name, const std::vector<Rational>& operands) {
    std::string text = "(" + std::string(name);
    for (const Rational& operand : operands) text += " " + key_part(operand);
    return text + ")";
}

struct Fact {
    std::string key;
    Enclosure bounds;
};

/// The fact `(holds NAME Q N)`. Its bounds mean nothing.
inline Fact statement_holds(std::string_view name, const Rational& q, long n) {
    return {key("holds", name, q, n), {}};
}

/// At the size n, SAA's worst case is at most `upper` for every q among the fractiles.
struct SaaRange {
    Enclosure fractiles;
    long n;
    Rational upper;
};

/// What the lines of one kind establish.
struct Established {
    std::string statement;
    std::optional<Enclosure> value;  ///< What a line `refutes` is about, if the kind may have one.
    std::vector<Fact> facts;
    std::optional<SaaRange> saa_range = {};
};

/// How the statements that a `saddle` file proves differ from those that the paper prints.
inline constexpr std::string_view kSaddleCorrections =
    "After correction, a supremum in Proposition 4 may be only a limit, and Algorithm 1 takes its "
    "last "
    "supremum over all means. What is said of the ranks k - 1 and k needs k >= 2.";

}  // namespace fractile::checker
