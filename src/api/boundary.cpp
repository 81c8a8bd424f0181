#include "api/boundary.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/arithmetic_state.hpp"
#include "base/deadline.hpp"
#include "base/parallel.hpp"
#include "numeric/ball.hpp"
#include "numeric/decimal.hpp"
#include "numeric/parse.hpp"

namespace fractile {
namespace {

thread_local Limits limits_of_thread;

/// The command's messages name its flag.
std::string in_library_words(std::string message) {
    constexpr std::string_view flag = "--time-limit";
    if (const std::size_t at = message.find(flag); at != std::string::npos) {
        message.replace(at, flag.size(), "the time limit");
    }
    return message;
}

}  // namespace

WithLimits::WithLimits(const Limits& limits) : outer_(limits_of_thread) {
    if (!(limits.seconds > 0 && limits.seconds <= internal::most_seconds)) {
        throw InputError(fmt::format("a time limit must be above 0 and at most {} seconds",
                                     internal::most_seconds));
    }
    if (limits.threads < 0) throw InputError("the number of threads cannot be negative");
    limits_of_thread = limits;
}

WithLimits::~WithLimits() {
    limits_of_thread = outer_;
}

namespace internal {

void run_guarded(fractile::Digits digits, const std::function<void(Digits)>& work) {
    const StandardArithmetic arithmetic;
    const auto& [seconds, threads, stop] = limits_of_thread;
    const TimeLimit time(Seconds{seconds}, stop);
    const ThreadLimit cores(threads > 0 ? threads : INT32_MAX);
    try {
        parse_count(std::to_string(digits.value), "digits", max_digits.value);
        work(Digits{digits.value});
    } catch (const InputError& error) {
        throw fractile::InputError(in_library_words(error.what()));
    } catch (const Undecided& reason) {
        throw fractile::Undecided(in_library_words(reason.what()));
    }
}

Fractile exact_fractile(const fractile::Fractile& q) {
    return Fractile(parse_number(q.text));
}

SampleSize checked_size(std::int64_t n) {
    return {parse_count(std::to_string(n), "n", max_sample_size.value)};
}

fractile::Enclosure published(const Interval& x, Digits digits) {
    DecimalEnclosure ends = print_outward(x, digits);
    const auto [lower, upper] = double_ends(x);
    return {std::move(ends.lo), std::move(ends.hi), lower, upper};
}

fractile::Enclosure published(const Rational& x, Digits digits) {
    fractile::Enclosure result = published(Interval(x, bits_for(digits)), digits);
    if (const std::optional<std::string> decimal = terminating_decimal(x)) {
        result.lo = result.hi = *decimal;
    }
    return result;
}

}  // namespace internal
}  // namespace fractile
