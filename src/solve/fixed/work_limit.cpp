#include "solve/fixed/work_limit.hpp"

#include <fmt/format.h>

#include "base/deadline.hpp"
#include "solve/fixed/demand_model.hpp"

namespace fractile::internal {

Digits digits_within(const Forecast& forecast, double seconds) {
    int within = 0;
    int beyond = max_digits.value + 1;
    while (beyond - within > 1) {
        const int middle = (within + beyond) / 2;
        (forecast(goal_for(Digits{middle})) <= seconds ? within : beyond) = middle;
    }
    return Digits{within};
}

void require_reachable(const Forecast& forecast, Digits digits) {
    const double seconds = current_deadline().limit.value;
    if (forecast(goal_for(digits)) <= seconds) return;
    const Digits limit = digits_within(forecast, seconds);
    if (limit.value == 0) {
        throw InputError(
            "the expected regret would take too long even to one digit; use fewer ranks in the "
            "mixture, fewer values of demand, or a smaller Poisson mean, or raise --time-limit");
    }
    throw InputError(
        fmt::format("{} digits of the expected regret would take too long; the limit for this "
                    "demand, policy, q and n is {} digits, unless you raise --time-limit",
                    digits.value, limit.value));
}

}  // namespace fractile::internal
