#include "formula/continuum/box_values.hpp"

#include <algorithm>
#include <numeric>

#include "formula/algebra/algebra.hpp"
#include "formula/continuum/probability_ranges.hpp"
#include "formula/scoped/on_box.hpp"
#include "numeric/range_functions.hpp"

namespace fractile::internal {
namespace {

Range extreme_of(const std::vector<Range>& operands, Range (*choose)(const Range&, const Range&)) {
    return std::accumulate(operands.begin() + 1, operands.end(), operands.front(), choose);
}

}  // namespace

BoxValues::BoxValues(const Evaluator& evaluator, Cells cells, Variables whole, Digits digits)
    : evaluator_(evaluator), cells_(std::move(cells)), whole_(whole), digits_(digits) {
    for (std::size_t i = 0; i < cells_.size(); ++i) wide_[i] = !cells_[i].is_point();
}

BoxValues BoxValues::closed_along(Variables variables) const {
    Cells closed = cells_;
    for (std::size_t i = 0; i < closed.size(); ++i) {
        if (variables[i]) closed[i] = closed[i].closure();
    }
    return {evaluator_, std::move(closed), whole_ & ~variables, digits_};
}

BoxValues BoxValues::at(std::size_t variable, const Rational& value) const {
    Cells pinned = cells_;
    pinned[variable] = Range::point(value);
    return {evaluator_, std::move(pinned), whole_, digits_};
}

const std::optional<Range>& BoxValues::range(const Expression& number) {
    if (const auto known = ranges_.find(&number); known != ranges_.end()) return known->second;
    check_deadline();
    std::optional<Range> found = compute(number);
    if (found) found = shortened(std::move(*found), bits());
    return ranges_.emplace(&number, std::move(found)).first->second;
}

std::optional<Range> BoxValues::compute(const Expression& number) {
    if (number.operation == Operation::number) return Range::point(number.number);
    if (number.operation == Operation::variable) return cells_[number.variable];
    if (number.operation == Operation::pi) return Range::of(Interval::pi(bits()));
    if (number.operation == Operation::quantity) return call_range(number);
    if (number.inner) return of_scoped(number);
    std::vector<Range> operands;
    for (const Expression& operand : number.operands) {
        const std::optional<Range>& values = range(operand);
        if (!values) return std::nullopt;
        operands.push_back(*values);
    }
    std::optional<Range> plain = combine(number, operands);
    if (plain) return of_twins(number, operands.front()).value_or(std::move(*plain));
    return is_within_scope_ && varies(number) ? with_narrower_operands(number, std::move(operands))
                                              : std::nullopt;
}

/// For an operation that plain ranges do not show to be defined, as sqrt(x - x^2) on [0, 1].
std::optional<Range> BoxValues::with_narrower_operands(const Expression& number,
                                                       std::vector<Range> operands) {
    for (std::size_t i = 0; i < operands.size(); ++i) {
        if (number.operands[i].operands.empty()) continue;
        operands[i] = narrowed_by_algebra(
            *this, operands[i], [&](Algebra& algebra) { return algebra.of(number.operands[i]); },
            [](const Range& narrower) { return narrower.is_point(); });
    }
    return number.operation < Operation::binomial_tail ? combine(number, operands) : std::nullopt;
}

/// For x - x, x * x and x / x, where plain ranges forget that the operands are the same.
std::optional<Range> BoxValues::of_twins(const Expression& number, const Range& x) {
    const Operation operation = number.operation;
    if (operation < Operation::subtract || operation > Operation::divide ||
        !are_same(number.operands[0], number.operands[1])) {
        return std::nullopt;
    }
    if (operation == Operation::multiply) return abs(x) * abs(x);
    return Range::point(operation == Operation::divide ? 1 : 0);
}

std::optional<Range> BoxValues::combine(const Expression& number,
                                        const std::vector<Range>& operands) {
    const Range& x = operands.front();
    const Range& y = operands.back();
    switch (number.operation) {
        case Operation::negate:
            return -x;
        case Operation::add:
            return x + y;
        case Operation::subtract:
            return x - y;
        case Operation::multiply:
            return x * y;
        case Operation::divide:
            if (y.contains(0)) return std::nullopt;
            return x / y;
        case Operation::power:
            return pow(x, y, bits());
        case Operation::sqrt:
            return sqrt(x, bits());
        case Operation::exp:
            return exp(x, bits());
        case Operation::log:
            return log(x, bits());
        case Operation::abs:
            return abs(x);
        case Operation::min:
            return extreme_of(operands, min);
        case Operation::max:
            return extreme_of(operands, max);
        case Operation::floor:
            return floor(x);
        case Operation::ceil:
            return ceil(x);
        case Operation::normal_cdf:
            return normal_cdf(x, bits());
        case Operation::normal_quantile:
            return normal_quantile(x, bits());
        default:
            return of_counts(number, operands);
    }
}

/// The functions whose second operand, and perhaps whose first, must be whole.
std::optional<Range> BoxValues::of_counts(const Expression& number,
                                          const std::vector<Range>& operands) {
    if (!is_whole_everywhere(number.operands[1])) return std::nullopt;
    if (number.operation == Operation::poisson_tail) {
        return poisson_tail_range(operands[0], operands[1], bits());
    }
    if (!is_whole_everywhere(number.operands[0])) return std::nullopt;
    if (number.operation == Operation::choose) {
        return choose_range(operands[0], operands[1], bits());
    }
    std::optional<Range> by_corners =
        binomial_tail_range(operands[0], operands[1], operands[2], bits());
    if (!by_corners || operands[0].is_point()) return by_corners;
    return common_part(*by_corners, far_binomial_tail(number, operands));
}

/// The corners of a box say little where r moves with n, and nothing of how near 0 or 1 a tail
/// gets.
Range BoxValues::far_binomial_tail(const Expression& tail, const std::vector<Range>& operands) {
    const Range& sizes = operands[0];
    const Range& chance = operands[2];
    if (!sizes.is_at_least(1) || !chance.is_above(0) || !chance.is_below(1)) return {};
    const auto bound = [&]() -> Range {
        Algebra algebra(*this, {.large_n = true});
        Symbols& symbols = algebra.symbols();
        const NormalForm one(1);
        const NormalForm& n = algebra.of(tail.operands[0]);
        const NormalForm& r = algebra.of(tail.operands[1]);
        if (!symbols.range(r).is_above(0) || !symbols.range(n - r).is_above(-1)) return {};
        const NormalForm above_mean = r - n * algebra.of(tail.operands[2]);
        const auto over_n = [&](const NormalForm& x, const Rational& exponent) {
            return symbols.range(x * symbols.power(n, sizes, -exponent));
        };
        const TailPlace place{chance, hull(over_n(r, 1), over_n(r - one, 1)),
                              over_n(above_mean, fraction(1, 2)),
                              over_n(above_mean - one, fraction(1, 2))};
        evaluator_.note(algebra.theorems() |= {Theorem::zubkov_serov});
        return binomial_tail_by_normal(place, bits());
    };
    return unless_undecided(bound).value_or(Range{});
}

std::optional<Range> BoxValues::of_scoped(const Expression& part) {
    std::optional<Range> values = scoped_range(*this, part);
    if (!values && !has_method_on_boxes(part)) loose_call_ = &part;
    return values;
}

bool BoxValues::is_whole_everywhere(const Expression& number) {
    const std::optional<Range>& values = range(number);
    if (!values) return false;
    if (values->is_point()) return is_whole(values->low());
    const auto operands_are_whole = [&] {
        return std::ranges::all_of(number.operands,
                                   [&](const Expression& one) { return is_whole_everywhere(one); });
    };
    switch (number.operation) {
        case Operation::variable:
            return whole_[number.variable];
        case Operation::floor:
        case Operation::ceil:
        case Operation::choose:
            return true;
        case Operation::quantity:
            return number.quantity->kind == ValueKind::count;
        case Operation::power:
            return operands_are_whole() && range(number.operands[1])->is_at_least(0);
        case Operation::negate:
        case Operation::add:
        case Operation::subtract:
        case Operation::multiply:
        case Operation::abs:
        case Operation::min:
        case Operation::max:
            return operands_are_whole();
        default:
            return false;
    }
}

bool BoxValues::are_same(const Expression& first, const Expression& second) {
    const auto one = ranges_.find(&first);
    const auto other = ranges_.find(&second);
    if (one != ranges_.end() && other != ranges_.end() && one->second && other->second &&
        one->second->is_point() && other->second->is_point()) {
        return one->second->low() == other->second->low();
    }
    if (first.operation != second.operation || first.number != second.number ||
        first.variable != second.variable || first.quantity != second.quantity ||
        first.word != second.word) {
        return false;
    }
    if (first.operation != Operation::quantity) {
        return std::ranges::equal(
            first.operands, second.operands,
            [&](const Expression& x, const Expression& y) { return are_same(x, y); });
    }
    return std::ranges::all_of(formula_parameters(*first.quantity).all(), [&](Parameter parameter) {
        if (parameter == Parameter::policy) return have_same_policy(first, second);
        const Expression* x = first.argument(parameter);
        const Expression* y = second.argument(parameter);
        return x != nullptr && y != nullptr ? are_same(*x, *y) : x == y;
    });
}

}  // namespace fractile::internal
