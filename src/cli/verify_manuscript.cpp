#include "cli/verify_manuscript.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "claims/wording.hpp"
#include "cli/common/judging.hpp"
#include "formula/proof.hpp"

namespace fractile::internal {
namespace {

std::string refutation_text(const Claim& claim, const Judgement& judgement,
                            const MarkRemedy& remedy) {
    std::string witness = judgement.witness.value_or("").text();
    if (claim.quantity == "table") return witness;
    if (!claim.number) {
        const std::string count =
            judgement.cases ? " in at least 1 of " + count_text(*judgement.cases, "case") : "";
        return fmt::format("{} fails{}: {}", subject_text(claim), count, witness);
    }
    const std::string truth =
        fmt::format("{} is {}", subject_text(claim), computed_text(claim, judgement));
    if (!remedy.number.empty()) {
        return fmt::format("{} should be {}, as {}", claim.printed,
                           formula_on_one_line(remedy.number), truth);
    }
    const std::string& hint = judgement.detail.text();
    return fmt::format("{}, not {}{}", truth, printed_text(claim), hint.empty() ? "" : "; " + hint);
}

std::string findings_text(const JudgedManuscript& judged, const std::vector<MarkRemedy>& remedies,
                          bool was_fixing) {
    std::string text;
    auto remedy = remedies.begin();
    for (std::size_t i = 0; i < judged.judgements.size(); ++i) {
        const Claim& claim = judged.manuscript.claims[i];
        const Judgement& judgement = judged.judgements[i];
        if (judgement.verdict == Verdict::refuted) {
            text += fmt::format("{}: refuted: {}", claim.where,
                                refutation_text(claim, judgement, *remedy));
            text += was_fixing ? fmt::format(" (not fixed: {})\n", remedy->obstacle) : "\n";
            ++remedy;
        } else if (judgement.verdict != Verdict::certified || judgement.is_as_algorithm_1) {
            text += fmt::format("{}: {}: {}: {}\n", claim.where, verdict_text(judgement.verdict),
                                subject_text(claim), judgement.detail.text());
        } else if (judgement.cases) {
            text += fmt::format("{}: certified for {}\n", claim.where, judgement.detail.text());
        }
    }
    return text;
}

std::string change_text(const Manuscript& manuscript, const MarkRemedy& remedy) {
    const Claim& claim = manuscript.claims[remedy.mark];
    const std::string change =
        claim.number
            ? fmt::format("{} is now {}", claim.printed, formula_on_one_line(remedy.number))
            : "wrote the table " + manuscript.tables.at(remedy.mark).path();
    return fmt::format("{}: fixed: {}\n", claim.where, change);
}

/// Reads the files again, so that each verdict is about what is on the disk. Only tables and
/// changed numbers are judged again.
JudgedManuscript judged_again(const Invocation& call, const JudgedManuscript& before) {
    std::map<std::string, const Judgement*> known;
    for (std::size_t i = 0; i < before.judgements.size(); ++i) {
        const Claim& claim = before.manuscript.claims[i];
        if (claim.quantity != "table") known.emplace(content_text(claim), &before.judgements[i]);
    }
    JudgedManuscript after{read_manuscript(before.manuscript.tree.main_path()), {}};
    std::vector<Claim> changed;
    for (const Claim& claim : after.manuscript.claims) {
        if (!known.contains(content_text(claim))) changed.push_back(claim);
    }
    const std::vector<Judgement> fresh = judge_for(call, changed);
    for (std::size_t i = 0; i < fresh.size(); ++i) {
        known.emplace(content_text(changed[i]), &fresh[i]);
    }
    after.judgements.reserve(after.manuscript.claims.size());
    for (const Claim& claim : after.manuscript.claims) {
        after.judgements.push_back(*known.at(content_text(claim)));
    }
    return after;
}

}  // namespace

JudgedManuscript judge_manuscript(const Invocation& call, const std::string& path) {
    JudgedManuscript judged{read_manuscript(path), {}};
    judged.judgements = judge_for(call, judged.manuscript.claims);
    const std::vector<MarkRemedy> remedies = plan_remedies(judged.manuscript, judged.judgements);
    std::string changes;
    for (const MarkRemedy& remedy : remedies) {
        if (remedy.obstacle.empty()) changes += change_text(judged.manuscript, remedy);
    }
    const bool is_fixing = call.settings.is_on("fix");
    if (!is_fixing || changes.empty()) {
        judged.findings = findings_text(judged, remedies, is_fixing);
        if (!changes.empty()) {
            judged.findings +=
                fmt::format("--fix corrects {} of these.\n", std::ranges::count(changes, '\n'));
        }
        return judged;
    }
    apply_remedies(judged.manuscript, remedies);
    // The changes are listed at once, whatever happens next.
    if (call.format == Format::text) {
        call.console.print(changes);
    } else {
        call.console.note(trimmed(changes));
    }
    JudgedManuscript fixed = judged_again(call, judged);
    fixed.findings = findings_text(fixed, plan_remedies(fixed.manuscript, fixed.judgements), true);
    return fixed;
}

std::string unset_marks_text(const Manuscript& manuscript, bool list_all) {
    const std::vector<std::string> places = manuscript.tree.unset_places();
    if (places.empty()) return "";
    return fmt::format("Marks in comments, code or other text that is not typeset: {}{}.\n",
                       places.size(),
                       list_all ? " (" + joined(places, ", ") + ")" : "; --all says where");
}

}  // namespace fractile::internal
