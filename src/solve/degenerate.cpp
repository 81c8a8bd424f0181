#include "solve/degenerate.hpp"

#include "numeric/real.hpp"

namespace fractile::internal {

/// For rank 1, sup under = n q / (1 - q) and sup over =
/// (1 - q)^n (1 - 1/n)^(n-1) / (n q), so it says (1 - q)^(n+1) (1 - 1/n)^(n-1) <= (n q)^2.
/// The left side falls with n and the right side rises. They can be equal only at n = 1.
bool condition_12_holds(const Fractile& q, const Integer& n) {
    if (n == 1) return 1 - q.value() <= q.value();
    Truth holds = Truth::unknown;
    raise_precision(default_digits, "condition (12)", [&](Bits bits) {
        const Rational size(n);
        const Interval left = (size + 1) * log1p(Interval(-q.value(), bits)) +
                              (size - 1) * log1p(Interval(-1 / size, bits));
        holds = at_most(left, 2 * log(Interval(size * q.value(), bits)));
        return holds != Truth::unknown;
    });
    return certainly(holds);
}

Integer first_size_of_condition_12(const Fractile& q) {
    Integer fails = 0;
    Integer holds = 1;
    while (!condition_12_holds(q, holds)) holds *= 2;
    while (holds - fails > 1) {
        const Integer middle = (fails + holds) / 2;
        (condition_12_holds(q, middle) ? holds : fails) = middle;
    }
    return holds;
}

}  // namespace fractile::internal
