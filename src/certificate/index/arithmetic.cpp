#include "certificate/index/arithmetic.hpp"

#include <algorithm>
#include <map>

#include "certificate/bounds.hpp"
#include "model/binomial.hpp"
#include "numeric/normal.hpp"

namespace fractile::internal {
namespace {

using Operands = std::vector<ValueBounds>;
using IndexOperation = KnownBounds (*)(const Operands&, WorkMeter&);

/// Half of the checker's limit, since its ends may be longer than these.
constexpr std::int64_t max_end_length = 500'000;
constexpr long max_exp_argument = 10'000;
constexpr long function_work = 100'000;
constexpr Bits function_bits{256};

void require_short_end(const Integer& length) {
    if (length > max_end_length) throw Uncertifiable("a number is too long for exact checking");
}

ValueBounds spanned_by(std::initializer_list<Rational> values) {
    return {std::min(values), std::max(values)};
}

bool holds_zero(const ValueBounds& x) {
    return x.lower <= 0 && x.upper >= 0;
}

ValueBounds sum_bounds(const ValueBounds& x, const ValueBounds& y) {
    return {x.lower + y.lower, x.upper + y.upper};
}

ValueBounds product_bounds(const ValueBounds& x, const ValueBounds& y) {
    return spanned_by({x.lower * y.lower, x.lower * y.upper, x.upper * y.lower, x.upper * y.upper});
}

ValueBounds least_bounds(const ValueBounds& x, const ValueBounds& y) {
    return {std::min(x.lower, y.lower), std::min(x.upper, y.upper)};
}

ValueBounds greatest_bounds(const ValueBounds& x, const ValueBounds& y) {
    return {std::max(x.lower, y.lower), std::max(x.upper, y.upper)};
}

template <ValueBounds (*Step)(const ValueBounds&, const ValueBounds&)>
KnownBounds from_the_left(const Operands& operands, WorkMeter& meter) {
    ValueBounds result = operands.at(0);
    for (std::size_t i = 1; i < operands.size(); ++i) {
        meter.operate(length_of(result) + length_of(operands[i]));
        result = Step(result, operands[i]);
        require_short_end(length_of(result));
    }
    return result;
}

KnownBounds difference_bounds(const Operands& x, WorkMeter& /*meter*/) {
    return sum_bounds(x.at(0), negated(x.at(1)));
}

KnownBounds quotient_bounds(const Operands& x, WorkMeter& /*meter*/) {
    if (holds_zero(x.at(1))) return std::nullopt;
    return product_bounds(x[0], {1 / x[1].upper, 1 / x[1].lower});
}

KnownBounds magnitude_bounds(const Operands& x, WorkMeter& /*meter*/) {
    ValueBounds result = spanned_by({abs(x.at(0).lower), abs(x[0].upper)});
    if (holds_zero(x[0])) result.lower = 0;
    return result;
}

template <Integer (*Round)(const Rational&)>
KnownBounds rounded_ends(const Operands& x, WorkMeter& /*meter*/) {
    return ValueBounds{Round(x.at(0).lower), Round(x[0].upper)};
}

/// Holds every enclosure of the value that is no wider than 2^-128 times `scale`.
ValueBounds with_checker_width(const Interval& value, const Interval& scale) {
    const Interval roomy = value + plus_or_minus(ldexp(scale, -127));
    return {roomy.lower(), roomy.upper()};
}

KnownBounds sqrt_at(const Rational& x) {
    if (x < 0) return std::nullopt;
    if (const std::optional<Rational> root = rational_root(x, 2)) return ValueBounds{*root, *root};
    const Interval value = sqrt(Interval(x, function_bits));
    return with_checker_width(value, value);
}

KnownBounds exp_at(const Rational& x) {
    if (x == 0) return ValueBounds{1, 1};
    if (x > max_exp_argument) throw Uncertifiable("an exponential is too large for exact checking");
    const Interval value = exp(Interval(std::max(x, Rational(-max_exp_argument)), function_bits));
    ValueBounds result = with_checker_width(value, value);
    if (x < -max_exp_argument) result.lower = 0;
    return result;
}

KnownBounds log_at(const Rational& x) {
    if (x <= 0) return std::nullopt;
    if (x == 1) return ValueBounds{0, 0};
    const Interval value = log(Interval(x, function_bits));
    return with_checker_width(value, 1 + abs(value));
}

KnownBounds normal_cdf_at(const Rational& x) {
    if (x == 0) return ValueBounds{fraction(1, 2), fraction(1, 2)};
    return with_checker_width(normal_cdf(Interval(x, function_bits)), Interval(1, function_bits));
}

template <KnownBounds (*At)(const Rational&)>
KnownBounds rising_function(const Operands& x, WorkMeter& meter) {
    meter.spend(2 * function_work);
    meter.operate(length_of(x.at(0)));
    const KnownBounds first = At(x[0].lower);
    const KnownBounds last = At(x[0].upper);
    if (!first || !last) return std::nullopt;
    return ValueBounds{first->lower, last->upper};
}

KnownBounds whole_power_bounds(const ValueBounds& x, const Integer& exponent, WorkMeter& meter) {
    if (exponent == 0) return ValueBounds{1, 1};
    if (exponent < 0 && holds_zero(x)) return std::nullopt;
    const Integer length = abs(exponent) * length_of(x);
    require_short_end(length);
    meter.operate(to_int64(length));
    const std::int64_t times = to_int64(exponent);
    const Rational first = power(x.lower, times);
    return spanned_by({first, power(x.upper, times), holds_zero(x) ? Rational(0) : first});
}

KnownBounds power_bounds(const Operands& x, WorkMeter& meter) {
    if (const auto whole = whole_value(x.at(1))) return whole_power_bounds(x[0], *whole, meter);
    const KnownBounds logarithm = rising_function<log_at>({x[0]}, meter);
    if (!logarithm) return std::nullopt;
    return rising_function<exp_at>({product_bounds(*logarithm, x[1])}, meter);
}

KnownBounds binomial_tail_bounds(const Operands& x, WorkMeter& meter) {
    const std::optional<Integer> size = whole_value(x.at(0));
    const std::optional<Integer> rank = whole_value(x.at(1));
    const ValueBounds& chance = x.at(2);
    if (!size || !rank || *size < 0 || chance.lower < 0 || chance.upper > 1) return std::nullopt;
    const SampleSize n{to_int64(std::min(*size, Integer(max_sample_size.value)))};
    require_certifiable_size(n);
    if (*rank <= 0) return ValueBounds{1, 1};
    if (*rank > *size) return ValueBounds{0, 0};
    const auto tail = [&, r = Rank{to_int64(*rank)}](const Rational& a) {
        meter.evaluate_tail(n, r, a);
        require_short_end(Integer(n.value) * binary_digits(denominator(a)));
        return exact_binomial_tail(n, r, a);
    };
    return ValueBounds{tail(chance.lower), tail(chance.upper)};
}

KnownBounds choose_bounds(const Operands& x, WorkMeter& meter) {
    const std::optional<Integer> size = whole_value(x.at(0));
    const std::optional<Integer> taken = whole_value(x.at(1));
    if (!size || !taken || *size < 0) return std::nullopt;
    const SampleSize n{to_int64(std::min(*size, Integer(max_sample_size.value)))};
    require_certifiable_size(n);
    meter.operate(n.value);
    const Rational ways = *taken < 0 || *taken > *size ? 0 : choose(n.value, to_int64(*taken));
    return ValueBounds{ways, ways};
}

const std::map<std::string_view, IndexOperation>& index_operations() {
    static const std::map<std::string_view, IndexOperation> operations{
        {"+", from_the_left<sum_bounds>},
        {"*", from_the_left<product_bounds>},
        {"min", from_the_left<least_bounds>},
        {"max", from_the_left<greatest_bounds>},
        {"-", difference_bounds},
        {"/", quotient_bounds},
        {"^", power_bounds},
        {"abs", magnitude_bounds},
        {"floor", rounded_ends<floor_of>},
        {"ceil", rounded_ends<ceil_of>},
        {"sqrt", rising_function<sqrt_at>},
        {"exp", rising_function<exp_at>},
        {"log", rising_function<log_at>},
        {"normal-cdf", rising_function<normal_cdf_at>},
        {"choose", choose_bounds},
        {"binomial-tail", binomial_tail_bounds}};
    return operations;
}

}  // namespace

std::optional<Rational> exact_value(const KnownBounds& bounds) {
    if (!bounds || bounds->lower != bounds->upper) return std::nullopt;
    return bounds->lower;
}

std::optional<Integer> whole_value(const KnownBounds& bounds) {
    const std::optional<Rational> value = exact_value(bounds);
    if (!value || !is_whole(*value)) return std::nullopt;
    return numerator(*value);
}

bool is_arithmetic(std::string_view op) {
    return index_operations().contains(op);
}

bool is_aggregate(std::string_view op) {
    return op == "minimum" || op == "maximum" || op == "mean";
}

KnownBounds apply_arithmetic(std::string_view op, const std::vector<KnownBounds>& operands,
                             WorkMeter& meter) {
    Operands known;
    std::int64_t length = 0;
    for (const KnownBounds& operand : operands) {
        if (!operand) return std::nullopt;
        known.push_back(*operand);
        if (known.size() <= 3) length += length_of(*operand);  // A longer list pays by the step.
    }
    meter.operate(length);
    KnownBounds result = index_operations().at(op)(known, meter);
    if (result) require_short_end(length_of(*result));
    return result;
}

ValueBounds pi_bounds() {
    return with_checker_width(Interval::pi(function_bits), Interval(1, function_bits));
}

std::int64_t length_of(const ValueBounds& bounds) {
    return binary_length(bounds.lower) + binary_length(bounds.upper);
}

}  // namespace fractile::internal
