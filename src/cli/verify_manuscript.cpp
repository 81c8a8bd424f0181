#include "cli/verify_manuscript.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "claims/wording.hpp"
#include "cli/common/judging.hpp"
#include "formula/proof.hpp"
#include "manuscript/fix/apply.hpp"
#include "manuscript/second_look.hpp"
#include "manuscript/unmarked.hpp"
#include "typed/blank.hpp"

namespace fractile::internal {
namespace {

std::string refutation_with_remedy(const Claim& claim, const Judgement& judgement,
                                   const MarkRemedy& remedy) {
    if (remedy.number.empty()) return refutation_text(claim, judgement);
    return fmt::format("{} should be {}, as {} is {}", claim.printed,
                       formula_on_one_line(remedy.number), subject_text(claim),
                       computed_text(claim, judgement));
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
                                refutation_with_remedy(claim, judgement, *remedy));
            text += was_fixing ? fmt::format(" (not fixed: {})\n", remedy->obstacle) : "\n";
            ++remedy;
        } else if (judgement.verdict != Verdict::certified ||
                   (claim.number && !judgement.detail.text().empty())) {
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
        claim.number ? fmt::format("{} is now {}",
                                   formula_on_one_line(manuscript.tree.marks()[remedy.mark].typed),
                                   formula_on_one_line(remedy.number))
                     : "wrote the table " + manuscript.tables.at(remedy.mark).path();
    return fmt::format("{}: fixed: {}\n", claim.where, change);
}

Manuscript read_for(const Invocation& call, const FileStore& store) {
    const Settings& settings = call.settings;
    return read_manuscript(call.operands,
                           {.allows_blanks = settings.is_on("fix"),
                            .allows_no_marks = settings.is_on("allow-no-marks"),
                            .collects_digits = settings.is_on("unmarked")},
                           store);
}

/// A blank has no verdict, so one that --fix had to leave is an error.
void require_no_blanks(SourceTree& tree, const std::vector<MarkRemedy>& remedies) {
    for (const MarkRemedy& remedy : remedies) {
        const Mark& mark = tree.marks()[remedy.mark];
        if (!is_blank_number(mark.typed)) continue;
        tree.attempt(*mark.file, mark.offset,
                     [&] { throw InputError("this mark was not filled in: " + remedy.obstacle); });
    }
    tree.require_no_mistakes();
}

/// Reads the files again, so that each verdict is about what is on the disk. Only tables and
/// changed numbers are judged again.
JudgedManuscript judged_again(const Invocation& call, const JudgedManuscript& before) {
    std::map<std::string, const Judgement*> known;
    for (std::size_t i = 0; i < before.judgements.size(); ++i) {
        const Claim& claim = before.manuscript.claims[i];
        if (claim.quantity != "table") known.emplace(content_text(claim), &before.judgements[i]);
    }
    JudgedManuscript after{read_for(call, before.manuscript.tree.store()), {}};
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

std::string changes_text(const Manuscript& manuscript, const std::vector<MarkRemedy>& remedies) {
    std::string changes;
    for (const MarkRemedy& remedy : remedies) {
        if (remedy.obstacle.empty()) changes += change_text(manuscript, remedy);
    }
    return changes;
}

JudgedManuscript concluded(JudgedManuscript judged, const std::vector<MarkRemedy>& remedies,
                           bool was_fixing) {
    require_no_blanks(judged.manuscript.tree, remedies);
    check_side_readings(judged.manuscript, judged.judgements);
    judged.findings = findings_text(judged, remedies, was_fixing);
    const auto count = std::ranges::count(remedies, "", &MarkRemedy::obstacle);
    if (count > 0) judged.findings += fmt::format("--fix corrects {} of these.\n", count);
    return judged;
}

std::string passed_over_text(const std::vector<std::string>& places, bool list_all) {
    return fmt::format("Marks in comments, code or other text that is not typeset: {}{}.",
                       places.size(),
                       list_all ? " (" + joined(places, ", ") + ")" : "; --all says where");
}

}  // namespace

JudgedManuscript judge_manuscript(const Invocation& call, const FileStore& store) {
    JudgedManuscript judged{read_for(call, store), {}};
    judged.judgements = judge_for(call, judged.manuscript.claims);
    const std::vector<MarkRemedy> remedies = plan_remedies(judged.manuscript, judged.judgements);
    const bool is_fixing = call.settings.is_on("fix");
    const std::string changes = is_fixing ? changes_text(judged.manuscript, remedies) : "";
    if (changes.empty()) return concluded(std::move(judged), remedies, is_fixing);
    apply_remedies(judged.manuscript, remedies);
    // The changes are listed at once, whatever happens next.
    print_beside_table(call, changes);
    JudgedManuscript fixed = judged_again(call, judged);
    const std::vector<MarkRemedy> left = plan_remedies(fixed.manuscript, fixed.judgements);
    return concluded(std::move(fixed), left, true);
}

std::string finish_with_remarks(const Invocation& call, SourceTree& tree) {
    const std::vector<std::string> passed_over = check_passed_over(tree);
    call.console.warn(tree.remarks.warnings());
    std::vector<std::string> lines = unmarked_numbers(tree);
    if (call.settings.is_on("unmarked")) {
        lines.push_back(fmt::format("Decimals and percentages without a mark: {}.", lines.size()));
    }
    lines.insert(lines.end(), tree.remarks.notes().begin(), tree.remarks.notes().end());
    if (!passed_over.empty() && call.format == Format::text) {
        lines.push_back(passed_over_text(passed_over, call.settings.is_on("all")));
    }
    return lines.empty() ? "" : joined(lines, "\n") + '\n';
}

}  // namespace fractile::internal
