#include "solve/samples.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "solve/levi.hpp"
#include "solve/minimax.hpp"
#include "solve/policy_regret.hpp"
#include "solve/saa_bounds.hpp"
#include "solve/size_scan.hpp"

namespace fractile::internal {
namespace {

constexpr std::array<std::string_view, 4> sample_rule_names{"saa", "optimal", "levi",
                                                            "levi-uncapped"};

std::int64_t clamped_size(double n) {
    const auto largest = static_cast<double>(max_sample_size.value);
    return n < largest ? static_cast<std::int64_t>(n) + 1 : max_sample_size.value;
}

class SampleSearch {
public:
    SampleSearch(Fractile q, Rational target, SampleRule rule)
        : q_(std::move(q)), target_(std::move(target)), rule_(rule) {}

    [[nodiscard]] Real regret(std::int64_t n) const {
        const Problem problem{q_, SampleSize{n}};
        if (rule_ == SampleRule::saa) return policy_worst_regret(problem, Saa{});
        if (rule_ == SampleRule::optimal) return minimax_regret(problem);
        return levi_bound(
            problem, rule_ == SampleRule::levi ? LeviIntegrand::capped : LeviIntegrand::uncapped);
    }

    /// For a regret that never rises with n: the first n that meets the target.
    [[nodiscard]] std::int64_t bisect() const {
        std::int64_t missed = 0;
        std::int64_t met = asymptotic_samples(q_, target_).value;
        while (!meets_target(met)) {
            missed = met;
            met = next_size(met, met);
        }
        while (met - missed > 1) {
            const std::int64_t middle = missed + (met - missed) / 2;
            (meets_target(middle) ? met : missed) = middle;
        }
        return met;
    }

    /// An n from which on SAA's envelope meets the target.
    [[nodiscard]] std::int64_t saa_horizon() const {
        std::int64_t n = asymptotic_samples(q_, target_).value;
        // The envelope gives away about one rank, which costs this many samples.
        const double slack = std::sqrt(static_cast<double>(n) / variance());
        std::int64_t stride = clamped_size(slack / 2);
        while (!saa_envelope_meets(q_, SampleSize{n}, target_)) {
            n = next_size(n, stride);
            stride += stride / 2 + 1;
        }
        return n;
    }

    /// For one size this is decided. For several, false may also mean that the bound is too weak.
    [[nodiscard]] bool saa_meets(SizeRange sizes) const {
        if (sizes.first == sizes.last) return meets_target(sizes.first.value);
        return saa_block_meets(q_, sizes, worse_side_of, target_);
    }

private:
    [[nodiscard]] bool meets_target(std::int64_t n) const {
        return decide_at_most(regret(n), target_, fmt::format("the regret at n = {}", n));
    }

    [[nodiscard]] double variance() const {
        return truncated_double(q_.value() * (1 - q_.value()));
    }

    [[nodiscard]] std::int64_t next_size(std::int64_t n, std::int64_t stride) const {
        if (n < max_sample_size.value) return std::min(n + stride, max_sample_size.value);
        throw InputError(
            fmt::format("proving a target of {} at q = {} takes n past the limit of {}",
                        in_quotes(exact_text(target_)), in_quotes(exact_text(q_.value())),
                        max_sample_size.value));
    }

    Fractile q_;
    Rational target_;
    SampleRule rule_;
};

}  // namespace

SampleRule parse_sample_rule(std::string_view text) {
    if (names_minimax(trimmed(text))) return SampleRule::optimal;
    const auto* found =
        std::find(sample_rule_names.begin(), sample_rule_names.end(), trimmed(text));
    if (found == sample_rule_names.end()) {
        throw InputError(
            fmt::format("a sample size is for the policy saa, optimal (or minimax), levi or "
                        "levi-uncapped, not {}",
                        in_quotes(text)));
    }
    return static_cast<SampleRule>(found - sample_rule_names.begin());
}

std::string_view sample_rule_text(SampleRule rule) {
    return sample_rule_names.at(static_cast<std::size_t>(rule));
}

SampleSize asymptotic_samples(const Fractile& q, const Rational& target) {
    const Rational spread = q.value() * (1 - q.value()) * target * target;
    return SampleSize{spread > 1 ? 1 : clamped_size(0.17 * 0.17 / truncated_double(spread))};
}

void require_target(const Rational& target) {
    if (target <= 0) {
        throw InputError("a target must be above 0, not " + in_quotes(exact_text(target)));
    }
}

SampleRequirement required_samples(const Fractile& q, const Rational& target, SampleRule rule,
                                   Digits digits) {
    require_target(target);
    // The minimax regret never rises, as a policy may ignore a sample, and nor does Levi's bound.
    // SAA's regret is a saw-tooth, so it needs an envelope and a scan.
    const SampleSearch search(q, target, rule);
    const bool is_saa = rule == SampleRule::saa;
    const std::int64_t horizon = is_saa ? search.saa_horizon() : search.bisect();
    const auto meets = [&](SizeRange sizes) { return search.saa_meets(sizes); };
    const std::int64_t samples = is_saa ? scan_down(SampleSize{horizon}, meets).value : horizon;

    SampleRequirement result{SampleSize{samples}, std::nullopt, SampleSize{horizon}};
    if (samples > 1) result.regret_before = search.regret(samples - 1).enclose(digits);
    return result;
}

}  // namespace fractile::internal
