#include "certificate/index/degree.hpp"

#include <algorithm>

namespace fractile::internal {
namespace {

using Degree = std::optional<Integer>;

class DegreeFinder {
public:
    DegreeFinder(const std::function<KnownBounds(const Term&)>& value_of, WorkMeter& meter)
        : value_of_(value_of), meter_(meter) {}

    Degree of_identity(const Term& identity) {
        bound_.push_back(identity[0].name());
        Degree degree = of(identity[2]);
        bound_.pop_back();
        return degree;
    }

private:
    Degree of(const Term& term) {
        meter_.operate(0);
        if (is_fixed(term)) return 0;
        const std::string& op = term.name();
        if (!term.is_list()) {
            const bool is_shadowed = std::ranges::count(bound_, op) > 1;
            return op == bound_.front() && !is_shadowed ? 1 : 0;
        }
        if (op == "+" || op == "-" || op == "=" || op == "and" || op == "*") return combined(term);
        if (op == "/" && is_fixed(term[1])) return of(term[0]);
        if (op == "^") return times(term[1], term[0]);
        if (op == "binomial-tail" && is_fixed(term[1])) return times(term[0], term[2]);
        if (op == "all" && term[1].name() == "reals") return of_identity(term);
        return std::nullopt;
    }

    Degree combined(const Term& term) {
        Integer total = 0;
        for (const Term& operand : term.operands()) {
            const Degree degree = of(operand);
            if (!degree) return std::nullopt;
            total = term.name() == "*" ? total + *degree : std::max(total, *degree);
        }
        return total;
    }

    Degree times(const Term& count, const Term& base) {
        const Degree factor = is_fixed(count) ? whole_value(value_of_(count)) : std::nullopt;
        const Degree degree = of(base);
        if (!factor || *factor < 0 || !degree) return std::nullopt;
        return *factor * *degree;
    }

    /// Any list that binds a variable counts as not fixed, which at worst loses a degree.
    [[nodiscard]] bool is_fixed(const Term& term) const {
        if (!term.is_list()) return std::ranges::count(bound_, term.name()) == 0;
        return term.name() != "all" && !is_aggregate(term.name()) &&
               std::ranges::all_of(term.operands(), [&](const Term& x) { return is_fixed(x); });
    }

    const std::function<KnownBounds(const Term&)>& value_of_;
    WorkMeter& meter_;
    /// V, and then the variables that are bound within T.
    std::vector<std::string_view> bound_;
};

}  // namespace

std::optional<Integer> identity_degree(const Term& identity,
                                       const std::function<KnownBounds(const Term&)>& value_of,
                                       WorkMeter& meter) {
    return DegreeFinder(value_of, meter).of_identity(identity);
}

}  // namespace fractile::internal
