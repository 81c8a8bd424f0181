// Reads manuscripts that exist only in memory.
#pragma once

#include <doctest/doctest.h>

#include "manuscript/files_in_memory.hpp"
#include "manuscript/manuscript.hpp"

namespace fractile::internal::test {

/// In `text`, @1 stands for a mark that prints 1, and so on for each digit.
inline std::string with_marks(const std::string& text, bool is_latex) {
    std::string marked;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '@' || !is_digit(text[i + 1])) {
            marked += text[i];
            continue;
        }
        marked.append(is_latex ? "\\certified{1}{" : "[").append(1, text[++i]);
        marked.append(is_latex ? "}" : "]{fractile=\"1\"}");
    }
    return marked;
}

/// The numbers of the marks that are found, run together, or else the error.
inline std::string found_in(const std::string& main, const FileTexts& texts) {
    FileTexts files;
    for (const auto& [path, text] : texts) files[path] = with_marks(text, main.ends_with(".tex"));
    try {
        std::string numbers;
        for (const Claim& claim : read_manuscript({main}, {}, files_in_memory(files)).claims) {
            numbers += claim.printed;
        }
        return numbers;
    } catch (const InputError& error) {
        return error.what();
    }
}

using TextPairs = std::vector<std::pair<std::string, std::string>>;

inline void check_found(const std::string& main, const TextPairs& cases, FileTexts others = {}) {
    for (const auto& one : cases) {
        INFO(one.first);
        others[main] = one.first;
        CHECK(found_in(main, others) == one.second);
    }
}

inline void check_mistakes(const std::string& main, const TextPairs& cases, FileTexts others = {}) {
    for (const auto& one : cases) {
        INFO(one.first);
        others[main] = one.first;
        CHECK(found_in(main, others).c_str() == doctest::Contains(one.second.c_str()));
    }
}

}  // namespace fractile::internal::test
