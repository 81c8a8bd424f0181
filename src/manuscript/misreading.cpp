#include "manuscript/misreading.hpp"

#include <fmt/format.h>

#include "claims/wording.hpp"

namespace fractile::internal {
namespace {

/// Whether the claim's number, in this relation and times this factor, is proved false.
bool is_false_as(const Claim& claim, const Judgement& judgement, Relation relation,
                 const Rational& factor = 1) {
    const PrintedNumber& number = claim.number.value();
    const AllowedValues allowed =
        allowed_values({relation, number.value * factor, number.unit * factor});
    Truth truth = Truth::unknown;
    if (const auto* value = std::get_if<Interval>(&judgement.value)) {
        truth = is_allowed(*value, allowed);
    }
    if (const auto* count = std::get_if<std::int64_t>(&judgement.value)) {
        truth = is_allowed(*count, *count, allowed);
    }
    return certainly_not(truth == Truth::unknown ? is_allowed(true_value(claim), allowed) : truth);
}

/// "For n >= 211" says where n lies, and nothing about the count that is marked.
std::optional<Misreading> misread_relation(const Claim& claim, const TouchingRelation& touching,
                                           const Judgement& judgement) {
    if (touching.has_other_subject && claim.kind == NumberKind::count) return std::nullopt;
    if (!is_false_as(claim, judgement, touching.relation)) return std::nullopt;
    const bool is_sign = touching.relation != Relation::truncates_to;
    return Misreading{
        fmt::format("with the {} it, this number reads {}{}{}, but {} is {}; move {} inside the "
                    "mark, and choose digits for which that holds",
                    is_sign ? "sign before" : "dots after", relation_sign(touching.relation),
                    claim.printed, is_sign ? "" : "...", subject_text(claim),
                    computed_text(claim, judgement), is_sign ? "the sign" : "them"),
        !touching.has_other_subject};
}

/// The percent sign may be far away, as in a heading, so the size of the bound must show it.
bool is_bound_in_percent(const Claim& claim, const Judgement& judgement) {
    const auto* value = std::get_if<Interval>(&judgement.value);
    const PrintedNumber& number = claim.number.value();
    if (value == nullptr || number.is_percentage || relation_sign(claim.relation).empty()) {
        return false;
    }
    const bool dwarfs_a_share = abs(number.value) > 1 && value->upper() < 1 && value->lower() > -1;
    return dwarfs_a_share || looks_like_percentage(claim, judgement);
}

}  // namespace

std::optional<Misreading> misreading_of(const Claim& claim, const SideReading& side,
                                        const Judgement& judgement) {
    if (!claim.number) return std::nullopt;
    if (side.relation) {
        if (auto misreading = misread_relation(claim, *side.relation, judgement)) return misreading;
    }
    const bool is_in_percent = !side.is_in_percent && is_bound_in_percent(claim, judgement);
    if (!side.scale && !is_in_percent) return std::nullopt;
    const TrailingScale scale = side.scale.value_or(TrailingScale{"percent", -2});
    const std::int64_t exponent = scale.exponent.value_or(0);
    if (!is_false_as(claim, judgement, claim.relation, power(10, exponent))) return std::nullopt;
    return Misreading{
        fmt::format("{} holds, but not {} {}, as {} is {}; if that is meant, start the formula "
                    "with {} *",
                    printed_text(claim), claim.printed, scale.text, subject_text(claim),
                    computed_text(claim, judgement),
                    exponent == -2 ? "100" : fmt::format("10^{}", -exponent)),
        false};
}

bool looks_like_percentage(const Claim& claim, const Judgement& judgement) {
    const auto* value = std::get_if<Interval>(&judgement.value);
    if (value == nullptr || !claim.number || claim.number->is_percentage) return false;
    const Rational& printed = claim.number->value;
    return certainly(less(*value * 50, printed)) && certainly(less(printed, *value * 200));
}

}  // namespace fractile::internal
