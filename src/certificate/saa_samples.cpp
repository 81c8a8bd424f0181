// The kind `saa-samples`: a miss just before the answer, blocks of sizes, and the tail.
#include "certificate/saa_samples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificate/bracket.hpp"
#include "certificate/certify.hpp"
#include "certificate/quadratic.hpp"

namespace fractile::internal {
namespace {

/// Whether Cantelli's envelope of one side is within the target at n, and so at every larger size.
bool envelope_meets(const Rational& q, const Rational& target, std::int64_t n) {
    const Rational scale = target * (1 - q);
    const Quadratic room{scale * n * q * q - q, scale * (1 - 2 * n * q) + 1 + q,
                         scale * (n - 1) - 1};
    return room.is_non_negative_on(0, q);
}

/// The least horizon, not below `samples`, that the checker accepts.
std::int64_t cantelli_horizon(const Fractile& q, const Rational& target, SampleSize samples) {
    const auto meets = [&](std::int64_t n) {
        return envelope_meets(q.value(), target, n) && envelope_meets(1 - q.value(), target, n);
    };
    std::int64_t low = samples.value;
    std::int64_t high = max_certified_size.value + 1;
    if (!meets(high)) {
        throw Uncertifiable(
            fmt::format("the exact tail argument starts past n = {}, the limit for exact checking",
                        max_certified_size.value));
    }
    while (low < high) {
        const std::int64_t middle = (low + high) / 2;
        if (meets(middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return high;
}

void add_miss(Draft& draft, const Problem& problem, const Rational& target) {
    raise_digits(Digits{1}, "that the target is missed", [&](Digits digits) {
        for (const Side side : {Side::under, Side::over}) {
            const Curve curve = side_curve(problem, Mixture(saa_rank(problem)), side);
            const PeakBracket bracket = bracket_peak(curve, digits);
            if (bracket.low <= target) continue;
            draft.meter().evaluate(curve, bracket.y);
            draft.add(fmt::format("miss {} {}", problem.n.value, side_word(side)), {bracket.y});
            return true;
        }
        return false;
    });
}

/// Each has the least rank among the sizes, and the most samples above that rank.
CurvePair block_curves(const Fractile& q, std::int64_t first, std::int64_t last) {
    const std::int64_t first_rank = saa_rank({q, SampleSize{first}}).value;
    const std::int64_t last_rank = saa_rank({q, SampleSize{last}}).value;
    const std::int64_t spare = first - first_rank;
    return {{{q, SampleSize{first_rank + last - last_rank}}, Mixture(Rank{first_rank})},
            {{q.mirrored(), SampleSize{spare + last_rank}}, Mixture(Rank{spare + 1})}};
}

}  // namespace

std::vector<SaaBlock> longest_blocks(const Fractile& q, SampleSize from, SampleSize horizon,
                                     const std::function<bool(const CurvePair&)>& meets) {
    std::vector<SaaBlock> blocks;
    for (std::int64_t first = from.value; first < horizon.value;) {
        std::int64_t last = first;
        std::int64_t step = 1;
        const auto extends = [&] {
            return last + step < horizon.value && meets(block_curves(q, first, last + step));
        };
        for (; extends(); step *= 2) last += step;
        for (step /= 2; step > 0; step /= 2) {
            if (extends()) last += step;
        }
        blocks.push_back({fmt::format("block {} {}", first, last), block_curves(q, first, last)});
        first = last + 1;
    }
    return blocks;
}

void add_saa_tail(Draft& draft, const Fractile& q, const Rational& target, SampleSize from) {
    const std::int64_t horizon = cantelli_horizon(q, target, from);
    const auto meets = [&](const CurvePair& curves) {
        constexpr Digits digits{2};
        return bracket_peak(curves.under, digits).high <= target &&
               bracket_peak(curves.over, digits).high <= target;
    };
    for (const SaaBlock& block : longest_blocks(q, from, SampleSize{horizon}, meets)) {
        const auto& [under, over] = block.curves;
        add_side_brackets(draft, block.words,
                          {under, over, bracket_below(under, target, Digits{1}),
                           bracket_below(over, target, Digits{1})});
    }
    draft.add("horizon", {horizon});
}

Certificate certify_saa_samples(const Fractile& q, const Rational& target, SampleSize samples,
                                const CertificateGoal& goal) {
    require_certifiable_size(samples);
    Draft draft("saa-samples");
    draft.add_sample_claim(q, target, samples);
    if (samples.value > 1) add_miss(draft, {q, SampleSize{samples.value - 1}}, target);
    add_saa_tail(draft, q, target, samples);
    return std::move(draft).finish(goal.printed);
}

}  // namespace fractile::internal
