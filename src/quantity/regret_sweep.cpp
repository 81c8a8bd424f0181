// The worst-case regret at many sizes, as pairs of doubles.
#include <algorithm>

#include "base/parallel.hpp"
#include "quantity/quantities.hpp"
#include "solve/peak/rank_sweep.hpp"

namespace fractile::internal::quantity {
namespace {

/// Finds the rank of SAA, or of a policy that is one rank, without exact fractions.
class QuickRank {
public:
    explicit QuickRank(const Arguments& at) {
        constexpr std::int64_t largest_denominator = INT64_MAX / (max_sample_size.value + 1);
        const Rational& q = at.q.value().value();
        if (std::holds_alternative<Saa>(at.policy) && denominator(q) <= largest_denominator) {
            top_ = to_int64(numerator(q));
            bottom_ = to_int64(denominator(q));
        }
    }

    /// Nothing if the policy is not one rank there.
    [[nodiscard]] std::optional<Rank> at(const Arguments& others, SampleSize n) const {
        if (bottom_ != 0) return Rank{(top_ * n.value + bottom_ - 1) / bottom_};
        const std::optional<ResolvedPolicy> resolved = resolve(others.policy, {*others.q, n});
        if (!resolved || resolved->weights.terms().size() > 1) return std::nullopt;
        return resolved->weights.highest();
    }

private:
    std::int64_t top_ = 0;
    std::int64_t bottom_ = 0;
};

Arguments at_size(Arguments at, std::int64_t n) {
    at.n = SampleSize{n};
    return at;
}

/// From a few sizes, spread evenly over the list.
Seconds sweep_cost(const Arguments& at, std::span<const std::int64_t> sizes, Digits digits) {
    const std::size_t priced = std::min<std::size_t>(sizes.size(), 8);
    return total_cost(priced, [&](std::size_t i) {
        const double share = static_cast<double>(sizes.size()) / static_cast<double>(priced);
        return share * regret().cost(at_size(at, sizes[i * sizes.size() / priced]), digits);
    });
}

}  // namespace

std::vector<DoubleEnds> worst_regrets(const Arguments& at, std::span<const std::int64_t> sizes,
                                      Digits digits) {
    constexpr std::size_t rows_in_a_task = 64;
    if (sizes.empty()) return {};
    const auto [least, most] = std::ranges::minmax(sizes);
    for (const std::int64_t n : {least, most}) require_fits(at.policy, SampleSize{n});
    const Digits useful{std::min(digits.value, std::numeric_limits<double>::max_digits10)};
    require_affordable(sweep_cost(at, sizes, useful));

    const QuickRank ranks(at);
    const RankSweep sweep(*at.q, useful);
    const auto row = [&](std::int64_t n) {
        const std::optional<Rank> rank = ranks.at(at, SampleSize{n});
        const auto quick = rank ? sweep.worst_regret(SampleSize{n}, *rank) : std::nullopt;
        return quick ? *quick : double_ends(regret().real(at_size(at, n)).enclose(useful));
    };
    std::vector<DoubleEnds> regrets(sizes.size());
    parallel_for((sizes.size() - 1) / rows_in_a_task + 1, [&](std::size_t task) {
        require_time_left();
        const std::size_t end = std::min(sizes.size(), (task + 1) * rows_in_a_task);
        for (std::size_t i = task * rows_in_a_task; i < end; ++i) regrets[i] = row(sizes[i]);
    });
    return regrets;
}

}  // namespace fractile::internal::quantity
