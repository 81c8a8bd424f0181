#include "formula/cases.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "formula/value/elementary.hpp"

namespace fractile::internal {
FiniteDomain::FiniteDomain(const Evaluator& evaluator, const Binding& binding,
                           const Assignment& earlier)
    : evaluator_(&evaluator), binding_(&binding), size_(binding.items.size()) {
    if (binding.kind == DomainKind::given) size_ = 1;
    if (binding.kind != DomainKind::range) return;
    first_ = -proved_floor(-evaluator.number(binding.items.front(), earlier));
    const Integer last = proved_floor(evaluator.number(binding.items.back(), earlier));
    const Integer length = std::max<Integer>(last - first_ + 1, 0);
    size_ = evaluator.marked(binding.span, earlier, [&] {
        if (!fits_int64(length)) throw InputError("the range is far past the limit on cases");
        return count_cases({static_cast<std::size_t>(to_int64(length))});
    });
}

Rational FiniteDomain::at(std::size_t position, const Assignment& earlier) const {
    if (binding_->kind == DomainKind::range) return Rational(first_ + position);
    if (binding_->kind == DomainKind::given) {
        const Range& cell = evaluator_->given().cells.at(earlier.size());
        return cell.is_point() ? cell.low() : Rational(0);
    }
    return evaluator_->fraction(binding_->items[position], earlier, "an item of a list");
}

FormulaCases::FormulaCases(Evaluator evaluator) : evaluator_(std::move(evaluator)) {
    const Formula& formula = evaluator_.formula();
    for (const Binding& binding : formula.scope) {
        if (!binding.is_finite()) {
            throw MarkedError(formula.text, binding.span,
                              "a table needs a list or a range with an end; only `prove` covers "
                              "infinitely many cases");
        }
        for (const Expression& item : binding.items) {
            while ((item.uses >> branches_.size()).any()) branches_.emplace_back();
        }
    }
    Assignment earlier;
    std::size_t visited = 0;
    count_from(earlier, visited);
    if (size_ == 0) {
        evaluator_.refuse({formula.own_scope().front().span.begin, formula.scope.back().span.end},
                          evaluator_.given_values(), "the scope is empty");
    }
}

void FormulaCases::count_from(Assignment& earlier, std::size_t& visited) {
    const std::vector<Binding>& scope = evaluator_.formula().scope;
    const std::size_t level = earlier.size();
    if (level == branches_.size()) {
        std::size_t product = 1;
        for (std::size_t i = level; i < scope.size() && product > 0; ++i) {
            product = count_cases({product, FiniteDomain(evaluator_, scope[i], earlier).size()});
        }
        size_ = count_cases({size_ + product});
        return;
    }
    const FiniteDomain domain(evaluator_, scope[level], earlier);
    visited = count_cases({visited + domain.size()});
    for (std::size_t position = 0; position < domain.size(); ++position) {
        earlier.push_back(domain.at(position, earlier));
        count_from(earlier, visited);
        earlier.pop_back();
        branches_[level].push_back(
            {static_cast<std::uint32_t>(size_), static_cast<std::uint32_t>(position)});
    }
}

Assignment FormulaCases::operator[](std::size_t index) const {
    const std::vector<Binding>& scope = evaluator_.formula().scope;
    Assignment values;
    values.reserve(scope.size());
    std::size_t start = 0;
    std::size_t end = size_;
    for (const std::vector<Branch>& level : branches_) {
        const auto branch = std::ranges::upper_bound(level, index, {}, &Branch::end);
        start = branch == level.begin() ? 0 : std::prev(branch)->end;
        end = branch->end;
        const FiniteDomain domain(evaluator_, scope[values.size()], values);
        values.push_back(domain.at(branch->position, values));
    }
    std::size_t stride = end - start;
    while (values.size() < scope.size()) {
        const FiniteDomain domain(evaluator_, scope[values.size()], values);
        stride /= domain.size();
        values.push_back(domain.at((index - start) / stride % domain.size(), values));
    }
    return values;
}

}  // namespace fractile::internal
