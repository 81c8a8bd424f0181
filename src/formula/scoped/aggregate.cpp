#include "formula/scoped/aggregate.hpp"

#include <algorithm>

#include "base/parallel.hpp"

namespace fractile::internal {
namespace {

Scalar body_at(const FormulaCases& cases, std::size_t index) {
    return cases.evaluator().number(cases.evaluator().formula().body(), cases[index]);
}

bool adds_up(Operation operation) {
    return operation == Operation::sum || operation == Operation::mean;
}

template <class Number>
Number joined_by(Operation operation, const Number& x, const Number& y) {
    using std::max;
    using std::min;
    if (adds_up(operation)) return x + y;
    return operation == Operation::infimum ? min(x, y) : max(x, y);
}

class Aggregate {
public:
    explicit Aggregate(const ScopedPart& part)
        : operation_(part.operation),
          cases_(std::make_shared<const FormulaCases>(part.inner)),
          divisor_(operation_ == Operation::mean ? cases_->size() : 1) {}

    struct Survey {
        /// The result, if all values and their running total are short fractions.
        std::optional<Rational> exact;
        Digits most = most_elementary_digits;
    };

    /// Evaluates the body at every case, which proves it defined.
    [[nodiscard]] Survey survey() const {
        Survey found;
        map_in_order(
            cases_->size(), [&](std::size_t i) { return body_at(*cases_, i); },
            [&](std::size_t i, const Scalar& value) {
                found.most.value = std::min(found.most.value, value.most_digits().value);
                const Rational* next = value.fraction();
                if (next != nullptr && i == 0) {
                    found.exact = *next;
                } else if (next != nullptr && found.exact &&
                           binary_length(*found.exact) <= longest_eager_fraction) {
                    found.exact = joined_by(operation_, *found.exact, *next);
                } else {
                    found.exact.reset();
                }
                return true;
            });
        if (found.exact) *found.exact /= divisor_;
        return found;
    }

    [[nodiscard]] Interval bound(Digits digits) const {
        constexpr long bits_for_the_sum = 64;
        std::optional<Interval> result;
        map_in_order(
            cases_->size(), [&](std::size_t i) { return body_at(*cases_, i).bound(digits); },
            [&](std::size_t /*i*/, const Interval& next) {
                result = result ? joined_by(operation_, *result, next)
                                : next.with_bits(Bits{next.bits().value + bits_for_the_sum});
                return true;
            });
        return result.value() / divisor_;
    }

    [[nodiscard]] std::optional<NormalForm> form(Digits most) const {
        if (!adds_up(operation_)) return extreme_form(most);
        NormalForm sum(0);
        map_in_order(
            cases_->size(), [&](std::size_t i) { return body_at(*cases_, i).form(); },
            [&](std::size_t /*i*/, const NormalForm& next) {
                sum = std::move(sum) + next;
                return true;
            });
        return sum / NormalForm(divisor_);
    }

private:
    /// That of a case which is proved to give the extreme.
    [[nodiscard]] std::optional<NormalForm> extreme_form(Digits most) const {
        const Scalar extreme(
            Scalar::Recipe{[&](Digits digits) { return bound(digits); }, {}, most});
        std::optional<Scalar> best;
        for (const std::size_t index : deciding_cases(*cases_, extreme)) {
            const Scalar next = body_at(*cases_, index);
            const std::partial_ordering order =
                best ? compare(next, *best) : std::partial_ordering::equivalent;
            if (order == std::partial_ordering::unordered) return std::nullopt;
            if (!best || std::is_gt(order) == (operation_ == Operation::supremum)) best = next;
        }
        return best.value().form();
    }

    Operation operation_;
    std::shared_ptr<const FormulaCases> cases_;
    Rational divisor_;
};

}  // namespace

Scalar finite_aggregate(const ScopedPart& part) {
    const Aggregate whole(part);
    const Aggregate::Survey found = whole.survey();
    if (found.exact) return Scalar(*found.exact);
    return part.deferred([whole](Digits digits) { return whole.bound(digits); },
                         [whole, most = found.most] { return whole.form(most); }, found.most);
}

std::vector<std::size_t> deciding_cases(const FormulaCases& cases, const Scalar& extreme) {
    const Digits digits{std::min(extreme.most_digits().value, default_digits.value)};
    const Interval bound = extreme.bound(digits);
    std::vector<std::size_t> deciding;
    map_in_order(
        cases.size(),
        [&](std::size_t i) { return body_at(cases, i).bound(digits).overlaps(bound); },
        [&](std::size_t i, bool may_decide) {
            if (may_decide) deciding.push_back(i);
            return true;
        });
    return deciding;
}

}  // namespace fractile::internal
