#include "manuscript/files/source_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/decode.hpp"
#include "base/errors.hpp"
#include "base/utf8.hpp"

namespace fractile::internal {
namespace {

constexpr char32_t byte_order_mark = 0xFEFF;
constexpr std::string_view utf8_mark = "\uFEFF";

/// Old manuscripts mix encodings, so each byte that is no part of UTF-8 is decoded on its own.
std::string with_stray_bytes_decoded(std::string_view bytes) {
    std::map<char, std::string> known;
    const auto decoded = [](char byte) -> std::string {
        try {
            return decode_text(std::string(1, byte));
        } catch (const InputError&) {
            return "\uFFFD";
        }
    };
    std::string text;
    while (!bytes.empty()) {
        const Character next = first_character(bytes);
        if (next.code != replacement_character || next.bytes == "\uFFFD") {
            text += next.bytes;
            bytes.remove_prefix(next.bytes.size());
            continue;
        }
        if (!known.contains(bytes.front())) known[bytes.front()] = decoded(bytes.front());
        text += known[bytes.front()];
        bytes.remove_prefix(1);
    }
    return text;
}

bool is_wide(std::string_view bytes) {
    return bytes.find('\0') != std::string_view::npos;
}

std::string manuscript_text(const std::string& bytes) {
    return decode_text(is_wide(bytes) ? bytes : with_stray_bytes_decoded(bytes));
}

/// How characters lie in the bytes of a file.
struct ByteForm {
    /// The bytes of a code unit: 1, or 2 for UTF-16 and 4 for UTF-32.
    std::size_t unit = 1;
    bool is_big_endian = false;
    /// For a unit of 1: whether new characters are written as Latin-1.
    bool is_legacy = false;

    [[nodiscard]] std::string encoded(std::string_view text) const {
        std::string bytes;
        while (!text.empty()) {
            const Character next = first_character(text);
            text.remove_prefix(next.bytes.size());
            if (unit == 1 && (!is_legacy || next.code > 0xFF)) {
                bytes += next.bytes;
            } else {
                bytes += code_unit(next.code);
            }
        }
        return bytes;
    }

    [[nodiscard]] std::string code_unit(char32_t code) const {
        std::string bytes;
        for (std::size_t i = 0; i < unit; ++i) bytes += static_cast<char>(code >> (8 * i) & 0xFFU);
        if (is_big_endian) std::ranges::reverse(bytes);
        return bytes;
    }

    /// How many of `bytes` were decoded as `next`.
    [[nodiscard]] std::size_t length_of(const Character& next, std::string_view bytes) const {
        if (next.code == '\n') return bytes.starts_with(encoded("\r\n")) ? 2 * unit : unit;
        if (unit == 1) return bytes.starts_with(next.bytes) ? next.bytes.size() : 1;
        return unit == 2 && next.code > 0xFFFF ? 4 : unit;
    }
};

ByteForm form_of(std::string_view bytes) {
    if (!is_wide(bytes)) return {.is_legacy = valid_utf8(bytes) != bytes};
    for (const ByteForm form : {ByteForm{4}, ByteForm{4, true}, ByteForm{2}, ByteForm{2, true}}) {
        if (bytes.starts_with(form.code_unit(byte_order_mark))) return form;
    }
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1U : 0U;
    return {2, zeros[0] > zeros[1]};
}

/// Walks through a text and the bytes that it was decoded from, side by side.
class ByteWalk {
public:
    ByteWalk(std::string_view text, std::string_view bytes, const ByteForm& form)
        : text_(text), rest_(bytes), form_(form) {}

    /// The bytes from the last stop up to that offset of the text.
    std::string_view up_to(std::size_t offset) {
        const std::string_view start = rest_;
        const std::string mark = form_.encoded(utf8_mark);
        while (at_ == 0 && rest_.starts_with(mark)) rest_.remove_prefix(mark.size());
        while (at_ < offset) {
            const Character next = first_character(text_.substr(at_));
            rest_.remove_prefix(std::min(form_.length_of(next, rest_), rest_.size()));
            at_ += next.bytes.size();
        }
        return start.substr(0, start.size() - rest_.size());
    }

    [[nodiscard]] std::string_view rest() const { return rest_; }

private:
    std::string_view text_;
    std::string_view rest_;
    ByteForm form_;
    std::size_t at_ = 0;
};

}  // namespace

SourceFile::SourceFile(std::string path, std::string bytes)
    : path_(std::move(path)), bytes_(std::move(bytes)) {
    try {
        text_ = manuscript_text(bytes_);
    } catch (const InputError& error) {
        throw InputError(path_ + ": " + error.what());
    }
    for (std::size_t i = 0; i < text_.size(); ++i) {
        if (text_[i] == '\n') line_starts_.push_back(i + 1);
    }
}

TextRange SourceFile::line_at(std::size_t offset) const {
    const auto next = std::ranges::upper_bound(line_starts_, offset);
    return {*(next - 1), next == line_starts_.end() ? text_.size() : *next - 1};
}

std::string SourceFile::place(std::size_t offset) const {
    const auto line = std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin();
    return fmt::format("{}:{}", path_, line);
}

std::string SourceFile::edited(const std::vector<TextEdit>& edits) const {
    const ByteForm form = form_of(bytes_);
    ByteWalk walk(text_, bytes_, form);
    std::string bytes;
    std::string intended;
    std::size_t copied = 0;
    for (const TextEdit& edit : edits) {
        bytes.append(walk.up_to(edit.begin)).append(form.encoded(edit.text));
        walk.up_to(edit.end);
        intended.append(text_, copied, edit.begin - copied).append(edit.text);
        copied = edit.end;
    }
    bytes += walk.rest();
    if (manuscript_text(bytes) != intended.append(text_, copied)) {
        throw InputError(path_ + ": the change cannot be written in this file's encoding");
    }
    return bytes;
}

}  // namespace fractile::internal
