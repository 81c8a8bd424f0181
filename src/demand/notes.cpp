#include "demand/notes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fractile::internal {

std::string short_list(const std::vector<std::string>& items, std::size_t total,
                       std::string_view separator) {
    const std::size_t shown = std::min(items.size(), most_listed);
    std::string list;
    for (std::size_t i = 0; i < shown; ++i) list.append(i == 0 ? "" : separator).append(items[i]);
    return total > shown ? fmt::format("{}{}and {} more", list, separator, total - shown) : list;
}

std::string lines_text(const std::vector<std::size_t>& lines) {
    std::string text;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] <= lines[last] + 1) ++last;
        text += fmt::format("{}{}", first == 0 ? "" : ",", lines[first]);
        if (lines[last] > lines[first]) text += fmt::format("..{}", lines[last]);
    }
    return text;
}

void add_some(Notes& notes, const Notes& more, std::string_view nouns) {
    const std::size_t shown = std::min(more.size(), most_listed);
    notes.insert(notes.end(), more.begin(), more.begin() + static_cast<std::ptrdiff_t>(shown));
    if (shown < more.size()) {
        notes.push_back(fmt::format("and likewise for {} more {}", more.size() - shown, nouns));
    }
}

void CountRange::add(std::size_t count) {
    least = std::min(least, count);
    most = std::max(most, count);
}

std::string CountRange::text() const {
    return least >= most ? std::to_string(most) : fmt::format("{} to {}", least, most);
}

std::string LineTally::text(std::string_view noun) const {
    if (count_ == 1) return fmt::format("1 {} (line {})", noun, first_[0]);
    std::string lines = std::to_string(first_[0]);
    for (std::size_t i = 1; i < std::min(count(), first_.size()); ++i) {
        lines += fmt::format(", {}", first_[i]);
    }
    return fmt::format("{} {}s (lines {}{})", count_, noun, lines,
                       count_ > first_.size() ? ", ..." : "");
}

}  // namespace fractile::internal
