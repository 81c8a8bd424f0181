#include "manuscript/second_look.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "claims/wording.hpp"
#include "manuscript/lookalikes.hpp"
#include "manuscript/lookup.hpp"
#include "manuscript/misreading.hpp"
#include "typed/blank.hpp"

namespace fractile::internal {
namespace {

struct PassedOver {
    Spot spot;
    /// Nothing if it cannot be read, and then `flaw` says why.
    std::optional<MarkClaim> made;
    std::string flaw = {};
};

/// A definition makes no claim. It is only refused if it contradicts one that is in force, since
/// the marks might then be judged by the wrong one.
std::optional<MarkClaim> claim_of_lookalike(const SourceTree& tree, Mark mark,
                                            SurroundingsFinder& finder) {
    const std::string place = mark.place();
    if (mark.kind == MarkKind::definition) {
        SharedDefinitions(tree.definitions()).add(mark.formula, place);
        return std::nullopt;
    }
    mark.formula = tree.definitions().applied_to(mark.formula);
    if (is_blank_number(mark.typed)) throw InputError("it holds no number yet");
    if (mark.kind != MarkKind::table) return claim_of_mark(mark, place, finder);
    const std::filesystem::path folder = std::filesystem::path(mark.file->path()).parent_path();
    mark.table_path =
        table_file_path(tree, {mark.file->path(), folder, false, true}, folder, mark.table_path);
    return MarkClaim{table_claim(TableFile(mark), place, place)};
}

/// What is to be said against the claim, or nothing. No limit that it meets may end the run.
std::string flaw_of(const MarkClaim& made) {
    const Claim& claim = made.claim;
    try {
        const Judgement judgement = judge_claims({claim}, std::nullopt).front();
        if (judgement.verdict == Verdict::refuted) {
            return "it is false: " + refutation_text(claim, judgement);
        }
        if (judgement.verdict != Verdict::certified) throw Undecided(judgement.detail.text());
        const std::optional<Misreading> misreading = misreading_of(claim, made.side, judgement);
        return misreading ? misreading->text : "";
    } catch (const InputError& error) {
        return "it cannot be checked: " + without_place(error.what(), claim.origin);
    } catch (const Undecided& reason) {
        return fmt::format("it is undecided: {}", reason.what());
    }
}

}  // namespace

void check_side_readings(Manuscript& manuscript, const std::vector<Judgement>& judgements) {
    SourceTree& tree = manuscript.tree;
    for (const Appearance& place : manuscript.appearances) {
        const Judgement& judgement = judgements[place.mark];
        if (judgement.verdict != Verdict::certified) continue;
        const std::optional<Misreading> misreading =
            misreading_of(manuscript.claims[place.mark], place.side, judgement);
        if (!misreading) continue;
        tree.attempt(*place.spot.file, place.spot.offset, [&] {
            if (misreading->is_sure) throw InputError(misreading->text);
            tree.remarks.warn(*place.spot.file, place.spot.offset, misreading->text);
        });
    }
    tree.require_no_mistakes();
}

std::vector<std::string> check_passed_over(SourceTree& tree) {
    SurroundingsFinder finder(tree.macros);
    std::vector<std::string> places;
    std::vector<PassedOver> doubts;
    for (const SourceFile& file : tree.files()) {
        for (const Lookalike& lookalike : lookalikes_in(file)) {
            const Spot spot{&file, lookalike.offset};
            if (tree.has_mark_at(spot)) continue;
            places.push_back(file.place(spot.offset));
            if (lookalike.is_commented_out || tree.remarks.is_silenced(file, spot.offset)) continue;
            try {
                doubts.push_back({spot, claim_of_lookalike(tree, lookalike.read(), finder)});
            } catch (const InputError& error) {
                const std::string cause = without_place(error.what(), places.back());
                if (lookalike.has_digit) {
                    doubts.push_back({spot, {}, "it cannot be read: " + cause});
                }
            }
        }
    }
    parallel_for(doubts.size(), [&](std::size_t i) {
        if (doubts[i].made) doubts[i].flaw = flaw_of(doubts[i].made.value());
    });
    for (const auto& [spot, made, flaw] : doubts) {
        if (flaw.empty()) continue;
        tree.remarks.warn(
            *spot.file, spot.offset,
            "this mark does not seem to be typeset, but " + flaw.substr(0, flaw.find('\n')),
            SilencedBy::comments_around);
    }
    return places;
}

}  // namespace fractile::internal
