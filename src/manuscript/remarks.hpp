// The warnings and notes about a manuscript, and the comments by which its author answers them.
#pragma once

#include <map>

#include "manuscript/files/source_file.hpp"

namespace fractile::internal {

/// Anywhere in a file, it keeps the file out of the search of its folder.
constexpr std::string_view skip_file_comment = "fractile: skip this file";
/// On the line of an input, it excuses the input from being found.
constexpr std::string_view no_marks_comment = "fractile: no marks";

/// The words as a comment in the file's markup.
std::string as_comment(const SourceFile& file, std::string_view words);

/// Whether the words stand later on the line of this offset.
bool is_later_on_line(const SourceFile& file, std::size_t offset, std::string_view words);

/// The message without the "PLACE: " that it may start with.
std::string without_place(const std::string& message, const std::string& place);

/// A line of code or verbatim text has no room for a comment.
enum class SilencedBy { comment_on_line, comments_around };

class Remarks {
public:
    /// Adds "FILE:LINE: warning: TEXT" and how to silence it, unless the author has done that.
    void warn(const SourceFile& file, std::size_t offset, std::string_view text,
              SilencedBy advice = SilencedBy::comment_on_line);
    /// For a text that gives its own way to silence it.
    void warn_at(std::string_view place, std::string_view text);
    /// Says what was understood, where nothing is amiss.
    void note(std::string text) { notes_.push_back(std::move(text)); }

    [[nodiscard]] bool is_silenced(const SourceFile& file, std::size_t offset);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

private:
    std::map<const SourceFile*, TextRanges> silent_ranges_;
    std::vector<std::string> warnings_;
    std::vector<std::string> notes_;
};

}  // namespace fractile::internal
