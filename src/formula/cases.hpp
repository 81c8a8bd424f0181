// The cases of a finite scope, numbered in the order of the scope and never stored.
#pragma once

#include <cstdint>
#include <vector>

#include "formula/value/evaluator.hpp"

namespace fractile::internal {

/// The values of one list, range or given variable. `earlier` has the variables before it.
class FiniteDomain {
public:
    /// Throws as count_cases does, and as the evaluator does.
    FiniteDomain(const Evaluator& evaluator, const Binding& binding, const Assignment& earlier);

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Rational at(std::size_t position, const Assignment& earlier) const;

private:
    const Evaluator* evaluator_;
    const Binding* binding_;
    Integer first_;
    std::size_t size_;
};

/// A later variable changes faster. A formula without variables has one case.
class FormulaCases {
public:
    /// Throws InputError for a scope that is infinite or empty, and as FiniteDomain does.
    explicit FormulaCases(Evaluator evaluator);

    [[nodiscard]] const Evaluator& evaluator() const { return evaluator_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Assignment operator[](std::size_t index) const;

private:
    /// One value of a variable on which later domains may depend, given those before it.
    struct Branch {
        /// One past the last case that has this value.
        std::uint32_t end;
        std::uint32_t position;
    };

    void count_from(Assignment& earlier, std::size_t& visited);

    Evaluator evaluator_;
    /// For each variable up to the last that a domain uses. The rest form a plain product.
    std::vector<std::vector<Branch>> branches_;
    std::size_t size_ = 0;
};

}  // namespace fractile::internal
