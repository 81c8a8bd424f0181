// Errors that show a formula with a mark under the place.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/errors.hpp"

namespace fractile::internal {

/// The bytes from `begin` up to, and without, `end`.
struct TextSpan {
    std::size_t begin;
    std::size_t end;
};

/// Its message has three lines: the cause, the text near the span, and the mark.
class MarkedError : public InputError {
public:
    MarkedError(std::string_view text, TextSpan span, std::string_view cause);
    /// The cause alone, for a formula that nobody typed.
    explicit MarkedError(const std::string& cause);
};

}  // namespace fractile::internal
