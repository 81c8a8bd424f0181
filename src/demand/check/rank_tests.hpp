// Bounds on the chance that independent draws from one distribution fall in an order as striking as
// that of a history. They hold for every distribution, ties included, because all orders of the
// values that were drawn are equally likely. They are computed in floating point, and so serve for
// warnings only.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace fractile::internal {

/// Some periods of a history, chosen without a look at their values.
struct RankGroup {
    std::size_t count = 0;
    /// Of their scores.
    double sum = 0;

    RankGroup& operator+=(const RankGroup& other) {
        count += other.count;
        sum += other.sum;
        return *this;
    }
};

class RankedValues {
public:
    explicit RankedValues(std::span<const double> values);

    /// For each value its rank less the mean rank. Equal values share the mean of their ranks.
    [[nodiscard]] const std::vector<double>& scores() const { return scores_; }
    /// How often each distinct value occurs, from the smallest on.
    [[nodiscard]] const std::vector<std::uint32_t>& counts() const { return counts_; }

    /// Kendall's S: how many more pairs of periods rise than fall.
    [[nodiscard]] double rising_pairs() const;
    /// Whether an S as far from 0, on either side, has at most this chance.
    [[nodiscard]] bool is_rare_trend(double pairs, double chance) const;
    /// Whether a group of this size has a sum as far from 0, on either side, with at most this
    /// chance.
    [[nodiscard]] bool is_rare_group(RankGroup group, double chance) const;

private:
    [[nodiscard]] double log_moment_bound(std::size_t count, double t) const;

    /// For each value, the place of its count.
    std::vector<std::uint32_t> levels_;
    std::vector<std::uint32_t> counts_;
    std::vector<double> scores_;
    double score_variance_ = 0;
};

/// Whether the largest value is so much more frequent than those just below it that, if it were no
/// likelier than they are, this would have about that chance or less.
bool has_pile_at_top(const std::vector<std::uint32_t>& counts, double chance);

}  // namespace fractile::internal
