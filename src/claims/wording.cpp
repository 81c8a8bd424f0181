#include "claims/wording.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "numeric/decimal.hpp"
#include "typed/typed_number.hpp"

namespace fractile::internal {
namespace {

std::string after_sign(Relation relation, const std::string& number) {
    const std::string_view sign = relation_sign(relation);
    return sign.empty() ? number : fmt::format("{} {}", sign, number);
}

/// In the unit of the printed number, and to two more places, where that rounding is proved.
std::string enclosure_beside(const PrintedNumber& printed, const Interval& value, Digits digits) {
    constexpr int most_places = 40;
    const long scale = printed.is_percentage ? 100 : 1;
    const std::string_view sign = printed.is_percentage ? "%" : "";
    int places = 2;
    while (places < most_places && printed.unit * scale * power(10, places) < 100) ++places;
    const std::optional<std::string> rounded =
        places < most_places ? proved_rounding(value * scale, places) : std::nullopt;
    return rounded.value_or(enclosure_text(value * scale, digits)).append(sign);
}

}  // namespace

std::string printed_text(const Claim& claim) {
    if (!claim.number) return "holds";
    return read_typed(claim.printed).relation ? claim.printed
                                              : after_sign(claim.relation, claim.printed);
}

std::string plain_printed_text(const Claim& claim) {
    if (!claim.number) return "holds";
    const std::string_view dots = claim.relation == Relation::truncates_to ? "..." : "";
    return after_sign(claim.relation, fmt::format("{}{}{}", read_typed(claim.printed).signs(), dots,
                                                  claim.number->is_percentage ? "%" : ""));
}

std::string computed_text(const Claim& claim, const Judgement& judgement) {
    if (const auto* count = std::get_if<std::int64_t>(&judgement.value)) {
        return std::to_string(*count);
    }
    if (const auto* value = std::get_if<Interval>(&judgement.value)) {
        return enclosure_beside(*claim.number, *value, judgement.digits);
    }
    if (judgement.verdict == Verdict::undecided) return "unknown";
    if (judgement.is_vacuous) return "vacuous";
    if (judgement.verdict == Verdict::spot_checked) return "no failure";
    return judgement.verdict == Verdict::refuted ? "fails" : "holds in scope";
}

std::string refutation_text(const Claim& claim, const Judgement& judgement) {
    std::string witness = judgement.witness.value_or("").text();
    if (claim.quantity == "table") return witness;
    if (!claim.number) {
        const std::string count =
            judgement.cases ? " in at least 1 of " + count_text(*judgement.cases, "case") : "";
        return fmt::format("{} fails{}: {}", subject_text(claim), count, witness);
    }
    const std::string& hint = judgement.detail.text();
    return fmt::format("{} is {}, not {}{}", subject_text(claim), computed_text(claim, judgement),
                       printed_text(claim), hint.empty() ? "" : "; " + hint);
}

std::string tally_text(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements) {
    std::vector<std::string> parts;
    for (const Verdict verdict :
         {Verdict::certified, Verdict::spot_checked, Verdict::refuted, Verdict::undecided}) {
        const auto number = std::count_if(judgements.begin(), judgements.end(),
                                          [&](const Judgement& j) { return j.verdict == verdict; });
        if (number > 0 || verdict != Verdict::spot_checked) {
            parts.push_back(fmt::format("{} {}", number, verdict_text(verdict)));
        }
    }
    std::size_t unexpected = 0;
    for (std::size_t i = 0; i < claims.size(); ++i) {
        unexpected += judgements[i].verdict == claims[i].expected ? 0U : 1U;
    }
    return fmt::format(
        "{}: {}; {}.\n", count_text(claims.size(), "claim"), joined(parts, ", "),
        unexpected == 0 ? "all as expected" : fmt::format("{} not as expected", unexpected));
}

}  // namespace fractile::internal
