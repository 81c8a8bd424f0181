#include "certificate/index/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/errors.hpp"

namespace fractile::internal {
namespace {

Rational position_in(const Term& number, SampleSize n) {
    if (number.number() < 1 || number.number() > n.value) {
        throw InputError(
            fmt::format("{} is no position in a sample of {}", number.text(), n.value));
    }
    return number.number();
}

Rank rank_in(const Term& number, SampleSize n) {
    if (!is_whole(number.number())) throw InputError(number.text() + " is no rank");
    return Rank{to_int64(numerator(position_in(number, n)))};
}

/// As quantile_position, before it is cut to 1..n, where s is q n.
std::string_view position_pattern(QuantileRule rule) {
    constexpr std::array<std::string_view, quantile_rules.size()> patterns{
        "(ceil s)",
        "(/ (+ (ceil s) (floor s) 1) 2)",
        "(+ (ceil (- (/ s 2) 1/4)) (floor (+ (/ s 2) 1/4)))",
        "s",
        "(+ s 1/2)",
        "(+ s q)",
        "(+ s (- 1 q))",
        "(+ s (/ (+ q 1) 3))",
        "(+ s (/ q 4) 3/8)"};
    return patterns.at(static_cast<std::size_t>(rule) - 1);
}

Term quantile_term(QuantileRule rule, const Term& q, const Term& n) {
    if (rule == QuantileRule::inverted_cdf) return Term::word("saa");
    const Term position = parse_term(position_pattern(rule), {{"s", Term("*", {q, n})}, {"q", q}});
    return parse_term("(blend (min (max t 1) n))", {{"t", position}, {"n", n}});
}

}  // namespace

Term policy_term(const Policy& policy, const Term& q, const Term& n) {
    if (const auto* rule = std::get_if<QuantileRule>(&policy)) return quantile_term(*rule, q, n);
    if (const auto* blend = std::get_if<BlendAt>(&policy)) return {"blend", {blend->position()}};
    const auto* mixture = std::get_if<Mixture>(&policy);
    if (mixture == nullptr) return Term::word(policy_text(policy));
    if (mixture->terms().size() == 1) return {"rank", {mixture->highest().value}};
    std::vector<Term> operands;
    for (const auto& [rank, weight] : mixture->terms()) {
        operands.insert(operands.end(), {rank.value, weight});
    }
    return {"mix", std::move(operands)};
}

Term demand_term(const Distribution& demand) {
    const std::string_view family = family_of(demand).name;
    require_demand_family(family);
    const std::vector<Rational> parameters = parameters_of(demand);
    return {family, {parameters.begin(), parameters.end()}};
}

Term as_fixed_demand(const Term& demand) {
    if (demand.name() != "bernoulli") return demand;
    return parse_term("(discrete 0 (- 1 mu) 1 mu)", {{"mu", demand[0]}});
}

Term against_demand(const Term& quantity, const Term& demand) {
    const Term& policy = quantity[2];
    if (policy.name() != "mix" || demand.name() == "bernoulli") {
        return {quantity.name(), {quantity[0], quantity[1], policy, demand}};
    }
    std::vector<Term> shares;
    for (std::size_t i = 0; i < policy.operands().size(); i += 2) {
        const Term of_rank("regret", {quantity[0], quantity[1], Term("rank", {policy[i]}), demand});
        shares.push_back(Term("*", {policy[i + 1], of_rank}));
    }
    return folded_term("+", std::move(shares));
}

Term sizes_scope(const SizeList& sizes) {
    if (sizes.size() > 2 && sizes.ranges().size() == 1) {
        return {"range", {sizes.ranges()[0].first.value, sizes.ranges()[0].last.value}};
    }
    std::vector<Term> members;
    for (const SampleSize n : sizes) members.emplace_back(n.value);
    return {"list", std::move(members)};
}

Term fractiles_scope(const std::vector<Fractile>& fractiles) {
    std::vector<Term> members;
    members.reserve(fractiles.size());
    for (const Fractile& q : fractiles) members.emplace_back(q.value());
    return {"list", std::move(members)};
}

SampleSize size_in(const Term& number) {
    const Rational& n = number.number();
    if (!is_whole(n) || n < 1 || !fits_int64(numerator(n))) {
        throw InputError(number.text() + " is no sample size");
    }
    return SampleSize{to_int64(numerator(n))};
}

Policy policy_in(const Term& policy, SampleSize n) {
    if (!policy.is_list()) return parse_policy(policy.name());
    if (policy.name() == "rank") return Mixture(rank_in(policy[0], n));
    if (policy.name() == "blend") return BlendAt(position_in(policy[0], n));
    std::vector<WeightedRank> terms;
    for (std::size_t i = 0; i < policy.operands().size(); i += 2) {
        terms.push_back({rank_in(policy[i], n), policy[i + 1].number()});
    }
    Mixture mixture(terms);
    if (mixture.terms() != terms) {
        throw InputError(
            "the checker needs a mixture's ranks in rising order, with weights above 0");
    }
    mixture.require_fits(n);
    return mixture;
}

BlendPolicy blend_in(const Term& policy, SampleSize n) {
    if (policy.name() == "saa") return Saa{};
    if (policy.name() == "optimal") return Optimal{};
    if (policy.name() == "rank") return Rational(rank_in(policy[0], n).value);
    if (policy.name() == "blend") return position_in(policy[0], n);
    throw Uncertifiable("no kind of certificate covers a mixture against a fixed demand");
}

Distribution demand_in(const Term& demand) {
    require_demand_family(demand.name());
    const bool has_pairs = demand.name() == "discrete";
    std::string text = demand.name();
    for (std::size_t i = 0; i < demand.operands().size(); ++i) {
        const bool is_probability = has_pairs && i % 2 == 1;
        text += (i == 0 ? ":" : is_probability ? "=" : ",") + demand[i].text();
    }
    Distribution distribution = parse_distribution(text);
    if (demand_term(distribution).text() != demand.text()) {
        throw InputError("the checker needs discrete values in rising order, with chances above 0");
    }
    return distribution;
}

}  // namespace fractile::internal
