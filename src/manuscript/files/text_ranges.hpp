// Stretches of a file's text, by their offsets.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

namespace fractile::internal {

/// From `begin` up to, and without, `end`.
struct TextRange {
    std::size_t begin;
    std::size_t end;
};

class TextRanges {
public:
    /// Ranges come in the order of their beginnings. One that overlaps the last is joined to it.
    void add(TextRange range) {
        if (!ranges_.empty() && range.begin < ranges_.back().end) {
            ranges_.back().end = std::max(ranges_.back().end, range.end);
        } else {
            ranges_.push_back(range);
        }
    }

    [[nodiscard]] std::optional<TextRange> around(std::size_t offset) const {
        const auto next = std::ranges::upper_bound(ranges_, offset, {}, &TextRange::end);
        return next != ranges_.end() && next->begin <= offset ? std::optional(*next) : std::nullopt;
    }

private:
    std::vector<TextRange> ranges_;
};

}  // namespace fractile::internal
