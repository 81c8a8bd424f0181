// One file of a manuscript: its text for the readers, and its bytes for changes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "manuscript/files/text_ranges.hpp"

namespace fractile::internal {

/// Puts `text` in the place of the bytes of SourceFile::text() from `begin` up to `end`.
struct TextEdit {
    std::size_t begin;
    std::size_t end;
    std::string text;
};

class SourceFile {
public:
    /// Reads the encodings of decode_text, and also UTF-8 with stray bytes of another. Throws
    /// InputError.
    SourceFile(std::string path, std::string bytes);

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] const std::string& bytes() const { return bytes_; }
    /// UTF-8 with LF line ends.
    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] std::string_view text_of(TextRange range) const {
        return std::string_view(text_).substr(range.begin, range.end - range.begin);
    }
    /// The line that holds an offset, without its line break.
    [[nodiscard]] TextRange line_at(std::size_t offset) const;
    /// "FILE:LINE" for an offset in the text.
    [[nodiscard]] std::string place(std::size_t offset) const;

    /// The bytes after edits that are in order and cut no character. Every byte outside them stays.
    /// Throws InputError if the encoding lacks a new character.
    [[nodiscard]] std::string edited(const std::vector<TextEdit>& edits) const;

private:
    std::string path_;
    std::string bytes_;
    std::string text_;
    std::vector<std::size_t> line_starts_{0};
};

}  // namespace fractile::internal
