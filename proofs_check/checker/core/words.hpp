// How numbers and other people's text are printed.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "enclosure.hpp"

namespace fractile::checker {

/// A decimal when the expansion ends, and otherwise a fraction.
inline std::string show(const Rational& x) {
    Integer rest = x.get_den();
    const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(2).get_mpz_t());
    const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(5).get_mpz_t());
    const std::size_t places = std::max(twos, fives);
    if (rest != 1 || places == 0) return x.get_str();
    std::string digits = Integer(abs(x) * power(10, static_cast<long>(places))).get_str();
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    digits.insert(digits.size() - places, 1, '.');
    return x < 0 ? '-' + digits : digits;
}

inline std::string between(const Enclosure& x) {
    return "between " + show(x.lower) + " and " + show(x.upper);
}

inline std::string at_q(const Rational& q) {
    return "At q = " + show(q) + ", ";
}

inline std::string at_q_and_n(const Rational& q, const Integer& n) {
    return "At q = " + show(q) + " and n = " + show(n) + ", ";
}

/// A word of the file, made short and safe to print.
inline std::string quote(std::string_view word) {
    constexpr std::size_t kShown = 40;
    std::string text = "'";
    for (const char c : word.substr(0, kShown)) text += c >= ' ' && c <= '~' ? c : '?';
    return text + (word.size() > kShown ? "...'" : "'");
}

/// Leaves only ASCII and the accented Latin letters, so that a name or a text can neither start a
/// line of output nor steer a terminal. A control becomes ?, and any other byte \xHH.
inline std::string printable(std::string_view text) {
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    const auto byte_at = [&](std::size_t i) {
        return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U;
    };
    std::string shown;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const unsigned byte = byte_at(i);
        if (byte >= 0xC3 && byte <= 0xC5 && byte_at(i + 1) / 64 == 2) {  // U+00C0 to U+017F
            shown += text.substr(i++, 2);
        } else if (byte < 0x80) {
            shown += byte < ' ' || byte == 0x7F ? '?' : text[i];
        } else {
            shown += {'\\', 'x', kDigits[byte / 16], kDigits[byte % 16]};
        }
    }
    return shown;
}

/// The same with a colon only before a digit. A colon and a space set off each verdict, so the text
/// cannot pass for one.
inline std::string as_mere_text(std::string_view text) {
    std::string shown = printable(text);
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const bool digit_follows =
            i + 1 < shown.size() && shown[i + 1] >= '0' && shown[i + 1] <= '9';
        if (shown[i] == ':' && !digit_follows) shown[i] = ';';
    }
    return shown;
}

}  // namespace fractile::checker
