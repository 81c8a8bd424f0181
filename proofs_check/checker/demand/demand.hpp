// The section "Demand and policy" of the page "Fixed demand".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../core/budget.hpp"
#include "../core/facts.hpp"
#include "../core/reader.hpp"
#include "../enclosures/arithmetic.hpp"
#include "../enclosures/functions.hpp"

namespace fractile::checker {

inline constexpr long kAtomPrice = 40'000;

/// A number of a kind whose prices rest on its length.
inline Rational short_number(const Rational& x) {
    kDemandNumberLength.enforce(length(x));
    return x;
}

struct Atom {
    Rational v, probability;
};

/// A distribution. Its functions are those of its standard form, unless it is discrete.
struct Demand {
    std::string_view family;
    std::vector<Rational> parameters;  ///< For discrete demand, V P V P ...

    bool is_discrete() const { return family == "discrete"; }
    bool needs_table() const { return family == "pareto" || family == "lognormal"; }
    const Rational& alpha() const { return parameters[0]; }
    const Rational& sigma() const { return parameters[1]; }

    /// Needs a discrete demand.
    std::vector<Atom> atoms() const {
        std::vector<Atom> list;
        for (std::size_t i = 0; i < parameters.size(); i += 2) {
            list.push_back({parameters[i], parameters[i + 1]});
        }
        return list;
    }

    /// v_0.
    Rational start() const { return family == "pareto" ? 1 : 0; }

    /// E.
    Enclosure mean() const {
        if (family == "uniform") return exactly(fraction(1, 2));
        if (family == "exponential") return exactly(1);
        if (family == "pareto") return exactly(alpha() / (alpha() - 1));
        if (family == "lognormal") return exponential(exactly(sigma() * sigma() / 2));
        Rational total = 0;
        for (const Atom& atom : atoms()) total += atom.v * atom.probability;
        return exactly(total);
    }

    std::string key() const { return key_of_numbers(family, parameters); }

    std::string words() const {
        std::string list;
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            if (i > 0) list += is_discrete() && i % 2 == 1 ? "=" : ", ";
            list += show(parameters[i]);
        }
        return std::string(family) + "(" + list + ")";
    }
};

/// Reads the lines `atom`, as V P V P ...
inline std::vector<Rational> read_atoms(Reader& in, Budget& budget) {
    std::vector<Rational> parameters;
    long count = 0;
    Integer denominator = 1;
    Rational total = 0;
    while (in.next_is("atom")) {
        const Rational v = short_number(in.take("atom").number());
        const Rational probability = short_number(in.number());
        kAtoms.enforce(++count);
        budget.spend(kAtomPrice);
        denominator = lcm(denominator, lcm(v.get_den(), probability.get_den()));
        kAtomsDenominator.enforce(binary_digits(denominator));
        require(v >= 0, "V >= 0");
        require(count == 1 || v > parameters[parameters.size() - 2], "the values to rise strictly");
        require(probability > 0, "P > 0");
        total += probability;
        parameters.insert(parameters.end(), {v, probability});
    }
    require(count >= 2, "two or more atoms");
    require(total == 1, "the probabilities to add up to 1");
    return parameters;
}

/// Reads DEMAND.
inline Demand read_demand(Reader& in, Budget& budget) {
    const std::string_view family =
        in.take("demand").choice({"uniform", "exponential", "pareto", "lognormal", "discrete"});
    if (family == "discrete") return {family, read_atoms(in, budget)};
    const Rational first = short_number(in.number());
    if (family == "exponential") {
        require(first > 0, "RATE > 0");
        return {family, {first}};
    }
    const Rational second = short_number(in.number());
    if (family == "uniform") require(0 <= first && first < second, "0 <= LOW < HIGH");
    if (family == "pareto") require(first > 1 && second > 0, "ALPHA > 1 and MINIMUM > 0");
    if (family == "lognormal") require(second > 0, "SIGMA > 0");
    return {family, {first, second}};
}

/// The blend at t, for 1 <= t <= n: it orders (1 - g) D(k - 1) + g D(k).
struct Blend {
    Blend(long size, const Rational& position)
        : n(size), k(ceiling(position).get_si()), m(n + 1 - k), t(position), g(t - (k - 1)) {}

    long n, k, m;
    Rational t, g;
};

/// POLICY.
struct BlendPolicy {
    std::string_view name;  ///< `saa`, `optimal` or `blend`
    Rational t = 0;         ///< T, for `blend`

    bool is_optimal() const { return name == "optimal"; }

    /// The position at this size, unless the policy is `optimal`.
    Rational position(const Rational& q, long n) const {
        return name == "saa" ? Rational(ceiling(q * n)) : t;
    }

    std::string words() const {
        if (name == "saa") return "SAA";
        return is_optimal() ? "the minimax blend" : "the blend at " + show(t);
    }
};

/// The subject of both statements.
inline std::string regret_words(const BlendPolicy& policy, const Demand& demand) {
    return "the relative regret of " + policy.words() + " against " + demand.words() + " demand";
}

}  // namespace fractile::checker
