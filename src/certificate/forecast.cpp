#include "certificate/forecast.hpp"

#include "certificate/work.hpp"
#include "solve/cost.hpp"
#include "solve/fixed/expected_regret.hpp"
#include "solve/fixed/least_samples.hpp"

namespace fractile::internal {
namespace {

/// Mostly the wait until the file is on the disk.
constexpr Seconds file_cost{0.7e-3};

bool is_past_checker(SampleSize n) {
    return n > max_certified_size;
}

double count_of(SizeRange sizes) {
    return static_cast<double>(sizes.last.value - sizes.first.value + 1);
}

/// The cost of one size, with the bounds on it that the checker will test.
Seconds peaks_cost(const Problem& problem, const Policy& policy, Digits digits) {
    const auto* mixture = std::get_if<Mixture>(&policy);
    const double solves = mixture != nullptr && !mixture->is_adjacent() ? 1 : 10;
    return solves * regret_cost(problem, policy, Digits{digits.value + 5});
}

/// Exponential and discrete demand have exact sums, and the others a table of fixed length.
Seconds demand_size_cost(const Fractile& q, SampleSize n, const Distribution& demand) {
    if (std::holds_alternative<Discrete>(demand)) {
        return 2 * expected_regret_cost({q, n}, Optimal{}, demand, default_digits);
    }
    if (!std::holds_alternative<Exponential>(demand)) return {0};
    return {0.4e-6 * truncated_double(q.value() * n.value)};
}

}  // namespace

Seconds peak_certificate_cost(const Problem& problem, const Policy& policy, Digits digits) {
    if (is_past_checker(problem.n)) return {0};
    return file_cost + peaks_cost(problem, policy, digits);
}

Seconds saa_range_certificate_cost(const Fractile& least, const Fractile& most, SampleSize n,
                                   Digits digits) {
    if (is_past_checker(n)) return {0};
    const double ranks = 1 + truncated_double((most.value() - least.value()) * n.value);
    return file_cost + ranks * peaks_cost({least, n}, Saa{}, digits);
}

Seconds demand_certificate_cost(const Problem& problem, const Distribution& demand) {
    if (is_past_checker(problem.n)) return {0};
    constexpr Seconds table_cost{25e-3};
    const bool has_table =
        std::holds_alternative<Pareto>(demand) || std::holds_alternative<LogNormal>(demand);
    return file_cost + (has_table ? table_cost : demand_size_cost(problem.q, problem.n, demand));
}

Seconds samples_certificate_cost(const Fractile& q, const Rational& target, SampleRule rule) {
    const Seconds found = file_cost + samples_cost(q, target, rule, Digits{2});
    if (rule != SampleRule::saa) return found;
    return found + Seconds{3e-5 * static_cast<double>(asymptotic_samples(q, target).value)};
}

Seconds samples_certificate_cost(const Fractile& q, const Rational& target, SampleRule rule,
                                 const Distribution& demand) {
    const SampleSize horizon = asymptotic_samples(q, target);
    return samples_certificate_cost(q, target, rule) +
           samples_cost(q, target, rule, demand, Digits{2}) +
           static_cast<double>(horizon.value) / 2 * demand_size_cost(q, horizon, demand);
}

Seconds saddle_certificate_cost(const Fractile& q, SizeRange sizes, Digits digits) {
    if (is_past_checker(sizes.last)) return {0};
    return file_cost + count_of(sizes) * peaks_cost({q, sizes.last}, Optimal{}, digits);
}

Seconds all_ranks_certificate_cost(SizeRange sizes) {
    if (is_past_checker(sizes.last)) return {0};
    const double ranks =
        count_of(sizes) * static_cast<double>(sizes.first.value + sizes.last.value) / 2;
    return file_cost + Seconds{45e-6 * ranks};
}

Seconds assumption_1_certificate_cost() {
    return file_cost;
}

Seconds levi_certificate_cost(const Fractile& q, Digits digits) {
    return file_cost + 2 * levi_cost(q, digits);
}

Seconds limit_certificate_cost(Digits digits) {
    return file_cost + 2 * limit_cost(digits);
}

}  // namespace fractile::internal
