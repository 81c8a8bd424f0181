#include "manuscript/latex/reader.hpp"

#include <fmt/format.h>

#include "base/deadline.hpp"
#include "base/strings.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/inputs.hpp"
#include "manuscript/latex/marks.hpp"
#include "manuscript/lookup.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

/// What holds across the files.
struct LatexDocument {
    SourceTree& tree;
    const StartingFile& start;
    TexDefinitions definitions = {};
    TexInputs inputs{tree, start, definitions};
    bool has_ended = false;
};

/// What a file inherits from the place that inputs it.
struct InputContext {
    /// Where its own inputs are looked for first, before the folder of the main file.
    fs::path folder;
    bool is_at_sign_letter = false;
    bool is_main = false;
    /// Whether nothing decides at run time if it is read.
    bool is_surely_read = false;
};

class LatexFileReader {
public:
    static void enter(LatexDocument& document, const std::string& path,
                      const InputContext& context) {
        const std::string folder = (context.folder / "").lexically_normal();
        document.tree.enter(path, folder, [&](const SourceFile& file) {
            LatexFileReader(document, file, context).read();
        });
    }

private:
    LatexFileReader(LatexDocument& document, const SourceFile& file, InputContext context)
        : document_(document),
          definitions_(document.definitions),
          file_(file),
          context_(std::move(context)),
          cursor_{.text = file.text(), .is_at_sign_letter = context_.is_at_sign_letter},
          outer_conditionals_(definitions_.conditionals.depth()) {}

    void read() {
        while (!cursor_.is_done() && !document_.has_ended) {
            check_deadline();
            if (struck_ && cursor_.at >= struck_->begin) {
                cursor_.at = std::max(cursor_.at, struck_->end);
                struck_.reset();
                continue;
            }
            const std::size_t start = cursor_.at;
            const std::string_view token = cursor_.step();
            if (is_digit(token.front())) document_.tree.add_digit({&file_, start});
            if (token == "{") ++braces_;
            if (token == "}" && braces_ > 0) --braces_;
            if (token.starts_with('\\')) {
                document_.tree.attempt(file_, start, [&] { read_command(token); });
            } else if (!is_in_definition() && token != "%") {
                definitions_.verbatim.follow(token, cursor_);
            }
        }
    }

    /// There, commands are stored and not run. Marks and inputs are taken to be used.
    [[nodiscard]] bool is_in_definition() const { return cursor_.at <= definition_end_; }

    /// Whether what was just read runs whenever this file is read.
    [[nodiscard]] bool is_unconditional() const {
        return braces_ == 0 && !is_in_definition() &&
               definitions_.conditionals.depth() <= outer_conditionals_;
    }

    [[nodiscard]] bool is_sure() const { return is_unconditional() && !is_in_environment(); }

    /// It may be a verbatim one of some class. One whose end is not ahead was ended by a macro.
    [[nodiscard]] bool is_in_environment() const {
        if (environments_.empty()) return false;
        const std::string_view rest = cursor_.rest();
        const std::size_t next = rest.find(fmt::format("{{{}}}", environments_.back()));
        return next != std::string_view::npos && rest.substr(0, next).ends_with("\\end");
    }

    void read_command(std::string_view command) {
        if (latex_mark_kind(command)) {
            read_mark(command);
        } else if (const auto end = definitions_.follow(command, cursor_)) {
            definition_end_ = std::max(definition_end_, *end);
        } else if (is_among(command, R"(\string \meaning \show)") ||
                   (is_in_definition() && is_among(command, R"(\ifx \ifdefined)"))) {
            cursor_.token();
        } else if (!read_input(command) && !is_in_definition()) {
            run(command);
        }
        if (!definitions_.is_defined(command)) require_no_disguised_mark(command, cursor_);
    }

    void run(std::string_view command) {
        if (command == "\\begin" || command == "\\end") {
            read_environment(command == "\\begin");
        } else if (command == "\\endinput") {
            if (is_sure()) cursor_.text = cursor_.text.substr(0, cursor_.line_end());
        } else if (command == "\\makeatletter" || command == "\\makeatother") {
            cursor_.is_at_sign_letter = command == "\\makeatletter";
        } else if (const auto argument = definitions_.struck_argument(command)) {
            note_struck_text(*argument);
        } else if (!definitions_.conditionals.follow(command, cursor_) &&
                   (command == "\\url" || !definitions_.is_defined(command))) {
            definitions_.verbatim.follow(command, cursor_);
        }
    }

    /// A number that is struck out is no longer claimed.
    void note_struck_text(int argument) {
        const std::size_t start = cursor_.at;
        cursor_.option();
        for (int earlier = 1; earlier < argument; ++earlier) cursor_.group();
        const std::size_t begin = cursor_.at;
        if (cursor_.group()) struck_ = {begin, cursor_.at};
        cursor_.at = start;
    }

    void read_environment(bool begins) {
        const std::string_view name = trimmed(cursor_.group().value_or(""));
        if (name == "alltt") cursor_.has_comments = !begins;
        if (begins && name.starts_with("filecontents")) {
            cursor_.option();
            document_.inputs.allow_missing(cursor_.group().value_or(""));
        }
        if (begins) {
            const std::size_t start = cursor_.at;
            definitions_.verbatim.begin(name, cursor_);
            if (cursor_.at == start && name != "document") environments_.push_back(name);
        } else if (name != "document") {
            if (!environments_.empty() && environments_.back() == name) environments_.pop_back();
        } else if (is_sure()) {
            // A subfile or a standalone figure is a document too, and ends only itself.
            cursor_.at = cursor_.text.size();
            document_.has_ended = context_.is_main || (context_.is_surely_read && !has_class_);
        }
    }

    void read_mark(std::string_view command) {
        Mark mark = read_latex_mark(file_, command, cursor_);
        if (mark.kind == MarkKind::table) {
            const auto name = definitions_.expanded_name(mark.table_path);
            if (!name || name->empty()) {
                throw InputError("cannot tell which file " + in_quotes(mark.table_path) + " is");
            }
            mark.table_path =
                table_file_path(document_.tree, document_.start, context_.folder, *name);
        }
        document_.tree.add(std::move(mark));
    }

    bool read_input(std::string_view command) {
        const auto inputs = document_.inputs.follow(command, cursor_, file_, context_.folder);
        if (!inputs) return false;
        has_class_ = has_class_ || command == "\\documentclass";
        for (const TexInput& input : *inputs) {
            const bool is_sure = context_.is_surely_read && is_unconditional() &&
                                 !input.is_package && inputs->size() == 1;
            enter(document_, input.path,
                  {input.folder, input.is_package || cursor_.is_at_sign_letter, false, is_sure});
        }
        return true;
    }

    LatexDocument& document_;
    TexDefinitions& definitions_;
    const SourceFile& file_;
    InputContext context_;
    TexCursor cursor_;
    std::size_t outer_conditionals_;
    /// The open ones, but for the document.
    std::vector<std::string_view> environments_;
    std::size_t braces_ = 0;
    std::size_t definition_end_ = 0;
    /// The next text that is struck out.
    std::optional<TextRange> struck_;
    bool has_class_ = false;
};

}  // namespace

void read_latex(SourceTree& tree, const StartingFile& start) {
    LatexDocument document{tree, start};
    LatexFileReader::enter(document, start.path,
                           {.folder = start.folder,
                            .is_at_sign_letter = role_of(start.path) == FileRole::part,
                            .is_main = true,
                            .is_surely_read = true});
    document.definitions.add_plain_macros_to(tree.macros);
}

}  // namespace fractile::internal
