// The kind `saddle`.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "../enclosures/arithmetic.hpp"
#include "../rules/position.hpp"
#include "../rules/prior.hpp"

namespace fractile::checker {

/// At one size, t <= the minimax regret <= h.
struct SaddlePoint {
    Position position;
    Quotient t, h;
};

inline bool is_shown_degenerate(const Position& position, long n) {
    const auto& [under, over] = position.peaks_2;
    return (position.t2 == 1 && under.high < over.low) ||
           (position.t2 == n && under.low > over.high);
}

/// Reads POSITION and the prior of one size.
inline SaddlePoint check_saddle_point(Reader& in, const Rational& q, long n, Budget& budget) {
    constexpr long kInverseTolerance = 100'000'000;
    const Position position = check_position(in, q, n, budget, SparePeaks::checked);
    const Prior prior = check_prior(in, q, n, budget);
    const Quotient& t = prior.bound;
    const Quotient h = std::max(position.peaks_1.under.high, position.peaks_2.over.high);
    const Rational m = is_shown_degenerate(position, n)
                           ? Rational(1)
                           : std::min(prior.delta, Rational(1 - prior.delta));
    require(m > 0, "0 < DELTA < 1 unless the size is shown degenerate");
    require(h <= t * (1 + m / kInverseTolerance), "H - T <= m T / 10^8");
    return {position, t, h};
}

inline std::vector<Fact> saddle_facts(const Rational& q, long n, const SaddlePoint& saddle) {
    const Position& position = saddle.position;
    const auto& [under_1, over_1] = position.peaks_1;
    const auto& [under_2, over_2] = position.peaks_2;
    const long k = position.k;
    std::vector<Fact> facts = {
        {key("regret", q, n, "optimal"), {saddle.t.cancelled(), saddle.h.cancelled()}},
        {key("k", q, n), exactly(k)},
        {key("gamma", q, n), {position.earliest() - (k - 1), position.t2 - (k - 1)}},
        {key("under", q, n, "optimal"), {under_2.low.cancelled(), under_1.high.cancelled()}},
        {key("over", q, n, "optimal"), {over_1.low.cancelled(), over_2.high.cancelled()}},
        {key("mu-plus", q, n, "optimal"),
         means_at(hull(under_1.place, under_2.place), Side::under)},
        {key("mu-minus", q, n, "optimal"), means_at(hull(over_1.place, over_2.place), Side::over)}};
    for (const char* name : {"proposition-2", "proposition-3", "proposition-4", "proposition-5",
                             "theorem-3", "theorem-4", "algorithm-1"}) {
        facts.push_back(statement_holds(name, q, n));
    }
    return facts;
}

inline Established check_saddle(Reader& in, Budget& budget) {
    const Rational q = read_q(in, budget);
    const Sizes sizes = read_sizes(in);
    std::vector<Fact> facts;
    for (long n = sizes.first; read_size(in, n, sizes); ++n) {
        const std::vector<Fact> at_n = saddle_facts(q, n, check_saddle_point(in, q, n, budget));
        facts.insert(facts.end(), at_n.begin(), at_n.end());
    }
    return {at_q(q) +
                "Propositions 2, 3 and 5, Theorems 3 and 4, and Proposition 4 and Algorithm 1 as "
                "corrected, hold for " +
                sizes.words() +
                ": a mixture of adjacent ranks and a prior on two means are a saddle point among "
                "all policies, to a relative 1e-8. " +
                std::string(kSaddleCorrections),
            std::nullopt, facts};
}

}  // namespace fractile::checker
