// Cuts out the text on the two sides of a number, as it will be printed.
#pragma once

#include "manuscript/source_tree.hpp"
#include "typed/neighbours.hpp"

namespace fractile::internal {

class SurroundingsFinder {
public:
    explicit SurroundingsFinder(const PlainMacros& macros) : macros_(macros) {}

    Surroundings around(const SourceFile& file, TextRange number);
    /// The mathematics that holds the offset, without its delimiters.
    std::optional<TextRange> math_around(const SourceFile& file, std::size_t offset);

private:
    enum class Mode { latex, markdown, math };

    [[nodiscard]] std::string as_printed(std::string_view source, Mode mode) const;

    const PlainMacros& macros_;
    std::map<const SourceFile*, TextRanges> math_;
};

}  // namespace fractile::internal
