// A quantity as a formula of the index, from which its certificates follow.
#pragma once

#include "certificate/index/term.hpp"
#include "quantity/quantity.hpp"

namespace fractile::internal {

/// Arguments as terms, which may hold variables. Those that a quantity does not take are ignored.
struct OperandTerms {
    Term q = 0;
    Term n = 0;
    Term target = 0;
    Term confidence = 0;
    Term offset = 0;
    Term policy = Term::word("saa");
    Term rule = Term::word("saa");
    /// A fixed distribution, or (bernoulli MU).
    std::optional<Term> demand = {};
    Scale scale = Scale::relative;
};

// Each function throws Uncertifiable if no kind of certificate covers the quantity.

Term quantity_term(const Quantity& quantity, const OperandTerms& operands);
Term quantity_term(const Quantity& quantity, const Arguments& at);

}  // namespace fractile::internal
