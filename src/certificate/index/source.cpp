#include "certificate/index/source.hpp"

#include <fmt/format.h>

#include <map>

#include "base/errors.hpp"
#include "certificate/certify.hpp"
#include "certificate/forecast.hpp"
#include "certificate/index/words.hpp"
#include "certificate/work.hpp"
#include "solve/chance/many_sizes.hpp"
#include "solve/chance/policy_chance.hpp"
#include "solve/cost.hpp"
#include "solve/fixed/least_samples.hpp"

namespace fractile::internal {
namespace {

using Goal = const CertificateGoal&;

constexpr std::string_view remark_on_k = "remark-on-k";

/// Sample sizes are exact; this only sets how finely the regret before them is enclosed.
constexpr Digits requirement_digits{2};

Problem problem_of_key(const Term& key) {
    return {Fractile(key[0].number()), size_in(key[1])};
}

/// A certificate that only this key leads to.
template <class Certify, class Cost>
FactSource own_source(const Term& key, Certify certify, Cost cost) {
    return {key.text(), std::move(certify), std::move(cost)};
}

template <class Certify>
FactSource count_source(const Term& key, Certify certify, Seconds cost) {
    return {key.text(), std::move(certify), [cost](Digits /*digits*/) { return cost; },
            stated_value, true};
}

auto cost_of_peaks(const Problem& problem, const Policy& policy) {
    return [=](Digits digits) { return peak_certificate_cost(problem, policy, digits); };
}

FactSource saddle_source(const Problem& problem, std::string_view fact) {
    FactSource source = source_of_statement("theorem-4", problem.q, {problem.n, problem.n});
    source.fact = fact;
    return source;
}

FactSource saa_range_source(const Term& key) {
    const Fractile least(key[0][0].number());
    const Fractile most(key[0][1].number());
    const SampleSize n = size_in(key[1]);
    return own_source(
        key, [=](Goal goal) { return certify_saa_range(least, most, n, goal.digits); },
        [=](Digits digits) { return saa_range_certificate_cost(least, most, n, digits); });
}

FactSource regret_source(const Term& key) {
    if (key[0].is_list()) return saa_range_source(key);
    const Problem problem = problem_of_key(key);
    const Scale scale = key.name() == "regret" ? Scale::relative : Scale::absolute;
    if (key.operands().size() == 4 && key[3].name() != "bernoulli") {
        if (scale == Scale::absolute) throw InputError("a fixed demand has no absolute regret");
        const BlendPolicy policy = blend_in(key[2], problem.n);
        const Distribution demand = demand_in(key[3]);
        return own_source(
            key, [=](Goal goal) { return certify_demand_regret(problem, policy, demand, goal); },
            [=](Digits /*digits*/) { return demand_certificate_cost(problem, demand); });
    }
    const Policy policy = policy_in(key[2], problem.n);
    if (key.operands().size() == 3) {
        return own_source(
            key, [=](Goal goal) { return certify_regret(problem, policy, scale, goal); },
            cost_of_peaks(problem, policy));
    }
    const Rational mu = key[3][0].number();
    if (mu < 0 || mu > 1) throw InputError("a Bernoulli mean must lie in [0, 1]");
    return own_source(
        key, [=](Goal goal) { return certify_bernoulli_regret(problem, policy, mu, scale, goal); },
        cost_of_peaks(problem, policy));
}

FactSource side_source(const Term& key, Side side, std::string_view fact) {
    const Problem problem = problem_of_key(key);
    const Policy policy = policy_in(key[2], problem.n);
    if (std::holds_alternative<Optimal>(policy)) return saddle_source(problem, fact);
    const std::string_view name = side == Side::under ? "under" : "over";
    return {Term(name, key.operands()).text(),
            [=](Goal goal) { return certify_side_regret(problem, policy, side, goal); },
            cost_of_peaks(problem, policy), fact == name ? stated_value : fact};
}

FactSource weight_source(const Term& key) {
    const Problem problem = problem_of_key(key);
    return {Term("gamma", key.operands()).text(),
            [=](Goal goal) { return certify_minimax_weight(problem, goal); },
            cost_of_peaks(problem, Optimal{}), key.name() == "k" ? "k" : stated_value};
}

FactSource rank_share_source(const Term& key) {
    const Fractile q(key[0].number());
    const SizeRange sizes{size_in(key[1]), size_in(key[2])};
    const Rational& offset = key[3].number();
    if (sizes.first > sizes.last || !is_whole(offset)) throw InputError("the share is undefined");
    if (abs(offset) > max_sample_size.value) throw Uncertifiable("the offset is past every rank");
    return own_source(
        key,
        [q, sizes, whole = to_int64(numerator(offset))](Goal goal) {
            return certify_rank_share(q, sizes, whole, goal);
        },
        [=](Digits digits) { return saddle_certificate_cost(q, sizes, digits); });
}

Certificate certify_samples(const Fractile& q, const Rational& target, SampleRule rule, Goal goal) {
    const SampleSize found = required_samples(q, target, rule, requirement_digits).samples;
    if (rule == SampleRule::saa) return certify_saa_samples(q, target, found, goal);
    if (rule == SampleRule::optimal) return certify_minimax_samples(q, target, found, goal);
    return certify_levi_samples(
        q, target, found,
        rule == SampleRule::levi ? LeviIntegrand::capped : LeviIntegrand::uncapped, goal);
}

FactSource samples_source(const Term& key) {
    const Fractile q(key[0].number());
    const Rational target = key[1].number();
    require_target(target);
    const SampleRule rule = parse_sample_rule(key[2].name());
    const bool scans_sizes = rule == SampleRule::saa || rule == SampleRule::optimal;
    if (scans_sizes && asymptotic_samples(q, target).value > 2 * max_certified_size.value) {
        throw Uncertifiable(
            fmt::format("the worst case needs more than the limit of {} samples for exact checking",
                        max_certified_size.value));
    }
    if (key.operands().size() == 3) {
        return count_source(
            key, [=](Goal goal) { return certify_samples(q, target, rule, goal); },
            samples_certificate_cost(q, target, rule));
    }
    const BlendPolicy policy = rule == SampleRule::saa ? BlendPolicy(Saa{}) : Optimal{};
    const Distribution demand = demand_in(key[3]);
    return count_source(
        key,
        [=](Goal goal) {
            const SampleRequirement found =
                required_samples(q, target, rule, demand, requirement_digits);
            return certify_demand_samples(q, target, policy, demand, found, goal);
        },
        samples_certificate_cost(q, target, rule, demand));
}

FactSource chance_source(const Term& key) {
    const Problem problem = problem_of_key(key);
    const Rational epsilon = key[2].number();
    require_epsilon(epsilon);
    const Policy policy = policy_in(key[3], problem.n);
    return own_source(
        key, [=](Goal goal) { return certify_chance(problem, policy, epsilon, goal); },
        cost_of_peaks(problem, policy));
}

FactSource confident_samples_source(const Term& key) {
    const Fractile q(key[0].number());
    const Rational epsilon = key[1].number();
    const Rational confidence = key[2].number();
    require_epsilon(epsilon);

    return count_source(
        key,
        [=](Goal goal) {
            return certify_confident_samples(q, epsilon, confidence,
                                             confident_samples(q, epsilon, confidence), goal);
        },
        10 * confident_samples_cost(q, epsilon));
}

FactSource levi_source(const Term& key) {
    const auto integrand = key.name() == "levi" ? LeviIntegrand::capped : LeviIntegrand::uncapped;
    const Problem problem = problem_of_key(key);
    return own_source(
        key, [=](Goal goal) { return certify_levi(problem, integrand, goal); },
        [=](Digits digits) { return levi_certificate_cost(problem.q, digits); });
}

FactSource limit_source(const Term& key) {
    if (key.name() == "c-star") {
        return own_source(
            key, [q = Fractile(key[0].number())](Goal goal) { return certify_c_star(q, goal); },
            limit_certificate_cost);
    }
    return {"limit-constant", certify_limit_constant, limit_certificate_cost,
            key.name() == "limit-argmax" ? "argmax" : stated_value};
}

FactSource assumption_source(const Term& key) {
    return {Term("assumption-1", key.operands()).text(),
            [q = Fractile(key[0].number())](Goal /*goal*/) { return certify_assumption_1(q); },
            [](Digits /*digits*/) { return assumption_1_certificate_cost(); },
            key.name() == "first-12" ? "first-12" : "first-13", true};
}

/// What identifies a worst case or a side: nothing for the minimax policy, or else the mixture.
struct TieKey {
    Problem problem;
    std::optional<Mixture> mixture;
};

std::optional<TieKey> tie_key(const Term& key) {
    const std::string& name = key.name();
    const bool may_tie = name == "regret" || name == "under" || name == "over";
    if (!may_tie || key.operands().size() != 3 || key[0].is_list()) return std::nullopt;
    try {
        const Problem problem = problem_of_key(key);
        const Policy policy = policy_in(key[2], problem.n);
        const std::optional<ResolvedPolicy> resolved = resolve(policy, problem);
        return TieKey{problem, resolved ? std::optional(resolved->weights) : std::nullopt};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// A quantity of the index.
struct IndexQuantity {
    /// How many of its operands are numbers. They come first, before any policy, rule or demand.
    std::size_t numbers;
    FactSource (*source)(const Term&);
};

const IndexQuantity& index_quantity(std::string_view name) {
    static const std::map<std::string_view, IndexQuantity> quantities{
        {"regret", {2, regret_source}},
        {"absolute-regret", {2, regret_source}},
        {"under", {2, [](const Term& k) { return side_source(k, Side::under, "under"); }}},
        {"over", {2, [](const Term& k) { return side_source(k, Side::over, "over"); }}},
        {"mu-plus", {2, [](const Term& k) { return side_source(k, Side::under, "mu-plus"); }}},
        {"mu-minus", {2, [](const Term& k) { return side_source(k, Side::over, "mu-minus"); }}},
        {"k", {2, weight_source}},
        {"gamma", {2, weight_source}},
        {"rank-share", {4, rank_share_source}},
        {"samples", {2, samples_source}},
        {"chance", {3, chance_source}},
        {"confident-samples", {3, confident_samples_source}},
        {"levi", {2, levi_source}},
        {"levi-uncapped", {2, levi_source}},
        {"limit-constant", {0, limit_source}},
        {"limit-argmax", {0, limit_source}},
        {"first-12", {1, assumption_source}},
        {"first-13", {1, assumption_source}},
        {"c-star", {1, limit_source}}};
    return quantities.at(name);
}

}  // namespace

bool takes_number_at(std::string_view quantity, std::size_t place) {
    if (quantity == "holds") return place > 0;
    return quantity == remark_on_k || place < index_quantity(quantity).numbers;
}

FactSource source_of(const Term& key) {
    return index_quantity(key.name()).source(key);
}

bool is_statement_key(const Term& term) {
    return term.is_list() && (term.name() == "holds" || term.name() == remark_on_k);
}

StatementAt statement_in(const Term& key) {
    if (key.name() == remark_on_k) return {key.name(), {Fractile(fraction(1, 2)), size_in(key[0])}};
    return {key[0].name(), {Fractile(key[1].number()), size_in(key[2])}};
}

FactSource source_of_statement(std::string_view name, const Fractile& q, SizeRange sizes) {
    const std::string scope =
        fmt::format(" {} {} {}", fraction_text(q.value()), sizes.first.value, sizes.last.value);
    const auto of_all_ranks = [=](Digits /*digits*/) { return all_ranks_certificate_cost(sizes); };
    if (name == "lemma-e4") {
        return {"lemma-e4" + scope, [=](Goal /*goal*/) { return certify_lemma_e4(q, sizes); },
                of_all_ranks};
    }
    if (name == remark_on_k) {
        return {"rank-remark" + scope, [=](Goal /*goal*/) { return certify_rank_remark(sizes); },
                of_all_ranks};
    }
    return {"saddle" + scope, [=](Goal goal) { return certify_saddle(q, sizes, goal.digits); },
            [=](Digits digits) { return saddle_certificate_cost(q, sizes, digits); }};
}

bool is_at_most_by_tie(const Term& x, const Term& y) {
    const std::optional<TieKey> first = tie_key(x);
    const std::optional<TieKey> second = tie_key(y);
    if (!first || !second || x.name() != y.name()) return false;
    if (first->problem.q.value() != second->problem.q.value()) return false;
    if (x.name() == "regret" && !first->mixture) return second->problem.n <= first->problem.n;
    return first->problem.n == second->problem.n && first->mixture == second->mixture;
}

}  // namespace fractile::internal
