#include "formula/value/elementary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "base/strings.hpp"
#include "formula/value/probability.hpp"

namespace fractile::internal {
namespace {

/// A function of which the algebra knows only that equal arguments give equal values.
Scalar opaque_function(std::string_view name, Interval (*function)(const Interval&),
                       const Scalar& x) {
    return Scalar(Scalar::Recipe{
        [=](Digits digits) { return function(x.bound(digits)); },
        [=] { return NormalForm::atom(fmt::format("{}({})", name, x.form().text())); },
        x.most_digits()});
}

Scalar scalar_pi() {
    return Scalar(Scalar::Recipe{[](Digits digits) { return Interval::pi(bits_for(digits)); },
                                 [] { return NormalForm::atom("pi"); }, most_elementary_digits});
}

Scalar scalar_sqrt(const Scalar& x) {
    const int sign = proved_sign(x, "a number under a root");
    if (sign < 0) throw InputError("the square root of a negative number");
    if (sign == 0) return whole_scalar(0);
    if (x.fraction() != nullptr) {
        if (auto root = rational_root(*x.fraction(), 2)) return Scalar(std::move(*root));
    }
    return Scalar(Scalar::Recipe{[=](Digits digits) { return sqrt(x.bound(digits)); },
                                 [=] { return x.form().square_root(); }, x.most_digits()});
}

Scalar scalar_exp(const Scalar& x) {
    if (is_fraction(x, 0)) return whole_scalar(1);
    require_moderate(x);
    return opaque_function("exp", exp, x);
}

Scalar scalar_log(const Scalar& x) {
    if (proved_sign(x, "the argument of log") <= 0) {
        throw InputError("the logarithm of a number that is not above 0");
    }
    return is_fraction(x, 1) ? whole_scalar(0) : opaque_function("log", log, x);
}

/// For x > 0.
Scalar whole_power(const Scalar& x, std::int64_t exponent) {
    const std::int64_t times = std::abs(exponent);
    if (x.fraction() != nullptr && times <= longest_eager_fraction / binary_length(*x.fraction())) {
        return Scalar(power(*x.fraction(), exponent));
    }
    require_moderate(whole_scalar(exponent) * opaque_function("log", log, x));
    const Scalar raised(Scalar::Recipe{[=](Digits digits) { return pow(x.bound(digits), times); },
                                       [=] { return x.form().raised(times); }, x.most_digits()});
    return exponent >= 0 ? raised : whole_scalar(1) / raised;
}

Scalar power_of_positive(const Scalar& x, const Scalar& y) {
    if (is_fraction(x, 1)) return x;
    const Rational* exponent = y.fraction();
    if (exponent != nullptr && fits_int64(abs(numerator(*exponent)))) {
        const std::int64_t above = to_int64(numerator(*exponent));
        const Integer below = denominator(*exponent);
        if (below == 1) return whole_power(x, above);
        if (below == 2) return whole_power(scalar_sqrt(x), above);
        const auto root =
            x.fraction() != nullptr ? rational_root(*x.fraction(), below) : std::nullopt;
        if (root) return whole_power(Scalar(*root), above);
    }
    return scalar_exp(y * scalar_log(x));
}

/// 0^0 is 1, and a negative number has only whole powers.
Scalar scalar_power(const Scalar& x, const Scalar& y) {
    const int sign = proved_sign(x, "the base of a power");
    if (sign > 0) return power_of_positive(x, y);
    if (sign == 0) {
        const int exponent_sign = proved_sign(y, "an exponent of 0");
        if (exponent_sign < 0) throw InputError("division by zero: 0 to a negative power");
        return whole_scalar(exponent_sign == 0 ? 1 : 0);
    }
    const Integer exponent = proved_floor(y);
    if (proved_sign(y - whole_scalar(exponent), "an exponent's fractional part") != 0) {
        throw InputError("a negative number to a power that is not whole");
    }
    const Scalar size = power_of_positive(-x, whole_scalar(exponent));
    return exponent % 2 == 0 ? size : -size;
}

/// Where the order is proved the result is one of the two, so it ties with that one.
Scalar scalar_max(const Scalar& x, const Scalar& y) {
    const std::partial_ordering order = compare(x, y);
    if (order != std::partial_ordering::unordered) return std::is_lt(order) ? y : x;
    return Scalar(Scalar::Recipe{
        [=](Digits digits) { return max(x.bound(digits), y.bound(digits)); },
        [=] { return NormalForm::atom("max(" + x.form().text() + "," + y.form().text() + ")"); },
        (x - y).most_digits()});
}

Scalar scalar_abs(const Scalar& x) {
    const std::partial_ordering order = compare(x, whole_scalar(0));
    if (order == std::partial_ordering::unordered) return opaque_function("abs", abs, x);
    return std::is_lt(order) ? -x : x;
}

/// The largest of the operands, or the least.
Scalar extreme_of(const std::vector<Scalar>& operands, std::size_t first, std::size_t count,
                  Operation which) {
    if (count == 1) return operands[first];
    const Scalar x = extreme_of(operands, first, count / 2, which);
    const Scalar y = extreme_of(operands, first + count / 2, count - count / 2, which);
    return which == Operation::max ? scalar_max(x, y) : -scalar_max(-x, -y);
}

}  // namespace

void require_moderate(const Scalar& logarithm) {
    constexpr long largest_logarithm = 230'258'510;  // Just above that of 10^(10^8).
    if (std::is_gt(compare(logarithm, whole_scalar(largest_logarithm)))) {
        throw InputError("a number is past the limit of 10^(10^8)");
    }
}

Integer proved_floor(const Scalar& x) {
    if (x.fraction() != nullptr) return floor_of(*x.fraction());
    std::optional<Integer> candidate;
    double_until(Digits{2}, x.most_digits(), [&](Digits digits) {
        const Interval bound = x.bound(digits);
        // Adding 1 keeps a number too near 0 to be written as a fraction from being asked for one.
        if (certainly(less(bound.width(), fraction(1, 2)))) {
            candidate = floor_of((bound + 1).upper()) - 1;
        }
        return candidate.has_value();
    });
    if (!candidate) {
        if (const std::optional<Rational> value = x.exact()) return floor_of(*value);
        throw Undecided("a number is too large to be rounded to a whole one");
    }
    // x is below candidate + 1; it is the floor unless x is below it.
    while (proved_sign(x - whole_scalar(*candidate), "a distance to a whole number") < 0) {
        --*candidate;
    }
    return *candidate;
}

Rational required_fraction(const Scalar& x, std::string_view what) {
    std::optional<Rational> value = x.exact();
    if (!value) throw InputError(fmt::format("{} must be an exact fraction", what));
    if (binary_length(*value) > longest_eager_fraction) {
        throw InputError(fmt::format("{} is a fraction past the limit of {} binary digits", what,
                                     longest_eager_fraction));
    }
    return std::move(*value);
}

std::int64_t required_count(const Scalar& x, std::string_view what, std::int64_t least) {
    const Rational value = required_fraction(x, what);
    if (!is_whole(value) || value < least || value > max_sample_size.value) {
        throw InputError(fmt::format("{} must be a whole number from {} to {}, not {}", what, least,
                                     max_sample_size.value, in_quotes(exact_text(value))));
    }
    return to_int64(numerator(value));
}

Scalar apply_elementary(Operation operation, const std::vector<Scalar>& operands) {
    if (operation == Operation::pi) return scalar_pi();
    const Scalar& x = operands.front();
    switch (operation) {
        case Operation::negate:
            return -x;
        case Operation::add:
            return x + operands[1];
        case Operation::subtract:
            return x - operands[1];
        case Operation::multiply:
            return x * operands[1];
        case Operation::divide:
            return x / operands[1];
        case Operation::power:
            return scalar_power(x, operands[1]);
        case Operation::sqrt:
            return scalar_sqrt(x);
        case Operation::exp:
            return scalar_exp(x);
        case Operation::log:
            return scalar_log(x);
        case Operation::abs:
            return scalar_abs(x);
        case Operation::min:
        case Operation::max:
            return extreme_of(operands, 0, operands.size(), operation);
        case Operation::floor:
            return whole_scalar(proved_floor(x));
        case Operation::ceil:
            return whole_scalar(-proved_floor(-x));
        case Operation::normal_cdf:
            return scalar_normal_cdf(x);
        case Operation::normal_quantile:
            return scalar_normal_quantile(x);
        case Operation::poisson_tail:
            return scalar_poisson_tail(x, operands[1]);
        case Operation::choose:
            return scalar_choose(x, operands[1]);
        case Operation::binomial_tail:
            return scalar_binomial_tail(x, operands[1], operands[2]);
        default:
            throw std::logic_error("not an elementary operation");
    }
}

}  // namespace fractile::internal
