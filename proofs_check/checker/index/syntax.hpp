// The section "Syntax" of the page "The index".
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "../core/reader.hpp"
#include "../index.hpp"
#include "figure.hpp"
#include "fingerprint.hpp"
#include "formula.hpp"

namespace fractile::checker {

// clang-format off
inline constexpr LineForm kIndexLines[] = {
    {"fractile-index", 1}, {"SHA256", LineForm::kText}, {"claim", LineForm::kText},
    {"where", LineForm::kText}, {"quote", LineForm::kText}, {"printed", 1}, {"relation", 1},
    {"reading", LineForm::kText}, {"formula", LineForm::kText}, {"verdict", 1}, {"uses", 2},
    {"asserts", LineForm::kText}, {"uncovered", LineForm::kText}, {"other", 1}, {"end", 0}};
// clang-format on

struct Use {
    std::string file, fingerprint;
};

/// SETTLED.
struct Settled {
    std::string reading;  ///< Empty if there is none.
    std::string formula_text;
    Expression formula;
    bool is_certified;  ///< What the index states. Otherwise it is refuted.
    std::vector<Use> uses;
};

struct Claim {
    std::string id;
    std::string where, quote, asserts;  ///< Each is empty if there is none.
    std::optional<Printed> printed;
    std::optional<Settled> settled;
    std::string why_uncovered;
};

struct Index {
    bool names_sources = false;  ///< Whether it has `SHA256` lines.
    std::vector<Claim> claims;
    std::set<std::string> others;
};

/// Reads `SHA256 (NAME) = HASH`, of which only the form matters.
inline void read_source(Reader& in) {
    constexpr std::size_t kHashDigits = 64;
    const std::string text = in.take("SHA256").text();
    const std::string_view hash = std::string_view(text).substr(text.rfind(' ') + 1);
    std::string_view name(text.data(), text.size() - hash.size());
    const bool is_framed = strip_prefix(name, "(") && strip_suffix(name, ") = ");
    if (!is_framed || name.empty() || name.starts_with(' ') || name.ends_with(' ')) {
        refuse("expected '(NAME) = HASH'");
    }
    if (hash.size() != kHashDigits || !consists_of(hash, kHexadecimalDigits)) {
        refuse(quote(hash) + " is not 64 lower-case hexadecimal digits");
    }
}

/// Reads the field FILE, and decodes it.
inline std::string read_file_name(Reader& in) {
    const std::string_view word = in.word();
    std::string name;
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (word[i] != '%') {
            name += word[i];
            continue;
        }
        const std::string code(word.substr(i + 1, 2));
        if (code.size() != 2 || !consists_of(code, "0123456789abcdefABCDEF")) {
            refuse(quote(word) + " has a '%' without two hexadecimal digits");
        }
        name += static_cast<char>(std::stoi(code, nullptr, 16));
        i += code.size();
    }
    const auto has = [&](char c) { return name.find(c) != std::string::npos; };
    if (has('/') || has('\0') || name.starts_with('.') || name == kIndexName) {
        refuse(quote(word) + " is not the name of a certificate in this folder");
    }
    return name;
}

inline std::vector<Use> read_uses(Reader& in) {
    std::vector<Use> uses;
    std::set<std::string> names;
    while (in.next_is("uses")) {
        const std::string name = read_file_name(in.take("uses"));
        if (!names.insert(name).second) refuse("the claim uses " + quote(name) + " twice");
        const std::string_view digits = in.word();
        if (digits.size() != kFingerprintDigits || !consists_of(digits, kHexadecimalDigits)) {
            refuse(quote(digits) + " is not a fingerprint");
        }
        uses.push_back({name, std::string(digits)});
    }
    return uses;
}

inline std::string read_optional_text(Reader& in, std::string_view keyword) {
    return in.next_is(keyword) ? in.take(keyword).text() : "";
}

inline Printed read_printed(Reader& in) {
    const Figure figure = parse_figure(in.take("printed").word());
    const Relation& relation = relation_named(in.take("relation").word());
    if (figure.text.ends_with('+') && relation.name != "at-least") {
        refuse("a figure that ends in '+' takes the relation 'at-least'");
    }
    return {figure, relation};
}

inline Settled read_settled(Reader& in, FormulaParser& parser, Sort sort) {
    Settled settled{};
    settled.reading = read_optional_text(in, "reading");
    settled.formula_text = in.take("formula").text();
    settled.formula = parser.parse(settled.formula_text, sort);
    settled.is_certified = in.take("verdict").choice({"certified", "refuted"}) == "certified";
    settled.uses = read_uses(in);
    return settled;
}

inline Index read_index(Reader& in) {
    in.start("fractile-index");
    Index index;
    index.names_sources = in.next_is("SHA256");
    while (in.next_is("SHA256")) read_source(in);
    FormulaParser parser;
    std::set<std::string> ids;
    do {
        Claim& claim = index.claims.emplace_back();
        claim.id = in.take("claim").text();
        if (!ids.insert(claim.id).second) refuse("two claims have the id " + quote(claim.id));
        claim.where = read_optional_text(in, "where");
        claim.quote = read_optional_text(in, "quote");
        if (in.next_is("printed")) claim.printed = read_printed(in);
        if (in.next_is("asserts") || in.next_is("uncovered")) {
            claim.asserts = read_optional_text(in, "asserts");
            claim.why_uncovered = in.take("uncovered").text();
        } else {
            claim.settled = read_settled(in, parser, claim.printed ? Sort::number : Sort::truth);
        }
    } while (in.next_is("claim"));
    while (in.next_is("other")) index.others.insert(read_file_name(in.take("other")));
    in.finish();
    return index;
}

}  // namespace fractile::checker
