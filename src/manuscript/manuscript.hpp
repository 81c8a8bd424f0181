// A manuscript as a list of claims, one for each mark.
#pragma once

#include "manuscript/gather.hpp"
#include "manuscript/mark_claim.hpp"
#include "manuscript/table_file.hpp"

namespace fractile::internal {

struct ReadingOptions {
    /// Whether a mark may hold ?? for its number, which its claim then takes for 1.
    bool allows_blanks = false;
    bool allows_no_marks = false;
    /// Whether the tree gets the runs of digits in the text, from which unmarked numbers are found.
    bool collects_digits = false;
};

/// A place where a mark's number is printed: its own, or that of a macro that holds it.
struct Appearance {
    std::size_t mark;
    Spot spot;
    SideReading side;
};

struct Manuscript {
    SourceTree tree;
    GatheredFiles gathered = {};
    /// One for each of the tree's marks, in their order. `where` is FILE:LINE.
    std::vector<Claim> claims = {};
    /// Those of the marks themselves come first, in their order.
    std::vector<Appearance> appearances = {};
    /// By the index of its mark.
    std::map<std::size_t, TableFile> tables = {};
};

/// Whether it is a folder, or by the ending of its name a document in LaTeX or Markdown.
bool is_manuscript(const std::string& path);

/// Each path is a file or a folder. Throws InputError, with a line that starts with FILE:LINE for
/// each mistake, and for a manuscript without marks.
Manuscript read_manuscript(const std::vector<std::string>& paths, ReadingOptions options = {},
                           FileStore store = files_on_disk());

}  // namespace fractile::internal
