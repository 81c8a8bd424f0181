// Ordering policies: mixtures and blends of order statistics, and the rules that choose them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "model/problem.hpp"
#include "model/quantile_rule.hpp"

namespace fractile::internal {

/// The largest n for a mixture that is not one rank or two adjacent ranks.
constexpr SampleSize max_general_mixture_size{10'000};

struct WeightedRank {
    Rank rank;
    Rational weight;
    bool operator==(const WeightedRank&) const = default;
};

/// Orders the order statistic D(rank) with probability `weight`.
class Mixture {
public:
    explicit Mixture(Rank rank);
    /// Drops zero weights and sorts by rank. Throws InputError for a repeated rank, a negative
    /// weight, or weights that do not add up to exactly 1.
    explicit Mixture(std::vector<WeightedRank> terms);
    /// Rank k with probability gamma, and rank k - 1 with the rest.
    static Mixture adjacent(Rank k, const Rational& gamma);

    /// Positive weights, by rising rank.
    [[nodiscard]] const std::vector<WeightedRank>& terms() const { return terms_; }
    [[nodiscard]] Rank highest() const { return terms_.back().rank; }
    /// Whether it is one rank or two adjacent ranks.
    [[nodiscard]] bool is_adjacent() const;
    /// Each rank r replaced by n + 1 - r.
    [[nodiscard]] Mixture mirrored(SampleSize n) const;
    /// Throws InputError for a rank above n, or an n past the limit for this kind of mixture.
    void require_fits(SampleSize n) const;

    bool operator==(const Mixture&) const = default;

private:
    std::vector<WeightedRank> terms_;
};

/// Sample average approximation: rank ceil(q n).
struct Saa {};
/// The minimax policy of Theorem 4.
struct Optimal {};

/// Interpolates between the order statistics on either side of a position: at 18.25 it orders
/// 3/4 D(18) + 1/4 D(19).
class BlendAt {
public:
    /// Throws InputError unless the position is from 1 to max_sample_size.
    explicit BlendAt(Rational position);

    [[nodiscard]] const Rational& position() const { return position_; }
    [[nodiscard]] Mixture weights() const;

private:
    Rational position_;
};

using Policy = std::variant<Saa, Optimal, Mixture, BlendAt, QuantileRule>;

/// What a policy does at one problem.
struct ResolvedPolicy {
    Mixture weights;
    /// Whether it orders the weighted mean of two adjacent ranks, rather than drawing one rank.
    /// Cost is convex in the order, and linear against Bernoulli demand, which is the worst. So a
    /// blend has the regret of its mixture there and in the worst case, and no more elsewhere.
    bool blends = false;

    bool operator==(const ResolvedPolicy&) const = default;
};

/// Nothing for Optimal, which has to be solved for. Throws as require_fits does.
std::optional<ResolvedPolicy> resolve(const Policy& policy, const Problem& problem);

/// Throws InputError if the policy is a mixture or a blend that does not fit n.
void require_fits(const Policy& policy, SampleSize n);

/// The minimax policy is read under either name, and always written "optimal".
bool names_minimax(std::string_view word);

/// Reads "saa", "optimal", "rank:18", "mix:18=1/4,19=3/4", "blend:18.75" or "quantile:linear".
/// Throws InputError.
Policy parse_policy(std::string_view text);

/// The form that parse_policy reads.
std::string policy_text(const Policy& policy);

}  // namespace fractile::internal
