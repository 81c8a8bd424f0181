// What a reader sees of a number that was typed in LaTeX, Markdown, HTML or a word processor.
#pragma once

#include <string>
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

std::string signs_of(const std::vector<Glyph>& glyphs);

/// Reads what comes next in a longer text, if it could be part of a number: one sign, an exponent
/// or a command with its arguments. It adds to `glyphs`, and gives the offset at which it stopped.
/// That is `at` for anything else.
std::size_t read_next_glyphs(std::string_view text, std::size_t at, std::vector<Glyph>& glyphs);

/// The Unicode superscript of a digit, "+" or "-".
std::string_view superscript_of(char sign);

/// Throws InputError, with `cause` in place of the usual advice.
[[noreturn]] void refuse_typed(std::string_view typed, std::string_view cause = {});

}  // namespace fractile::internal
