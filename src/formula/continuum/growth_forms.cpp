#include "formula/continuum/growth_forms.hpp"

#include "formula/continuum/slopes.hpp"

namespace fractile::internal {

GrowthForms::GrowthForms(BoxValues& values, std::size_t variable)
    : values_(values), variable_(variable), rules_(values.cells()[variable], values.bits()) {}

GrowthForms::GrowthForms(BoxValues& values, std::size_t variable, const Rational& end)
    : values_(values),
      variable_(variable),
      rules_(Range::point(1) / abs(values.cells()[variable] - Range::point(end)), values.bits()),
      end_(OpenEnd{values.closed_along(Variables().set(variable)), values.at(variable, end),
                   values.cells()[variable].is_above(end) ? 1 : -1}) {}

Growth GrowthForms::of(const Expression& number) {
    if (!number.uses[variable_]) return {values_.range(number).value()};
    std::optional<Growth> growth = by_rule(number);
    if (end_ && (!growth || growth->rate.power >= 0)) {
        if (std::optional<Growth> smaller = vanishing(number)) growth = std::move(smaller);
    }
    if (!growth) return {values_.range(number).value()};
    return {shortened(std::move(growth->factor), values_.bits()), growth->rate};
}

std::optional<Growth> GrowthForms::by_rule(const Expression& number) {
    const std::vector<Expression>& operands = number.operands;
    switch (number.operation) {
        case Operation::variable:
            return end_ ? std::nullopt : std::optional(Growth{Range::point(1), {1}});
        case Operation::negate:
            return Growth{Range::point(-1)} * of(operands[0]);
        case Operation::add:
            return joined(number, operator+);
        case Operation::subtract:
            return joined(number, operator-);
        case Operation::min:
            return joined(number, min);
        case Operation::max:
            return joined(number, max);
        case Operation::multiply:
            return of(operands[0]) * of(operands[1]);
        case Operation::divide: {
            const std::optional<Growth> inverse = rules_.raised(of(operands[1]), -1);
            return inverse ? std::optional(of(operands[0]) * *inverse) : std::nullopt;
        }
        case Operation::sqrt:
            return rules_.raised(of(operands[0]), fraction(1, 2));
        case Operation::power:
            return of_power(number);
        case Operation::log:
            return rules_.logarithm(of(operands[0]));
        case Operation::exp:
            return rules_.exponential(of(operands[0]));
        case Operation::abs: {
            const Growth inner = of(operands[0]);
            return Growth{abs(inner.factor), inner.rate};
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

Growth GrowthForms::joined(const Expression& number, Range (*join)(const Range&, const Range&)) {
    Growth result = of(number.operands.front());
    for (std::size_t i = 1; i < number.operands.size(); ++i) {
        result = rules_.joined(result, of(number.operands[i]), join);
    }
    return result;
}

std::optional<Growth> GrowthForms::of_power(const Expression& number) {
    const Growth base = of(number.operands[0]);
    const Range& exponent = values_.range(number.operands[1]).value();
    if (exponent.is_point()) return rules_.raised(base, exponent.low());
    const std::optional<Growth> logarithm = rules_.logarithm(base);
    if (!logarithm) return std::nullopt;
    return rules_.exponential(*logarithm * of(number.operands[1]));
}

/// What is 0 at the end is one of its slopes times the distance from there.
std::optional<Growth> GrowthForms::vanishing(const Expression& number) {
    OpenEnd& end = end_.value();
    const std::optional<Range>& there = end.at_end.range(number);
    if (!there || !there->is_point() || there->low() != 0) return std::nullopt;
    const std::optional<Range> slope = slope_along(end.closed, number, variable_);
    if (!slope || !slope->is_bounded()) return std::nullopt;
    return Growth{Range::point(end.direction) * *slope, {-1}};
}

/// The quantity is its scaled form over the root of its own sample size, such as 2 n + 1.
std::optional<Growth> GrowthForms::of_call(const Expression& call) {
    const BoxValues::Call* known = values_.call(call);
    if (known == nullptr || !known->bounds.scaled) return std::nullopt;
    const std::optional<Growth> divisor =
        rules_.raised(of(*call.argument(Parameter::n)), fraction(-1, 2));
    return divisor ? std::optional(Growth{*known->bounds.scaled} * *divisor) : std::nullopt;
}

std::optional<Growth> GrowthForms::rounded(const Expression& number, const Range& change) {
    const Growth inner = of(number.operands.front());
    return Rate{} < inner.rate ? std::optional(rules_.joined(inner, {change}, operator+))
                               : std::nullopt;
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
