#include "manuscript/remarks.hpp"

#include <fmt/format.h>

#include "manuscript/files/role.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view no_warning_comment = "fractile: no warning";
constexpr std::string_view warnings_off_comment = "fractile: warnings off";
constexpr std::string_view warnings_on_comment = "fractile: warnings on";

TextRanges silent_ranges_of(const SourceFile& file) {
    const std::string_view text = file.text();
    TextRanges ranges;
    for (std::size_t at = 0; (at = text.find("fractile: ", at)) != text.npos; ++at) {
        const TextRange line = file.line_at(at);
        if (text.substr(at).starts_with(no_warning_comment)) {
            ranges.add(line);
        } else if (text.substr(at).starts_with(warnings_off_comment)) {
            at = std::min(text.find(warnings_on_comment, at), text.size());
            ranges.add({line.begin, at});
        }
    }
    return ranges;
}

}  // namespace

std::string as_comment(const SourceFile& file, std::string_view words) {
    return is_markdown(file.path()) ? fmt::format("<!-- {} -->", words)
                                    : fmt::format("% {}", words);
}

bool is_later_on_line(const SourceFile& file, std::size_t offset, std::string_view words) {
    constexpr std::size_t reach = 1000;
    const std::string_view later = file.text_of({offset, file.line_at(offset).end});
    return later.substr(0, reach).find(words) != std::string_view::npos;
}

std::string without_place(const std::string& message, const std::string& place) {
    const std::string start = place + ": ";
    return message.starts_with(start) ? message.substr(start.size()) : message;
}

void Remarks::warn(const SourceFile& file, std::size_t offset, std::string_view text,
                   SilencedBy advice) {
    if (is_silenced(file, offset)) return;
    const std::string how = advice == SilencedBy::comment_on_line
                                ? "end the line with " + as_comment(file, no_warning_comment)
                                : fmt::format("put it between the lines {} and {}",
                                              as_comment(file, warnings_off_comment),
                                              as_comment(file, warnings_on_comment));
    warn_at(file.place(offset), fmt::format("{} (to silence this, {})", text, how));
}

void Remarks::warn_at(std::string_view place, std::string_view text) {
    warnings_.push_back(fmt::format("{}: warning: {}", place, text));
}

bool Remarks::is_silenced(const SourceFile& file, std::size_t offset) {
    const auto [entry, is_new] = silent_ranges_.try_emplace(&file);
    if (is_new) entry->second = silent_ranges_of(file);
    return entry->second.around(offset).has_value();
}

}  // namespace fractile::internal
