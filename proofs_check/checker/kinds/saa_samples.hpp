// The kind `saa-samples`.
#pragma once

#include <optional>

#include "../rules/point.hpp"
#include "../rules/saa_tail.hpp"
#include "../rules/samples.hpp"

namespace fractile::checker {

inline Established check_saa_samples(Reader& in, Budget& budget) {
    const Samples samples = read_samples(in, budget);
    const auto& [q, target, m] = samples;
    if (const std::optional<long> n = read_miss(in, m)) {
        require(read_point(in, saa(q, *n), budget).value > Quotient{target}, "f(A) > TARGET");
    }
    check_saa_tail(in, q, target, m, budget);
    return samples.established("the worst-case regret of SAA", "saa");
}

}  // namespace fractile::checker
