// Lemma B-1: against Bernoulli demand, a policy may as well order within its sample's range.
//
// That holds for the worst-case regret. Its proof also promises it for the cost at each mu, which
// is false: a policy that leaves the range on a constant sample can gain elsewhere, although it has
// infinite regret at a point mass.
#include <fmt/format.h>

#include <algorithm>

#include "statements/cost/cost_statements.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

constexpr Effort range_effort{largest_enumerated_size, 300, 1.5};

/// An irregular order in [0, 2] that depends on the number of ones.
Rational irregular_order(const Enumeration::Sample& sample, long seed) {
    return fraction((7 * std::count(sample.begin(), sample.end(), 1) + seed) % 9, 4);
}

/// Compares a policy that is right on constant samples with its repair.
std::optional<std::string> costly_repair(const Enumeration& samples, const OrderRepair& repair,
                                         long seed) {
    const auto original = [&](const Enumeration::Sample& sample) {
        return sample.front() == sample.back() ? sample.front() : irregular_order(sample, seed);
    };
    const Rational before = samples.cost(original);
    const Rational after = samples.cost([&](const Enumeration::Sample& sample) {
        return repair(original(sample), sample.front(), sample.back());
    });
    if (after <= before) return std::nullopt;
    return fmt::format(
        "against {}, ordering $((7 j + {}) mod 9) / 4$ after $0 < j < n$ ones costs {}, and its "
        "repair {}",
        distribution_text(samples.demand()), seed, figure_phrase(before), figure_phrase(after));
}

CaseOutcome repair_outcome(const Problem& problem, const OrderRepair& repair) {
    constexpr long seeds = 9;
    for (long quarters = 0; quarters < seeds; ++quarters) {
        const Rational order = fraction(quarters, 4);
        for (const auto& [least, most] : {std::pair{0, 0}, {0, 1}, {1, 1}}) {
            const Rational repaired = repair(order, least, most);
            if (repaired >= least && repaired <= most) continue;
            return CaseOutcome::fails(fmt::format("the order {} becomes {}, outside [{}, {}]",
                                                  exact_text(order), exact_text(repaired), least,
                                                  most));
        }
    }
    const Rational& q = problem.q.value();
    for (const Rational& mu : std::vector<Rational>{(1 - q) / 2, 1 - q, 1 - q / 2}) {
        const Enumeration samples(problem, bernoulli_demand(mu));
        for (long seed = 0; seed < seeds; ++seed) {
            if (auto witness = costly_repair(samples, repair, seed)) {
                return CaseOutcome::fails(*witness);
            }
        }
    }
    return CaseOutcome::holds({"cost after moving each order into the range <= cost before"});
}

/// Sets the policy that always orders 1 against the best policy within the range. The cost is
/// linear on [0, 1], so that one orders an end of the range on every sample.
CaseOutcome pointwise_outcome(const Problem& problem) {
    const Rational mu = 1 - problem.q.value() / 2;
    const Discrete demand = bernoulli_demand(mu);
    const auto cost = [&](const Rational& order) {
        return cost_of_order(problem.q, demand, order);
    };
    const Rational best_within =
        Enumeration(problem, demand).cost([&](const Enumeration::Sample& s) {
            return cost(s.front()) < cost(s.back()) ? s.front() : s.back();
        });
    if (best_within <= cost(1)) {
        return CaseOutcome::holds({"a policy within the range is as cheap"});
    }
    return CaseOutcome::fails(
        fmt::format(
            "against Bernoulli({}), always ordering 1 costs {}; a policy within the range orders 0 "
            "when it sees only zeros, and costs at least {} more",
            exact_text(mu), figure_phrase(cost(1)), figure_phrase(Rational(best_within - cost(1)))),
        {mu});
}

Rational nearest_in_range(const Rational& order, const Rational& least, const Rational& most) {
    return std::clamp(order, least, most);
}

}  // namespace

Check check_lemma_b1(const OrderRepair& repair) {
    return {.defaults = {varied_fractiles, "1..10"},
            .effort = range_effort,
            .verdict = Verdict::spot_checked,
            .covers =
                "9 policies with orders in [0, 2] and a finite worst case, against 3 Bernoulli "
                "means; one that leaves the range on a constant sample has infinite regret",
            .at = [=](const Problem& problem) { return repair_outcome(problem, repair); }};
}

Statement lemma_b1() {
    return {"lemma-b1", "Ordering within the sample's range does not raise the worst-case regret",
            check_lemma_b1(nearest_in_range)};
}

Statement lemma_b1_as_printed() {
    return {
        "lemma-b1-as-printed",
        "The proof of Lemma B-1, with a cost no higher against every Bernoulli distribution",
        {{"0.5", "1"},
         range_effort,
         Verdict::spot_checked,
         "always ordering 1, against Bernoulli($1 - q/2$)",
         pointwise_outcome},
        Erratum{
            .kind = ErratumKind::proof,
            .where = "Proof of Lemma B-1, first paragraph",
            .comment = "The proof promises “a cost at least as good” “against any Bernoulli "
                       "distribution”. That is too strong: only the worst case is no higher.",
            .printed = "“a cost at least as good” that holds “against any Bernoulli distribution”",
            .correct = "a worst-case regret that is no higher",
            .effect = "The rest of the proof shows the claim for the worst case, which is "
                      "all that Theorem 3 needs. The lemma holds in that sense.",
            .gist = "only the worst case is no higher"}};
}

}  // namespace fractile::internal
