// Writes a Review as a report in Markdown, an appendix in LaTeX, and a file for each exhibit.
#include <fmt/format.h>

#include <utility>

#include "appendix/findings.hpp"
#include "appendix/review.hpp"
#include "report/formats.hpp"
#include "report/latex_text.hpp"

namespace fractile::internal {
namespace {

std::string markdown_paragraphs(const std::vector<Prose>& paragraphs) {
    std::string out;
    for (const Prose& paragraph : paragraphs) out += markdown_text(paragraph) + "\n\n";
    return out;
}

/// The errata in sentences, under a heading for each kind.
std::string errata_prose(const std::vector<Correction>& errata,
                         const std::function<std::string(std::string_view)>& heading,
                         const std::function<std::string(const Correction&)>& paragraph) {
    std::string out;
    std::optional<ErratumKind> kind;
    for (const Correction& entry : errata) {
        if (std::exchange(kind, entry.kind) != entry.kind) {
            out += heading(erratum_kind_text(entry.kind).heading);
        }
        out += paragraph(entry);
    }
    return out;
}

std::string markdown_errata(const Review& review) {
    return errata_prose(
        review.corrections, [](std::string_view title) { return fmt::format("### {}\n\n", title); },
        [](const Correction& entry) {
            return fmt::format("**{}.** {} `{}`\n\n", markdown_text(places_text(entry)),
                               markdown_text(correction_text(entry)), entry.command);
        });
}

/// Its title and its text.
std::pair<std::string_view, std::string_view> proof_parts(std::string_view page) {
    const std::size_t end = page.find('\n');
    return {page.substr(2, end - 2), page.substr(end + 2)};
}

std::string markdown_links(const ReviewTable& table) {
    return fmt::format(
        "`fractile table {0}`; as [CSV](tables/{0}.csv), [JSON](tables/{0}.json) and "
        "[LaTeX](tables/{0}.tex).\n\n",
        table.reading.head.name);
}

std::string markdown_exhibit(const ReviewTable& table) {
    return write_table(table.reading, Format::markdown) + '\n' + markdown_links(table);
}

std::string markdown_report(const Review& review) {
    std::string out = "# Verification report\n\n## Findings\n\n" +
                      markdown_paragraphs(findings(review)) + "## Errata\n\n" +
                      markdown_errata(review) + markdown_links(review.errata) +
                      "## What was checked\n\n" + markdown_paragraphs(review.method) +
                      write_table(review.numbers, Format::markdown) + '\n' +
                      write_table(review.statements, Format::markdown);
    for (const std::string_view page : proof_pages()) {
        out += fmt::format("\n## {}\n\n{}", proof_parts(page).first, proof_parts(page).second);
    }
    out += "\n## Tables\n\n";
    for (const ReviewTable& table : review.tables) {
        out += fmt::format("### {}\n\n{}", markdown_text(table.title), markdown_exhibit(table));
    }
    out += "## Figures\n\n";
    for (const auto& [name, plot] : review.figures) {
        out += fmt::format("![{0}](figures/{1}.svg)\n\n{2} `fractile figure {1} --out {1}.svg`\n\n",
                           markdown_text(plot.title), name, markdown_text(plot.caption));
    }
    return out + "Written by `fractile report`; do not edit by hand.\n";
}

constexpr std::string_view appendix_preamble =
    R"(% Written by fractile report. Run pdflatex on it three times, so that the column widths settle.
\documentclass{article}
\usepackage[margin=1in]{geometry}
\usepackage{booktabs,longtable,graphicx}
\renewcommand{\thesection}{A.\arabic{section}}
\renewcommand{\thetable}{A.\arabic{table}}
\renewcommand{\thefigure}{A.\arabic{figure}}
% Starts a new page unless that many lines are left.
\newcommand{\needlines}[1]{\par\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\baselineskip\newpage\fi}
% An erratum with its place, and the command that shows it.
\newcommand{\erratum}[2]{{\emergencystretch3em\noindent\textbf{#1.} #2\par\medskip}}
\newcommand{\shownby}[1]{\\*{\footnotesize#1}}
% A figure that stays in its place, as a float cannot share a page with a long table.
\makeatletter
\newenvironment{placedfigure}{\par\noindent\begin{minipage}{\linewidth}\def\@captype{figure}\centering}
  {\end{minipage}\par\bigskip}
\makeatother
\raggedbottom
\begin{document}
\begin{center}\LARGE Appendix: certified computations\end{center}
)";

std::string latex_section(std::string_view title, const std::vector<Prose>& paragraphs = {}) {
    std::string out = fmt::format("\n\\section{{{}}}\n\n", title);
    for (const Prose& paragraph : paragraphs) out += latex_prose(paragraph).latex + "\n\n";
    return out;
}

/// A short table is kept on one page. A long one may break, so that it leaves no large gap.
std::string latex_exhibit(const Table& table) {
    constexpr std::size_t lines_besides_rows = 9;
    constexpr std::size_t most_rows_kept = 12;
    constexpr std::size_t fewest_rows_before_a_break = 6;
    const std::size_t rows = table.rows.size();
    return fmt::format(
        "\\needlines{{{}}}\n{}\n",
        (rows <= most_rows_kept ? rows : fewest_rows_before_a_break) + lines_besides_rows,
        write_table(table, Format::latex));
}

/// The command of a note only shows its subject, and is left out.
std::string latex_errata(const Review& review) {
    return errata_prose(
        review.corrections,
        [](std::string_view title) { return fmt::format("\\subsection*{{{}}}\n\n", title); },
        [](const Correction& entry) {
            const bool is_note = entry.kind == ErratumKind::wording;
            return fmt::format(
                "\\erratum{{{}}}{{{}}}\n\n", latex_text(places_text(entry)).latex,
                latex_prose(correction_text(entry)).latex +
                    (is_note ? "" : "\\shownby{" + latex_code(entry.command).latex + '}'));
        });
}

/// `text` with each pair of marks turned into the LaTeX command.
std::string with_command(std::string text, std::string_view mark, std::string_view command) {
    bool opens = true;
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
        text.replace(at, mark.size(), opens ? fmt::format("\\{}{{", command) : "}");
        opens = !opens;
    }
    return text;
}

std::string latex_proof(std::string_view page) {
    const auto [title, text] = proof_parts(page);
    return latex_section(latex_prose(prose(title)).latex) +
           "\\begingroup\\parindent0pt\\parskip\\smallskipamount\n" +
           with_command(with_command(std::string(text), "**", "textbf"), "`", "texttt") +
           "\\par\\endgroup\n";
}

std::string latex_appendix(const Review& review) {
    std::string out(appendix_preamble);
    out += latex_section("Findings", findings(review));
    out += latex_section("Errata") + latex_errata(review);
    for (const std::string_view page : proof_pages()) {
        out += "\n\\needlines{10}" + latex_proof(page);
    }
    out += "\n\\needlines{10}" + latex_section("What was checked", review.method) +
           latex_exhibit(review.numbers) + latex_exhibit(review.statements);
    out += "\n\\needlines{16}" + latex_section("Tables");
    for (const ReviewTable& table : review.tables) out += latex_exhibit(table.reading);
    out += "\\needlines{29}" + latex_section("Figures");
    for (const auto& [name, plot] : review.figures) {
        out += fmt::format(
            "\\begin{{placedfigure}}\n{}\\caption{{{}}}\\label{{fig:{}}}\n\\end{{placedfigure}}"
            "\n\n",
            write_latex_picture(plot), latex_prose(plot.caption).latex, name);
    }
    return out + "\\end{document}\n";
}

void add_table_files(std::vector<OutputFile>& files, const ReviewTable& table) {
    const std::string stem = "tables/" + table.reading.head.name;
    files.push_back({stem + ".md", write_table(table.reading, Format::markdown)});
    files.push_back({stem + ".tex", write_table(table.reading, Format::latex)});
    files.push_back({stem + ".csv", write_table(table.data, Format::csv)});
    files.push_back({stem + ".json", write_table(table.data, Format::json)});
}

}  // namespace

std::vector<OutputFile> review_files(const Review& review) {
    std::vector<OutputFile> files;
    add_table_files(files, review.errata);
    for (const ReviewTable& table : review.tables) add_table_files(files, table);
    for (const auto& [name, plot] : review.figures) {
        files.push_back({"figures/" + name + ".svg", write_svg(plot)});
    }
    files.push_back({"appendix.tex", latex_appendix(review)});
    files.push_back({"report.md", markdown_report(review)});
    return files;
}

}  // namespace fractile::internal
