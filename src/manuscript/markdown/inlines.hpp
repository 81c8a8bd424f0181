// Finds the marks and the includes in the text of a Markdown file.
#pragma once

#include "manuscript/latex/definitions.hpp"
#include "manuscript/source_tree.hpp"

namespace fractile::internal {

class MarkdownInlines {
public:
    /// `include` gets the name in each {{< include NAME >}}, and may throw InputError.
    MarkdownInlines(SourceTree& tree, const StartingFile& start, const SourceFile& file,
                    std::function<void(std::string_view)> include);

    /// Reads a part of the file's text that is one paragraph, inside that many block quotes. The
    /// offset at which it stops is past the paragraph if a comment goes on.
    std::size_t read(std::string_view paragraph, std::size_t quote_depth);

private:
    [[nodiscard]] std::size_t offset() const { return start_ + at_; }
    [[nodiscard]] std::string_view rest() const { return std::string_view(paragraph_).substr(at_); }

    void read_next();
    void read_escape();
    void skip_code_span();
    bool skip_raw_html();
    bool skip_struck_text();
    void read_shortcode();
    void close_bracket();
    void add_span(std::size_t opening);

    SourceTree& tree_;
    const StartingFile& starting_file_;
    const SourceFile& file_;
    std::function<void(std::string_view)> include_;
    /// For marks in raw LaTeX.
    TexCursor latex_;
    TexDefinitions definitions_;
    /// The closings that the rest of the file lacks.
    std::set<std::string_view> absent_;
    /// The marks of block quotes are blanks here, so offsets are as in the file.
    std::string paragraph_;
    std::size_t start_ = 0;
    std::size_t at_ = 0;
    /// Where the open brackets stand, and whether each is escaped.
    std::vector<std::pair<std::size_t, bool>> brackets_;
};

}  // namespace fractile::internal
