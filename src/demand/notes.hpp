// The pieces of what the reader tells its user.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace fractile::internal {

/// What the reader skipped, left out or assumed, one sentence each, for the user to see.
using Notes = std::vector<std::string>;

/// A message lists no more columns, cells or histories than this.
constexpr std::size_t most_listed = 20;

/// The first few of `items`, out of `total`.
std::string short_list(const std::vector<std::string>& items, std::size_t total,
                       std::string_view separator);

/// Rising line numbers as --skip-lines takes them: "3..5,9".
std::string lines_text(const std::vector<std::size_t>& lines);

/// Adds the first few notes, and says how many more `nouns` are like them.
void add_some(Notes& notes, const Notes& more, std::string_view nouns);

/// The least and the most of some counts.
struct CountRange {
    std::size_t least = SIZE_MAX;
    std::size_t most = 0;

    void add(std::size_t count);
    /// "11 to 15", or "20".
    [[nodiscard]] std::string text() const;
};

/// Counts the lines on which something happened, and remembers the first few.
class LineTally {
public:
    void add(std::size_t line) {
        if (count_ < first_.size()) first_[count_] = static_cast<std::uint32_t>(line);
        ++count_;
    }
    [[nodiscard]] std::size_t count() const { return count_; }
    /// "1 blank row (line 3)" or "5 blank rows (lines 3, 4, 9, ...)".
    [[nodiscard]] std::string text(std::string_view noun) const;

private:
    std::uint32_t count_ = 0;
    std::array<std::uint32_t, 3> first_{};
};

}  // namespace fractile::internal
