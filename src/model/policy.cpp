#include "model/policy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

Rank parse_rank(std::string_view text) {
    return Rank{parse_count(text, "a rank", max_sample_size.value)};
}

Mixture parse_mixture(std::string_view list) {
    std::vector<WeightedRank> terms;
    for (const std::string_view term : split(list, ',')) {
        const std::vector<std::string_view> parts = split(term, '=');
        if (parts.size() != 2) {
            throw InputError("a term of a mixture is RANK=WEIGHT, not " + in_quotes(term));
        }
        terms.push_back({parse_rank(parts[0]), parse_number(parts[1])});
    }
    return Mixture(std::move(terms));
}

std::string mixture_text(const Mixture& mixture) {
    if (mixture.terms().size() == 1) return fmt::format("rank:{}", mixture.highest().value);
    std::string text = "mix:";
    for (const auto& [rank, weight] : mixture.terms()) {
        text += fmt::format("{}={},", rank.value, fraction_text(weight));
    }
    text.pop_back();
    return text;
}

}  // namespace

Mixture::Mixture(Rank rank) : terms_(1) {
    terms_.front().rank = rank;
    terms_.front().weight = 1;
    if (rank.value < 1) throw InputError("a rank must be at least 1");
}

Mixture::Mixture(std::vector<WeightedRank> terms) : terms_(std::move(terms)) {
    std::sort(terms_.begin(), terms_.end(),
              [](const WeightedRank& x, const WeightedRank& y) { return x.rank < y.rank; });
    Rational total;
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        const auto& [rank, weight] = terms_[i];
        if (i > 0 && terms_[i - 1].rank == rank) {
            throw InputError(fmt::format("rank {} appears twice in the mixture", rank.value));
        }
        if (weight < 0) throw InputError(fmt::format("rank {} has a negative weight", rank.value));
        total += weight;
    }
    if (total != 1) {
        throw InputError(fmt::format("the weights of a mixture must add up to 1, not {}",
                                     in_quotes(exact_text(total))));
    }
    std::erase_if(terms_, [](const WeightedRank& term) { return term.weight == 0; });
    if (terms_.front().rank.value < 1) throw InputError("a rank must be at least 1");
}

Mixture Mixture::adjacent(Rank k, const Rational& gamma) {
    return Mixture({{Rank{k.value - 1}, 1 - gamma}, {k, gamma}});
}

bool Mixture::is_adjacent() const {
    return highest().value - terms_.front().rank.value <= 1;
}

Mixture Mixture::mirrored(SampleSize n) const {
    Mixture result = *this;
    std::reverse(result.terms_.begin(), result.terms_.end());
    for (WeightedRank& term : result.terms_) term.rank.value = n.value + 1 - term.rank.value;
    return result;
}

void Mixture::require_fits(SampleSize n) const {
    if (highest().value > n.value) {
        throw InputError(fmt::format("rank {} is above n = {}", highest().value, n.value));
    }
    if (!is_adjacent() && n > max_general_mixture_size) {
        throw InputError(fmt::format(
            "n = {} is past the limit of {} for a mixture that is not two adjacent ranks", n.value,
            max_general_mixture_size.value));
    }
}

BlendAt::BlendAt(Rational position) : position_(std::move(position)) {
    if (position_ < 1 || position_ > max_sample_size.value) {
        throw InputError("the position of a blend must be from 1 to n, not " +
                         in_quotes(exact_text(position_)));
    }
}

Mixture BlendAt::weights() const {
    const Rank upper{to_int64(ceil_of(position_))};
    return is_whole(position_) ? Mixture(upper)
                               : Mixture::adjacent(upper, position_ - (upper.value - 1));
}

std::optional<ResolvedPolicy> resolve(const Policy& policy, const Problem& problem) {
    require_fits(policy, problem.n);
    if (std::holds_alternative<Optimal>(policy)) return std::nullopt;
    if (std::holds_alternative<Saa>(policy)) return ResolvedPolicy{Mixture(saa_rank(problem))};
    if (const auto* mixture = std::get_if<Mixture>(&policy)) return ResolvedPolicy{*mixture};
    const auto* rule = std::get_if<QuantileRule>(&policy);
    const BlendAt blend =
        rule != nullptr ? BlendAt(quantile_position(*rule, problem)) : std::get<BlendAt>(policy);
    return ResolvedPolicy{blend.weights(), !is_whole(blend.position())};
}

void require_fits(const Policy& policy, SampleSize n) {
    if (const auto* mixture = std::get_if<Mixture>(&policy)) mixture->require_fits(n);
    const auto* blend = std::get_if<BlendAt>(&policy);
    if (blend != nullptr && blend->position() > n.value) {
        throw InputError(fmt::format("the position {} of the blend is above n = {}",
                                     exact_text(blend->position()), n.value));
    }
}

bool names_minimax(std::string_view word) {
    return word == "optimal" || word == "minimax";
}

Policy parse_policy(std::string_view text) {
    text = trimmed(text);
    if (text == "saa") return Saa{};
    if (names_minimax(text)) return Optimal{};
    const std::string_view argument = text.substr(text.find(':') + 1);
    if (text.starts_with("rank:")) return Mixture(parse_rank(argument));
    if (text.starts_with("mix:")) return parse_mixture(argument);
    if (text.starts_with("blend:")) return BlendAt(parse_number(argument));
    if (text.starts_with("quantile:")) return parse_quantile_rule(trimmed(argument));
    throw InputError(
        fmt::format("unknown policy {} (write saa, optimal or minimax, rank:18, mix:18=1/4,19=3/4, "
                    "blend:18.75 or "
                    "quantile:linear)",
                    in_quotes(text)));
}

std::string policy_text(const Policy& policy) {
    if (const auto* mixture = std::get_if<Mixture>(&policy)) return mixture_text(*mixture);
    if (const auto* blend = std::get_if<BlendAt>(&policy)) {
        return "blend:" + exact_text(blend->position());
    }
    if (const auto* rule = std::get_if<QuantileRule>(&policy)) {
        return fmt::format("quantile:{}", quantile_rule_name(*rule));
    }
    return std::holds_alternative<Saa>(policy) ? "saa" : "optimal";
}

}  // namespace fractile::internal
