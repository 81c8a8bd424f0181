#include "quantity/arguments.hpp"

#include <utility>

#include "base/strings.hpp"
#include "solve/fixed/expected_regret.hpp"

namespace fractile::internal {

Arguments Arguments::with(Policy other) const {
    Arguments changed = *this;
    changed.policy = std::move(other);
    return changed;
}

Arguments Arguments::with(SampleRule other) const {
    Arguments changed = *this;
    changed.rule = other;
    return changed;
}

Arguments arguments_at(const Problem& problem, Policy policy) {
    return {.q = problem.q, .n = problem.n, .policy = std::move(policy)};
}

std::string arguments_text(const Arguments& arguments) {
    std::vector<std::string> parts;
    if (arguments.q) parts.push_back("q = " + fraction_text(arguments.q->value()));
    if (arguments.n) parts.push_back("n = " + std::to_string(arguments.n->value));
    if (arguments.target) parts.push_back("target = " + fraction_text(*arguments.target));
    if (arguments.confidence) {
        parts.push_back("confidence = " + fraction_text(*arguments.confidence));
    }
    if (arguments.mu) parts.push_back("mu = " + fraction_text(*arguments.mu));
    return joined(parts, ", ");
}

Digits usual_digits(const Arguments& arguments) {
    return arguments.demand ? default_demand_digits : default_digits;
}

}  // namespace fractile::internal
