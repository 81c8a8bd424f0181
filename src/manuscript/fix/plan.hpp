// Works out how to correct the refuted numbers, the blanks and the tables of a manuscript.
#pragma once

#include "claims/judge.hpp"
#include "manuscript/manuscript.hpp"

namespace fractile::internal {

/// What --fix does about one mark that is refuted or blank.
struct MarkRemedy {
    std::size_t mark;
    /// The right number in the author's style, where there is one.
    std::string number = {};
    /// Why it is left to the author, or nothing.
    std::string obstacle = {};
    /// The changes of blanks that keep the columns of a table in their places.
    std::vector<TextEdit> padding = {};
};

/// One for each such mark, in order. Nothing is written.
std::vector<MarkRemedy> plan_remedies(const Manuscript& manuscript,
                                      const std::vector<Judgement>& judgements);

/// The least change of the mark's text that makes its number `number`.
TextEdit edit_for(const Mark& mark, const std::string& number);

}  // namespace fractile::internal
