// The public functions for the quantities.
#include "fractile/fractile.hpp"

#include <algorithm>

#include "api/boundary.hpp"
#include "numeric/parse.hpp"
#include "quantity/quantities.hpp"

namespace fractile {
namespace {

namespace quantity = internal::quantity;
using internal::exact_fractile;
using internal::guarded;
using internal::published;

internal::Arguments checked_arguments(const Fractile& q, std::int64_t n) {
    return internal::arguments_at({exact_fractile(q), internal::checked_size(n)});
}

}  // namespace

WorstCase worst_case(const Fractile& q, std::int64_t n, std::string_view policy, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at = checked_arguments(q, n).with(internal::parse_policy(policy));
        internal::require_fits(at.policy, *at.n);
        internal::require_affordable(quantity::regret().cost(at, checked));
        const internal::WorstCase worst = quantity::worst_case(at, checked);
        return WorstCase{published(worst.regret, checked), published(worst.mu, checked),
                         worst.attained};
    });
}

Enclosures regrets(const Fractile& q, const std::vector<std::int64_t>& sizes,
                   std::string_view policy, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at{.q = exact_fractile(q),
                                     .policy = internal::parse_policy(policy)};
        if (!sizes.empty()) {
            const auto [least, most] = std::ranges::minmax(sizes);
            for (const std::int64_t n : {least, most}) internal::checked_size(n);
        }
        Enclosures result;
        result.lower.reserve(sizes.size());
        result.upper.reserve(sizes.size());
        for (const auto& [lower, upper] : quantity::worst_regrets(at, sizes, checked)) {
            result.lower.push_back(lower);
            result.upper.push_back(upper);
        }
        return result;
    });
}

Minimax minimax(const Fractile& q, std::int64_t n, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at = checked_arguments(q, n);
        internal::require_affordable(quantity::minimax_cost(at, checked));
        const internal::Minimax found = quantity::minimax(at, checked);
        Minimax result{
            found.k.value, published(found.gamma, checked), published(found.regret, checked), {}};
        if (found.prior) {
            result.prior = {published(found.prior->mu_minus, checked),
                            published(found.prior->mu_plus, checked),
                            published(found.prior->delta, checked)};
        }
        return result;
    });
}

SampleSize sample_size(const Fractile& q, const Target& target, std::string_view policy,
                       Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at{.q = exact_fractile(q),
                                     .target = internal::parse_number(target.text),
                                     .rule = internal::parse_sample_rule(policy)};
        internal::require_target(*at.target);
        internal::require_affordable(quantity::requirement_cost(at, checked));
        const internal::SampleRequirement found = quantity::sample_requirement(at, checked);
        SampleSize result{found.samples.value, {}, found.horizon.value};
        if (found.regret_before) result.regret_before = published(*found.regret_before, checked);
        return result;
    });
}

Limit limit(const Fractile& q, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Fractile exact_q = exact_fractile(q);
        const quantity::Limit found(checked);
        return Limit{published(found.constant(), checked), published(found.argmax(), checked),
                     published(found.c_star(exact_q), checked)};
    });
}

std::string_view version() {
    return FRACTILE_VERSION;
}

}  // namespace fractile
