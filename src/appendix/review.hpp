// Everything that `fractile report` says, before it is written in any format.
#pragma once

#include "appendix/errata.hpp"
#include "report/plot/plot.hpp"

namespace fractile::internal {

struct ReviewTable {
    std::string title;
    Table reading;
    Table data;
};

struct ReviewFigure {
    std::string name;
    Plot plot;
};

struct Review {
    /// Paragraphs: before the errata, and on what the verdicts mean.
    std::vector<Prose> opening;
    std::vector<Prose> method;
    std::vector<Correction> corrections;
    ReviewTable errata;
    /// The verdicts on the printed numbers by place, and on each statement with its scope.
    Table numbers;
    Table statements;
    std::vector<ReviewTable> tables;
    std::vector<ReviewFigure> figures;
    /// The ids of the claims whose verdict is not the expected one.
    std::vector<std::string> surprises;
};

/// Judges the built-in claims, and computes every table and figure for its defaults. `on_step` is
/// called review_steps() times. Throws InputError for digits past a limit, and Undecided.
Review review_paper(const Settings& digits, const std::function<void()>& on_step);
std::size_t review_steps();

/// docs/rank-remark.md and docs/chance-proof.md, which are built in. Each has a title, and
/// paragraphs with TeX formulas.
std::vector<std::string_view> proof_pages();

struct OutputFile {
    /// Within the output folder.
    std::string path;
    std::string content;
};

/// report.md, appendix.tex, tables/ and figures/.
std::vector<OutputFile> review_files(const Review& review);

}  // namespace fractile::internal
