// Any bytes are a manuscript with claims, or an InputError. Each number can be changed in place.
#pragma once

#include <cstdint>
#include <cstdlib>

#include "manuscript/files_in_memory.hpp"
#include "manuscript/fix/columns.hpp"
#include "manuscript/fix/plan.hpp"
#include "manuscript/lookalikes.hpp"
#include "manuscript/unmarked.hpp"
#include "typed/retype.hpp"

namespace fractile::internal::test {

/// The input is the main file, up to a form feed, and then the file "part". No disk is read.
inline FileStore fuzzed_files(std::string_view input, const std::string& ending) {
    const std::size_t cut = std::min(input.find('\f'), input.size());
    return files_in_memory({{"main" + ending, std::string(input.substr(0, cut))},
                            {"part" + ending, std::string(input.substr(cut))}});
}

inline void check_number(const Mark& mark, const Claim& claim) {
    const SourceFile& file = *mark.file;
    if (file.edited({}) != file.bytes()) std::abort();
    const std::size_t digit = mark.typed.find_first_of("0123456789");
    if (digit == std::string::npos) std::abort();
    // Writing a digit over itself changes no byte, unless it is looked for in the wrong place.
    const std::size_t at = mark.typed_offset + digit;
    if (file.edited({{at, at + 1, mark.typed.substr(digit, 1)}}) != file.bytes()) std::abort();
    for (const Rational& value : {fraction(-1, 700), fraction(99'999, 8)}) {
        const auto number = retyped(mark.typed, claim.kind, claim.relation, Real(value));
        if (!number) continue;
        const TextEdit edit = edit_for(mark, *number);
        std::string typed = mark.typed;
        typed.replace(edit.begin - mark.typed_offset, edit.end - edit.begin, edit.text);
        if (typed != *number) std::abort();
    }
}

/// Only blanks are ever added or removed.
inline void check_padding(const Mark& mark) {
    const PositionalTables tables(*mark.file);
    const std::optional<TableCell> cell = tables.cell_at(mark.offset);
    if (!cell) return;
    for (const std::ptrdiff_t growth : {-2, 2}) {
        for (const TextEdit& edit :
             tables.padding_for(*cell, growth).value_or(std::vector<TextEdit>())) {
            const std::string both =
                edit.text + std::string(mark.file->text_of({edit.begin, edit.end}));
            if (both.find_first_not_of(' ') != std::string::npos) std::abort();
        }
    }
}

inline int fuzz_manuscript(const std::uint8_t* data, std::size_t size, const std::string& ending) {
    try {
        const TimeLimit limit(Seconds{1});
        Manuscript manuscript =
            read_manuscript({"main" + ending}, {.collects_digits = true},
                            fuzzed_files({reinterpret_cast<const char*>(data), size}, ending));
        const std::vector<Mark>& marks = manuscript.tree.marks();
        if (marks.empty() || marks.size() != manuscript.claims.size()) std::abort();
        for (std::size_t i = 0; i < marks.size(); ++i) {
            if (marks[i].kind == MarkKind::number) check_number(marks[i], manuscript.claims[i]);
        }
        unmarked_numbers(manuscript.tree);
        first_likely_mark(*marks.front().file);
        check_padding(marks.back());
    } catch (const InputError&) {
        return 0;
    } catch (const Undecided&) {
        return 0;
    }
    return 0;
}

}  // namespace fractile::internal::test
