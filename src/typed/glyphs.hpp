// What a reader sees of a number that was typed in LaTeX, Markdown, HTML or a word processor.
#pragma once

#include <string_view>
#include <vector>

namespace fractile::internal {

/// One visible sign, and the bytes of the typed text that make it.
struct Glyph {
    /// A digit, one of ". ,+-%/e<>=", a blank, or a constant below.
    char sign;
    std::size_t begin;
    std::size_t end;
};

constexpr char times_glyph = 'x';
constexpr char at_most_glyph = 'L';
constexpr char at_least_glyph = 'G';
constexpr char dots_glyph = ':';
/// Markdown's emphasis, or a product.
constexpr char star_glyph = '*';
/// An exponent, and a fraction that is set in two storeys, each run up to a closing_glyph.
constexpr char raised_glyph = '^';
constexpr char stacked_glyph = 'F';
constexpr char closing_glyph = ')';

/// Fonts, colours, braces and dollars leave no glyph. Throws InputError for anything whose effect
/// on the number is not known.
std::vector<Glyph> glyphs_of(std::string_view typed);

/// The Unicode superscript of a digit, "+" or "-".
std::string_view superscript_of(char sign);

/// Throws InputError, with `cause` in place of the usual advice.
[[noreturn]] void refuse_typed(std::string_view typed, std::string_view cause = {});

}  // namespace fractile::internal
