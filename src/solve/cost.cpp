#include "solve/cost.hpp"

#include <algorithm>
#include <cmath>

namespace fractile::internal {
namespace {

double bits_of(Digits digits) {
    return static_cast<double>(bits_for(digits).value);
}

/// One multiplication and a few additions in MPFR, fitted to timings from 2 to 520 words.
double operation_seconds(double bits) {
    return 60e-9 + 1.6e-9 * std::pow(bits / 64, 1.6);
}

/// The length of a tail sum whose rank is this share of n.
double tail_terms(double n, double share, double bits) {
    return std::min(n, std::sqrt(1.4 * bits * n * share * (1 - share)) + bits / 4);
}

double adjacent_seconds(double n, double share, Digits digits) {
    // Doubles lose about half a digit for each digit of n.
    const bool hardware_suffices = digits.value + std::log10(n) / 2 < 14.6;
    // Past some length the tails are integrals, whose cost depends on the precision alone.
    constexpr double longest_hardware_tails = 70e-6;
    constexpr double integral_operations_per_bit = 16;
    const double guess = 3e-6 + std::min(1.5e-9 * tail_terms(n, share, 53), longest_hardware_tails);
    if (hardware_suffices) return guess;
    const double bits = bits_of(digits);
    const double tail = std::min(tail_terms(n, share, bits), integral_operations_per_bit * bits);
    return guess + 2 * (tail + 100) * operation_seconds(bits);
}

/// How many bits it takes to tell q from the nearer of 0 and 1.
double nearness_to_an_end(const Fractile& q) {
    return static_cast<double>(leading_zero_bits(q.value() * (1 - q.value())));
}

double general_seconds(const Fractile& q, double n, Digits digits) {
    const double search_bits = 64 + 2 * nearness_to_an_end(q);
    const double search =
        (3000 + 4 * search_bits) * tail_terms(n, 0.5, 64) * operation_seconds(search_bits);
    const double bits = std::max(bits_of(digits), search_bits);
    return search + (200 * tail_terms(n, 0.5, bits) + 40 * n) * operation_seconds(bits);
}

/// Near q = 1/2 the two sides nearly tie, and telling them apart takes as many digits as q - 1/2
/// has leading zeros. The precision is found by doubling, in several comparisons.
double near_tie_seconds(const Problem& problem) {
    constexpr double nearest_in_hardware = 1e-12;
    constexpr double comparisons = 20;
    const Rational& q = problem.q.value();
    if (std::abs(truncated_double(q) - 0.5) > nearest_in_hardware || 2 * q == 1) return 0;
    const Digits digits = digits_in(Bits{leading_zero_bits(2 * q - 1) + 64});
    return comparisons * adjacent_seconds(static_cast<double>(problem.n.value), 0.5, digits);
}

}  // namespace

Seconds regret_cost(const Problem& problem, const Policy& policy, Digits digits) {
    const auto n = static_cast<double>(problem.n.value);
    if (const auto* mixture = std::get_if<Mixture>(&policy)) {
        if (!mixture->is_adjacent()) return {general_seconds(problem.q, n, digits)};
        const double share = std::min(1.0, static_cast<double>(mixture->highest().value) / n);
        return {adjacent_seconds(n, share, digits)};
    }
    const double one_rank = adjacent_seconds(n, truncated_double(problem.q.value()), digits);
    const double ranks = std::holds_alternative<Optimal>(policy) ? 5 : 1;
    return {ranks * one_rank + near_tie_seconds(problem)};
}

Seconds samples_cost(const Fractile& q, const Rational& target, SampleRule rule, Digits digits) {
    constexpr double bisection_steps = 40;
    if (rule == SampleRule::levi || rule == SampleRule::levi_uncapped) {
        return bisection_steps * levi_cost(q, default_digits) + levi_cost(q, digits);
    }
    const Problem problem{q, asymptotic_samples(q, target)};
    const Policy policy = rule == SampleRule::saa ? Policy(Saa{}) : Policy(Optimal{});
    // SAA's scan covers about as many ranks as the count of samples below q has spread.
    const double ranks = std::sqrt(static_cast<double>(problem.n.value) *
                                   truncated_double(q.value() * (1 - q.value())));
    const double steps = bisection_steps + (rule == SampleRule::saa ? 10 * ranks : 0);
    return {steps * regret_cost(problem, policy, Digits{5}).value +
            regret_cost(problem, policy, digits).value};
}

Seconds chance_cost(const Problem& problem, const Policy& policy, Digits digits) {
    const auto* mixture = std::get_if<Mixture>(&policy);
    const double ranks = mixture != nullptr ? static_cast<double>(mixture->terms().size()) : 1;
    const Policy each = mixture != nullptr ? Policy(Mixture(mixture->highest())) : policy;
    return ranks * (Seconds{1e-4} + regret_cost(problem, each, digits));
}

Seconds confident_samples_cost(const Fractile& q, const Rational& epsilon) {
    constexpr double blocks = 500;
    return blocks * chance_cost({q, asymptotic_samples(q, epsilon / 10)}, Saa{}, Digits{5});
}

Seconds levi_cost(const Fractile& q, Digits digits) {
    const double bits = bits_of(digits);
    return {(std::log2(bits) + nearness_to_an_end(q)) * 12 * bits * operation_seconds(bits)};
}

Seconds limit_cost(Digits digits) {
    const double bits = bits_of(digits);
    return {1e-4 + bits / 4 * operation_seconds(bits)};
}

}  // namespace fractile::internal
