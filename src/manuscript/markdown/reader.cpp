#include "manuscript/markdown/reader.hpp"

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "manuscript/latex/marks.hpp"
#include "manuscript/lookup.hpp"
#include "manuscript/markdown/blocks.hpp"
#include "manuscript/markdown/inlines.hpp"

namespace fractile::internal {
namespace {

/// The texts between quotes in "c('a.Rmd', 'b.Rmd'), echo = FALSE", up to the end of that value.
std::vector<std::string_view> quoted_names(std::string_view value) {
    const bool is_list = value.starts_with("c(") || value.starts_with('[');
    if (is_list) value.remove_prefix(value.starts_with('[') ? 1 : 2);
    std::vector<std::string_view> names;
    while (value = trimmed(value), value.starts_with('"') || value.starts_with('\'')) {
        const std::size_t end = value.find(value.front(), 1);
        if (end == std::string_view::npos) return {};
        names.push_back(value.substr(1, end - 1));
        value = trimmed(value.substr(end + 1));
        if (!is_list) return names;
        if (value.starts_with(',')) value.remove_prefix(1);
    }
    return value.starts_with(')') || value.starts_with(']') ? names
                                                            : std::vector<std::string_view>();
}

/// The value of the option `child` in the head of a chunk: {r, child = "a.Rmd"}.
std::optional<std::string_view> child_option(std::string_view head) {
    constexpr std::string_view key = "child";
    if (!trimmed(head).starts_with('{')) return std::nullopt;
    for (std::size_t at = head.find(key); at != head.npos; at = head.find(key, at + 1)) {
        const std::string_view after = trimmed(head.substr(at + key.size()));
        const bool is_word = head[at - 1] == ' ' || head[at - 1] == ',';
        if (is_word && after.starts_with('=')) return trimmed(after.substr(1));
    }
    return std::nullopt;
}

class MarkdownFileReader {
public:
    static void enter(SourceTree& tree, const StartingFile& start, const std::string& path) {
        tree.enter(path, "",
                   [&](const SourceFile& file) { MarkdownFileReader(tree, start, file).read(); });
    }

private:
    MarkdownFileReader(SourceTree& tree, const StartingFile& start, const SourceFile& file)
        : tree_(tree),
          start_(start),
          file_(file),
          text_(file.text()),
          inlines_(tree, start, file, [this](std::string_view name) { include(name); }) {}

    void read() {
        read_front_matter();
        while (at_ < text_.size()) {
            const MarkdownLine line = blocks_.classify(take_line());
            if (line.kind == LineKind::text) {
                read_paragraph(line.content);
            } else {
                tree_.attempt(file_, offset_of(line.content), [&] { read_code(line); });
            }
        }
    }

    [[nodiscard]] std::size_t offset_of(std::string_view part) const {
        return part.empty() ? at_ : static_cast<std::size_t>(part.data() - text_.data());
    }

    [[nodiscard]] std::string_view line_at(std::size_t start) const {
        return text_.substr(start, text_.find('\n', start) - start);
    }

    std::string_view take_line() {
        const std::string_view line = line_at(at_);
        at_ = std::min(at_ + line.size() + 1, text_.size());
        return line;
    }

    /// Its title and abstract are typeset. Its indentation is no code, and # starts a comment.
    void read_front_matter() {
        if (trimmed(line_at(0)) != "---" || text_.size() < 4 || trimmed(line_at(4)).empty()) return;
        const std::size_t end = std::min(text_.find("\n---"), text_.find("\n..."));
        if (end == text_.npos) return;
        take_line();
        while (at_ <= end) {
            const std::size_t start = at_;
            if (take_line().starts_with('#')) continue;
            while (at_ <= end && line_at(at_).starts_with(' ')) take_line();
            inlines_.read(text_.substr(start, at_ - start), 0);
        }
        take_line();
    }

    void read_paragraph(std::string_view first_line) {
        const std::size_t quote_depth = blocks_.quote_depth();
        for (MarkdownBlocks ahead = blocks_; at_ < text_.size(); blocks_ = ahead) {
            if (!ahead.classify(line_at(at_)).continues) break;
            take_line();
        }
        std::size_t start = offset_of(first_line);
        // Where a comment has run past the paragraph, the rest of its last line is text.
        while ((start = inlines_.read(text_.substr(start, at_ - start), quote_depth)) > at_) {
            at_ = start;
            take_line();
        }
    }

