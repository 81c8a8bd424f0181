#include "certificate/work.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificate/certificate.hpp"

namespace fractile::internal {
namespace {

constexpr std::int64_t max_weights_length = 1'000'000;

std::int64_t length_of_weights(const Mixture& mixture) {
    std::int64_t length = 0;
    for (const WeightedRank& term : mixture.terms()) length += binary_length(term.weight);
    if (length > max_weights_length) {
        throw Uncertifiable(
            fmt::format("the weights are past the checker's limit of {} bits", max_weights_length));
    }
    return length;
}

}  // namespace

void require_certifiable_size(SampleSize n) {
    if (n > max_certified_size) {
        throw Uncertifiable(fmt::format("n = {} is past the limit of {} for exact checking",
                                        n.value, max_certified_size.value));
    }
}

void require_work_for_all_ranks(SizeRange sizes) {
    WorkMeter meter;
    for (std::int64_t n = sizes.first.value; n <= sizes.last.value; ++n) {
        // Ranks n / 4 .. 3 n / 4 alone take 2 n evaluations, each of at least n / 4 terms.
        for (std::int64_t i = 0; i < 2 * n; ++i) {
            meter.evaluate_tail(SampleSize{n}, Rank{(n + 3) / 4}, 0);
        }
    }
}

void WorkMeter::include(const Rational& number) {
    included_length_ += binary_length(number);
}

void WorkMeter::evaluate(const Curve& curve, const Rational& a) {
    const std::int64_t weights_length = length_of_weights(curve.mixture);
    for (const WeightedRank& term : curve.mixture.terms()) {
        charge(curve.problem.n, term.rank, a, weights_length);
    }
}

void WorkMeter::evaluate(const Curve& curve, Rank rank, const Rational& a) {
    charge(curve.problem.n, rank, a, length_of_weights(curve.mixture));
}

void WorkMeter::charge(SampleSize n, Rank rank, const Rational& a, std::int64_t weights_length) {
    require_certifiable_size(n);
    const std::int64_t point_bits = binary_digits(denominator(a));
    const std::int64_t terms = std::min(rank.value, n.value + 1 - rank.value);
    const Integer words = 1 + (n.value * (point_bits + 2) + included_length_ + weights_length) / 64;
    spend(words * (terms * (1 + point_bits / 64) + 64 * sqrt(words) + 100));
}

void WorkMeter::operate(std::int64_t length) {
    const Integer words = 1 + length / 64;
    spend(words * (64 * sqrt(words) + 500));
}

void WorkMeter::spend(const Integer& units) {
    const Integer total = work_ + units;
    if (total > max_checker_work) {
        throw Uncertifiable(
            "exact checking would pass the limit of 10^10 units of work, which grows with n and "
            "the digits");
    }
    work_ = to_int64(total);
}

}  // namespace fractile::internal
