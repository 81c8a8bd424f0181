// How the text that touches a number changes what a reader takes it for.
#pragma once

#include <optional>

#include "typed/printed.hpp"

namespace fractile::internal {

/// The source on the two sides of a number, without comments or spaces that are not printed.
struct Surroundings {
    /// If the number stands in mathematics, `before` ends where that starts, and `math_before` is
    /// the rest.
    std::string before;
    std::optional<std::string> math_before;
    std::string after;
};

/// Text after a number that multiplies it by a power of ten.
struct TrailingScale {
    /// As a reader sees it: "%", "x10^-3" or "percent".
    std::string text;
    /// -2 for a percent sign. Nothing for an exponent that is no plain number.
    std::optional<std::int64_t> exponent;
    /// A word is less sure than a sign: it may start a new phrase.
    bool is_word = false;
};

/// A sign such as < before a number, or dots after it.
struct TouchingRelation {
    Relation relation;
    /// Whether it may be about something else, as in "for n > 210".
    bool has_other_subject;
};

struct Neighbours {
    /// The longer numeral, if a minus or digits join the number and make another of it.
    std::optional<std::string> joined = {};
    std::optional<TrailingScale> scale = {};
    std::optional<TouchingRelation> relation = {};
};

Neighbours neighbours_of(std::string_view typed, const Surroundings& around);

std::optional<TrailingScale> scale_at_start_of(std::string_view after);

}  // namespace fractile::internal
