// The section "Verdicts": whether a settled claim stands.
#pragma once

#include <cstdlib>
#include <optional>
#include <string>

#include "evaluator.hpp"
#include "syntax.hpp"
#include "value_words.hpp"

namespace fractile::checker {

/// What the bounds show of a claim: yes is certified, and no is refuted.
struct Finding {
    Truth truth;
    std::string words;  ///< What follows "FORMULA is".
};

inline Finding judge_truth(Truth truth) {
    if (truth == Truth::unknown) return {truth, "unknown"};
    return {truth, truth == Truth::yes ? "true" : "false"};
}

inline Finding judge_number(const Number& value, const Printed& printed, Budget& budget) {
    if (!value) return {Truth::unknown, "unknown"};
    constexpr long kLengthOfDigit = 4;
    const auto& [figure, relation] = printed;
    const long unit_length = kLengthOfDigit * std::abs(figure.exponent);
    budget.spend_on_operation(length(value) + length(figure.significand) + 2 * unit_length);

    const Placing lower = printed.placing_of(value->lower);
    const Placing upper = printed.placing_of(value->upper);
    const std::string shown = value_words(*value);
    const auto phrase = [&](std::string_view words) {
        return "it " + std::string(words) + " " + printed.figure.text;
    };
    if (lower == Placing::allowed && upper == Placing::allowed) {
        return {Truth::yes, shown + ", so " + phrase(relation.words)};
    }
    if (upper == Placing::too_low || lower == Placing::too_high) {
        return {Truth::no, shown + ", so " + phrase(relation.denial)};
    }
    return {Truth::unknown, shown + ", which leaves open whether " + phrase(relation.words)};
}

/// Why this use breaks condition 1, or nothing.
inline std::string fault_of(const Use& use, const Folder& folder) {
    const std::string name = as_mere_text(use.file);
    const auto found = folder.find(use.file);
    if (found == folder.end()) return name + " is missing";
    if (found->second.verdict.outcome != Outcome::holds) return name + " does not hold";
    if (found->second.fingerprint != use.fingerprint) {
        return name + " is not the file that the index names: its fingerprint differs";
    }
    return "";
}

struct Standing {
    bool stands;
    std::string words;  ///< What follows "HEAD: ".
};

inline Standing not_established(const std::string& reason) {
    return {false, "not established: " + reason};
}

inline Standing judge(const Settled& claim, const std::optional<Printed>& printed,
                      const Folder& folder, Budget& budget) {
    Evidence evidence(budget);
    for (const Use& use : claim.uses) {
        const std::string fault = fault_of(use, folder);
        if (!fault.empty()) return not_established(fault);
        evidence.add(use.file, folder.at(use.file));
    }

    Evaluator evaluator(evidence, budget);
    const Finding finding = printed
                                ? judge_number(evaluator.number(claim.formula), *printed, budget)
                                : judge_truth(evaluator.truth(claim.formula));
    const std::string gap = evaluator.first_gap().empty() ? "" : "; " + evaluator.first_gap();
    for (const Use& use : claim.uses) {
        if (!evidence.is_relevant(use.file)) {
            return not_established(as_mere_text(use.file) + " is irrelevant to the formula" + gap);
        }
    }

    const std::string stated = claim.is_certified ? "certified" : "refuted";
    const std::string shown = claim.formula_text + " is " + finding.words;
    if (finding.truth != (claim.is_certified ? Truth::yes : Truth::no)) {
        return not_established("the index says " + stated + ", but " + shown + gap);
    }
    if (evaluator.has_empty_scope()) return not_established(shown + "; but a scope in it is empty");
    const std::string ending = evaluator.has_corrected_statement()
                                   ? ", as corrected. " + std::string(kSaddleCorrections)
                                   : ".";
    const std::string reading =
        claim.reading.empty() ? ""
                              : " The index explains, unchecked: " + as_mere_text(claim.reading);
    return {true, stated + ": " + shown + ending + reading};
}

}  // namespace fractile::checker
