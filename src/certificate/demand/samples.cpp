// The kind `demand-samples`: a miss, each size up to the worst case's own answer, and its tail.
#include <algorithm>
#include <optional>
#include <vector>

#include "base/parallel.hpp"
#include "certificate/certify.hpp"
#include "certificate/demand/table.hpp"
#include "certificate/saa_samples.hpp"
#include "certificate/saddle.hpp"

namespace fractile::internal {
namespace {

constexpr Digits sample_position_digits{7};

/// The nodes of a table, and the most cells that its subtable for pairs may have.
struct TableEffort {
    std::int64_t nodes;
    std::int64_t pair_cells;
};

/// The last is slow to check, and is tried only for a claim that is still open.
constexpr TableEffort small_table{128, 32};
constexpr TableEffort usual_table{1024, 128};
constexpr TableEffort large_table{4096, 512};

enum class Aim { meets, misses };

struct SizeFit {
    BlendAtSize blend;
    Strides strides;
};

/// The tightest bounds on the sample size that one table, or a closed form, can show.
class SampleFits {
public:
    /// `blends` are those of the sizes from 1 to just below the horizon.
    SampleFits(const std::vector<BlendAtSize>& blends, SampleSize answer, const Fractile& q,
               const Rational& target, const Distribution& demand, TableEffort effort)
        : demand_(demand),
          target_(target),
          effort_(effort),
          horizon_(static_cast<std::int64_t>(blends.size()) + 1) {
        if (needs_table(demand)) table_.emplace(q, demand, effort.nodes);
        const auto at_answer = blends.rend() - (answer.value - 1);
        for (auto blend = blends.rbegin(); blend != at_answer; ++blend) {
            const std::optional<SizeFit> fit = cheapest_fit(*blend, Aim::meets);
            if (!fit) break;
            falling_sizes_.push_back(*fit);
        }
        for (auto blend = at_answer; blend != blends.rend() && !miss_; ++blend) {
            miss_ = cheapest_fit(*blend, Aim::misses);
        }
    }

    [[nodiscard]] ValueBounds bounds() const {
        return {miss_ ? miss_->blend.problem.n.value + 1 : 1,
                horizon_ - static_cast<std::int64_t>(falling_sizes_.size())};
    }

    /// Adds the lines from the bounds to the last size.
    void add_to(Draft& draft) const {
        draft.add_bounds(bounds());
        if (table_) table_->add_nodes(draft);
        if (miss_) add_fit(draft, "miss", *miss_);
        std::for_each(falling_sizes_.rbegin(), falling_sizes_.rend(),
                      [&](const SizeFit& fit) { add_fit(draft, "size", fit); });
    }

private:
    [[nodiscard]] std::optional<SizeFit> cheapest_fit(const BlendAtSize& blend, Aim aim) const {
        if (!table_) {
            const ValueBounds regret = closed_form_bounds(blend, demand_, default_digits);
            const bool is_shown =
                aim == Aim::meets ? regret.upper <= target_ : regret.lower > target_;
            return is_shown ? std::optional(SizeFit{blend, {}}) : std::nullopt;
        }
        for (std::int64_t cells = 16; cells <= effort_.nodes; cells *= 2) {
            Strides strides{effort_.nodes / cells, 0};
            if (shows(blend, strides, aim)) return SizeFit{blend, strides};
            if (blend.g() == 1 || cells < small_table.nodes) continue;
            strides.pairs = effort_.nodes / std::min(cells / 4, effort_.pair_cells);
            if (shows(blend, strides, aim)) return SizeFit{blend, strides};
        }
        return std::nullopt;
    }

    [[nodiscard]] bool shows(const BlendAtSize& blend, Strides strides, Aim aim) const {
        const double target = truncated_double(target_);
        return aim == Aim::meets ? table_.value().high(blend, strides) < target
                                 : table_.value().low(blend, strides) > target;
    }

    void add_fit(Draft& draft, std::string_view keyword, const SizeFit& fit) const {
        draft.add(keyword, {fit.blend.problem.n.value});
        add_blend(draft, fit.blend, demand_);
        if (table_) table_->add_strides(draft, fit.blend, fit.strides, 1);
    }

    Distribution demand_;
    Rational target_;
    TableEffort effort_;
    std::int64_t horizon_;
    std::optional<DemandTable> table_;
    std::optional<SizeFit> miss_;
    std::vector<SizeFit> falling_sizes_;
};

SampleFits tightest_fits(const Fractile& q, const Rational& target, const BlendPolicy& policy,
                         const Distribution& demand, const SampleRequirement& found,
                         const CertificateGoal& goal) {
    const std::vector<BlendAtSize> blends =
        parallel_map(static_cast<std::size_t>(found.horizon.value - 1), [&](std::size_t i) {
            const SampleSize n{static_cast<std::int64_t>(i) + 1};
            return blend_at_size({q, n}, policy, sample_position_digits);
        });
    const auto fits_with = [&](TableEffort effort) {
        return SampleFits(blends, found.samples, q, target, demand, effort);
    };
    SampleFits fits = fits_with(small_table);
    if (fits.bounds().lower < fits.bounds().upper) fits = fits_with(usual_table);
    const bool is_open = goal.is_thorough ? fits.bounds().lower < fits.bounds().upper
                                          : !decides(fits.bounds(), goal.printed);
    if (is_open) fits = fits_with(large_table);
    if (decides(fits.bounds(), goal.printed)) return fits;
    throw Uncertifiable("the regret at some n is too near the target for the exact rule");
}

}  // namespace

Certificate certify_demand_samples(const Fractile& q, const Rational& target,
                                   const BlendPolicy& policy, const Distribution& demand,
                                   const SampleRequirement& found, const CertificateGoal& goal) {
    require_certifiable_size(found.horizon);
    require_short_for_demand(q.value());
    Draft draft("demand-samples");
    draft.add_target(q, target);
    add_demand_and_policy(draft, demand, policy);
    tightest_fits(q, target, policy, demand, found, goal).add_to(draft);
    draft.add("from", {found.horizon.value});
    if (std::holds_alternative<Saa>(policy)) {
        add_saa_tail(draft, q, target, found.horizon);
    } else {
        add_policy_within(draft, {q, found.horizon}, target);
    }
    return std::move(draft).finish(goal.printed);
}

}  // namespace fractile::internal
