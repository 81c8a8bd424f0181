// fractile verify: proves or refutes each claim of a manuscript or a claims file.
#include <fmt/format.h>

#include "claims/reader.hpp"
#include "claims/wording.hpp"
#include "cli/common/judging.hpp"
#include "cli/verify_certificates.hpp"
#include "cli/verify_manuscript.hpp"
#include "cli/verify_summary.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/provenance.hpp"

namespace fractile::internal {
namespace {

Cell computed_cell(const Judgement& judgement) {
    if (const auto* count = std::get_if<std::int64_t>(&judgement.value)) return *count;
    if (const auto* value = std::get_if<Interval>(&judgement.value)) {
        return Enclosure{*value, judgement.digits};
    }
    return {};
}

Cell text_or_nothing(const std::string& text) {
    return text.empty() ? Cell() : Cell(text);
}

Table verify_table(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements) {
    Table table{{"verify",
                 {{"id"},
                  {"where"},
                  {"printed"},
                  {"computed", ColumnKind::enclosure},
                  {"verdict"},
                  {"expected"},
                  {"relation", ColumnKind::text, true},
                  {"detail", ColumnKind::text, true},
                  {"witness", ColumnKind::text, true}},
                 "Each printed claim beside the proved value."},
                {}};
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const Claim& claim = claims[i];
        const Judgement& judgement = judgements[i];
        table.rows.push_back(
            {claim.id, claim.where, claim.number ? claim.printed : "holds",
             computed_cell(judgement), std::string(verdict_text(judgement.verdict)),
             std::string(verdict_text(claim.expected)),
             claim.number ? Cell(std::string(relation_text(claim.relation))) : Cell(),
             text_or_nothing(judgement.detail.text()),
             text_or_nothing(judgement.witness.value_or("").text())});
    }
    return table;
}

void print_table(const Invocation& call, const std::vector<Claim>& claims,
                 const std::vector<Judgement>& judgements, const ClaimCertificates& certificates) {
    Table table = certificates.added_to(verify_table(claims, judgements));
    std::vector<std::optional<std::size_t>> cases;
    cases.reserve(judgements.size());
    for (const Judgement& judgement : judgements) cases.push_back(judgement.cases);
    add_case_counts(table, cases, call.format);
    call.console.print(write_table(table, call.format));
}

ExitCode verify_manuscript(const Invocation& call) {
    const std::optional<std::string> folder = certificate_folder(call.settings);
    auto [manuscript, judgements, findings] = judge_manuscript(call);
    const std::vector<Claim>& claims = manuscript.claims;
    const ClaimCertificates certificates(claims, judgements, folder,
                                         folder ? provenance_of(manuscript) : Provenance());
    const std::string remarks = finish_with_remarks(call, manuscript.tree);
    if (call.format == Format::text) {
        const bool list_all = call.settings.is_on("all");
        const std::string closing = findings + remarks + certificates.text(list_all);
        call.console.print(list_all ? verify_summary(claims, judgements, true, closing)
                                    : closing + tally_text(claims, judgements));
    } else {
        print_beside_table(call, remarks);
        print_table(call, claims, judgements, certificates);
    }
    return verify_outcome(claims, judgements, true);
}

ExitCode verify_claims_file(const Invocation& call) {
    const Settings& settings = call.settings;
    const std::vector<Claim> claims =
        call.operands.empty() ? paper_claims() : read_claims_operand(call.operands.front());
    for (const std::string flag : {"fix", "unmarked"}) {
        if (!settings.is_on(flag)) continue;
        throw InputError(
            fmt::format("--{} needs a manuscript: a folder, or a {} file", flag, document_endings));
    }
    const std::optional<std::string> folder = certificate_folder(settings);
    const std::vector<Judgement> judgements = judge_for(call, claims);
    const ClaimCertificates certificates(claims, judgements, folder);
    if (call.format == Format::text) {
        const bool list_all = settings.is_on("all");
        call.console.print(
            verify_summary(claims, judgements, list_all, certificates.text(list_all)));
    } else {
        print_table(call, claims, judgements, certificates);
    }
    return verify_outcome(claims, judgements, settings.is_on("strict"));
}

/// Among several, a package or the like may be named too.
void require_sources(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
        if (is_manuscript(path) || role_of(path) == FileRole::part) continue;
        throw InputError(fmt::format(
            "{} is no manuscript ({}) or folder; only those can be verified together, and a "
            "claims file is verified on its own",
            path, document_endings));
    }
}

ExitCode run_verify(const Invocation& call) {
    const std::vector<std::string>& paths = call.operands;
    if (paths.size() > 1) require_sources(paths);
    const bool is_marked = paths.size() > 1 || (paths.size() == 1 && is_manuscript(paths.front()));
    const ExitCode code = is_marked ? verify_manuscript(call) : verify_claims_file(call);
    const bool fails = call.settings.is_on("warnings-as-errors") && call.console.has_warned();
    return fails ? ExitCode::unexpected_verdict : code;
}

}  // namespace

Command verify_command() {
    return {
        "verify",
        "Prove or refute each number in a manuscript or claims file, by default those of the paper",
        "fractile verify paper.tex --fix",
        Flag{"claims", "CLAIMS",
             "manuscripts (.tex, .md, .qmd, .Rmd) or their folders; or one TOML claims file, or - "
             "for standard input"},
        {{"all", "", "list every claim in the text output"},
         {"fix", "",
          "correct a manuscript's refuted numbers, fill in each ??, and write its tables"},
         {"unmarked", "", "list a manuscript's decimals and percentages that have no mark"},
         {"allow-no-marks", "", "let a manuscript without marks pass"},
         {"warnings-as-errors", "", "exit 1 if there is any warning"},
         {"strict", "", "exit 1 for any refuted claim, even a known erratum"},
         certificates_flag()},
        run_verify,
        true};
}

}  // namespace fractile::internal
