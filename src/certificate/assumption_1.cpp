// The kind `assumption-1`: the least size from which each of the conditions (12) and (13) holds.
#include <algorithm>

#include "certificate/certify.hpp"
#include "certificate/draft.hpp"
#include "solve/degenerate.hpp"

namespace fractile::internal {
namespace {

/// Counts the checker's test of the closed form at that size, and at the one before.
SampleSize charged_first_size(WorkMeter& meter, const Fractile& q) {
    const Integer first = first_size_of_condition_12(q);
    const SampleSize n{to_int64(std::min(first, Integer(max_sample_size.value)))};
    require_certifiable_size(n);
    const std::int64_t length =
        (n.value + 1) * (binary_length(q.value()) + 2 * binary_digits(first));
    meter.operate(length);
    meter.operate(length);
    return n;
}

}  // namespace

Certificate certify_assumption_1(const Fractile& q) {
    Draft draft("assumption-1");
    draft.add_fractile(q);
    const Rational lowest = charged_first_size(draft.meter(), q).value;
    const Rational highest = charged_first_size(draft.meter(), q.mirrored()).value;
    draft.add("firsts", {lowest, highest});
    draft.note("first-12", {lowest, lowest});
    draft.note("first-13", {highest, highest});
    return std::move(draft).finish();
}

}  // namespace fractile::internal
