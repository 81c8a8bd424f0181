#include "formula/continuum/expansion.hpp"

#include <algorithm>

#include "formula/continuum/probability_ranges.hpp"
#include "formula/scoped/on_box.hpp"
#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

Jet negative_of(Jet x) {
    return Range::point(-1) * std::move(x);
}

}  // namespace

const std::optional<Jet>& Expansion::of(const Expression& number) {
    if (const auto known = jets_.find(&number); known != jets_.end()) return known->second;
    std::optional<Jet> jet = compute(number);
    if (jet) {
        if (const std::optional<Range>& value = values_.range(number)) jet->terms.front() = *value;
        for (Range& term : jet->terms) term = shortened(std::move(term), values_.bits());
    }
    return jets_.emplace(&number, std::move(jet)).first->second;
}

std::optional<Jet> Expansion::compute(const Expression& number) {
    std::optional<Range> value = values_.range(number);
    const bool is_flat = value && value->is_point() && extent() == Extent::interval;
    if (!number.uses[variable_] || is_flat || (value && terms_ == 1)) {
        return value ? std::optional(Jet::constant(*value, terms_)) : std::nullopt;
    }
    if (number.operation == Operation::variable) {
        Jet line = Jet::constant(value.value(), terms_);
        line.terms[1] = Range::point(1);
        return line;
    }
    if (number.operation == Operation::quantity) return std::nullopt;
    if (number.inner) return value ? scoped_jet(values_, number, variable_, terms_) : std::nullopt;

    std::vector<Jet> operands;
    for (const Expression& operand : number.operands) {
        const std::optional<Jet>& jet = of(operand);
        if (!jet) return std::nullopt;
        operands.push_back(*jet);
    }
    if (!value) {
        if (at_end_ == nullptr || !cancel_common_zeros(number, operands)) return std::nullopt;
        std::vector<Range> ranges;
        ranges.reserve(operands.size());
        for (const Jet& operand : operands) ranges.push_back(operand.value());
        value = values_.combine(number, ranges);
    }
    return value ? by_rule(number, std::move(*value), std::move(operands)) : std::nullopt;
}

/// If g and its first s - 1 derivatives are 0 at the end e, each term of g / (x - e)^s is an
/// average of the term of g that comes s places later. False if a quotient has a pole.
bool Expansion::cancel_common_zeros(const Expression& division, std::vector<Jet>& operands) {
    if (division.operation != Operation::divide) return true;
    const std::optional<Jet>& above = at_end_->of(division.operands[0]);
    const std::optional<Jet>& below = at_end_->of(division.operands[1]);
    if (!above || !below) return false;
    const std::size_t zeros = below->leading_zeros();
    if (above->leading_zeros() < zeros) return false;
    for (Jet& operand : operands) {
        if (operand.size() <= zeros) return false;
        operand.terms.erase(operand.terms.begin(),
                            operand.terms.begin() + static_cast<std::ptrdiff_t>(zeros));
    }
    return true;
}

std::optional<Jet> Expansion::by_rule(const Expression& number, Range value,
                                      std::vector<Jet> operands) {
    const Jet& x = operands.front();
    const Jet& y = operands.back();
    const Bits bits = values_.bits();
    switch (number.operation) {
        case Operation::negate:
            return negative_of(x);
        case Operation::add:
            return x + y;
        case Operation::subtract:
            return x - y;
        case Operation::multiply:
            return x * y;
        case Operation::divide:
            return quotient(std::move(value), x, y);
        case Operation::sqrt:
            return pow(std::move(value), x, fraction(1, 2), bits);
        case Operation::power:
            return of_power(number, std::move(value), x, y);
        case Operation::exp:
            return exp(std::move(value), x);
        case Operation::log:
            return log(std::move(value), x);
        case Operation::abs:
            return greatest({x, negative_of(x)}, extent());
        case Operation::max:
            return greatest(operands, extent());
        case Operation::min:
            std::ranges::transform(operands, operands.begin(), negative_of);
            return negative_of(greatest(operands, extent()));
        case Operation::normal_cdf:
            return normal_cdf_jet(std::move(value), x, bits);
        case Operation::normal_quantile:
            return normal_quantile_jet(std::move(value), x, bits);
        case Operation::binomial_tail:
            if (!stays(number.operands[0]) || !stays(number.operands[1])) return std::nullopt;
            return binomial_tail_jet(std::move(value), x.value(), operands[1].value(), y, bits);
        case Operation::poisson_tail:
            if (!stays(number.operands[1])) return std::nullopt;
            return poisson_tail_jet(std::move(value), x, y.value(), bits);
        default:
            return std::nullopt;
    }
}

std::optional<Jet> Expansion::of_power(const Expression& number, Range value, const Jet& x,
                                       const Jet& y) {
    if (stays(number.operands[1]) && y.value().is_point()) {
        return pow(std::move(value), x, y.value().low(), values_.bits());
    }
    if (!x.value().is_above(0)) return std::nullopt;
    return exp(std::move(value), y * log(log(x.value(), values_.bits()).value(), x));
}

}  // namespace fractile::internal
