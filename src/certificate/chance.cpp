// The kinds `chance` and `confident-samples`.
#include <algorithm>

#include "certificate/certify.hpp"
#include "certificate/saa_samples.hpp"
#include "certificate/summit.hpp"
#include "solve/chance/many_sizes.hpp"
#include "solve/chance/summit.hpp"

namespace fractile::internal {
namespace {

/// Above the checker's work for Chernoff's bound.
constexpr std::int64_t horizon_work = 2'000'000;

struct ChanceWitness {
    Rational t;
    /// At most h(t), and at least the maximum.
    ValueBounds bounds;
};

/// A short t keeps the checker's fractions short. Near a peak, h loses the square of the distance.
ChanceWitness short_witness(const CurvePair& curves, const Rational& epsilon, Digits digits) {
    const ChanceSummit summit = find_summit(curves, epsilon, Digits{digits.value + 1});
    const Rational enough = summit.chance.lower() * (1 - slack_of(digits));
    for (Rational reach = fraction(1, 4);; reach /= 4) {
        check_deadline();
        const Rational t = is_whole(summit.t)
                               ? summit.t
                               : simplest_between(std::max<Rational>(summit.t - reach, 0),
                                                  std::min<Rational>(summit.t + reach, 1));
        const Rational reached = chance_at(curves, epsilon, t, summit.chance.bits()).lower();
        if (reached >= enough || t == summit.t) return {t, {reached, summit.chance.upper()}};
    }
}

void add_chance_miss(Draft& draft, const Problem& problem, const Rational& epsilon,
                     const Rational& risk) {
    const CurvePair curves = both_curves(problem, Mixture(saa_rank(problem)));
    raise_digits(Digits{1}, "that the confidence is missed", [&](Digits digits) {
        const ChanceWitness witness = short_witness(curves, epsilon, digits);
        if (witness.bounds.lower <= risk) return false;
        charge_chance(draft, curves, epsilon, witness.t);
        draft.add("miss", {problem.n.value, witness.t});
        return true;
    });
}

}  // namespace

Certificate certify_chance(const Problem& problem, const Policy& policy, const Rational& epsilon,
                           const CertificateGoal& goal) {
    if (std::holds_alternative<Optimal>(policy)) {
        throw Uncertifiable("no kind of certificate covers the chance of the minimax policy");
    }
    const std::optional<ResolvedPolicy> resolved = resolve(policy, problem);
    if (resolved.value().blends) {
        throw Uncertifiable("no kind of certificate covers the chance of a blend");
    }
    const CurvePair curves = both_curves(problem, resolved->weights);
    return draft_to_goal(goal, [&](Digits digits) {
        Draft draft("chance");
        draft.add_problem(problem);
        draft.add("exceeds", {epsilon});
        draft.label("exceeds", epsilon);
        draft.meter().include(epsilon);
        draft.add_policy(problem, policy);
        ChanceWitness witness = short_witness(curves, epsilon, digits);
        witness.bounds.upper *= 1 + slack_of(digits);  // Cuts need room above the maximum.
        draft.add_bounds(rounded_outward(witness.bounds, digits));
        charge_chance(draft, curves, epsilon, witness.t);
        draft.add("point", {witness.t});
        add_summit(draft, curves, epsilon, draft.bounds().upper);
        return draft;
    });
}

Certificate certify_confident_samples(const Fractile& q, const Rational& epsilon,
                                      const Rational& confidence, SampleSize samples,
                                      const CertificateGoal& goal) {
    const Rational risk = 1 - confidence;
    const SampleSize horizon = chernoff_horizon(q, epsilon, risk);
    require_certifiable_size(SampleSize{horizon.value - 1});
    Draft draft("confident-samples");
    draft.add_target(q, epsilon);
    draft.add("confidence", {confidence});
    draft.label("confidence", confidence);
    draft.meter().include(confidence);
    draft.add("samples", {samples.value});
    draft.note(stated_value, {samples.value, samples.value});
    if (samples.value > 1) {
        add_chance_miss(draft, {q, SampleSize{samples.value - 1}}, epsilon, risk);
    }
    const auto meets = [&](const CurvePair& curves) {
        return certainly(less(find_summit(curves, epsilon, Digits{4}).chance, risk));
    };
    for (const SaaBlock& block : longest_blocks(q, samples, horizon, meets)) {
        draft.add(block.words);
        add_summit(draft, block.curves, epsilon, risk);
    }
    draft.meter().spend(horizon_work);
    draft.add("horizon", {horizon.value});
    return std::move(draft).finish(goal.printed);
}

}  // namespace fractile::internal
