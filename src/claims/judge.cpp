#include "claims/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/parallel.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

Verdict verdict_of(Truth truth) {
    if (truth == Truth::unknown) return Verdict::undecided;
    return certainly(truth) ? Verdict::certified : Verdict::refuted;
}

/// The claim's own `digits`, or else the caller's, or else the command's default.
Digits asked_digits(const Claim& claim, std::optional<Digits> requested) {
    return claim.inputs.digits(requested.value_or(claim.computation.digits));
}

Digits digits_to_show(const Claim& claim, const Real& value, std::optional<Digits> requested) {
    // A value that is costly to refine is not taken past its limit for the sake of display.
    const bool is_costly = claim.computation.digits.value < default_digits.value;
    const int reach = is_costly ? value.most_digits().value : max_digits.value;
    const int past_printed = std::min(claim.number->significant_digits + 2, reach);
    return Digits{std::max(asked_digits(claim, requested).value, past_printed)};
}

/// Why a number may be refuted though its digits are right, or nothing.
std::string percent_hint(const Claim& claim, const Interval& value, const AllowedValues& allowed) {
    if (!relation_sign(claim.relation).empty()) return "";
    if (claim.number->is_percentage) {
        return certainly(is_allowed(value / 100, allowed))
                   ? "it would hold without its percent sign"
                   : "";
    }
    if (!certainly(is_allowed(value * 100, allowed))) return "";
    return fmt::format("{}% would hold; is a percent sign missing?", claim.printed);
}

Judgement judge_real(const Claim& claim, const Real& value, std::optional<Digits> requested) {
    const AllowedValues allowed = allowed_values(*claim.number, claim.relation);
    const Digits digits = digits_to_show(claim, value, requested);
    Interval enclosure = value.enclose(digits);
    Truth truth = is_allowed(enclosure, allowed);
    if (truth == Truth::unknown) truth = is_allowed(value, allowed);
    std::string detail;
    if (truth == Truth::unknown) {
        detail = "the value cannot be told from the edge of what was printed";
    }
    if (certainly_not(truth)) detail = percent_hint(claim, enclosure, allowed);
    return {verdict_of(truth), std::move(enclosure), digits, detail, std::nullopt};
}

Judgement judge_statement(const StatementResult& result) {
    Prose scope = result.scope;
    if (result.cases) scope += fmt::format(" ({})", count_text(*result.cases, "case"));
    if (!result.theorems.empty()) scope += ", by " + result.theorems;
    return {.verdict = result.verdict,
            .value = {},
            .digits = default_digits,
            .detail = std::move(scope),
            .witness = result.witness,
            .is_vacuous = result.is_vacuous,
            .counterexample = result.counterexample,
            .cases = result.cases};
}

Judgement judge_computed(const Claim& claim, const Computed& computed,
                         std::optional<Digits> requested) {
    if (const auto* result = std::get_if<StatementResult>(&computed)) {
        return judge_statement(*result);
    }
    if (const auto* value = std::get_if<Real>(&computed)) {
        return judge_real(claim, *value, requested);
    }
    const std::int64_t count = std::get<std::int64_t>(computed);
    const Truth truth =
        is_allowed(Interval(count, Bits{64}), allowed_values(*claim.number, claim.relation));
    return {verdict_of(truth), count, default_digits, "", std::nullopt};
}

Judgement as_algorithm_1(Judgement judgement) {
    judgement.is_as_algorithm_1 = true;
    judgement.detail =
        "at an exact tie, Algorithm 1 as printed gives k with gamma = 0, which is the same policy "
        "as k - 1 with gamma = 1; this value is Algorithm 1's";
    return judgement;
}

Judgement judge_claim(const Claim& claim, std::optional<Digits> requested) {
    try {
        require_time_left();
        const Computation& work = claim.computation;
        Judgement judgement = judge_computed(claim, work.run(), requested);
        if (judgement.verdict == Verdict::refuted && work.run_as_algorithm_1) {
            Judgement other = judge_computed(claim, work.run_as_algorithm_1(), requested);
            if (other.verdict == Verdict::undecided) return other;
            if (other.verdict == Verdict::certified) return as_algorithm_1(std::move(other));
        }
        if (judgement.verdict == Verdict::refuted && work.witness) {
            judgement.witness = work.witness(allowed_values(*claim.number, claim.relation));
        }
        if (work.remark && judgement.detail.text().empty()) judgement.detail = work.remark();
        return judgement;
    } catch (const Undecided& reason) {
        return {Verdict::undecided, {}, default_digits, reason.what(), std::nullopt};
    } catch (const InputError& error) {
        throw InputError(claim.origin + ": " + error.what());
    }
}

/// The places of the claims that say the same, for each thing that is said.
std::vector<std::vector<std::size_t>> equal_claims(const std::vector<Claim>& claims) {
    std::map<std::string, std::size_t> group_of_content;
    std::vector<std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const auto [entry, is_new] =
            group_of_content.emplace(content_text(claims[i]), groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(i);
    }
    return groups;
}

}  // namespace

Digits needed_digits(const Claim& claim, std::optional<Digits> digits) {
    const int printed = claim.number ? claim.number->significant_digits : 0;
    return Digits{std::max(asked_digits(claim, digits).value, printed)};
}

Real true_value(const Claim& claim) {
    const Computed computed = claim.computation.run();
    const auto* count = std::get_if<std::int64_t>(&computed);
    return count != nullptr ? Real(Rational(*count)) : std::get<Real>(computed);
}

Seconds judging_cost(const std::vector<Claim>& claims, std::optional<Digits> digits) {
    Seconds cost{0};
    for (const std::vector<std::size_t>& group : equal_claims(claims)) {
        const Claim& claim = claims[group.front()];
        cost += claim.computation.cost(needed_digits(claim, digits));
    }
    return cost;
}

std::vector<Judgement> judge_claims(const std::vector<Claim>& claims, std::optional<Digits> digits,
                                    const std::function<void()>& on_judged) {
    require_affordable(judging_cost(claims, digits));
    const std::vector<std::vector<std::size_t>> groups = equal_claims(claims);
    std::vector<Judgement> judgements(claims.size(),
                                      {Verdict::undecided, {}, default_digits, "", {}});
    parallel_for(groups.size(), [&](std::size_t group) {
        const Judgement judgement = judge_claim(claims[groups[group].front()], digits);
        for (const std::size_t i : groups[group]) {
            judgements[i] = judgement;
            if (on_judged) on_judged();
        }
    });
    return judgements;
}

}  // namespace fractile::internal