    /// Code is not typeset, but raw LaTeX and a chunk's captions are, and a chunk may have
    /// children.
    void read_code(const MarkdownLine& line) {
        const std::string_view content = trimmed(line.content);
        if (line.kind == LineKind::fence_opening) {
            is_chunk_ = content.starts_with('{') && !content.starts_with("{{") &&
                        !content.starts_with("{.");
            raw_start_ = content == "{=latex}" || content == "{=tex}" ? at_ : text_.npos;
            if (const auto value = child_option(content); value && is_chunk_) {
                include_children(*value);
            }
            if (is_chunk_ && content.find("cap") != content.npos) inlines_.read(content, 0);
        } else if (line.kind == LineKind::fence_closing && raw_start_ != text_.npos) {
            const std::string_view raw = text_.substr(raw_start_, offset_of(content) - raw_start_);
            read_raw_latex(raw);
        } else if (line.kind == LineKind::fenced_code && is_chunk_ && content.starts_with("#|")) {
            read_chunk_option(trimmed(content.substr(2)));
        }
    }

    /// From each mark that is not in a comment.
    void read_raw_latex(std::string_view raw) {
        for (TexCursor cursor{raw}; !cursor.is_done();) {
            const std::string_view token = cursor.step();
            if (latex_mark_kind(token)) inlines_.read(token, 0);
        }
    }

    void read_chunk_option(std::string_view option) {
        constexpr std::string_view child = "child:";
        if (!option.starts_with(child)) {
            if (!option.empty()) inlines_.read(option, 0);
            return;
        }
        const std::string_view value = trimmed(option.substr(child.size()));
        if (value.empty() || value.find_first_of("\"'[!") != value.npos) {
            include_children(value);
        } else {
            include(value);
        }
    }

    void include_children(std::string_view value) {
        const std::vector<std::string_view> names = quoted_names(value);
        if (names.empty() && !value.starts_with("NULL") && start_.follows_inputs) {
            search_instead_of_input(tree_, start_, {&file_, at_ - 1},
                                    value.substr(0, value.rfind('}')));
        }
        for (const std::string_view name : names) include(name);
    }

    /// Quarto starts from the main file and knitr from the including one. A leading / stands for
    /// the folder of the Quarto project.
    void include(std::string_view name) {
        if (!start_.follows_inputs) return;
        const std::filesystem::path beside = std::filesystem::path(file_.path()).parent_path();
        std::vector paths{start_.folder / name, beside / name};
        if (!start_.path.ends_with(".qmd")) std::swap(paths[0], paths[1]);
        if (name.starts_with('/')) paths.insert(paths.begin(), project_folder() / name.substr(1));
        const std::optional<std::string> expected = tree_.first_file(paths);
        const std::vector<std::string> found =
            expected ? std::vector{*expected}
                     : inputs_elsewhere(tree_, start_, {std::string(name)});
        if (found.empty()) throw InputError(missing_input_text(name, paths.front()));
        for (const std::string& path : found) enter(tree_, start_, path);
    }

    [[nodiscard]] std::filesystem::path project_folder() const {
        constexpr int most_levels = 10;
        std::filesystem::path folder = start_.folder;
        for (int level = 0; level < most_levels; ++level, folder /= "..") {
            if (tree_.first_file({folder / "_quarto.yml"})) return folder;
        }
        return start_.folder;
    }

    SourceTree& tree_;
    const StartingFile& start_;
    const SourceFile& file_;
    std::string_view text_;
    MarkdownBlocks blocks_;
    MarkdownInlines inlines_;
    /// The start of the next line.
    std::size_t at_ = 0;

    // Of the last fence.
    std::size_t raw_start_ = std::string_view::npos;
    bool is_chunk_ = false;
};

}  // namespace

void read_markdown(SourceTree& tree, const StartingFile& start) {
    MarkdownFileReader::enter(tree, start, start.path);
}

}  // namespace fractile::internal
