// The fixed demand distributions against which an expected regret can be enclosed.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "numeric/rational.hpp"

namespace fractile::internal {

constexpr std::size_t max_atoms = 10'000;

/// On [low, high], with 0 <= low < high.
struct Uniform {
    Rational low;
    Rational high;

    [[nodiscard]] std::vector<Rational> parameters() const { return {low, high}; }
};

/// P(D > x) = exp(-rate x), with rate > 0.
struct Exponential {
    Rational rate;

    [[nodiscard]] std::vector<Rational> parameters() const { return {rate}; }
};

/// Not cut off at 0, so demand and orders may be negative. The standard deviation is positive.
struct Normal {
    Rational mean;
    Rational deviation;

    [[nodiscard]] std::vector<Rational> parameters() const { return {mean, deviation}; }
};

/// P(D = j) = exp(-mean) mean^j / j! for j = 0, 1, ..., with mean > 0.
struct Poisson {
    Rational mean;

    [[nodiscard]] std::vector<Rational> parameters() const { return {mean}; }
};

/// log D is normal with mean mu and standard deviation sigma > 0.
struct LogNormal {
    Rational mu;
    Rational sigma;

    [[nodiscard]] std::vector<Rational> parameters() const { return {mu, sigma}; }
};

/// P(D > x) = (minimum / x)^alpha for x >= minimum > 0, with alpha > 1.
struct Pareto {
    Rational alpha;
    Rational minimum;

    [[nodiscard]] std::vector<Rational> parameters() const { return {alpha, minimum}; }
};

struct Atom {
    Rational value;
    Rational probability;
};

/// Distinct values >= 0 in rising order, with positive probabilities that add up to 1.
struct Discrete {
    std::vector<Atom> atoms;

    /// A value, its probability, the next value and so on.
    [[nodiscard]] std::vector<Rational> parameters() const;
};

/// Demand with a finite mean. parse_distribution ensures the conditions above, and the solvers rely
/// on them.
using Distribution =
    std::variant<Uniform, Exponential, Normal, Poisson, LogNormal, Pareto, Discrete>;

struct DemandFamily {
    std::string_view name;
    /// Parameters as they are written after "NAME:".
    std::string_view example;
    Distribution (*parse)(std::string_view parameters);

    /// Whether its parameters are any number of VALUE=PROBABILITY.
    [[nodiscard]] bool takes_pairs() const { return example.find('=') != std::string_view::npos; }
};

/// One for each alternative of Distribution, in the same order.
std::span<const DemandFamily> demand_families();
const DemandFamily& family_of(const Distribution& demand);

/// An example of each family, for a message or the help.
std::string demand_examples();

/// Reads "NAME:PARAMETERS", such as "normal:100,20". Throws InputError.
Distribution parse_distribution(std::string_view text);

/// In the order in which they are written.
std::vector<Rational> parameters_of(const Distribution& demand);

/// The form that parse_distribution reads.
std::string distribution_text(const Distribution& demand);

}  // namespace fractile::internal
