// Reads small demand files and shows the outcome as text that a test can compare.
#pragma once

#include <doctest/doctest.h>

#include "demand/demand_file.hpp"

namespace fractile::internal::test {

inline std::string values_text(const Amounts& values) {
    std::string text;
    for (std::size_t i = 0; i < values.size(); ++i) text += " " + exact_text(values.exact(i));
    return text;
}

/// "steak: 36 30 | fish: 6 8.5".
inline std::string columns_of(std::string_view file, const ReadOptions& options = {}) {
    std::string text;
    for (const DemandSeries& column : parse_history(file, options).series) {
        text += (text.empty() ? "" : " | ") + column.name + ":" + values_text(column.values);
    }
    return text;
}

/// One note a line.
inline doctest::String notes_of(std::string_view file, const ReadOptions& options = {}) {
    std::string text;
    for (const std::string& note : parse_history(file, options).notes) text += note + "\n";
    return text.c_str();
}

/// "--by product --per day".
inline std::string flags_text(const std::vector<FlagValue>& flags) {
    std::string text;
    for (const auto& [name, value] : flags) {
        text += (text.empty() ? "--" : " --") + name + (value == "true" ? "" : " " + value);
    }
    return text;
}

/// The message of the error with the flags of its remedies, or "no error".
inline doctest::String error_of(std::string_view file, const ReadOptions& options = {}) {
    try {
        parse_history(file, options);
    } catch (const Question& question) {
        std::string text = question.what();
        for (const Remedy& remedy : question.remedies()) {
            text += "; pass " + flags_text(remedy.flags);
        }
        return text.c_str();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

inline Settings flags(const std::vector<FlagValue>& given) {
    return with_flags(Settings("order needs --"), given);
}

inline ReadOptions told(const std::vector<FlagValue>& given) {
    return read_options(flags(given));
}

/// "--by product => buns: 3 7 | pies: 5 8": the first remedy that is offered, and what it reads.
inline std::string remedied(std::string_view file, const std::vector<FlagValue>& given = {}) {
    try {
        parse_with_remedies(file, flags(given));
    } catch (const Question& question) {
        if (question.remedies().empty()) return std::string("no remedy: ") + question.what();
        const std::vector<FlagValue>& more = question.remedies().front().flags;
        if (question.remedies().front().is_form) return "fill in " + flags_text(more);
        return flags_text(more) + " => " +
               columns_of(file, read_options(with_flags(flags(given), more)));
    }
    return "no question: " + columns_of(file, told(given));
}

/// Options with one of them set: with(&ReadOptions::header, true).
template <class Option>
ReadOptions with(Option ReadOptions::*option, std::type_identity_t<Option> value) {
    ReadOptions options;
    options.*option = std::move(value);
    return options;
}

}  // namespace fractile::internal::test
