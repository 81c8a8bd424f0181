// Lemma C-1 (i): for the rank q n + ell sqrt(n) and the mean 1 - q -+ delta / sqrt(n), sqrt(n)
// times the regret tends to H+ or H-, and sqrt(n) times the worst case to their maximum.
//
// No single n can refute a limit. The Berry-Esseen inequality encloses all large n at once, and so
// the limit too. The binomial sums at the scope's n are a check on that enclosure.
//
// Part (ii): both tend to infinity with |ell|. For r = q n - ell sqrt(n), take 1 - mu half way
// between r / n and q. Cantelli's inequality gives B_r >= ell^2 / (1 + ell^2) there, and so a lower
// bound for every n that grows like ell. That bound is tried against the binomial sums.
#include <fmt/format.h>

#include "model/binomial.hpp"
#include "model/curve.hpp"
#include "numeric/normal.hpp"
#include "solve/worst_case.hpp"
#include "statements/limit/limit_curves.hpp"
#include "statements/limit/limit_statements.hpp"
#include "statements/method/means.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

/// From this n q (1 - q) on, every trial has its rank in 1..n and its mean in (0, 1).
constexpr long least_trial_variance = 16;

struct DriftTrial {
    Side side;
    Rational ell;
    Rational delta;
};

std::vector<DriftTrial> drift_trials(const Fractile& q) {
    const Rational unit = spread_unit(q);
    std::vector<DriftTrial> trials;
    for (const auto& [ell, delta] : {std::pair{-2, 2}, {0, 2}, {2, 2}, {1, 4}, {-4, 1}}) {
        for (const Side side : {Side::over, Side::under}) {
            trials.push_back({side, unit * ell / 2, unit * delta / 2});
        }
    }
    return trials;
}

/// Contains sqrt(n) times the regret for every n with 1 / sqrt(n) in `step`, and every rank within
/// 2 of q n + ell sqrt(n). The over side is the mirror image, in which the rank moves by 1 more.
/// The Berry-Esseen error is at most 1 / sqrt(n a (1 - a)), with a constant rounded up to 1.
Interval scaled_trial_range(const Fractile& fractile, const DriftTrial& trial,
                            const Interval& step) {
    const bool is_under = trial.side == Side::under;
    const Rational q = is_under ? fractile.value() : fractile.mirrored().value();
    const Rational distance = trial.delta + (is_under ? 1 : -1) * trial.ell;
    const Interval a = q - trial.delta * step;
    const Interval spread = sqrt(a * (1 - q + trial.delta * step));
    const Interval tail =
        normal_tail((distance + plus_or_minus(3 * step)) / spread) + plus_or_minus(step / spread);
    return trial.delta / ((1 - q) * a) * tail;
}

std::optional<CaseOutcome> wrong_limit(const Fractile& q, const DriftTrial& trial,
                                       const RankDrift& drift) {
    const Bits bits = working_bits(q);
    const Interval limit =
        scaled_trial_range(q, trial, Interval(0, spread_unit(q) * power(10, -12), bits));
    const Interval claimed =
        limit_curve(q, trial.side, Interval(trial.delta, bits), drift(trial.ell));
    if (limit.overlaps(claimed)) return std::nullopt;
    const bool is_under = trial.side == Side::under;
    return CaseOutcome::fails(
        fmt::format("for $r = q n {} {} sqrt(n)$ and $mu = 1 - q {} {} / sqrt(n)$, $sqrt(n)$ times "
                    "the regret "
                    "tends to {}, but $H{}({}, {}) = {}$",
                    trial.ell < 0 ? "-" : "+", exact_text(abs(trial.ell)), is_under ? "+" : "-",
                    exact_text(trial.delta), figure_phrase(limit), is_under ? "-" : "+",
                    exact_text(trial.delta), exact_text(drift(trial.ell)), figure_phrase(claimed)),
        {trial.delta, trial.ell, is_under ? 1 : -1});
}

CaseOutcome limits_outcome(const Fractile& q, const RankDrift& drift) {
    for (const DriftTrial& trial : drift_trials(q)) {
        if (auto failure = wrong_limit(q, trial, drift)) return *failure;
    }
    return CaseOutcome::holds({"H+ and H- lie in the Berry-Esseen enclosures of the limits"});
}

bool binomial_sums_agree(const Problem& problem, const DriftTrial& trial, const RankDrift& drift) {
    const Rational& q = problem.q.value();
    const Bits bits = working_bits(problem.q);
    const Interval root = sqrt(Interval(problem.n.value, bits));
    const Mixture rank(Rank{to_int64(ceil_of((q * problem.n.value + trial.ell * root).lower()))});
    const Interval mu = 1 - q + (trial.side == Side::under ? 1 : -1) * trial.delta / root;
    const Interval regret = bernoulli_regret(problem, rank, mu.lower(), bits);
    if (!scaled_trial_range(problem.q, trial, 1 / root).overlaps(root * regret)) return false;
    if (trial.side == Side::over) return true;  // The worst case is the same for both sides.
    const Interval worst = root * worst_regret(problem, rank).enclose(Digits{6});
    const Interval error = abs(worst / limit_curves_maximum(problem.q, drift(trial.ell)) - 1);
    return certainly(less(error, 10 / (root * spread_unit(problem.q))));
}

Interval cantelli_growth(const Fractile& q, const Interval& ell) {
    return ell / (2 * q.value() * (1 - q.value())) * square(ell) / (1 + square(ell));
}

