#include "manuscript/latex/inputs.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/macro_uses.hpp"
#include "manuscript/lookup.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view plain_inputs =
    R"(\input \include \InputIfFileExists \@input \@@input \expandableinput \includestandalone)";
constexpr std::string_view subfile_inputs = R"(\subfile \subfileinclude)";
constexpr std::string_view folder_inputs =
    R"(\import \inputfrom \includefrom \subimport \subinputfrom \subincludefrom)";
/// What manuscripts commonly input from TeX's own folders.
constexpr std::string_view distributed_files =
    "glyphtounicode epsf xy xypic amssym amssym.def pdfcolor insbox pictex psfig";

/// In braces, in quotes, or up to a blank or a command.
std::string_view file_argument(TexCursor& cursor) {
    if (const auto braced = cursor.group()) return *braced;
    cursor.skip_blanks();
    const std::size_t start = cursor.at;
    if (cursor.peek() == '\\') cursor.step();
    const char* const ends = cursor.take('"') ? "\"\n" : " \t\n\\%{}";
    cursor.at = std::min(cursor.text.find_first_of(ends, cursor.at), cursor.text.size());
    return cursor.text.substr(start, cursor.at - start);
}

}  // namespace

/// One use of a command that inputs a file.
struct TexInputs::Call {
    std::string_view command;
    /// Where its arguments end.
    Spot end;
    /// Where `typed_folder` starts.
    fs::path base;
    std::string_view typed_folder;
    std::string_view typed_name;
};

std::optional<std::vector<TexInput>> TexInputs::follow(std::string_view command, TexCursor& cursor,
                                                       const SourceFile& file,
                                                       const fs::path& folder) {
    Call call{definitions_.original(command), {}, folder, "", ""};
    if (is_among(call.command, R"(\usepackage \RequirePackage \documentclass)")) {
        return own_packages(cursor, call.command == "\\documentclass" ? ".cls" : ".sty");
    }
    if (is_among(call.command, plain_inputs) || is_among(call.command, subfile_inputs)) {
        cursor.option();
    } else if (is_among(call.command, folder_inputs) && !definitions_.is_defined(call.command)) {
        cursor.take('*');
        call.typed_folder = cursor.group().value_or("");
        if (!call.command.starts_with("\\sub")) call.base = start_.folder;
    } else {
        if (call.command == "\\IfFileExists") allow_missing(cursor.group().value_or(""));
        return std::nullopt;
    }
    call.typed_name = file_argument(cursor);
    call.end = {&file, cursor.at};
    return start_.follows_inputs ? files_of(call) : std::vector<TexInput>();
}

void TexInputs::allow_missing(std::string_view typed_name) {
    const std::optional<std::string> name = definitions_.expanded_name(typed_name);
    optional_files_.insert(fs::path(name.value_or("")).replace_extension());
}

std::vector<TexInput> TexInputs::files_of(const Call& call) {
    const std::string typed = fs::path(call.typed_folder) / call.typed_name;
    const std::optional<std::string> name = definitions_.expanded_name(call.typed_name);
    const std::optional<std::string> inner = definitions_.expanded_name(call.typed_folder);
    if (!name || !inner || name->empty()) {
        search_instead_of_input(tree_, start_, call.end, typed);
        return {};
    }
    const fs::path folder = inner->empty() ? call.base : call.base / *inner;
    std::vector<std::string> names{*name};
    if (!name->ends_with(".tex")) names.insert(names.begin(), *name + ".tex");
    const bool is_optional = may_be_missing(call, *name);
    const auto search = is_optional ? in_tex_inputs : inputs_elsewhere;
    const std::optional<std::string> expected =
        first_file_in(tree_, {folder, start_.folder}, names);
    std::vector<TexInput> inputs;
    for (const std::string& path :
         expected ? std::vector{*expected} : search(tree_, start_, names)) {
        const bool is_subfile = is_among(call.command, subfile_inputs);
        inputs.push_back({path, is_subfile ? fs::path(path).parent_path() : folder});
    }
    if (!inputs.empty() || is_optional) return inputs;
    if (typed.find('\\') == std::string::npos) {
        throw InputError(fmt::format("{} (if it holds no marks, end the line with % {})",
                                     missing_input_text(*name, folder / names.front()),
                                     no_marks_comment));
    }
    // A macro in the name may have another meaning than it seemed to.
    search_instead_of_input(tree_, start_, call.end, typed);
    return {};
}

/// LaTeX and BibTeX write some files themselves.
bool TexInputs::may_be_missing(const Call& call, const std::string& name) const {
    const std::string stem = fs::path(name).replace_extension();
    return is_among(call.command, R"(\InputIfFileExists \@input)") ||
           optional_files_.contains(stem) || is_among(stem, distributed_files) ||
           name.ends_with(".bbl") ||
           is_later_on_line(*call.end.file, call.end.offset, no_marks_comment);
}

/// A package beside the manuscript may keep numbers in macros, or have them rounded.
std::vector<TexInput> TexInputs::own_packages(TexCursor& cursor, std::string_view ending) {
    cursor.option();
    const std::string names = with_blank_comments(cursor.group().value_or(""));
    if (!start_.follows_inputs) return {};
    std::vector<TexInput> inputs;
    for (const std::string_view name : split(names, ',')) {
        const auto path = tree_.first_file({(start_.folder / name).concat(ending)});
        if (!path || role_of(*path) != FileRole::part || !packages_.insert(*path).second) continue;
        const std::string bytes = tree_.store().read(*path);
        if (bytes.find("\\certified") != std::string::npos) {
            inputs.push_back({*path, start_.folder, true});
        } else if (may_hold_settings(bytes)) {
            collect_plain_macros(tree_.load(*path), tree_.macros);
        }
    }
    return inputs;
}

}  // namespace fractile::internal
