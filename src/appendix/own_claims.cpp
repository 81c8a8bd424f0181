#include "appendix/own_claims.hpp"

#include <fmt/format.h>

#include "claims/wording.hpp"
#include "report/formats.hpp"
#include "report/latex_text.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view own_claims_signature =
    "Written by fractile report, on your own claims; do not edit.";

std::string own_claims_opening(const std::vector<Claim>& claims,
                               const std::vector<Judgement>& judgements) {
    return "The claims below were checked with fractile. Certified means proved, in exact or "
           "outward-rounded arithmetic, and refuted means proved false. A number is certified when "
           "the true value rounds to it, or obeys it if it is a bound; a statement, when it holds "
           "on "
           "its whole scope. Worst cases rest on the reduction to Bernoulli demand in Theorem 1 of "
           "Besbes and Mouchtaki, “How Big Should Your Data Really Be?”. There " +
           std::string(claims.size() == 1 ? "is " : "are ") + tally_text(claims, judgements);
}

/// Numbers, and then statements and tables. A table without rows is left out.
std::vector<Table> own_claims_tables(const std::vector<Claim>& claims,
                                     const std::vector<Judgement>& judgements) {
    Table numbers{{"report",
                   {{"Where"}, {"Printed"}, {"Computed"}, {"Verdict"}, {"Claim", ColumnKind::code}},
                   "Each printed number beside its proved value."},
                  {}};
    Table statements{
        {"report",
         {{"Where"}, {"Verdict"}, {"Claim", ColumnKind::code}, {"Scope", ColumnKind::prose}},
         "Each statement and table, and what its verdict covers."},
        {}};
    numbers.head.name = "fractile-numbers";
    statements.head.name = "fractile-statements";
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const Claim& claim = claims[i];
        const Judgement& judgement = judgements[i];
        const std::string& where = claim.where.empty() ? claim.id : claim.where;
        const std::string verdict(verdict_text(judgement.verdict));
        if (claim.number) {
            numbers.rows.push_back({where, plain_printed_text(claim),
                                    computed_text(claim, judgement), verdict, subject_text(claim)});
        } else {
            const Prose failure = judgement.witness ? "; it fails: " + *judgement.witness : Prose();
            statements.rows.push_back(
                {where, verdict, subject_text(claim), Sentences{judgement.detail + failure}});
        }
    }
    std::vector<Table> tables{numbers, statements};
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

}  // namespace

std::vector<OutputFile> own_claims_files(const std::vector<Claim>& claims,
                                         const std::vector<Judgement>& judgements) {
    std::string opening = own_claims_opening(claims, judgements);
    opening.pop_back();  // its line break
    std::string latex = latex_text(opening).latex + "\n\n";
    std::string markdown = markdown_text(opening) + '\n';
    for (const Table& table : own_claims_tables(claims, judgements)) {
        latex += write_table(table, Format::latex);
        markdown += '\n' + write_table(table, Format::markdown);
    }
    return {
        {std::string(own_claims_fragment), fmt::format("% {}\n{}", own_claims_signature, latex)},
        {"appendix.tex",
         fmt::format("% {}\n\\documentclass{{article}}\n\\usepackage[margin=1in]{{geometry}}\n"
                     "\\usepackage{{booktabs,longtable}}\n\\begin{{document}}\n"
                     "\\section*{{Appendix: certified computations}}\n{}\\end{{document}}\n",
                     own_claims_signature, latex)},
        {"report.md", fmt::format("<!-- {} -->\n\n# Certified computations\n\n{}",
                                  own_claims_signature, markdown)}};
}

bool is_own_claims_file(std::string_view content) {
    return content.substr(0, content.find('\n')).find(own_claims_signature) !=
           std::string_view::npos;
}

}  // namespace fractile::internal
