// Ranges of arguments, and what a quantity is known to be on all of them.
#pragma once

#include "model/theorem.hpp"
#include "quantity/arguments.hpp"
#include "solve/regret_range.hpp"

namespace fractile::internal {

/// As Arguments. Every choice of values is valid, and so are the finite ends of each range, but
/// for those of an epsilon or a confidence.
struct ArgumentBox {
    std::optional<Range> q = {};
    std::optional<Range> n = {};
    std::optional<Range> target = {};
    std::optional<Range> confidence = {};
    PolicyBox policy = Policy(Saa{});
    SampleRule rule = SampleRule::saa;
    std::shared_ptr<const Distribution> demand = {};
    std::optional<Range> mu = {};

    [[nodiscard]] ProblemBox problems() const { return {q.value(), n.value()}; }
    [[nodiscard]] Range root_of_n(Digits digits) const;
};

struct Bounds {
    /// Contains the quantity at every choice of arguments.
    Range value;
    /// The same for sqrt(n) times the quantity, where that is known to settle as n grows.
    std::optional<Range> scaled = {};
    /// False if a smaller box need not give a narrower range.
    bool closes_in = true;
    /// For a worst case: contains n times its distance from its limit over sqrt(n), as in TwoTerms.
    std::optional<Range> excess = {};
    Theorems theorems = {};
    /// A rate c > 0 such that the quantity is above 0 and at most 2 exp(-c n).
    std::optional<Rational> decay = {};
};

/// For the worst regret in a box, or one side of it.
Bounds worst_case_bounds(const RegretBox& box, std::optional<Side> side, Digits digits);

}  // namespace fractile::internal