/// Tries ranks from 1 to nearly q n. The ranks above q n are those of the mirror image.
std::optional<CaseOutcome> growth_failure(const Problem& problem, const FarGrowth& growth) {
    const Rational centre = problem.q.value() * problem.n.value;
    const Interval root = sqrt(Interval(problem.n.value, working_bits(problem.q)));
    for (const long hundredths : {0, 50, 90, 99}) {
        const Rank r{to_int64(floor_of(centre * hundredths / 100)) + 1};
        if (r.value >= centre) continue;
        const Rational mu = 1 - (centre + r.value) / (2 * problem.n.value);
        const Interval scaled = root * bernoulli_regret(problem, Mixture(r), mu, root.bits());
        const Interval bound = growth(problem.q, (centre - r.value) / root);
        if (const Truth holds = at_most(bound, scaled); !certainly(holds)) {
            return CaseOutcome::of(holds, scaled_regret_phrase(problem.q, r, mu, scaled, bound));
        }
    }
    return std::nullopt;
}

CaseOutcome drift_outcome(const Problem& problem, const RankDrift& drift, const FarGrowth& growth) {
    const Rational& q = problem.q.value();
    const bool is_large = problem.n.value * q * (1 - q) >= least_trial_variance;
    CaseOutcome limits = limits_outcome(problem.q, drift);
    if (limits.kind == CaseOutcome::Kind::fails) return limits;
    for (const DriftTrial& trial : drift_trials(problem.q)) {
        if (is_large && !binomial_sums_agree(problem, trial, drift)) {
            return CaseOutcome::open("the binomial sums are far from the limits");
        }
    }
    for (const Fractile& image : {problem.q, problem.q.mirrored()}) {
        if (auto failure = growth_failure({image, problem.n}, growth)) return *failure;
    }
    std::vector<std::string> notes{
        limits.notes.front(),
        "sqrt(n) regret >= |ell|^3 / (2 q (1 - q) (1 + ell^2)) at some mean, which is part (ii)"};
    if (!is_large) {
        notes.emplace_back("n q (1 - q) < 16 is too small to compare binomial sums with them");
        return CaseOutcome::holds(std::move(notes));
    }
    notes.emplace_back("sqrt(n) times the regret lies in the Berry-Esseen enclosure for this n");
    notes.emplace_back("|sqrt(n) worst case / max H - 1| < about 10 / sqrt(n q (1 - q))");
    return CaseOutcome::holds(std::move(notes));
}

/// (D-11) for the rank r = 1, which part (ii) allows. The chance 1 - (1 - 1/n)^n tends to 1 - 1/e.
CaseOutcome half_chance_outcome(const Problem& problem) {
    const Interval limit = -expm1(Interval(-1, working_bits(problem.q)));
    if (limit.overlaps(Interval(fraction(1, 2), working_bits(problem.q)))) {
        return CaseOutcome::open("whether the limit is 1/2");
    }
    return CaseOutcome::fails(
        "for $r = 1$ and $mu = 1 - 1/n$, the chance tends to $1 - exp(-1) = " +
            figure_phrase(limit) + "$",
        {1});
}

}  // namespace

Check check_lemma_c1(const RankDrift& drift, const FarGrowth& growth) {
    return {.defaults = {paper_fractiles, "1e4,1e6"},
            .effort = {max_sample_size, 4000, 0.1},
            .verdict = Verdict::spot_checked,
            .covers =
                "the pointwise limits of part (i) for 5 pairs of $ell$ and $delta$, and their "
                "maximum where $n q (1 - q) >= 16$; for part (ii), a lower bound that grows with "
                "$ell$, at up to 4 ranks on each side of $q n$",
            .at = [=](const Problem& problem) { return drift_outcome(problem, drift, growth); }};
}

Statement lemma_c1() {
    return {"lemma-c1", "The limits of the regret for a rank q n + ell sqrt(n), with ell signed",
            check_lemma_c1([](const Rational& ell) { return ell; }, cantelli_growth)};
}

Statement lemma_c1_as_printed() {
    const auto with_unsigned_drift = [](const Problem& problem) {
        return limits_outcome(problem.q, [](const Rational& ell) { return abs(ell); });
    };
    return {"lemma-c1-as-printed",
            "Lemma C-1 with ell the limit of |r - q n| / sqrt(n)",
            {{"0.9", ""},
             effort_without_sizes,
             Verdict::spot_checked,
             "the pointwise limits of part (i) for 5 pairs of $ell$ and $delta$",
             with_unsigned_drift},
            Erratum{.kind = ErratumKind::statement,
                    .where = "Lemma C-1, the two pointwise limits of part (i)",
                    .comment = "The number $ell$ needs its sign: it should be the limit of $(r - q "
                               "n) / sqrt(n)$, not of its absolute value.",
                    .printed = "$ell$ as the limit of $|r - q n| / sqrt(n)$",
                    .correct = "$ell$ as the limit of $(r - q n) / sqrt(n)$",
                    .effect = "For ranks below $q n$ the two limits change places. Their maximum "
                              "is right, and Theorem 5 holds.",
                    .gist = "ell needs its sign"}};
}

Statement lemma_c1_proof_as_printed() {
    return {
        "lemma-c1-proof-as-printed",
        "The proof of Lemma C-1 (ii) with the limit 1/2 in (D-11)",
        {{"0.9", ""},
         effort_without_sizes,
         Verdict::spot_checked,
         "the limit in (D-11), for the rank $r = 1$",
         half_chance_outcome},
        Erratum{.kind = ErratumKind::proof,
                .where = "Proof of Lemma C-1, equation (D-11)",
                .comment = "The chance that rank $r$ orders 0 need not tend to 1/2, since the "
                           "central limit theorem does not apply to a rank that stays bounded.",
                .printed = "the limit 1/2 for the chance that rank $r$ orders 0",
                .correct = "a chance that stays away from 0",
                .effect =
                    "The proof needs only that this chance stays away from 0, and the lemma holds.",
                .gist = "the limit in (D-11) need not be 1/2"}};
}

}  // namespace fractile::internal
