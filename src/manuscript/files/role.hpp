// What a file is to a manuscript, by its name.
#pragma once

#include <string>

namespace fractile::internal {

enum class FileRole {
    /// LaTeX or Markdown that may be a manuscript of its own.
    document,
    /// LaTeX that only another file brings in, such as a package.
    part,
    /// Written by a tool, or no text at all. It is never searched for marks.
    by_product,
    other,
};

FileRole role_of(const std::string& path);

bool is_markdown(const std::string& path);

/// The endings of documents, for messages.
constexpr std::string_view document_endings = ".tex, .ltx, .md, .markdown, .qmd or .Rmd";

}  // namespace fractile::internal
