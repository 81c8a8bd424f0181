#include "formula/continuum/growth.hpp"

#include <algorithm>

#include "formula/continuum/slopes.hpp"
#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

Growth times(const Growth& x, const Growth& y) {
    return {x.factor * y.factor, x.exponent + y.exponent};
}

}  // namespace

GrowthForms::GrowthForms(BoxValues& values, std::size_t variable, Transcendentals transcendentals)
    : values_(values),
      variable_(variable),
      transcendentals_(transcendentals),
      base_(values.cells()[variable]) {}

GrowthForms::GrowthForms(BoxValues& values, std::size_t variable, const Rational& end)
    : GrowthForms(values, variable, Transcendentals::as_powers) {
    const Range& cell = values.cells()[variable];
    base_ = Range::point(1) / abs(cell - Range::point(end));
    end_.emplace(OpenEnd{values.closed_along(Variables().set(variable)), values.at(variable, end),
                         cell.is_above(end) ? 1 : -1});
}

Growth GrowthForms::of(const Expression& number) {
    if (!number.uses[variable_]) return {values_.range(number).value(), 0};
    std::optional<Growth> growth = by_rule(number);
    if (end_ && (!growth || growth->exponent >= 0)) {
        if (std::optional<Growth> smaller = vanishing(number)) growth = std::move(smaller);
    }
    if (!growth) return {values_.range(number).value(), 0};
    return {shortened(std::move(growth->factor), values_.bits()), growth->exponent};
}

Range GrowthForms::factor_at(const Growth& growth, const Rational& exponent) const {
    if (growth.exponent == exponent) return growth.factor;
    const Range rest = Range::point(growth.exponent - exponent);
    return growth.factor * pow(base_, rest, values_.bits()).value();
}

std::optional<Growth> GrowthForms::by_rule(const Expression& number) {
    const std::vector<Expression>& operands = number.operands;
    switch (number.operation) {
        case Operation::variable:
            return end_ ? std::nullopt : std::optional(Growth{Range::point(1), 1});
        case Operation::negate:
            return times({Range::point(-1), 0}, of(operands[0]));
        case Operation::add:
            return joined(number, operator+);
        case Operation::subtract:
            return joined(number, operator-);
        case Operation::min:
            return joined(number, min);
        case Operation::max:
            return joined(number, max);
        case Operation::multiply:
            return times(of(operands[0]), of(operands[1]));
        case Operation::divide: {
            const std::optional<Growth> inverse = raised(of(operands[1]), -1);
            return inverse ? std::optional(times(of(operands[0]), *inverse)) : std::nullopt;
        }
        case Operation::sqrt:
            return raised(of(operands[0]), fraction(1, 2));
        case Operation::power:
            return of_power(number);
        case Operation::log:
            return logarithm(of(operands[0]));
        case Operation::exp:
            return exponential(of(operands[0]));
        case Operation::abs: {
            const Growth inner = of(operands[0]);
            return Growth{abs(inner.factor), inner.exponent};
        }
        case Operation::floor:
            return rounded(number, {open_end(-1), closed_end(0)});
        case Operation::ceil:
            return rounded(number, {closed_end(0), open_end(1)});
        case Operation::quantity:
            return of_call(number);
        default:
            return std::nullopt;
    }
}

/// A sum, a difference and an extreme all let a positive power of n out.
Growth GrowthForms::joined(const Expression& number, Range (*join)(const Range&, const Range&)) {
    Growth result = of(number.operands.front());
    for (std::size_t i = 1; i < number.operands.size(); ++i) {
        const Growth next = of(number.operands[i]);
        const Rational exponent = std::max(result.exponent, next.exponent);
        result = {join(factor_at(result, exponent), factor_at(next, exponent)), exponent};
    }
    return result;
}

std::optional<Growth> GrowthForms::raised(const Growth& base, const Rational& exponent) const {
    std::optional<Range> factor = pow(base.factor, Range::point(exponent), values_.bits());
    if (!factor) return std::nullopt;
    return Growth{std::move(*factor), base.exponent * exponent};
}

std::optional<Growth> GrowthForms::of_power(const Expression& number) {
    const Expression& base = number.operands[0];
    const Range& exponent = values_.range(number.operands[1]).value();
    if (exponent.is_point()) return raised(of(base), exponent.low());
    const std::optional<Range> rate = log(values_.range(base).value(), values_.bits());
    return rate ? exponential(times({*rate, 0}, of(number.operands[1]))) : std::nullopt;
}

/// log(c n^p) = log(c) + p log(n), and 0 <= log(n) <= n^(1/64) 64 / e.
std::optional<Growth> GrowthForms::logarithm(const Growth& inner) const {
    if (transcendentals_ == Transcendentals::plain || inner.exponent == 0) return std::nullopt;
    const std::optional<Range> of_factor = log(inner.factor, values_.bits());
    if (!of_factor) return std::nullopt;
    const Rational exponent = fraction(1, 64);
    const Range of_power = Range::point(inner.exponent) * Range::closed(0, 24);
    return Growth{factor_at({*of_factor, 0}, exponent) + of_power, exponent};
}

/// 0 < exp(-t) <= 16! / t^16 for t > 0, by one term of the series of exp(t).
std::optional<Growth> GrowthForms::exponential(const Growth& inner) const {
    if (transcendentals_ == Transcendentals::plain || inner.exponent <= 0 ||
        !inner.factor.closure().is_below(0)) {
        return std::nullopt;
    }
    constexpr int degree = 16;
    constexpr long factorial = 20'922'789'888'000;
    const Rational most = factorial / power(-inner.factor.high(), degree);
    return Growth{{open_end(0), closed_end(most)}, -degree * inner.exponent};
}

/// What is 0 at the end is one of its slopes times the distance from there.
std::optional<Growth> GrowthForms::vanishing(const Expression& number) {
    OpenEnd& end = end_.value();
    const std::optional<Range>& there = end.at_end.range(number);
    if (!there || !there->is_point() || there->low() != 0) return std::nullopt;
    const std::optional<Range> slope = slope_along(end.closed, number, variable_);
    if (!slope || !slope->is_bounded()) return std::nullopt;
    return Growth{Range::point(end.direction) * *slope, -1};
}

/// The quantity is its scaled form over the root of its own sample size, such as 2 n + 1.
std::optional<Growth> GrowthForms::of_call(const Expression& call) {
    const BoxValues::Call* known = values_.call(call);
    if (known == nullptr || !known->bounds.scaled) return std::nullopt;
    const std::optional<Growth> divisor = raised(of(*call.argument(Parameter::n)), fraction(-1, 2));
    if (!divisor) return std::nullopt;
    return times({*known->bounds.scaled, 0}, *divisor);
}

Growth GrowthForms::rounded(const Expression& number, const Range& change) {
    const Growth inner = of(number.operands.front());
    if (inner.exponent <= 0) return {values_.range(number).value(), 0};
    return {inner.factor + factor_at({change, 0}, inner.exponent), inner.exponent};
}

std::optional<std::size_t> growth_variable(const BoxValues& values, Variables used) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < values.cells().size(); ++i) {
        const Range& cell = values.cells()[i];
        if (!used[i] || !values.whole()[i] || !values.wide()[i] || !cell.is_at_least(1)) continue;
        if (!cell.upper.at) return i;
        if (!found) found = i;
    }
    return found;
}

}  // namespace fractile::internal
