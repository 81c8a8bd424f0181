#include "base/decode.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "base/errors.hpp"

namespace fractile::internal {
namespace {

using namespace std::string_view_literals;

/// The first bytes of a file, and what they announce.
struct Signature {
    std::string_view bytes;
    const char* name;
};

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
constexpr std::array byte_order_marks{
    Signature{"\xEF\xBB\xBF"sv, "UTF-8"},    Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE"sv, "UTF-16LE"},
    Signature{"\xFE\xFF"sv, "UTF-16BE"},
};

constexpr std::array binary_formats{
    Signature{"PK\3\4"sv, "a workbook (.xlsx, .ods) or a zip archive"},
    Signature{"\xD0\xCF\x11\xE0"sv, "an Excel workbook (.xls) or another Office file"},
    Signature{"\x1F\x8B"sv, "a gzip archive"},
    Signature{"%PDF-"sv, "a PDF file"},
};

[[noreturn]] void refuse_binary(std::string_view kind) {
    throw InputError(fmt::format("this is {}, not text; save it as plain text first", kind));
}

/// Converts between two encodings with iconv.
class Converter {
public:
    Converter(const char* from, const char* to) : handle_(::iconv_open(to, from)) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
            throw InputError(fmt::format("this system cannot convert text from {}", from));
        }
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() { ::iconv_close(handle_); }

    /// Passes the result to `take` piece by piece. Stops at a broken character and returns false.
    bool convert(std::string& bytes, const auto& take) {
        char* in = bytes.data();
        std::size_t in_left = bytes.size();
        // Some encodings hold a letter back, in case an accent follows. No input asks for it.
        return drain(&in, &in_left, take) && drain(nullptr, nullptr, take);
    }

private:
    bool drain(char** in, std::size_t* in_left, const auto& take) {
        std::string block(std::size_t{1} << 16, '\0');
        for (;;) {
            char* out = block.data();
            std::size_t out_left = block.size();
            const bool is_done = ::iconv(handle_, in, in_left, &out, &out_left) != SIZE_MAX;
            const bool is_block_full = !is_done && errno == E2BIG;
            take(std::string_view(block.data(), block.size() - out_left));
            if (!is_block_full) return is_done;
        }
    }

    iconv_t handle_;
};

bool is_utf8(std::string& bytes) {
    const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80U; };
    if (std::all_of(bytes.begin(), bytes.end(), is_ascii)) return true;
    // UTF-16 can hold exactly the valid code points, so converting to it is a full check.
    return Converter("UTF-8", "UTF-16LE").convert(bytes, [](std::string_view) {});
}

/// Digits, separators and line ends have a zero high byte in UTF-16, and other text has no zeros.
std::optional<const char*> unmarked_utf16(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0' ? 1U : 0U;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (8 * more <= start.size() || 2 * fewer > more) return std::nullopt;
    return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
}

void unify_line_ends(std::string& text) {
    std::size_t length = text.find('\r');
    if (length == std::string::npos) return;
    for (std::size_t i = length; i < text.size(); ++i) {
        if (text[i] != '\r') {
            text[length++] = text[i];
        } else if (text[i + 1] != '\n') {
            text[length++] = '\n';
        }
    }
    text.resize(length);
}

void require_no_control_codes(std::string_view text) {
    // Tab to carriage return are white space, and the codes from 0x1A on do turn up in text.
    const auto is_control = [](char c) {
        const auto code = static_cast<unsigned char>(c);
        return code < '\t' || (code > '\r' && code < 0x1AU);
    };
    const auto found = std::find_if(text.begin(), text.end(), is_control);
    if (found == text.end()) return;
    refuse_binary(fmt::format("a binary file (line {} has the control code {})",
                              1 + std::count(text.begin(), found, '\n'), int{*found}));
}

std::string converted_to_utf8(std::string& bytes, const char* encoding) {
    std::string text;

    const bool whole =
        Converter(encoding, "UTF-8").convert(bytes, [&](std::string_view piece) { text += piece; });
    // The second test is there because iconv lets code points past U+10FFFF into UTF-8.
    if (whole && is_utf8(text)) return text;
    require_no_control_codes(text);
    unify_line_ends(text);
    throw InputError(fmt::format("line {} is not valid {} text; save the file as UTF-8",
                                 1 + std::count(text.begin(), text.end(), '\n'), encoding));
}

DecodedText as_utf8(std::string bytes, const std::optional<std::string>& named) {
    for (const Signature& mark : byte_order_marks) {
        if (!bytes.starts_with(mark.bytes)) continue;
        bytes.erase(0, mark.bytes.size());
        if (mark.name == "UTF-8"sv && is_utf8(bytes)) return {std::move(bytes)};
        return {converted_to_utf8(bytes, mark.name)};
    }
    if (named) return {converted_to_utf8(bytes, named->c_str())};
    if (const auto encoding = unmarked_utf16(bytes)) return {converted_to_utf8(bytes, *encoding)};
    if (is_utf8(bytes)) return {std::move(bytes)};
    require_no_control_codes(bytes);
    return {converted_to_utf8(bytes, "Windows-1252"), true};
}

}  // namespace

std::string decode_text(std::string bytes) {
    return decode_text(std::move(bytes), std::nullopt).text;
}

DecodedText decode_text(std::string bytes, const std::optional<std::string>& encoding) {
    for (const Signature& format : binary_formats) {
        if (bytes.starts_with(format.bytes)) refuse_binary(format.name);
    }
    DecodedText decoded = as_utf8(std::move(bytes), encoding);
    std::string& text = decoded.text;
    require_no_control_codes(text);
    // A tool that does not know the mark may have added a second one, or DOS's end-of-file code.
    const std::string_view mark = byte_order_marks.front().bytes;
    std::size_t start = 0;
    while (text.compare(start, mark.size(), mark) == 0) start += mark.size();
    text.erase(0, start);
    if (text.ends_with('\x1A')) text.pop_back();
    unify_line_ends(text);
    return decoded;
}

}  // namespace fractile::internal
