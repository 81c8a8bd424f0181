#include "manuscript/files/role.hpp"

#include <filesystem>

#include "base/letter_case.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view part_endings = ".sty .cls .def .tikz .pgf .pdf_tex .bib .txt .rnw";
constexpr std::string_view by_product_endings =
    ".aux .toc .lof .lot .log .nav .snm .vrb .html .bak .orig .rej .patch .diff .cert .index "
    ".pdf .png .jpg .jpeg .eps .gz .zip";

bool has_ending(const std::string& path, std::string_view endings) {
    return is_among(in_small_letters(std::filesystem::path(path).extension().string()), endings);
}

}  // namespace

FileRole role_of(const std::string& path) {
    if (is_markdown(path) || has_ending(path, ".tex .ltx")) return FileRole::document;
    if (std::filesystem::path(path).filename() == "fractile.sty" || path.ends_with('~') ||
        has_ending(path, by_product_endings)) {
        return FileRole::by_product;
    }
    return has_ending(path, part_endings) ? FileRole::part : FileRole::other;
}

bool is_markdown(const std::string& path) {
    return has_ending(path, ".md .markdown .qmd .rmd");
}

}  // namespace fractile::internal
