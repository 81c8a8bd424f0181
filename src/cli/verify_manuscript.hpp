// What `fractile verify` and `fractile report` say and do for a manuscript.
#pragma once

#include "cli/common/command.hpp"
#include "manuscript/fix/plan.hpp"

namespace fractile::internal {

struct JudgedManuscript {
    Manuscript manuscript;
    std::vector<Judgement> judgements;
    /// A line for each mark that is not certified, which starts with FILE:LINE.
    std::string findings = {};
};

/// Reads the call's operands. With --fix, it prints each change, and gives the manuscript as it has
/// become.
JudgedManuscript judge_manuscript(const Invocation& call, const FileStore& store = files_on_disk());

/// Judges the marks that were passed over, and prints all warnings. Gives the lines on what was
/// read, what was passed over and, with --unmarked, what has no mark.
std::string finish_with_remarks(const Invocation& call, SourceTree& tree);

}  // namespace fractile::internal
