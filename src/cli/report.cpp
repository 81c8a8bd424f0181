// fractile report: writes every table and figure, a verification report and a LaTeX appendix.
#include <fmt/format.h>

#include "appendix/own_claims.hpp"
#include "base/atomic_file.hpp"
#include "base/strings.hpp"
#include "claims/wording.hpp"
#include "cli/common/exhibit.hpp"
#include "cli/common/judging.hpp"
#include "cli/verify_manuscript.hpp"

namespace fractile::internal {
namespace {

void write_report(const Invocation& call, const std::string& folder,
                  const std::vector<OutputFile>& files) {
    Table written{written_files_head("report"), {}};
    for (const OutputFile& file : files) {
        const std::string path = path_in(folder, file.path);
        write_file_atomically(path, file.content);
        written.rows.push_back({path, static_cast<std::int64_t>(file.content.size())});
    }
    call.console.print(call.format == Format::text
                           ? fmt::format("Wrote {} files to {}. Start with report.md.\n",
                                         written.rows.size(), folder)
                           : write_table(written, call.format));
}

/// The folder may be the manuscript's, with an appendix.tex of the author's.
void require_replaceable(const std::string& path) {
    const FileStore disk = files_on_disk();
    if (!disk.identity(path) || is_own_claims_file(disk.read(path))) return;
    throw InputError(path +
                     " is not from a report on your own claims; remove it, or name another folder");
}

ExitCode report_own_claims(const Invocation& call, const std::vector<Claim>& claims,
                           const std::vector<Judgement>& judgements, const std::string& folder) {
    const std::vector<OutputFile> files = own_claims_files(claims, judgements);
    for (const OutputFile& file : files) require_replaceable(path_in(folder, file.path));
    write_report(call, folder, files);
    const ExitCode code = verify_outcome(claims, judgements, false);
    if (code != ExitCode::done) call.console.note(trimmed(tally_text(claims, judgements)));
    return code;
}

ExitCode report_manuscript(const Invocation& call, const std::string& folder) {
    // The manuscript may already input the fragment.
    JudgedManuscript judged = judge_manuscript(
        call, with_empty_file(files_on_disk(), path_in(folder, own_claims_fragment)));
    print_beside_table(call, finish_with_remarks(call, judged.manuscript.tree));
    return report_own_claims(call, judged.manuscript.claims, judged.judgements, folder);
}

ExitCode run_report(const Invocation& call) {
    const std::string folder = call.settings.get("out").text;
    require_writable_folder(folder);  // A folder that cannot be written to fails before the work.
    if (!call.operands.empty()) {
        if (is_manuscript(call.operands.front())) return report_manuscript(call, folder);
        const std::vector<Claim> claims = read_claims_operand(call.operands.front());
        return report_own_claims(call, claims, judge_for(call, claims), folder);
    }
    call.console.expect_steps(review_steps());
    const Review review = review_paper(call.settings, [&] { call.console.step_done(); });
    write_report(call, folder, review_files(review));
    if (review.surprises.empty()) return ExitCode::done;
    call.console.note("not the expected verdict: " + joined(review.surprises, ", "));
    return ExitCode::unexpected_verdict;
}

}  // namespace

Command report_command() {
    return {
        "report",
        "Write all tables and figures, a verification report and a LaTeX appendix",
        "fractile report --out results",
        Flag{"claims", "CLAIMS", "a manuscript or claims file of your own, to report on instead"},
        {{"out", "DIR", "the folder to write to; it is created when missing"}},
        run_report};
}

}  // namespace fractile::internal
